package java

import (
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/syntaxtest"
)

func TestPatches(t *testing.T) {
	syntaxtest.Run(t, Syntax, []syntaxtest.Case{{
		Name:       "record pattern",
		Source:     "class C { void f() { g(o instanceof Shape.Line(Shape.Point(int x), var end) && a); } }",
		Conditions: []string{"o instanceof Shape.Line(Shape.Point(int x), var end) && a"},
	}, {
		Name:       "record pattern in a case",
		Source:     "class C { void f() { switch (o) { case Shape.Point(int x) when a && b -> g(); } } }",
		Conditions: []string{"a && b"},
	}, {
		Name:       "an error costs its statement",
		Source:     "class C { void f() { if (a && b) { int # = 1; } g(c || d); } }",
		Conditions: []string{"a && b", "c || d"},
		Gaps:       []string{"int # = 1;"},
	}})
}
