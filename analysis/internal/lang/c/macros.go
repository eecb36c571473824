package c

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A definition is what is known of all the definitions that a file gives a name.
type definition struct {
	// code is set unless it only stands for a number.
	code bool
	// spills is set if it does not bind as one operand, as `a || b` does not.
	spills bool
	// loose is set if it has a parameter without brackets, whose operators then mix with its own.
	loose bool
}

var (
	upperCase = text.Pattern(`^[A-Z_][A-Z\d_]+$`)
	// numeric matches the body of a macro that has no name in it.
	numeric = text.Pattern(`^(?:\d\w*|[^\w"])*$`)
	comment = text.Pattern(`//.*|/\*.*`)
)

func (d *dialect) define(n node) {
	name := n.Field("name").Text()
	body := strings.TrimSpace(comment().ReplaceAllString(n.Field("value").Text(), ""))
	m := d.macros[name]
	m.code = m.code || n.Kind() == "preproc_function_def" || !numeric().MatchString(body)
	operators := strings.ReplaceAll(strings.TrimLeft(body, "-"), "->", ".")
	m.spills = m.spills || lower.Bare(operators, "|", "&", "^", "?", "=", "<", ">", ",")
	for parameter := range n.Field("parameters").Children() {
		m.loose = m.loose || standsLoose(parameter.Text(), body)
	}
	d.macros[name], d.Defined[name] = m, true
}

var word = text.Pattern(`[\w$]+`)

// standsLoose reports whether a macro's body has a parameter that is not between brackets or commas.
func standsLoose(parameter, body string) bool {
	for _, at := range word().FindAllStringIndex(body, -1) {
		before, after := strings.TrimRight(body[:at[0]], " \t\\\r\n"), strings.TrimLeft(body[at[1]:], " \t\\\r\n")
		opened := strings.HasSuffix(before, "(") || strings.HasSuffix(before, ",")
		closed := strings.HasPrefix(after, ")") || strings.HasPrefix(after, ",")
		// A `#` only prints it.
		if body[at[0]:at[1]] == parameter && (!opened || !closed) && !strings.HasSuffix(before, "#") {
			return true
		}
	}
	return false
}

// macroAround returns the name of what may be a macro, if a condition is its argument and has no brackets of its own.
func (d *dialect) macroAround(condition node) string {
	call := condition.Parent().Parent()
	if condition.Parent().Kind() != "argument_list" || call.Kind() != "call_expression" {
		return ""
	}
	if invocation := d.invocation(call); d.looksLikeMacro(invocation) {
		return invocation.Callee.Text()
	}
	return ""
}

// isFunction reports whether the file declares a function or a variable of a name, and no macro.
func (d *dialect) isFunction(name string) bool {
	_, isMacro := d.macros[name]
	return !isMacro && (d.Defined[name] || d.Lookup(name) != nil)
}

func (d *dialect) looksLikeMacro(call lower.Invocation) bool {
	name := call.Callee.Text()
	if !d.Names.Has(call.Callee) || d.Source.Pure(name) {
		return false
	}
	return d.macros[name].code || upperCase().MatchString(name)
}

// expand emits the use of a macro. It may assign any variable, also one that it is not given, and may leave a loop.
func (d *dialect) expand(use node) *ir.Value {
	d.EscapeEverything()
	result := d.Effect(use)
	d.mayJump()
	return result
}

// mayJump emits code that may hide a break, a continue or a goto.
func (d *dialect) mayJump() {
	if !d.Testing() {
		d.MayLeave()
	}
	for _, label := range d.labels {
		d.Maybe(func() { d.Goto(label) })
	}
}

// labelsIn returns the names of the labels in a function.
func labelsIn(function node) (labels []string) {
	function.Walk(func(n node) bool {
		if n.Kind() == "labeled_statement" {
			labels = append(labels, n.Field("label").Text())
		}
		return true
	})
	return labels
}

// Obscure minds the macros that do not bind as one operand. It also minds an AND or an OR that the grammar of C++ has
// taken for something else: for the argument of a template in `u < 1 and v > (w)`, or for a function in `(a) or (b)`.
func (d *dialect) Obscure(condition node, atoms []node) (reason string) {
	if name := d.macroAround(condition); d.macros[name].loose {
		return "the macro " + text.Quote(name) + " does not put brackets around its argument"
	}
	obscure := func(n node) bool {
		isName := d.Names.Has(n)
		switch {
		case isName && d.macros[n.Text()].spills:
			reason = "the macro " + text.Quote(n.Text()) + " may not bind as one operand"
		case isName && d.cpp && slices.Contains([]string{"and", "or", "not"}, n.Text()),
			n.Parent().Kind() == "template_argument_list" && d.Compound(n):
			reason = lower.Misgrouped
		}
		return reason != ""
	}
	for i := 0; i < len(atoms) && reason == ""; i++ {
		d.Exposes(atoms[i], obscure)
	}
	return reason
}

// presumeConstants minds the names in capitals that the file does not declare. Each is taken for a constant, but may be
// a macro that gives another value each time.
func (d *dialect) presumeConstants(c *lower.Condition) {
	times := map[string]int{}
	for _, a := range slices.Concat(c.Atoms, c.PathAtoms) {
		names, others := d.undeclaredCapitals(c, a.Node)
		for _, name := range names {
			times[name]++
			caveat := "assumes " + text.Quote(name) + " is not a macro with side effects"
			if !others && a.Effect == "" {
				// It is the very thing that is tested, so it is less likely to be a constant.
				a.Presumes = caveat
			} else if times[name] == 2 && c.Program.Presumption == "" {
				c.Program.Presumption = caveat
			}
		}
	}
}

// undeclaredCapitals returns those in an atom, and whether it has other names too.
func (d *dialect) undeclaredCapitals(c *lower.Condition, atom node) (names []string, others bool) {
	atom.Walk(func(n node) bool {
		_, defined := d.macros[n.Text()]
		switch {
		case !d.Names.Has(n) && n.Kind() != "this":
		case upperCase().MatchString(n.Text()) && !defined && c.Resolve(n) == nil && n.Slot() != "function" &&
			n.Parent().Kind() != "qualified_identifier":
			names = append(names, n.Text())
		default:
			others = true
		}
		return true
	})
	return names, others
}

// Verbatim leaves the test of an `#if` to the build conditions. It also minds that `assert(0 && "why")` prints its
// text, and that C++ matches some expressions with other declarations token by token.
func (d *dialect) Verbatim(condition node) bool {
	message := lower.Is(condition.Last(), "string_literal", "concatenated_string")
	if d.Connective(condition) == logic.And && message && lower.Is(condition.First(), "number_literal", "false") {
		return true
	}
	for n := condition; n.Exists() && n.Kind() != "compound_statement"; n = n.Parent() {
		matched := lower.Is(n, "template_argument_list", "requires_clause", "concept_definition", "decltype")
		if matched || n.Slot() == "condition" && directives.Has(n.Parent()) {
			return true
		}
	}
	return false
}
