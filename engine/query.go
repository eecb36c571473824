package engine

import (
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/bdd"
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/sop"
	"github.com/boolsp/boolsp/engine/internal/table"
)

// A space holds sets of points as values of type T.
type space[T any] interface {
	Where(n *formula.Node, value bool) T
	Meet(a, b T) T
	Pick(set T) ([]cube.Literal, bool)
}

// A query is one question, put in terms of each kind of space.
type query struct {
	tables   func(space[table.Table])
	diagrams func(space[bdd.Ref])
	cubes    func(space[sop.Gaps])
}

// ask answers a query in the first space that can hold its formulas. Diagrams suit most wide formulas; cubes take over
// for sparse ones whose inputs have no good order.
func (q query) ask(ctx context.Context, work int64, inputs int, usage formula.Usage) error {
	meter := budget.New(ctx, work)
	return budget.Try(func() {
		if narrow(usage) {
			q.tables(table.NewSpace(meter, usage))
			return
		}
		// The order in which a formula reads its inputs is mostly good. That of their numbers suits a priority encoder,
		// and is worth a try if the work has no limit.
		orders := [][]int{usage.Support}
		if work == 0 && !slices.IsSorted(usage.Support) {
			orders = append(orders, slices.Sorted(slices.Values(usage.Support)))
		}
		for _, order := range orders {
			byDiagrams := func(m *budget.Meter) { q.diagrams(bdd.NewSpace(m, order)) }
			if meter.Attempt(sop.AttemptWork/4, byDiagrams) == nil {
				return
			}
		}
		q.cubes(sop.NewSpace(meter, cube.Words(inputs)))
	})
}

// Difference returns values of the inputs at which f and g are both specified and differ, or nil if there are none.
func (f *Function) Difference(ctx context.Context, g *Function, work int64) ([]bool, error) {
	if f.Inputs() != g.Inputs() {
		return nil, fmt.Errorf("cannot compare functions of %d and %d inputs", f.Inputs(), g.Inputs())
	}
	var point []bool
	err := query{
		tables:   func(s space[table.Table]) { point = difference(s, f, g) },
		diagrams: func(s space[bdd.Ref]) { point = difference(s, f, g) },
		cubes:    func(s space[sop.Gaps]) { point = difference(s, f, g) },
	}.ask(ctx, work, f.Inputs(), formula.Explore(f.logic.Value, g.logic.Value, f.logic.DontCare, g.logic.DontCare))
	return point, err
}

func difference[T any](s space[T], f, g *Function) []bool {
	care := s.Meet(s.Where(f.logic.DontCare, false), s.Where(g.logic.DontCare, false))
	for _, value := range []bool{true, false} {
		for _, a := range reasons(f.logic.Value, value) {
			region := s.Meet(care, s.Where(a, value))
			for _, b := range reasons(g.logic.Value, !value) {
				if literals, ok := s.Pick(s.Meet(region, s.Where(b, !value))); ok {
					point := make([]bool, f.Inputs())
					for _, l := range literals {
						point[l.Input()] = l.Value()
					}
					return point
				}
			}
		}
	}
	return nil
}

// reasons returns formulas such that n has the value exactly where one of them has it. Taking a long sum one term at a
// time saves its complement from being multiplied out.
func reasons(n *formula.Node, value bool) []*formula.Node {
	if (n.Op == formula.And || n.Op == formula.Or) && value != n.Neutral() {
		return n.Args
	}
	return []*formula.Node{n}
}
