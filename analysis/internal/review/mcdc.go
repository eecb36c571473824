package review

import (
	"math/rand/v2"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Modified condition/decision coverage (MC/DC) wants a pair of tests for each atom. The two have different results, and
// differ in no other atom that both evaluate.
//
// The evaluations of a condition form a tree, and the two tests of a pair part at a node of their atom. Since k leaves
// part at k - 1 nodes, n atoms need n + 1 tests. A suite meets that bound if each new test is the partner of an old
// one.

// A test is one evaluation with its result.
type test struct {
	when  row
	value bool
}

// shows reports whether two tests are a pair for an input.
func shows(v int, s, t test) bool {
	for other := range s.when {
		differ := s.when[other] != t.when[other] && s.when[other] != '-' && t.when[other] != '-'
		if differ != (other == v) {
			return false
		}
	}
	return s.value != t.value
}

// A suite is some tests.
type suite []test

// pair returns the places of two tests that show an input to decide.
func (s suite) pair(v int) (one, other int, found bool) {
	for i, t := range s {
		if t.when[v] == '-' {
			continue
		}
		if k := slices.IndexFunc(s[:i], func(u test) bool { return u.when[v] != '-' && shows(v, t, u) }); k >= 0 {
			return k, i, true
		}
	}
	return 0, 0, false
}

// shown returns those of some inputs that have a pair.
func (s suite) shown(inputs []int) []int {
	return slices.DeleteFunc(slices.Clone(inputs), func(v int) bool {
		_, _, found := s.pair(v)
		return !found
	})
}

// attempts is the most suites that are built in search of one that meets the bound.
const attempts = 24

// fewestTests returns the smallest suite that it finds, and why each input that has no pair has none.
func (p *problem) fewestTests() (best suite, reasons map[int]string) {
	w := p.walker()
	best = w.grow(logic.Vars(p.Inputs))
	wanted := best.shown(logic.Vars(p.Inputs))
	reasons = map[int]string{}
	for v := range p.Inputs {
		if !slices.Contains(wanted, v) {
			reasons[v] = w.whyNoPair(v)
		}
	}
	best = best.pruned(wanted)
	rng := rand.New(rand.NewPCG(1, 1))
	w.steps = maxSteps / 8
	for attempt := 1; attempt < attempts && len(best) > len(wanted)+1 && w.steps > 0; attempt++ {
		first, order := rng.Uint64(), slices.Clone(wanted)
		w.trueFirst = func(v int) bool { return first>>(v%64)&1 == 1 }
		rng.Shuffle(len(order), func(i, k int) { order[i], order[k] = order[k], order[i] })
		if other := w.grow(order); len(other.shown(wanted)) == len(wanted) {
			other = other.pruned(wanted)
			if len(other) < len(best) {
				best = other
			}
		}
	}
	slices.SortFunc(best, func(s, t test) int { return slices.Compare(s.when, t.when) })
	return best, reasons
}

// grow builds a suite for some inputs. It adds two tests at once only where no single one shows anything new.
func (w *walker) grow(open []int) (s suite) {
	open = slices.Clone(open)
	for _, value := range []bool{true, false} {
		if when := w.path(w.Root, value, blankRow(len(w.Inputs))); len(s) == 0 && when != nil {
			s = suite{{when, value}}
		}
	}
	tried := map[int]int{} // for each input, the number of tests that have no partner
	for len(open) > 0 {
		before := len(open)
		open = slices.DeleteFunc(open, func(v int) bool {
			if _, _, found := s.pair(v); found {
				return true
			}
			for ; tried[v] < len(s); tried[v]++ {
				if partner, found := w.partner(v, s[tried[v]]); found {
					s = append(s, partner)
					return true
				}
			}
			return false
		})
		if len(open) == before {
			s = append(s, w.freshPair(open[0])...)
			open = open[1:]
		}
	}
	return s
}

// partner returns a test that makes a pair with another.
func (w *walker) partner(v int, t test) (test, bool) {
	value, evaluated := t.when.value(v)
	if !evaluated {
		return test{}, false
	}
	fixed := slices.Clone(t.when)
	fixed.set(v, !value)
	when := w.path(w.Root, !t.value, fixed)
	return test{when, !t.value}, when != nil
}

// freshPair returns any pair for an input, or nil. One input may use up only a share of the budget.
func (w *walker) freshPair(v int) (pair suite) {
	spared := max(0, w.steps-maxSteps/16)
	w.steps -= spared
	defer func() { w.steps += spared }()
	w.eachRowReaching(v, func(start row) bool {
		return w.paths(w.Root, true, start, func(when row) bool {
			if partner, found := w.partner(v, test{when, true}); found {
				pair = suite{{when, true}, partner}
			}
			return pair == nil
		})
	})
	w.gaveUp = w.gaveUp || w.steps < 0 && pair == nil
	return pair
}

// eachRowReaching calls visit with each start of an evaluation that comes to an input.
func (w *walker) eachRowReaching(v int, visit func(row) bool) {
	blank := blankRow(len(w.Inputs))
	if w.eager {
		visit(blank)
		return
	}
	for n := range w.Root.All() {
		if n.Atom != nil && n.Atom.Var == v && !w.paths(reaching(w.Root, n), true, blank, visit) {
			return
		}
	}
}

func (w *walker) whyNoPair(v int) string {
	switch {
	case !w.possible(logic.Literal{Var: v, Value: false}):
		return "it is always true here"
	case !w.possible(logic.Literal{Var: v, Value: true}):
		return "it is always false here"
	case w.gaveUp:
		return "none was found within the limit on work"
	}
	return "it never decides the result alone"
}

// pruned returns a suite without the tests that some inputs can do without.
func (s suite) pruned(wanted []int) suite {
	for i := len(s) - 1; i >= 0 && len(s) > len(wanted)+1; i-- {
		if fewer := slices.Delete(slices.Clone(s), i, i+1); len(fewer.shown(wanted)) == len(wanted) {
			s = fewer
		}
	}
	return s
}
