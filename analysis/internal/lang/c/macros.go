package c

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A macro is what is known of all the definitions that a file gives a name.
type macro struct {
	// code is set unless it only stands for a number.
	code bool
	// spills is set if it does not bind as one operand, as `a || b` does not.
	spills bool
}

var (
	upperCase = lower.Pattern(`^[A-Z_][A-Z\d_]+$`)
	// numeric matches the body of a macro that has no name in it.
	numeric = lower.Pattern(`^(?:\d\w*|[^\w"])*$`)
	comment = lower.Pattern(`//.*|/\*.*`)
)

func (d *dialect) define(definition node) {
	name := definition.Field("name").Text()
	body := strings.TrimSpace(comment().ReplaceAllString(definition.Field("value").Text(), ""))
	m := d.macros[name]
	m.code = m.code || definition.Kind() == "preproc_function_def" || !numeric().MatchString(body)
	operators := strings.ReplaceAll(strings.TrimLeft(body, "-"), "->", ".")
	m.spills = m.spills || lower.Bare(operators, "|", "&", "^", "?", "=", "<", ">", ",")
	d.macros[name], d.Defined[name] = m, true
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
	if !d.Testing() {
		d.MayLeave()
	}
	return result
}

// Obscure minds the macros that do not bind as one operand. It also minds an AND or an OR that the grammar of C++ has
// taken for something else: for the argument of a template in `u < 1 and v > (w)`, or for a function in `(a) or (b)`.
func (d *dialect) Obscure(atom node) (reason string) {
	d.Exposes(atom, func(n node) bool {
		isName := d.Names.Has(n)
		switch {
		case isName && d.macros[n.Text()].spills:
			reason = "the macro " + text.Quote(n.Text()) + " may not bind as one operand"
		case isName && d.cpp && slices.Contains([]string{"and", "or", "not"}, n.Text()),
			n.Parent().Kind() == "template_argument_list" && d.Compound(n):
			reason = lower.Misgrouped
		}
		return reason != ""
	})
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
