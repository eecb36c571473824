package engine

import (
	"context"
	"errors"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/bdd"
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/sop"
	"github.com/boolsp/boolsp/engine/internal/table"
)

// Form is the shape of a two-level formula.
type Form uint8

// The forms.
const (
	SOP Form = iota // a sum of products, whose cubes cover the ones
	POS             // a product of sums, whose cubes cover the zeros
)

// String returns "SOP" or "POS".
func (f Form) String() string { return [...]string{"SOP", "POS"}[f] }

// attemptWork bounds one way of holding a wide formula, in time and so in memory, before the next is tried.
const attemptWork = 100_000_000

// ErrTooComplex reports a wide formula that is too large both as a list of cubes and as a decision diagram.
var ErrTooComplex = errors.New("the formula is too complex to multiply out")

// A problem is a function to be covered, in the representation that suits its width.
type problem interface {
	Primes(*budget.Meter) (primes []cube.Cube, essential []bool)
	Rows(*budget.Meter) [][]int32
	AnyCover() []cube.Cube
}

func (f *Function) pose(meter *budget.Meter, form Form) problem {
	words := cube.Words(f.inputs)
	if narrow(f.survey) {
		return table.NewProblem(table.NewSpace(meter, f.survey), f.value, f.dontCare, form == SOP, words)
	}
	return sop.NewProblem(f.expand(meter, f.value, form == SOP), f.expand(meter, f.dontCare, true), words)
}

// expand returns cubes for the points at which n has the value. Multiplying out is quick for formulas that are close
// to two levels; a decision diagram gets past large parts that cancel.
func (f *Function) expand(meter *budget.Meter, n *formula.Node, value bool) (cover []cube.Cube) {
	words := cube.Words(f.inputs)
	direct := meter.Attempt(attemptWork, func(m *budget.Meter) { cover = sop.NewSpace(m, words).Cover(n, value) })
	if direct == nil {
		return cover
	}
	byDiagram := meter.Attempt(attemptWork, func(m *budget.Meter) {
		space := bdd.NewSpace(m, f.survey.Support)
		cover = space.Cover(space.Where(n, value), &cube.Pool{Words: words})
	})
	if errors.Is(byDiagram, ErrTooManyTerms) || byDiagram != nil && errors.Is(direct, ErrTooManyTerms) {
		budget.Abort(ErrTooManyTerms)
	} else if byDiagram != nil {
		budget.Abort(ErrTooComplex)
	}
	return cover
}

// A Prime is a prime implicant or implicate. An essential one is in every cover by primes.
type Prime struct {
	Cube      Cube
	Essential bool
}

// Primes returns the prime implicants of f for SOP, or its prime implicates for POS, in textbook order. It leaves out
// those that hold only don't-cares.
func (f *Function) Primes(ctx context.Context, form Form, work int64) (primes []Prime, err error) {
	meter := budget.New(ctx, work)
	err = budget.Try(func() {
		cubes, essential := f.pose(meter, form).Primes(meter)
		for j, c := range cubes {
			primes = append(primes, Prime{Cube{c, f.inputs}, essential[j]})
		}
	})
	slices.SortFunc(primes, func(p, q Prime) int { return compareCubes(p.Cube, q.Cube) })
	return primes, err
}
