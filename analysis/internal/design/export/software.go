package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

const (
	// cWords has the keywords of C and C++, and the macros that compilers define unasked.
	cWords = "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class co_await " +
		"co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype default delete do double " +
		"dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace new noexcept " +
		"not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict return short signed " +
		"sizeof static static_assert static_cast struct switch template this thread_local throw true try typedef typeid typename " +
		"typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq linux unix i386 NULL EOF"
	// cFunctions has those of the C library whose names a signal may well have.
	cFunctions = " abort abs accept access alarm ceil clock close connect cos div dup error exit exp floor fork free gamma index j0 j1 jn " +
		"kill link listen log main open pause pipe poll pow printf puts raise rand random read remainder remove rename rewind round " +
		"select send signal sin sleep sqrt stat sync system tan time trunc wait write y0 y1 yn"
	goWords = "bool break case chan const continue default defer else fallthrough false for func go goto if import interface map " +
		"package range return select struct switch true type var"
	// goFunctions has what else a package must not hide from its other files.
	goFunctions = " init main any append byte cap clear close comparable complex copy delete error float32 float64 imag int int8 int16 int32 " +
		"int64 iota len make max min new nil panic print println real recover rune string uint uint8 uint16 uint32 uint64 uintptr"
	pythonWords = "False None True and as assert async await bool break class continue def del elif else except finally for from global " +
		"if import in is lambda nonlocal not or pass raise return try tuple while with yield"
)

var logical = logic.Style{And: " && ", Or: " || ", NotBefore: "!", True: "true", False: "false", BracketTerms: true}

// A function is one block in a programming language.
type function struct {
	*Writer
	Block
	name    string
	results []string // the names of its outputs, if it has several
	wires   [][2]string
	notes   []string
}

// functions returns one for each block. That of a single output has its name, and one of several the design's.
func functions(d *Design, style logic.Style, reserved, reservedFunctions, lineBreak string) (all []function) {
	var names, changes []string
	for _, b := range d.Blocks {
		if names = append(names, b.Outputs[0]); len(b.Outputs) > 1 {
			names[len(names)-1] = programName(d.Name)
		}
	}
	names = (&scope{legal: programName, reserved: reserved + reservedFunctions}).claim(names)
	for i, b := range d.Blocks {
		if changes = nil; len(b.Outputs) == 1 && names[i] != b.Outputs[0] {
			changes = append(changes, change(b.Outputs[0], names[i]))
		}
		local, wanted := &scope{legal: programName, reserved: reserved, changes: &changes}, b.Inputs
		if len(b.Outputs) > 1 {
			wanted = slices.Concat(b.Inputs, b.Outputs)
		}
		own := local.claim(wanted)
		w := &Writer{Style: style, Form: d.Form, Gates: d.Gates, Inputs: own[:len(b.Inputs)], lineBreak: lineBreak}
		all = append(all, function{w, b, names[i], own[len(b.Inputs):], w.nameShared(b, local), append([]string{b.Verdict}, changes...)})
	}
	return all
}

// body writes the statements of a function, given their formats. The result of a single output is returned.
func (f function) body(wire, assign, result, end string) string {
	var out strings.Builder
	for _, w := range f.wires {
		fmt.Fprintf(&out, wire, w[0], w[1])
	}
	for k, name := range f.results {
		out.WriteString(f.Formula(fmt.Sprintf(assign, name), f.Cover, k) + end)
	}
	if len(f.results) == 0 {
		out.WriteString(f.Formula(result, f.Cover, 0) + end)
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
	for _, f := range functions(d, logical, cWords, cFunctions, "\n        ") {
		result, params := "bool", slices.Concat(each("bool %s", f.Writer.Inputs), each("bool *%s", f.results))
		if len(f.results) > 0 {
			result = "void"
		} else if len(params) == 0 {
			params = []string{"void"}
		}
		fmt.Fprintf(&out, "\n%s%s)\n{\n%s}\n", comments("//", f.notes...), fold(result+" "+f.name+"(", params, ", ", "\n        "),
			f.body("    const bool %s = %s;\n", "    *%s = ", "    return ", ";\n"))
	}
	return out.String()
}

// Go writes a design as the functions of a package.
func Go(d *Design) string {
	var out strings.Builder
	fmt.Fprintln(&out, "package", (&scope{legal: identifier, reserved: goWords + " main"}).fresh(strings.ToLower(identifier(d.Name))))
	list := func(names []string) string {
		if len(names) == 0 {
			return "()"
		}
		return "(" + strings.Join(names, ", ") + " bool)"
	}
	for _, f := range functions(d, logical, goWords, goFunctions, "\n\t\t") {
		results, last := "bool", ""
		if len(f.results) > 0 {
			results, last = list(f.results), "\treturn "+strings.Join(f.results, ", ")+"\n"
		}
		fmt.Fprintf(&out, "\n%sfunc %s%s %s {\n%s%s}\n", comments("//", f.notes...), f.name, list(f.Writer.Inputs), results,
			f.body("\t%s := %s\n", "\t%s = ", "\treturn ", "\n"), last)
	}
	return out.String()
}

// Python writes a design as functions. Several outputs are returned as a tuple.
func Python(d *Design) string {
	style := logic.Style{And: " and ", Or: " or ", NotBefore: "not ", True: "True", False: "False", BracketTerms: true}
	var all []string
	for _, f := range functions(d, style, pythonWords, "", " \\\n        ") {
		result, last := "bool", ""
		if len(f.results) > 0 {
			result, last = "tuple[bool, ...]", "    return "+strings.Join(f.results, ", ")+"\n"
		}
		all = append(all, fmt.Sprintf("%s%s) -> %s:\n%s%s", comments("#", f.notes...), fold("def "+f.name+"(", each("%s: bool", f.Writer.Inputs), ", ", "\n        "),
			result, f.body("    %s = %s\n", "    %s = ", "    return ", "\n"), last))
	}
	return strings.Join(all, "\n\n")
}
