package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/renamed"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

var logical = logic.Style{And: " && ", Or: " || ", NotBefore: "!", True: "true", False: "false", BracketTerms: true}

// A function is one block in a programming language.
type function struct {
	*Writer
	name    string
	results []string // the names of its outputs, if it has several
	wires   []Wire
	notes   []string
}

// A software language has a function for each block.
type software struct {
	style                       logic.Style
	xor, lineBreak              string
	reserved, reservedFunctions []string
}

// functions returns a function for each block. It is named after its output, or after the design if it has several.
func (s software) functions(d *Design) (all []function) {
	var names, changes []string
	for _, b := range d.Blocks {
		names = append(names, b.Outputs[0])
		if len(b.Outputs) > 1 {
			names[len(names)-1] = programName(d.Name)
		}
	}
	names = (&scope{legal: programName, reserved: slices.Concat(s.reserved, s.reservedFunctions)}).allocate(names)
	for i, b := range d.Blocks {
		changes = nil
		if len(b.Outputs) == 1 && names[i] != b.Outputs[0] {
			changes = append(changes, renamed.Note(b.Outputs[0], names[i]))
		}
		local := &scope{legal: programName, reserved: s.reserved, changes: &changes}
		wanted := b.Inputs
		if len(b.Outputs) > 1 {
			wanted = slices.Concat(b.Inputs, b.Outputs)
		}
		own := local.allocate(wanted)
		w := d.writer(b, s.style, own[:len(b.Inputs)])
		w.xor = s.xor
		w.lineBreak = s.lineBreak
		all = append(all, function{
			Writer:  w,
			name:    names[i],
			results: own[len(b.Inputs):],
			wires:   w.NameWires(local.wire),
			notes:   append([]string{b.Verdict}, changes...),
		})
	}
	return all
}

// body writes the statements of a function, given their formats. The result of a single output is returned.
func (f function) body(wire, assign, result, end string) string {
	var out strings.Builder
	for _, w := range f.wires {
		fmt.Fprintf(&out, wire, w.Name, w.Formula)
	}
	for k, name := range f.results {
		out.WriteString(f.Formula(fmt.Sprintf(assign, name), k) + end)
	}
	if len(f.results) == 0 {
		out.WriteString(f.Formula(result, 0) + end)
	}
	return out.String()
}

func each(format string, names []string) (formatted []string) {
	for _, name := range names {
		formatted = append(formatted, fmt.Sprintf(format, name))
	}
	return formatted
}

// C writes a design as functions. Several outputs are stored through pointers.
func C(d *Design) string {
	var out strings.Builder
	out.WriteString("#include <stdbool.h>\n")
	language := software{
		style: logical, xor: " ^ ", lineBreak: "\n        ", reserved: cWords, reservedFunctions: cFunctions,
	}
	for _, f := range language.functions(d) {
		result := "bool"
		params := slices.Concat(each("bool %s", f.Inputs), each("bool *%s", f.results))
		if len(f.results) > 0 {
			result = "void"
		} else if len(params) == 0 {
			params = []string{"void"}
		}
		head := fold(result+" "+f.name+"(", params, ", ", "\n        ")
		body := f.body("    const bool %s = %s;\n", "    *%s = ", "    return ", ";\n")
		fmt.Fprintf(&out, "\n%s%s)\n{\n%s}\n", comments("//", f.notes...), head, body)
	}
	return out.String()
}

// Go writes a design as the functions of a package.
func Go(d *Design) string {
	var out strings.Builder
	packages := &scope{legal: identifier, reserved: append([]string{"main"}, goWords...)}
	fmt.Fprintln(&out, "package", packages.fresh(strings.ToLower(identifier(d.Name))))
	list := func(names []string) string {
		if len(names) == 0 {
			return "()"
		}
		return "(" + strings.Join(names, ", ") + " bool)"
	}
	language := software{
		style: logical, xor: " != ", lineBreak: "\n\t\t", reserved: goWords, reservedFunctions: goFunctions,
	}
	for _, f := range language.functions(d) {
		results, last := "bool", ""
		if len(f.results) > 0 {
			results = list(f.results)
			last = "\treturn " + strings.Join(f.results, ", ") + "\n"
		}
		head := "func " + f.name + list(f.Inputs) + " " + results
		body := f.body("\t%s := %s\n", "\t%s = ", "\treturn ", "\n")
		fmt.Fprintf(&out, "\n%s%s {\n%s%s}\n", comments("//", f.notes...), head, body, last)
	}
	return out.String()
}

// Python writes a design as functions. Several outputs are returned as a tuple.
func Python(d *Design) string {
	style := logic.Style{And: " and ", Or: " or ", NotBefore: "not ", True: "True", False: "False", BracketTerms: true}
	var all []string
	language := software{style: style, xor: " ^ ", lineBreak: " \\\n        ", reserved: pythonWords}
	for _, f := range language.functions(d) {
		result, last := "bool", ""
		if len(f.results) > 0 {
			result = "tuple[bool, ...]"
			last = "    return " + strings.Join(f.results, ", ") + "\n"
		}
		head := fold("def "+f.name+"(", each("%s: bool", f.Inputs), ", ", "\n        ")
		body := f.body("    %s = %s\n", "    %s = ", "    return ", "\n")
		all = append(all, fmt.Sprintf("%s%s) -> %s:\n%s%s", comments("#", f.notes...), head, result, body, last))
	}
	return strings.Join(all, "\n\n")
}
