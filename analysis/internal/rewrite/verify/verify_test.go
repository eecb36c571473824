package verify_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
)

// evaluate runs a tree at a point, one bit a variable, and appends each atom that it comes to.
func evaluate(n *logic.Node, point int, seen *[]*logic.Atom) bool {
	switch n.Op {
	case logic.Leaf:
		*seen = append(*seen, n.Atom)
		return point>>n.Atom.Var&1 == 1
	case logic.Not:
		return !evaluate(n.Args[0], point, seen)
	case logic.And:
		return evaluate(n.Args[0], point, seen) && evaluate(n.Args[1], point, seen)
	case logic.Or:
		return evaluate(n.Args[0], point, seen) || evaluate(n.Args[1], point, seen)
	}
	return evaluate(n.Args[0], point, seen) != evaluate(n.Args[1], point, seen)
}

func randomTree(rng *rand.Rand, size int, atom func() *logic.Atom) *logic.Node {
	if size == 1 {
		return &logic.Node{Op: logic.Leaf, Atom: atom()}
	}
	left := 1 + rng.IntN(size-1)
	op := []logic.Op{logic.And, logic.And, logic.And, logic.Or, logic.Or, logic.Or, logic.Xor}[rng.IntN(7)]
	n := logic.Gate(op, randomTree(rng, left, atom), randomTree(rng, size-left, atom))
	if rng.IntN(5) == 0 {
		return logic.Gate(logic.Not, n)
	}
	return n
}

// Variables 0 and 1 are plain, 2 may fail unless 0 holds, and each one above is an effect.
func randomCondition(rng *rand.Rand) (c *logic.Condition, variables int) {
	variables = 3
	root := randomTree(rng, 2+rng.IntN(4), func() *logic.Atom {
		atom := &logic.Atom{Literal: logic.Literal{Var: rng.IntN(4), Value: true}, MemoryVersion: variables - 3}
		switch atom.Var {
		case 2:
			atom.Pinned, atom.Traps = true, []logic.Trap{{Key: 1, Guards: []logic.Literal{{Var: 0, Value: true}}}}
		case 3:
			atom.Var, atom.Pinned, atom.Effect = variables, true, fmt.Sprint("call ", variables)
			variables++
		}
		return atom
	})
	return &logic.Condition{Root: root, Program: &logic.Program{}}, variables
}

// observe judges a rewrite by running both trees at every point.
func observe(old, rewrite *logic.Node, variables int) (equal, sameEffects, guarded bool) {
	equal, sameEffects, guarded = true, true, true
	effects := func(atoms []*logic.Atom) []*logic.Atom {
		return slices.DeleteFunc(slices.Clone(atoms), func(a *logic.Atom) bool { return a.Effect == "" })
	}
	risky := func(a *logic.Atom) bool { return a.Var == 2 }
	for point := range 1 << variables {
		var before, after []*logic.Atom
		equal = evaluate(old, point, &before) == evaluate(rewrite, point, &after) && equal
		sameEffects = sameEffects && slices.Equal(effects(before), effects(after))
		for i, a := range after {
			// A pinned atom comes after just those effects that stood to its left.
			for k, other := range after {
				if a.Pinned && k != i && other.Effect != "" && (k < i) != (other.MemoryVersion < a.MemoryVersion) {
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
		rewrite := randomTree(rng, 1+rng.IntN(4), func() *logic.Atom { return atoms[rng.IntN(len(atoms))] })
		equal, sameEffects, guarded := observe(c.Root, rewrite, variables)
		got, err := verify.Compare(t.Context(), c, rewrite)
		sameCaveats := (got.Effect == "") == sameEffects && (got.Unguarded == nil) == guarded
		if err != nil || got.Equal != equal || equal && !sameCaveats {
			t.Fatalf("round %d: got %+v, %v; want equal %v, same effects %v, guarded %v",
				round, got, err, equal, sameEffects, guarded)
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
		literal := func() *logic.Node {
			atom := &logic.Atom{Literal: logic.Literal{Var: rng.IntN(variables), Value: true}}
			leaf := &logic.Node{Op: logic.Leaf, Atom: atom}
			return []*logic.Node{leaf, logic.Gate(logic.Not, leaf)}[rng.IntN(2)]
		}
		root := literal()
		for range 42 {
			clause := logic.Gate(logic.Or, literal(), logic.Gate(logic.Or, literal(), literal()))
			root = logic.Gate(logic.And, clause, root)
		}
		holds := false
		for point := 0; point < 1<<variables && !holds; point++ {
			holds = evaluate(root, point, new([]*logic.Atom))
		}
		got, err := verify.Compare(t.Context(), &logic.Condition{Root: root}, logic.Gate(logic.Or))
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
