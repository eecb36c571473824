package verify

import (
	"context"
	"errors"
)

// maxWork bounds the clauses that one comparison may visit.
const maxWork = 30_000_000

var errUndecided = errors.New("the rewrite is too hard to verify")

// A signal is a wire or its complement: twice the wire's number, plus one for the complement.
type signal int32

func (s signal) not() signal { return s ^ 1 }
func (s signal) wire() int   { return int(s >> 1) }

// A solver decides whether signals of a circuit can hold together, by conflict-driven clause learning. It is written
// out here because it has to stop on a budget, and because it must share nothing with the minimizer that it checks.
type solver struct {
	watchers [][][]signal // for each signal, the clauses that have it in one of their first two places
	holds    []bool       // for each signal
	wires    []wireState
	inputs   []signal // deciding these decides the whole circuit
	trail    []signal
	levels   []int // where each decision stands in the trail
	done     int   // how much of the trail has been propagated
	bump     float64
	work     int
}

type wireState struct {
	level    int
	reason   []signal // the clause that forced the wire, with the wire first
	activity float64
	marked   bool
}

func (s *solver) newWire() signal {
	s.wires = append(s.wires, wireState{})
	s.watchers = append(s.watchers, nil, nil)
	s.holds = append(s.holds, false, false)
	return signal(2 * (len(s.wires) - 1))
}

// require adds a clause of two or more signals. The solver watches the first two, so they are open or the last to have
// been set.
func (s *solver) require(clause ...signal) {
	s.watchers[clause[0]] = append(s.watchers[clause[0]], clause)
	s.watchers[clause[1]] = append(s.watchers[clause[1]], clause)
}

func (s *solver) set(x signal, reason []signal) {
	s.holds[x] = true
	s.trail = append(s.trail, x)
	s.wires[x.wire()].level, s.wires[x.wire()].reason = len(s.levels), reason
}

func (s *solver) backtrack(level int) {
	if level < len(s.levels) {
		for _, x := range s.trail[s.levels[level]:] {
			s.holds[x] = false
		}
		s.done = s.levels[level]
		s.trail, s.levels = s.trail[:s.done], s.levels[:level]
	}
}

// possible reports whether some values of the inputs make all the signals true.
func (s *solver) possible(ctx context.Context, wanted ...signal) (bool, error) {
	defer s.backtrack(0)
	for {
		if conflict := s.propagate(); conflict != nil {
			if err := ctx.Err(); err != nil {
				return false, err
			}
			if s.work > maxWork {
				return false, errUndecided
			}
			s.learn(conflict)
			continue
		}
		var next signal
		if level := len(s.levels); level < len(wanted) {
			next = wanted[level]
			if s.holds[next.not()] {
				return false, nil
			}
		} else {
			input, open := s.mostActive()
			if !open {
				return true, nil
			}
			next = input
		}
		s.levels = append(s.levels, len(s.trail))
		if !s.holds[next] {
			s.set(next, nil)
		}
	}
}

// mostActive returns the open input that took part in the most recent conflicts, or false if all are set.
func (s *solver) mostActive() (best signal, found bool) {
	s.work += len(s.inputs)
	for _, x := range s.inputs {
		open := !s.holds[x] && !s.holds[x.not()]
		if open && (!found || s.wires[x.wire()].activity > s.wires[best.wire()].activity) {
			best, found = x, true
		}
	}
	return best, found
}

// propagate sets every signal that a clause forces, and returns a clause that has become false, if any.
func (s *solver) propagate() []signal {
	for ; s.done < len(s.trail); s.done++ {
		failed := s.trail[s.done].not()
		watching := s.watchers[failed]
		kept := watching[:0]
		for i, clause := range watching {
			if clause[0] == failed {
				clause[0], clause[1] = clause[1], failed
			}
			s.work++
			if !s.holds[clause[0]] && s.rewatch(clause) {
				continue
			}
			kept = append(kept, clause)
			if s.holds[clause[0].not()] {
				s.watchers[failed] = append(kept, watching[i+1:]...)
				return clause
			}
			if !s.holds[clause[0]] {
				s.set(clause[0], clause)
			}
		}
		s.watchers[failed] = kept
	}
	return nil
}

// rewatch moves a signal that is not false into the second place of the clause, if there is one.
func (s *solver) rewatch(clause []signal) bool {
	s.work += len(clause) / 16
	for k := 2; k < len(clause); k++ {
		if !s.holds[clause[k].not()] {
			clause[1], clause[k] = clause[k], clause[1]
			s.watchers[clause[1]] = append(s.watchers[clause[1]], clause)
			return true
		}
	}
	return false
}

// learn resolves a conflict back to a single signal of the current level, adds that clause, and jumps to the level at
// which it forces the signal. A circuit without decisions has no conflict, so the current level is never 0.
func (s *solver) learn(conflict []signal) {
	s.age()
	learnt, open, at := []signal{0}, 0, len(s.trail)
	for {
		for _, x := range conflict {
			if w := &s.wires[x.wire()]; !w.marked && w.level > 0 {
				w.marked = true
				w.activity += s.bump
				if w.level == len(s.levels) {
					open++
				} else {
					learnt = append(learnt, x)
				}
			}
		}
		at--
		for !s.wires[s.trail[at].wire()].marked {
			at--
		}
		w := &s.wires[s.trail[at].wire()]
		w.marked = false
		open--
		if open == 0 {
			break
		}
		conflict = w.reason[1:]
	}
	learnt[0] = s.trail[at].not()
	level := 0
	for i := 1; i < len(learnt); i++ {
		w := &s.wires[learnt[i].wire()]
		w.marked = false
		if w.level > level {
			level = w.level
			learnt[1], learnt[i] = learnt[i], learnt[1]
		}
	}
	s.backtrack(level)
	if len(learnt) > 1 {
		s.require(learnt...)
	}
	s.work += len(learnt)
	s.set(learnt[0], learnt)
}

// age makes the coming conflict count for more than the earlier ones.
func (s *solver) age() {
	const huge = 1e100
	s.bump = max(1, 1.05*s.bump)
	if s.bump > huge {
		for i := range s.wires {
			s.wires[i].activity /= huge
		}
		s.bump /= huge
	}
}
