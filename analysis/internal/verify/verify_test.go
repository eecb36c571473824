package verify_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/cond"
	"github.com/boolsp/boolsp/analysis/internal/verify"
)

// evaluate runs a tree at a point, one bit a variable, and appends each atom that it comes to.
func evaluate(n *cond.Node, point int, seen *[]*cond.Atom) bool {
	switch n.Op {
	case cond.Leaf:
		*seen = append(*seen, n.Atom)
		return point>>n.Atom.Var&1 == 1
	case cond.Not:
		return !evaluate(n.Args[0], point, seen)
	case cond.And:
		return evaluate(n.Args[0], point, seen) && evaluate(n.Args[1], point, seen)
	case cond.Or:
		return evaluate(n.Args[0], point, seen) || evaluate(n.Args[1], point, seen)
	}
	return evaluate(n.Args[0], point, seen) != evaluate(n.Args[1], point, seen)
}

func randomTree(rng *rand.Rand, size int, atom func() *cond.Atom) *cond.Node {
	if size == 1 {
		return &cond.Node{Op: cond.Leaf, Atom: atom()}
	}
	left := 1 + rng.IntN(size-1)
	op := []cond.Op{cond.And, cond.And, cond.And, cond.Or, cond.Or, cond.Or, cond.Xor}[rng.IntN(7)]
	n := cond.Gate(op, randomTree(rng, left, atom), randomTree(rng, size-left, atom))
	if rng.IntN(5) == 0 {
		return cond.Gate(cond.Not, n)
	}
	return n
}

// Variables 0 and 1 are plain, 2 may fail unless 0 holds, and each one above is an effect.
func randomCondition(rng *rand.Rand) (c *cond.Condition, variables int) {
	variables = 3
	root := randomTree(rng, 2+rng.IntN(4), func() *cond.Atom {
		atom := &cond.Atom{Literal: cond.Literal{Var: rng.IntN(4), Value: true}, Epoch: variables - 3}
		switch atom.Var {
		case 2:
			atom.Pinned, atom.Hazards = true, []cond.Hazard{{Key: "p", Guards: []cond.Literal{{Var: 0, Value: true}}}}
		case 3:
			atom.Var, atom.Pinned, atom.Effect = variables, true, fmt.Sprint("call ", variables)
			variables++
		}
		return atom
	})
	return &cond.Condition{Root: root, Code: true}, variables
}

// observe judges a rewrite by running both trees at every point.
func observe(old, rewrite *cond.Node, variables int) (equal, sameEffects, guarded bool) {
	equal, sameEffects, guarded = true, true, true
	effects := func(atoms []*cond.Atom) []*cond.Atom {
		return slices.DeleteFunc(slices.Clone(atoms), func(a *cond.Atom) bool { return a.Effect == "" })
	}
	risky := func(a *cond.Atom) bool { return a.Var == 2 }
	for point := range 1 << variables {
		var before, after []*cond.Atom
		equal = evaluate(old, point, &before) == evaluate(rewrite, point, &after) && equal
		sameEffects = sameEffects && slices.Equal(effects(before), effects(after))
		for i, a := range after {
			// A pinned atom comes after just those effects that stood to its left.
			for k, other := range after {
				if a.Pinned && k != i && other.Effect != "" && (k < i) != (other.Epoch < a.Epoch) {
					sameEffects = false
				}
			}
		}
		guarded = guarded && (point&1 == 1 || slices.ContainsFunc(before, risky) || !slices.ContainsFunc(after, risky))
	}
	return equal, sameEffects, guarded
}

func TestVerdictsAgainstEvaluation(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(9, 0))
	seen := map[[3]bool]int{}
	for round := range 60_000 {
		c, variables := randomCondition(rng)
		atoms := c.Root.Atoms()
		rewrite := randomTree(rng, 1+rng.IntN(4), func() *cond.Atom { return atoms[rng.IntN(len(atoms))] })
		equal, sameEffects, guarded := observe(c.Root, rewrite, variables)
		got, err := verify.Compare(t.Context(), c, rewrite)
		if err != nil || got.Equal != equal || equal && ((got.Effect == "") != sameEffects || (got.Unguarded == nil) != guarded) {
			t.Fatalf("round %d: got %+v, %v; want equal %v, same effects %v, guarded %v", round, got, err, equal, sameEffects, guarded)
		}
		seen[[3]bool{equal, sameEffects, guarded}]++
	}
	if len(seen) != 8 {
		t.Errorf("not every verdict came up: %v", seen)
	}
}

// Random formulas in three-literal clauses, about half of them satisfiable, make the solver learn and jump.
func TestHardEquivalences(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(10, 0))
	const variables, rounds = 11, 150
	never := 0
	for round := range rounds {
		literal := func() *cond.Node {
			leaf := &cond.Node{Op: cond.Leaf, Atom: &cond.Atom{Literal: cond.Literal{Var: rng.IntN(variables), Value: true}}}
			return []*cond.Node{leaf, cond.Gate(cond.Not, leaf)}[rng.IntN(2)]
		}
		root := literal()
		for range 42 {
			root = cond.Gate(cond.And, cond.Gate(cond.Or, literal(), cond.Gate(cond.Or, literal(), literal())), root)
		}
		holds := false
		for point := 0; point < 1<<variables && !holds; point++ {
			holds = evaluate(root, point, new([]*cond.Atom))
		}
		got, err := verify.Compare(t.Context(), &cond.Condition{Root: root}, cond.Gate(cond.Or))
		if err != nil || got.Equal == holds {
			t.Fatalf("round %d: got %+v, %v, but satisfiable is %v", round, got, err, holds)
		}
		if !holds {
			never++
		}
	}
	if never < rounds/5 || never > rounds*4/5 {
		t.Errorf("%d of %d formulas were never true", never, rounds)
	}
}
