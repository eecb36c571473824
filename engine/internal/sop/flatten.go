package sop

import (
	"errors"

	"github.com/boolsp/boolsp/engine/internal/bdd"
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// AttemptWork bounds one way of holding a wide formula, in time and so in memory, before the next is tried.
const AttemptWork = 100_000_000

// ErrTooComplex reports a wide formula that is too large both as a list of cubes and as a decision diagram.
var ErrTooComplex = errors.New("the formula is too complex to multiply out within the work budget, " +
	"or in 100 million steps, the limit")

// Flatten returns cubes for the points at which n, a formula over the inputs of f, has the value. Multiplying out is
// quick for formulas that are close to two levels; a decision diagram gets past large parts that cancel.
func Flatten(meter *budget.Meter, f formula.Function, n *formula.Node, value bool) (cover []cube.Cube) {
	words := cube.Words(f.Inputs)
	direct := meter.Attempt(AttemptWork, func(m *budget.Meter) { cover = NewSpace(m, words).multiply(n, value) })
	if direct == nil {
		return cover
	}
	byDiagram := meter.Attempt(AttemptWork, func(m *budget.Meter) {
		space := bdd.NewSpace(m, f.Usage.Support)
		cover = space.Cover(space.Where(n, value), &cube.Pool{Words: words})
	})
	if errors.Is(byDiagram, cube.ErrTooMany) || byDiagram != nil && errors.Is(direct, cube.ErrTooMany) {
		budget.Abort(cube.ErrTooMany)
	} else if byDiagram != nil {
		budget.Abort(ErrTooComplex)
	}
	return cover
}
