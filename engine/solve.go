package engine

import (
	"context"
	"errors"
	"fmt"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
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
	if narrow(g.Survey) {
		return table.NewProblem(table.NewSpace(meter, g.Survey), g.Value, g.DontCare, form == SOP, words)
	}
	return sop.NewProblem(sop.Flatten(meter, g, g.Value, form == SOP), sop.Flatten(meter, g, g.DontCare, true), words)
}

// A task is one call of MinimizeShared.
type task struct {
	Options
	ctx     context.Context
	meter   *budget.Meter
	outputs []*Function
	log     *steps.Log // nil unless the steps are asked for
}

// solve returns an answer, and the method that ran.
func (t *task) solve() (answer chart.Answer, method Method, err error) {
	switch {
	case t.Method.published():
		answer, err = t.published(t.Method)
		return answer, t.Method, err
	case len(t.outputs) == 1:
		sayForm(t.log, t.Form)
		answer, err = t.exact(t.outputs[0], t.log)
		return answer, Exact, err
	}
	if answer, err = t.published(HwangIndirect); !errors.Is(err, ErrMethodLimit) {
		return answer, HwangIndirect, err
	}
	if t.log != nil {
		t.log = &steps.Log{}
		t.log.Say("The terms are not chosen together, since ", err, ". Each output is minimized on its own, and a term that several have counts once.")
	}
	t.Forms = 0
	answer, err = t.apart(func(f *Function) (chart.Answer, error) { return t.exact(f, nil) })
	return answer, Exact, err
}

// spare returns a meter for getting some cover, which is not left to the caller's limits.
func (t *task) spare(work int64) *budget.Meter { return budget.New(context.WithoutCancel(t.ctx), work) }

func (t *task) exact(f *Function, log *steps.Log) (chart.Answer, error) {
	// A truth table always yields a cover.
	setUp := t.meter
	if narrow(f.logic.Survey) {
		setUp = t.spare(10 * sop.AttemptWork)
	}
	var p problem
	if err := budget.Try(func() { p = f.pose(setUp, t.Form) }); err != nil {
		return chart.Answer{}, err
	}
	var c chart.Chart
	if budget.Try(func() { c = chart.Of(t.meter, p) }) != nil {
		return anyCover(p), nil
	}
	if log != nil {
		c.DescribePrimes(log)
		c.Describe(log, nil)
	}
	return c.Solve(t.meter, t.goal()), nil
}

func anyCover(p problem) chart.Answer {
	return chart.Answer{Forms: [][]chart.Term{chart.Terms(p.AnyCover())}}
}

// published runs a method. If the meter stops that before it has a cover, any cover stands in, without a proof.
func (t *task) published(m Method) (answer chart.Answer, err error) {
	stopped := m.attempt(t.meter, func() { answer = m.run(t.meter, t.outputs, t.Options, t.log) })
	if stopped == nil || errors.Is(stopped, ErrMethodLimit) {
		return answer, stopped
	}
	meter := t.spare(4 * sop.AttemptWork)
	answer, err = t.apart(func(f *Function) (answer chart.Answer, err error) {
		err = budget.Try(func() { answer = anyCover(f.pose(meter, t.Form)) })
		return answer, err
	})
	if err != nil {
		return answer, stopped
	}
	return answer, nil
}

// apart covers each output on its own, and merges the terms that several have. It proves nothing.
func (t *task) apart(cover func(*Function) (chart.Answer, error)) (chart.Answer, error) {
	var terms []chart.Term
	places, floor := map[string]int{}, 0
	for k, f := range t.outputs {
		answer, err := cover(f)
		if err != nil || len(t.outputs) == 1 {
			return answer, err
		}
		floor = max(floor, answer.Floor)
		for _, term := range answer.Forms[0] {
			key := fmt.Sprint(term.Cube)
			if _, seen := places[key]; !seen {
				places[key], terms = len(terms), append(terms, term)
			}
			terms[places[key]].Outputs = append(terms[places[key]].Outputs, k)
		}
	}
	return chart.Answer{Forms: [][]chart.Term{terms}, Floor: floor}, nil
}
