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
	outputs, spare := make([]multi.Output, len(t.outputs)), t.meter.Spare(10*sop.AttemptWork)
	for k, f := range t.outputs {
		// A truth table always yields its cubes.
		meter := setUp
		if narrow(f.logic.Survey) {
			meter = spare
		}
		if err := budget.Try(func() { outputs[k] = cubesOf(meter, f.side(t.Form)) }); err != nil {
			return answer, err
		}
	}
	return multi.Minimize(t.meter, outputs, cube.Words(t.outputs[0].Inputs()), t.goal(), log)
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
	case narrow(f.Survey):
		space := table.NewSpace(meter, f.Survey)
		return multi.Output{
			On:   table.NewProblem(space, f.Value, f.DontCare, true, words).AnyCover(),
			Free: table.NewProblem(space, f.DontCare, formula.False, true, words).AnyCover(),
		}
	}
	return multi.Output{On: sop.Flatten(meter, f, f.Value, true), Free: sop.Flatten(meter, f, f.DontCare, true)}
}
