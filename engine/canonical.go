package engine

import (
	"context"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/factor"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/sop"
)

// Canonical returns the SOP of the minterms at which outputs over the same inputs are 1, in ascending order. The
// don't-cares are left out. The cover has been checked against the outputs. With more than [MaxTableInputs] inputs, it
// has at most 10,000 terms.
func Canonical(ctx context.Context, outputs []*Function) (Cover, error) {
	if err := (Options{}).check(outputs); err != nil {
		return nil, err
	}
	inputs := outputs[0].Inputs()
	meter := budget.New(ctx, 0)
	m := mintermList{meter: meter, inputs: inputs, seen: cube.Set{Words: cube.Words(inputs)}}
	err := budget.Try(func() {
		for k, f := range outputs {
			for _, c := range sop.Flatten(meter, f.logic, f.logic.Where(true), true) {
				m.add(append(cube.Cube(nil), c...), 0, k)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	cover := sorted(m.terms, inputs)
	formulas := make([]*formula.Node, len(outputs))
	for k := range outputs {
		formulas[k] = formula.Gate(formula.Sealed, factor.Flat(cover.Of(k).cubes(), false))
	}
	return cover, verify(ctx, outputs, formulas)
}

type mintermList struct {
	meter  *budget.Meter
	inputs int
	seen   cube.Set
	terms  []chart.Term
}

// add lists the points of a cube for an output. The cube has a literal of each input before the given one.
func (m *mintermList) add(c cube.Cube, input, output int) {
	for ; input < m.inputs; input++ {
		if c.Has(cube.Lit(input, false)) || c.Has(cube.Lit(input, true)) {
			continue
		}
		for _, l := range []cube.Literal{cube.Lit(input, false), cube.Lit(input, true)} {
			c.Add(l)
			m.add(c, input+1, output)
			c.Remove(l)
		}
		return
	}
	m.meter.Spend(50)
	number, fresh := m.seen.Put(c)
	if fresh {
		m.terms = append(m.terms, chart.Term{Cube: append(cube.Cube(nil), c...)})
	}
	if len(m.terms) > explosionTerms && m.inputs > MaxTableInputs {
		budget.Abort(explosionError{})
	}
	if term := &m.terms[number]; len(term.Outputs) == 0 || term.Outputs[len(term.Outputs)-1] != output {
		term.Outputs = append(term.Outputs, output)
	}
}
