package engine

import (
	"errors"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/hazard"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/sop"
	"github.com/boolsp/boolsp/engine/internal/steps"
	"github.com/boolsp/boolsp/engine/internal/table"
)

// A problem is a function to be covered, in the representation that suits its width.
type problem interface {
	chart.Source
	AnyCover() []cube.Cube
}

func (f *Function) pose(meter *budget.Meter, form Form) problem {
	g, words := f.logic, cube.Words(f.Inputs())
	if narrow(g.Usage) {
		return table.NewProblem(table.NewSpace(meter, g.Usage), g.Value, g.DontCare, form == SOP, words)
	}
	return sop.NewProblem(sop.Flatten(meter, g, g.Value, form == SOP), sop.Flatten(meter, g, g.DontCare, true), words)
}

// A task is one call of MinimizeShared.
type task struct {
	Options
	meter   *budget.Meter
	outputs []*Function
	log     *steps.Log // nil unless the steps are asked for
}

// goal returns what the engine's own methods aim at.
func (t *task) goal() chart.Goal {
	goal := t.chartGoal()
	if t.Watcher != nil {
		goal.Watch = t.Watcher.Progress
	}
	switch {
	case t.Method == Heuristic:
		goal.Effort, goal.Forms = covering.Quick, 0
	case t.Method == Exact && goal.Forms == 0 && (len(t.outputs) > 1 || t.outputs[0].logic.Listing != nil):
		goal.Effort = covering.First
	}
	return goal
}

// solve returns an answer, and the method that ran.
func (t *task) solve() (answer chart.Answer, method Method, err error) {
	f, method := t.outputs[0], Exact
	switch {
	case t.Method.published():
		answer, err = t.published(t.Method)
		return answer, t.Method, err
	case t.HazardFree:
		if t.Method == Heuristic {
			method = Heuristic
		}
		answer, err = t.hazardFree()
		return answer, method, err
	case t.Method == Heuristic:
		method = Heuristic
	case len(t.outputs) > 1 && t.Explain:
		// Tagged primes and their chart are the derivation that a reader can follow.
		answer, err = t.published(HwangIndirect)
		if !errors.Is(err, ErrMethodLimit) {
			return answer, HwangIndirect, err
		}
		t.log = &steps.Log{}
	case len(t.outputs) == 1 && (t.Explain || narrow(f.logic.Usage) && f.logic.Listing == nil):
		if answer, ok := t.byChart(f); ok {
			return answer, Exact, nil
		}
	}
	sayForm(t.log, t.Form)
	if len(t.outputs) == 1 {
		minterm.Describe(t.meter, f.side(t.Form), t.log)
	}
	answer, err = t.joint(t.meter, t.log)
	return answer, method, err
}

// wordWork is a budget beside which the chart of one word costs nothing.
const wordWork = 100_000

// byChart lists all primes of a single output and solves their chart. It returns false if there is no such chart within
// the limits, unless the meter has refused and a truth table still yields some cover.
func (t *task) byChart(f *Function) (chart.Answer, bool) {
	var c chart.Chart
	if t.log == nil && table.FitsWord(f.logic) && (t.Budget == 0 || t.Budget > wordWork) {
		c.Primes, c.Essential, c.Rows = table.WordChart(f.logic, t.Form == SOP)
		return c.Solve(t.meter, t.goal()), true
	}
	var p problem
	err := f.prepare(t.spare(), t.meter, func(meter *budget.Meter) { p = f.pose(meter, t.Form) })
	if err != nil || budget.Try(func() { c = chart.Of(t.meter, p) }) != nil {
		if p != nil && t.meter.Err() != nil {
			return anyCover(p), true
		}
		return chart.Answer{}, false
	}
	sayForm(t.log, t.Form)
	if t.log != nil {
		minterm.Describe(t.meter, f.side(t.Form), t.log)
		c.DescribePrimes(t.log)
		c.Describe(t.meter, f.side(t.Form), t.goal(), t.log)
	}
	return c.Solve(t.meter, t.goal()), true
}

func anyCover(p problem) chart.Answer {
	return chart.Answer{Forms: [][]chart.Term{chart.Terms(p.AnyCover())}}
}

// hazardFree needs all primes of each output, and fails if the meter refuses them.
func (t *task) hazardFree() (answer chart.Answer, err error) {
	inputs := t.outputs[0].Inputs()
	outputs := make([]hazard.Output, len(t.outputs))
	spare := t.spare()
	for k, f := range t.outputs {
		dontCares := Function{formula.Function{
			Inputs:   inputs,
			Value:    f.logic.DontCare,
			DontCare: formula.False,
			Usage:    f.logic.Usage,
		}}
		if err := f.prepare(spare, t.meter, func(meter *budget.Meter) {
			outputs[k].Primes, _ = f.pose(meter, t.Form).Primes(meter)
			outputs[k].Free = dontCares.pose(meter, SOP).AnyCover()
		}); err != nil {
			return answer, err
		}
	}
	return hazard.Minimize(t.meter, outputs, inputs, t.goal()), nil
}

// published runs a method. If the meter stops that before it has a cover, any cover stands in, without a proof.
func (t *task) published(m Method) (answer chart.Answer, err error) {
	stopped := m.attempt(t.meter, func() { answer = m.run(t.meter, t.outputs, t.Options, t.log) })
	if stopped == nil || errors.Is(stopped, ErrMethodLimit) {
		return answer, stopped
	}
	t.Watcher = nil
	answer, err = t.joint(t.meter.Spare(4*sop.AttemptWork), nil)
	if err != nil {
		return answer, stopped
	}
	return chart.Answer{Forms: answer.Forms}, nil
}
