package multi

import (
	"errors"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// errWrong reports a cover that failed its check, which is a fault in this package.
var errWrong = errors.New("the cover that was found is not the function; please report this fault of boolsp")

// thin takes each term from the outputs that can do without it, and then drops the literals that only those outputs
// asked for, until every term is prime for its outputs and needed by each of them.
func (p *problem) thin() {
	t := p.term()
	var outputs []int32
	for first, again := true, true; again; first = false {
		again = false
		for _, i := range slices.Backward(p.bySize()) {
			copy(t, p.cover.At(int(i)))
			outputs = p.serving(outputs[:0], t)
			left := len(outputs)
			for _, j := range outputs {
				if p.spares(int(i), int(j)) {
					t.Add(p.without(int(j)))
					left--
				}
			}
			if left == 0 {
				p.cover.Drop(int(i))
				continue
			}
			if size := t.Size(); left < len(outputs) && !p.proven || first && !p.prime {
				p.widen(t, nil)
				again = again || t.Size() < size
			}
			p.cover.Replace(int(i), t)
		}
	}
}

// spares reports whether an output can do without a term.
func (p *problem) spares(term, output int) bool {
	p.cover.Drop(term)
	defer p.cover.Restore(term)
	return p.uncovered(p.cover.At(term), output) == nil
}

// verify checks the cover against the cubes that were given, without the OFF-sets that were worked out from them.
func (p *problem) verify() {
	for _, t := range p.terms() {
		p.served = p.serving(p.served[:0], t)
		p.against = t[:p.in].AppendOpposites(p.against[:0])
		for _, j := range p.served {
			if o := &p.outputs[j]; o.Listed && !p.allows(t, int(j)) || !o.Listed && !p.gather(t, o).Holds() {
				budget.Abort(errWrong)
			}
		}
	}
	for j, o := range p.outputs {
		for _, c := range o.On {
			if p.outside(c, j) != nil {
				budget.Abort(errWrong)
			}
		}
	}
}

// form returns the cover as the terms of an answer.
func (p *problem) form() []chart.Term {
	form := make([]chart.Term, 0, p.cover.Count())
	for _, t := range p.terms() {
		term := chart.Term{Cube: t[:p.in:p.in]}
		if len(p.outputs) > 1 {
			p.served = p.serving(p.served[:0], t)
			term.Outputs = make([]int, len(p.served))
			for k, j := range p.served {
				term.Outputs[k] = int(j)
			}
		}
		form = append(form, term)
	}
	return form
}

// own returns a part of a term that the rest of the cover lacks, with the output that needs it, or nil.
func (p *problem) own(i int) (part cube.Cube, output int) {
	t := p.cover.At(i)
	p.cover.Drop(i)
	defer p.cover.Restore(i)
	p.served = p.serving(p.served[:0], t)
	for _, j := range p.served {
		part = p.uncovered(t, int(j))
		if part != nil {
			return part, int(j)
		}
	}
	return nil, 0
}

// prune drops, last to first, each of the terms that the others make needless, and returns those that stay.
func (p *problem) prune(terms []int32) []int32 {
	for _, i := range slices.Backward(terms) {
		if !p.cover.Live(int(i)) {
			continue
		}
		if part, _ := p.own(int(i)); part == nil {
			p.cover.Drop(int(i))
		}
	}
	return slices.DeleteFunc(terms, func(i int32) bool { return !p.cover.Live(int(i)) })
}
