package minterm

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

const (
	// maxNamed is the most inputs at which a derivation names minterms that its method has no need to list.
	maxNamed = 10
	// namingWork bounds the listing of those.
	namingWork = 50_000_000
)

// Named returns the ones and don't-cares of f for a derivation to name, or false if f is too large for that. It
// charges the meter nothing, so that asking for the steps does not change a result.
func Named(meter *budget.Meter, f formula.Function) (on, dontCares []uint64, ok bool) {
	if f.Inputs > maxNamed {
		return nil, nil, false
	}
	spare := meter.Spare(namingWork)
	err := budget.Try(func() {
		on = List(spare, f, f.Where(true))
		dontCares = List(spare, f, f.DontCare)
	})
	return on, dontCares, err == nil
}

// Describe records the minterms of a function.
func (w Width) Describe(log *steps.Log, on, dontCares []uint64) {
	log.Heading("Minterms")
	log.Say(w.Numbering(), " ON: ", steps.Numbers(slices.Values(on)),
		". Don't-cares: ", steps.Numbers(slices.Values(dontCares)), ".")
}

// Describe records the minterms of f, if there is a log and they are few enough to name.
func Describe(meter *budget.Meter, f formula.Function, log *steps.Log) {
	if log == nil {
		return
	}
	if on, dontCares, ok := Named(meter, f); ok {
		Width(f.Inputs).Describe(log, on, dontCares)
	}
}

// Covered lists the minterms of a cube, or counts them where a derivation names none.
func (w Width) Covered(c cube.Cube) steps.Phrase {
	if w > maxNamed {
		return steps.P("2^", int(w)-c.Size(), " of them")
	}
	return steps.Numbers(w.Term(c).Vertices())
}
