package csharp

import (
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/syntaxtest"
)

func TestPatches(t *testing.T) {
	syntaxtest.Run(t, Syntax, []syntaxtest.Case{{
		Name:       "relational pattern",
		Source:     "class C { void F() { G(x is > 5 && (a || b)); } }",
		Conditions: []string{"x is > 5 && (a || b)"},
	}, {
		Name:       "combined pattern",
		Source:     "class C { void F() { G(a && x is A.B or 2 || !c); } }",
		Conditions: []string{"«a && x is A.B or 2» || !c"},
	}, {
		Name:       "constant pattern",
		Source:     `class C { void F() { G(x is not null && y is "s" || z is double && c); } }`,
		Conditions: []string{`«x is not null && y is "s"» || «z is double && c»`},
	}, {
		Name:       "pattern in a string",
		Source:     `class C { void F() { G($"{(x is 1 || b)}"); } }`,
		Conditions: []string{"x is 1 || b"},
	}, {
		Name:   "pattern with no room for brackets",
		Source: "class C { void F() { G(x is>5&&b); } }",
		Unread: []string{"G(x is>5&&b);"},
	}, {
		Name:       "conditional access",
		Source:     "class C { void F() { G(a && x?.B == 1 || y?[0] == 2); } }",
		Conditions: []string{"«a && x?.B == 1» || y?[0] == 2"},
	}, {
		Name:       "brackets taken for a cast",
		Source:     "class C { void F() { G(z && (a) && b); } }",
		Conditions: []string{"«z && (a)» && b"},
	}, {
		Name:       "collections",
		Source:     "class C { void F() { int[] e = [], f = [1, 2,]; if (a && b) return []; } }",
		Conditions: []string{"a && b"},
	}, {
		Name:       "primary constructor",
		Source:     "class C(bool a) : B(a) { bool F => a && a; }",
		Conditions: []string{"a && a"},
	}, {
		Name:       "async as a name",
		Source:     "class C { void F() { if (a && async) G(); } }",
		Conditions: []string{"a && async"},
	}, {
		Name: "else in a group",
		Source: `class C { void F() { if (a) G();
#if A
else if (b && c) G();
#endif
 } }`,
		Conditions: []string{"b && c"},
		Gaps:       []string{"#if A", "#endif"},
	}})
}
