// Package python is the front end of Python.
//
// Any value may be an object, whose truth and order are methods. A type annotation is only a presumption, since nothing
// enforces it.
package python

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func init() {
	lang.Register(lang.Language{
		ID: "python", Extensions: []string{".py", ".pyi", ".pyw"}, LineComment: "#", Frontend: language,
		Phrasebook: phrasebook,
	})
}

type node = lower.Node

var language = &lower.Language{
	Syntax:   Syntax,
	Names:    lower.Kinds{"identifier"},
	Brackets: lower.Kinds{"parenthesized_expression"},
	Primaries: lower.Kinds{
		"integer", "float", "string", "true", "false", "none", "ellipsis", "attribute", "subscript", "call",
		"unary_operator",
	},
	Binaries:  lower.Kinds{"boolean_operator", "binary_operator", "comparison_operator"},
	Casts:     lower.Kinds{"await"},
	Lists:     lower.Kinds{"module", "block"},
	Sequences: lower.Kinds{"argument_list", "tuple", "list", "set", "dictionary"},
	Functions: lower.Kinds{"function_definition", "lambda"},

	Connective: lower.Connectives("boolean_operator", "not_operator"),
	Truths:     map[string]bool{"True": true, "False": false},
	Comparators: lower.UsualComparators(lower.Comparators{
		"is":     {Relation: logic.Equal, Family: "is", Identity: true},
		"is not": {Relation: logic.NotEqual, Family: "is", Identity: true},
		"in":     {Relation: logic.Equal, Family: "in"},
		"not in": {Relation: logic.NotEqual, Family: "in"},
	}),
	Domain: logic.Loose,
	Style:  logic.Style{And: " and ", Or: " or ", NotBefore: "not ", True: "True", False: "False"},
	Use:    logic.Yielded,

	Literals:   map[string]ir.Sorts{"None": ir.Null},
	Outlined:   statementKinds,
	Arithmetic: lower.UsualArithmetic(map[string]ir.Meaning{"/": ir.Unexplained, "//": ir.Divide, "%": ir.Modulo}),
	Numbers:    lower.Dynamic,
	Overloads:  true,
	Indented:   true,
	Idioms:     lower.Idioms{Shape: shapeOf, Conversion: "bool", DefinesOperator: definesOperator},

	PureFunctions: pureFunctions,
	PureMethods:   pureMethods,
	Open:          open,
}

// A dialect lowers one file.
type dialect struct {
	*lower.Emitter
	// properties are the names of attributes that run code when they are read.
	properties map[string]bool
	// activeIndex is set if the file has containers that looking something up may change.
	activeIndex bool
	// assignments counts those to each name in capitals.
	assignments map[string]int
}

func open(e *lower.Emitter) lower.Dialect {
	d := &dialect{Emitter: e, properties: map[string]bool{}, assignments: map[string]int{}}
	e.Tree.Root().Walk(func(n node) bool {
		d.survey(n)
		return true
	})
	return d
}

func (d *dialect) survey(n node) {
	switch n.Kind() {
	case "function_definition":
		name := n.Field("name").Text()
		d.Defined[name] = true
		d.activeIndex = d.activeIndex || name == "__getitem__" || name == "__missing__"
	case "decorator":
		if strings.Contains(strings.ToLower(n.Text()), "property") {
			d.properties[n.Parent().Last().Field("name").Text()] = true
		}
	case "assignment":
		if value := n.Field("right"); value.Kind() == "call" && value.First().Text() == "property" {
			d.properties[n.First().Text()] = true
		}
	case "identifier":
		d.activeIndex = d.activeIndex || n.Text() == "defaultdict"
		d.countAssignment(n)
	}
}

// Truth asks an object, which may answer otherwise after a call.
func (d *dialect) Truth(v *ir.Value) *ir.Value {
	if v.Type.Kind == ir.Boolean && !v.Type.Presumed {
		return v
	}
	truth := d.Holds(v, true, d.Inspects(v))
	if isFilledTuple(v) || v.Name == "function" && v.Op == ir.Call && v.Sorts == ir.ObjectSort {
		truth.Equals = d.Bool(true, truth.Type)
	}
	return truth
}

// Verbatim minds that `f"{a or b=}"` prints the text of the expression.
func (d *dialect) Verbatim(condition node) bool {
	for n := condition; n.Exists() && !n.IsStatement(); n = n.Parent() {
		if n.Kind() == "interpolation" && n.Child("=").Exists() {
			return true
		}
	}
	return false
}

// Complete has nothing to add: no compiler looks at a condition.
func (d *dialect) Complete(*lower.Condition) {}
