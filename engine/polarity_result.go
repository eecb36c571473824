package engine

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/factor"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// conclude minimizes in earnest for the polarity that won the trials. With few outputs and a method that proves, it
// does so for all others too, which proves the choice.
func (s *polaritySearch) conclude(meter *budget.Meter) (best Result, inverted []bool, err error) {
	plain := polarity(make([]byte, len(s.outputs)))
	chosen := plain
	if s.best != nil {
		chosen = s.best.polarity
		best = Result{Forms: []Cover{sorted(s.best.terms, s.outputs[0].Inputs())}, Method: Heuristic, Proof: NoProof}
	}
	finalists := []polarity{chosen}
	proven := len(s.outputs) <= allPolarities && s.Method != Heuristic
	rivals := []polarity{plain}
	if proven {
		rivals = s.all()
	}
	finalists = append(finalists, slices.DeleteFunc(rivals, func(p polarity) bool { return p == chosen })...)
	for _, p := range finalists {
		if best.Forms != nil && meter.Err() != nil {
			proven = false
			break
		}
		if s.best != nil && s.lacksSide(p) {
			proven = false
			continue
		}
		var result Result
		result, err = s.minimize(meter, p)
		proven = proven && err == nil && result.Proof == Minimal
		if err != nil {
			continue
		}
		// Among equal covers, the one with fewer inverters wins.
		if best.Forms == nil || slices.Compare(s.rank(result, p), s.rank(best, chosen)) <= 0 {
			best, chosen = result, p
		}
	}
	if best.Forms == nil {
		return best, nil, err
	}
	if !proven {
		best.LowerBound = 0
		if best.Proof != NoProof {
			best.Proof = Irredundant
		}
	}
	for _, side := range []byte(chosen) {
		inverted = append(inverted, side == 1)
	}
	return best, inverted, nil
}

// lacksSide reports whether a polarity takes a side of some output that has too many cubes.
func (s *polaritySearch) lacksSide(p polarity) bool {
	for k, sides := range s.sides {
		if sides[p[k]] == nil {
			return true
		}
	}
	return false
}

func (s *polaritySearch) minimize(meter *budget.Meter, p polarity) (Result, error) {
	t := task{Options: s.Options, meter: meter, outputs: slices.Clone(s.outputs)}
	for k, f := range t.outputs {
		if p[k] == 1 {
			t.outputs[k] = f.Complement()
		}
	}
	return t.result()
}

// rank returns the cost of a result, followed by the number of its inverted outputs.
func (s *polaritySearch) rank(r Result, p polarity) []int {
	rank := []int{len(r.Forms[0]), r.Forms[0].Literals(), 0}
	if s.Cost == ByLiterals {
		rank[0], rank[1] = rank[1], rank[0]
	}
	for _, side := range []byte(p) {
		rank[2] += int(side)
	}
	return rank
}

// verifyPolarity checks a cover in which some outputs are inverted.
func verifyPolarity(ctx context.Context, outputs []*Function, cover Cover, form Form, inverted []bool) error {
	formulas := make([]*formula.Node, len(outputs))
	for k := range formulas {
		formulas[k] = factor.Flat(cover.Of(k).cubes(), false)
		if inverted[k] != (form == POS) {
			formulas[k] = formula.Gate(formula.Not, formulas[k])
		}
	}
	return verify(ctx, outputs, formulas)
}
