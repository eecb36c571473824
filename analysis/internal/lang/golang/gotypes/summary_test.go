package gotypes

import (
	"go/ast"
	"go/types"
	"testing"
)

// A callCounter summarizes a function by the number of calls that one call of it leads to, itself included.
type callCounter struct {
	computed int
}

// count returns the summary of the function with a name, as the last declaration of a unit uses it, or 0.
func (c *callCounter) count(u *Unit, settings any, name string) int {
	var summaries *Summaries[int]
	summaries = NewSummaries(u, settings, func(decl *ast.FuncDecl, check func() *types.Info) int {
		c.computed++
		total := 1
		for n := range ast.Preorder(decl.Body) {
			id, _ := n.(*ast.Ident)
			if fn, ok := check().Uses[id].(*types.Func); ok {
				calls, _ := summaries.Of(fn)
				total += calls
			}
		}
		return total
	})
	calls, _ := summaries.Of(checkLast(u, name).(*types.Func))
	return calls
}

const callers = `
-- leaf/leaf.go --
package leaf
func F() {}
-- mid/mid.go --
package mid
import "m/leaf"
func F() { leaf.F(); leaf.F() }
-- a.go --
package a
import "m/mid"
func a() { mid.F() }
-- b.go --
package a
import "m/mid"
func b() { mid.F() }
`

func TestSummariesAreSharedUntilSomethingChanges(t *testing.T) {
	p := newProject(t, callers)
	for _, step := range []struct {
		name            string
		leaf            string // a new text for the package leaf
		file            string
		settings        any
		calls, computed int
	}{
		{name: "at first", file: "a.go", calls: 3, computed: 2},
		{name: "in another file", file: "b.go", calls: 3, computed: 0},
		{name: "after an edit without effect", leaf: "func F() { }", file: "a.go", calls: 3, computed: 1},
		{name: "after an edit of a body", leaf: "func F() { F() }", file: "a.go", calls: 0, computed: 2},
		{name: "after a new declaration", leaf: "func F() { g() }\nfunc g() {}", file: "a.go", calls: 5, computed: 3},
		{name: "with other settings", file: "a.go", settings: "other", calls: 5, computed: 3},
	} {
		if step.leaf != "" {
			p.files.SetOverlay(p.path("leaf/leaf.go"), "package leaf\n"+step.leaf+"\n")
		}
		var c callCounter
		calls := c.count(p.open(step.file), step.settings, "F")
		if calls != step.calls || c.computed != step.computed {
			t.Errorf("%s: %d calls from %d summaries, want %d from %d",
				step.name, calls, c.computed, step.calls, step.computed)
		}
	}
}

func TestACachedSummaryStillTiesAFileToItsCallees(t *testing.T) {
	p := newProject(t, callers)
	var c callCounter
	c.count(p.open("a.go"), nil, "F")
	text, _ := readFile(p.path("b.go"))
	since := p.files.SetOverlay(p.path("b.go"), text)
	c.count(p.open("b.go"), nil, "F")
	if p.files.Outdated(p.path("b.go"), since) {
		t.Error("b.go is out of date before any edit")
	}
	p.files.SetOverlay(p.path("leaf/leaf.go"), "package leaf\nfunc F() { println() }\n")
	if !p.files.Outdated(p.path("b.go"), since) {
		t.Error("b.go is not out of date after an edit of a callee's callee")
	}
}

func TestRecursionHasNoSummaryWhereverItIsEntered(t *testing.T) {
	for _, order := range [][]string{{"f", "g", "h"}, {"h", "g", "f"}, {"g", "h", "f"}} {
		p := newProject(t, `
-- a.go --
package a
func f() { g(); h() }
func g() { f() }
func h() { g() }
func user() { f(); g(); h() }
`)
		for _, name := range order {
			if calls := new(callCounter).count(p.open("a.go"), nil, name); calls != 0 {
				t.Errorf("in the order %v, %s has the summary %d", order, name, calls)
			}
		}
	}
}
