package engine

import (
	"context"

	"github.com/boolsp/boolsp/engine/internal/bdd"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/sop"
	"github.com/boolsp/boolsp/engine/internal/table"
)

// An Operand is a place in a formula: one operand of an And or an Or.
type Operand struct {
	Of    Expr
	Index int
}

// Redundant returns the operands in the formula of f that can each be deleted, one at a time, without changing f where
// it is specified. In an SOP those are the redundant terms and literals. Parts that the formula uses more than once
// count as sealed.
func (f *Function) Redundant(ctx context.Context, work int64) ([]Operand, error) {
	var found []Operand
	err := query{
		tables:   func(s space[table.Table]) { found = redundant(s, f) },
		diagrams: func(s space[bdd.Ref]) { found = redundant(s, f) },
		cubes:    func(s space[sop.Gaps]) { found = redundant(s, f) },
	}.ask(ctx, work, f.Inputs(), f.logic.Usage)
	return found, err
}

func redundant[T any](s space[T], f *Function) (found []Operand) {
	// visit gets the points at which the value of n decides the value of f.
	var visit func(n *formula.Node, decisive T)
	visit = func(n *formula.Node, decisive T) {
		if n.Op == formula.Sealed || f.logic.Usage.Shared[n] || len(n.Args) == 0 {
			return
		}
		if n.Op == formula.Not || n.Op == formula.Xor {
			for _, arg := range n.Args {
				visit(arg, decisive)
			}
			return
		}
		// An operand decides its gate where all the others are neutral.
		last := len(n.Args) - 1
		after := make([]T, len(n.Args))
		after[last] = decisive
		for i := last; i > 0; i-- {
			after[i-1] = s.Meet(after[i], s.Where(n.Args[i], n.Neutral()))
		}
		before := s.Where(formula.False, false)
		for i, arg := range n.Args {
			alone := s.Meet(before, after[i])
			if _, matters := s.Pick(s.Meet(alone, s.Where(arg, !n.Neutral()))); !matters {
				found = append(found, Operand{Expr{n}, i})
			}
			visit(arg, alone)
			if i < last {
				before = s.Meet(before, s.Where(arg, n.Neutral()))
			}
		}
	}
	visit(f.logic.Value, s.Where(f.logic.DontCare, false))
	return found
}
