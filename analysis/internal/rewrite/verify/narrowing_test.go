package verify_test

import (
	"math/rand/v2"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
)

// ends returns whether a compiler can leave a tree by its true and its false end. For each of the variables 0 and 1,
// which are about the narrowed name, ways says whether it is false, true or not understood. Variable 2 is about
// another.
func ends(n *logic.Node, ways [2]int) (onTrue, onFalse bool) {
	if n.Op == logic.Leaf {
		if n.Atom.Var == 2 {
			return true, true
		}
		return ways[n.Atom.Var] != 0, ways[n.Atom.Var] != 1
	}
	leftTrue, leftFalse := ends(n.Args[0], ways)
	if n.Op == logic.Not {
		return leftFalse, leftTrue
	}
	rightTrue, rightFalse := ends(n.Args[1], ways)
	if n.Op == logic.And {
		return leftTrue && rightTrue, leftFalse || leftTrue && rightFalse
	}
	return leftTrue || leftFalse && rightTrue, leftFalse && rightFalse
}

func TestNarrowingAgainstEnumeration(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(11, 0))
	atom := func() *logic.Atom {
		a := &logic.Atom{Literal: logic.Literal{Var: rng.IntN(3), Value: true}}
		if a.Var < 2 {
			a.Compiler.Narrows = []string{"k"}
		}
		return a
	}
	seen := map[[2]bool]int{}
	for round := range 60_000 {
		old, rewrite := randomTree(rng, 2+rng.IntN(4), atom), randomTree(rng, 1+rng.IntN(3), atom)
		if old.Has(logic.Xor) || rewrite.Has(logic.Xor) {
			continue
		}
		exact := round%2 == 0
		typing := &logic.Typing{Observed: []string{"k"}, Exact: exact}
		c := &logic.Condition{Root: old, Program: &logic.Program{Typing: typing}}
		got, err := verify.Compare(t.Context(), c, rewrite)
		if err != nil {
			t.Fatal(err)
		}
		if !got.Equal {
			continue
		}
		differs := false
		for i := range 9 {
			ways := [2]int{i / 3, i % 3}
			oldTrue, oldFalse := ends(old, ways)
			nowTrue, nowFalse := ends(rewrite, ways)
			wider := nowTrue && !oldTrue || nowFalse && !oldFalse
			differs = differs || wider || exact && (nowTrue != oldTrue || nowFalse != oldFalse)
		}
		if (got.Narrowed != "") != differs {
			t.Fatalf("round %d: got %+v, but the enumeration says %v", round, got, differs)
		}
		seen[[2]bool{exact, differs}]++
	}
	if len(seen) != 4 {
		t.Errorf("not every verdict came up: %v", seen)
	}
}
