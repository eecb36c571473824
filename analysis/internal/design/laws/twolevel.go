package laws

import (
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A sum of products that no law shortens need not be minimal. Two facts lead on from there. Every prime can be reached
// by adding the consensus of two terms, again and again. And a term that the others cover can be reached from those in
// the same way, after which the added terms go again in reverse order.

// A cube has a bit for each input of a term.
type cube struct{ plain, negated uint64 }

func (c cube) contains(d cube) bool { return c.plain&^d.plain == 0 && c.negated&^d.negated == 0 }
func (c cube) meets(d cube) bool    { return c.plain&d.negated == 0 && c.negated&d.plain == 0 }

// halves splits c by the input with a bit.
func (c cube) halves(bit uint64) (plain, negated cube) {
	return cube{c.plain | bit, c.negated}, cube{c.plain, c.negated | bit}
}

// cubesOf returns the terms of f, or false if f does not have two levels with the given outer operator.
func cubesOf(f *Formula, outer logic.Op) (cubes []cube, ok bool) {
	if f.op == logic.Const {
		if f.value == (outer == logic.Or) {
			return []cube{{}}, true
		}
		return nil, true
	}
	for _, term := range f.parts(outer) {
		var c cube
		for _, literal := range term.parts(dual(outer)) {
			bit := uint64(1) << literal.variable()
			switch {
			case !literal.isLiteral() || (c.plain|c.negated)&bit != 0:
				return nil, false
			case literal.op == logic.Not:
				c.negated |= bit
			default:
				c.plain |= bit
			}
		}
		cubes = append(cubes, c)
	}
	return cubes, true
}

func literals(cubes []cube) (n int) {
	for _, c := range cubes {
		n += bits.OnesCount64(c.plain | c.negated)
	}
	return n
}

// A finish is the way from two levels to a minimal form.
type finish struct {
	outer   logic.Op
	formula *Formula
	terms   []cube // of the formula, in its order
	steps   []Step
}

// finishFrom returns the steps from two levels that no law shortens to one of some minimal forms. It returns nil if
// they are more than MaxSteps.
func finishFrom(f *Formula, outer logic.Op, minimal [][]cube) []Step {
	w := &finish{outer: outer, formula: f}
	w.terms, _ = cubesOf(f, outer)
	target := slices.MinFunc(minimal, func(a, b []cube) int {
		return len(lacking(a, w.terms)) - len(lacking(b, w.terms))
	})
	for len(w.steps) <= MaxSteps {
		missing, extra := lacking(target, w.terms), lacking(w.terms, target)
		switch {
		case missing != nil:
			w.approach(missing[0])
		case extra != nil:
			w.remove(extra)
		default:
			return w.steps
		}
	}
	return nil
}

// lacking returns the wanted cubes that a list does not have.
func lacking(wanted, list []cube) (lacked []cube) {
	for _, c := range wanted {
		if !slices.Contains(list, c) {
			lacked = append(lacked, c)
		}
	}
	return lacked
}

func (w *finish) take(step *Step) {
	step.Before = w.formula
	w.steps = append(w.steps, *step)
	w.formula = step.After
	w.terms, _ = cubesOf(w.formula, w.outer)
}

// approach adds one consensus on the way to a prime, and removes what that makes needless.
func (w *finish) approach(prime cube) {
	i, j := w.resolve(prime, -1)
	w.take(insertConsensus(w.formula, i, j))
	for {
		step := w.formula.firstStep(outermost, tidying...)
		if step == nil {
			return
		}
		w.take(step)
	}
}

// remove takes out one of the terms that the minimal form does not have. That is the consensus of two others if there
// is such a one.
func (w *finish) remove(extra []cube) {
	for step := range eachPair(removeConsensus)(w.formula) {
		if slices.Contains(extra, w.terms[step.operands[2]]) {
			w.take(&step)
			return
		}
	}
	var parents [][2]cube // of each added term
	for len(w.steps) <= MaxSteps {
		at := slices.Index(w.terms, extra[0])
		if at < 0 {
			break
		}
		if holder := w.holder(extra[0], at); holder >= 0 {
			w.take(absorb(w.formula, holder, at))
			break
		}
		i, j := w.resolve(extra[0], at)
		step := removeConsensus(w.formula, i, j)
		if step == nil {
			step = insertConsensus(w.formula, i, j)
			parents = append(parents, [2]cube{w.terms[i], w.terms[j]})
		}
		w.take(step)
	}
	for _, pair := range slices.Backward(parents) {
		w.take(removeConsensus(w.formula, slices.Index(w.terms, pair[0]), slices.Index(w.terms, pair[1])))
	}
}

// holder returns a term that contains c, apart from the one skipped, or -1.
func (w *finish) holder(c cube, skipped int) int {
	for i, term := range w.terms {
		if i != skipped && term.contains(c) {
			return i
		}
	}
	return -1
}

// resolve takes a cube that the terms cover together, though none does alone. It returns two terms whose consensus
// contains a part of the cube that no term does: it splits the cube until each half has a term that contains it.
func (w *finish) resolve(c cube, skipped int) (plain, negated int) {
	var plains, negations uint64
	for i, term := range w.terms {
		if i != skipped && term.meets(c) {
			plains |= term.plain
			negations |= term.negated
		}
	}
	// Only an input that stands in both polarities can help, and best one that leaves no half to be split again.
	var best uint64
	most := -1
	for rest := plains & negations &^ (c.plain | c.negated); rest != 0; rest &= rest - 1 {
		bit := rest & -rest
		high, low := c.halves(bit)
		if held := min(0, w.holder(high, skipped)) + min(0, w.holder(low, skipped)) + 2; held > most {
			best, most = bit, held
		}
	}
	high, low := c.halves(best)
	plain, negated = w.holder(high, skipped), w.holder(low, skipped)
	switch {
	case plain < 0:
		return w.resolve(high, skipped)
	case negated < 0:
		return w.resolve(low, skipped)
	}
	return plain, negated
}
