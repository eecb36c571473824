package engine

import (
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/gap"
	"github.com/boolsp/boolsp/engine/internal/multi"
	"github.com/boolsp/boolsp/engine/internal/sop"
	"github.com/boolsp/boolsp/engine/internal/steps"
	"github.com/boolsp/boolsp/engine/internal/table"
)

// joint minimizes all outputs together, as lists of cubes. Multiplying wide formulas out is charged to setUp.
func (t *task) joint(setUp *budget.Meter, log *steps.Log) (answer chart.Answer, err error) {
	outputs := make([]multi.Output, len(t.outputs))
	spare := t.spare()
	for k, f := range t.outputs {
		flatten := func(meter *budget.Meter) { outputs[k] = cubesOf(meter, f.side(t.Form)) }
		if err := f.prepare(spare, setUp, flatten); err != nil {
			return answer, err
		}
	}
	return multi.Minimize(t.meter, outputs, cube.Words(t.outputs[0].Inputs()), t.goal(), log)
}

// spare returns a meter that neither the budget nor the context stops, so that truth tables give some cover in any
// case.
func (t *task) spare() *budget.Meter { return t.meter.Spare(10 * sop.AttemptWork) }

// prepare does work that any cover of f needs: on the spare meter if f is narrow and that suffices, and else on the
// other.
func (f *Function) prepare(spare, meter *budget.Meter, work func(*budget.Meter)) error {
	if narrow(f.logic.Usage) && spare.Err() == nil {
		if err := budget.Try(func() { work(spare) }); spare.Err() == nil {
			return err
		}
	}
	return budget.Try(func() { work(meter) })
}

// cubesOf returns the cubes for covering the ones of a function.
func cubesOf(meter *budget.Meter, f formula.Function) multi.Output {
	words := cube.Words(f.Inputs)
	switch l := f.Listing; {
	case l != nil && l.Rest == '1':
		ones := gap.Subtract(meter, []cube.Cube{make(cube.Cube, words)}, l.Zeros)
		return multi.Output{On: ones, Free: l.Free, Off: l.Zeros, Listed: len(l.Free) == 0}
	case l != nil:
		return multi.Output{On: l.Ones, Free: l.Free, Off: l.Zeros, Listed: l.Rest == '-', Open: l.Rest == '-'}
	case narrow(f.Usage):
		space := table.NewSpace(meter, f.Usage)
		return multi.Output{
			On:   table.NewProblem(space, f.Value, f.DontCare, true, words).AnyCover(),
			Free: table.NewProblem(space, f.DontCare, formula.False, true, words).AnyCover(),
		}
	}
	return multi.Output{On: sop.Flatten(meter, f, f.Value, true), Free: sop.Flatten(meter, f, f.DontCare, true)}
}
