package minterm

import (
	"errors"
	"maps"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/sop"
	"github.com/boolsp/boolsp/engine/internal/steps"
	"github.com/boolsp/boolsp/engine/internal/table"
)

const (
	// maxInputs is the most inputs whose minterms have numbers.
	maxInputs = 64
	// MaxListed is the most minterms that a method lists.
	MaxListed = 1 << table.MaxInputs
)

var (
	errTooWide = errors.New("it has more than 64 variables, the limit")
	// ErrTooMany reports more minterms than MaxListed.
	ErrTooMany = errors.New("it has more than 65,536 minterms to list, the limit")
)

// List returns in ascending order the minterms at which n, a formula over the inputs of f, is 1.
func List(meter *budget.Meter, f formula.Function, n *formula.Node) (minterms []uint64) {
	if f.Inputs > maxInputs {
		budget.Abort(errTooWide)
	}
	if f.Inputs <= table.MaxInputs {
		space := table.Numbered(meter, f)
		for point := range space.Points(space.Where(n, true)) {
			minterms = append(minterms, uint64(point))
		}
		return minterms
	}
	var cubes []cube.Cube
	if err := budget.Try(func() { cubes = sop.Flatten(meter, f, n, true) }); errors.Is(err, cube.ErrTooMany) {
		budget.Abort(ErrTooMany)
	} else if err != nil {
		budget.Abort(err)
	}
	seen := map[uint64]bool{}
	for _, c := range cubes {
		for m := range Width(f.Inputs).Term(c).Vertices() {
			meter.Spend(32)
			seen[m] = true
			if len(seen) > MaxListed {
				budget.Abort(ErrTooMany)
			}
		}
	}
	return slices.Sorted(maps.Keys(seen))
}

// Numbering says how the minterms of a width are numbered.
func (w Width) Numbering() steps.Phrase {
	if w == 0 {
		return steps.P("Without variables there is only minterm 0.")
	}
	return steps.P("Minterms are numbered from the highest bit, ", steps.Input(0), ", to the lowest, ",
		steps.Input(w-1), ".")
}
