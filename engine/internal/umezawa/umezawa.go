// Package umezawa is Toshio Umezawa's method of two-level simplification (1966). It builds primes for one minterm at a
// time, fixes the terms that every cheapest form must have, and solves the covering problem on a sample of the
// minterms.
package umezawa

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// A search is the state of the method. Its sets number the ones by their places in on.
type search struct {
	meter   *budget.Meter
	goal    chart.Goal
	width   minterm.Width
	on, off []uint64
	first   [][2]set // the first range of each literal, by input and value
	scratch set

	live    set // the ones that no fixed term covers
	todo    set // those that wait for a visit
	sample  set // those whose visit left a choice
	fixed   []minterm.Term
	pool    []candidate
	pooled  map[minterm.Term]bool
	holders []int32 // of each live one, the number of pool terms that cover it
	floor   int     // on the first part of the cost of the terms that are not fixed

	trace *trace
}

// Minimize returns the cheapest SOPs of f. If the meter refuses after each ON minterm has got a term, it returns the
// best cover that those terms give.
func Minimize(meter *budget.Meter, f formula.Function, goal chart.Goal, log *steps.Log) (answer chart.Answer) {
	s := &search{meter: meter, goal: goal, width: minterm.Width(f.Inputs), pooled: map[minterm.Term]bool{}}
	s.on = minterm.List(meter, f, f.Where(true))
	s.off = minterm.List(meter, f, f.Where(false))
	if len(s.on)+len(s.off) > minterm.MaxListed {
		budget.Abort(minterm.ErrTooMany)
	}
	s.tabulate()
	s.trace = newTrace(log, s)
	for at := s.todo.lowest(); at >= 0; at = s.todo.lowest() {
		s.visit(at, waiting)
	}
	if err := budget.Try(func() { answer = s.choose() }); err != nil && meter.Err() == nil {
		budget.Abort(err)
	}
	if answer.Forms == nil {
		return s.bestSoFar()
	}
	return answer
}

// visit looks at the primes through a one. The meter can stop it only before it has changed anything.
func (s *search) visit(at int, why reason) {
	primes := s.primesThrough(s.on[at])
	kept := slices.DeleteFunc(slices.Clone(primes), func(p candidate) bool {
		s.meter.Spend(4 * len(primes))
		return dominator(primes, p) >= 0
	})
	s.trace.visit(at, why, primes, kept)
	for _, p := range kept {
		if p.Dimension() == kept[0].Dimension() {
			s.todo.subtract(s.liveRange(p.Term))
		}
	}
	if len(kept) == 1 {
		s.fix(kept[0].Term)
	} else {
		s.sample.add(at)
		for _, p := range kept {
			if !s.pooled[p.Term] {
				s.pool = append(s.pool, p)
				s.count(p.Term, true)
			}
		}
	}
	s.trace.visited()
}

// count notes that a term joins the pool or leaves it.
func (s *search) count(t minterm.Term, joins bool) {
	change := int32(-1)
	s.pooled[t] = joins
	if joins {
		change = 1
	}
	for at := range s.liveRange(t).all() {
		s.holders[at] += change
	}
}

// fix makes t a term of every answer, and drops the pool terms that have become useless.
func (s *search) fix(t minterm.Term) {
	s.fixed = append(s.fixed, t)
	retired := s.liveRange(t)
	s.sample.subtract(retired)
	s.live.subtract(retired)
	s.floor = 0
	// Only a term whose live range has shrunk can have become dominated.
	var shrunk []int
	for i, p := range s.pool {
		if (p.span.Base^t.Base)&^(p.span.Free|t.Free) == 0 {
			s.pool[i] = s.candidate(p.Term)
			shrunk = append(shrunk, i)
		}
	}
	for _, i := range shrunk {
		p := s.pool[i]
		if p.spent || s.meter.Allow(4*len(s.pool)) && dominator(s.pool, p) >= 0 {
			s.trace.drop(p, t)
			s.count(p.Term, false)
		}
	}
	s.pool = slices.DeleteFunc(s.pool, func(p candidate) bool { return !s.pooled[p.Term] })
	s.meter.Allow(32 * len(s.pool))
}

// fewCovers is the number of cheapest covers of the sample that are tried before more are listed.
const fewCovers = 64

// choose goes on once no minterm waits for a visit. It returns no form if the search for covers was cut short.
func (s *search) choose() chart.Answer {
	most, wanted := fewCovers, max(1, s.goal.Forms)
	for {
		if at := s.lone(); at >= 0 {
			s.visit(at, alone)
			continue
		}
		sample := s.chart(s.poolTerms(), s.sample)
		solution := sample.Choose(s.meter, chart.Goal{ByLiterals: s.goal.ByLiterals, Forms: most})
		s.floor = max(s.floor, solution.Floor)
		if !solution.Proven {
			return chart.Answer{}
		}
		var whole [][]int32
		missed := -1
		for _, cover := range solution.Covers {
			if at := s.missedBy(cover).lowest(); at < 0 {
				whole = append(whole, cover)
			} else if missed < 0 {
				missed = at
			}
		}
		enough := len(whole) >= wanted && (s.goal.Forms == 0 || len(whole) > wanted)
		stopped := !solution.Complete && len(solution.Covers) < most
		switch {
		case enough || len(whole) > 0 && (solution.Complete || stopped):
			s.trace.covers(sample, solution)
			return s.answer(sample, whole[:min(len(whole), wanted)], solution.Complete && len(whole) <= wanted)
		case missed >= 0:
			s.visit(missed, uncovered)
		default:
			most = min(8*most, wanted+1)
		}
	}
}

// lone returns the lowest live one that lies in a single pool term, or -1.
func (s *search) lone() int {
	s.meter.Spend(len(s.on))
	for at := range s.live.all() {
		if s.holders[at] == 1 {
			return at
		}
	}
	return -1
}

func (s *search) poolTerms() []minterm.Term {
	terms := make([]minterm.Term, len(s.pool))
	for j, p := range s.pool {
		terms[j] = p.Term
	}
	return terms
}

// chart poses the task of covering some ones with the given terms.
func (s *search) chart(terms []minterm.Term, ones set) chart.Chart {
	rows := covering.Transpose(len(s.on), len(terms), func(j int, visit func(int)) {
		for at := range s.covered(ones, terms[j]) {
			visit(at)
		}
	})
	return chart.Chart{
		Primes: s.width.Cubes(terms), Essential: make([]bool, len(terms)),
		Rows: slices.DeleteFunc(rows, func(row []int32) bool { return len(row) == 0 }),
	}
}

// missedBy returns the live ones that some terms of the pool leave open.
func (s *search) missedBy(cover []int32) set {
	missed := slices.Clone(s.live)
	for _, j := range cover {
		missed.subtract(s.liveRange(s.pool[j].Term))
	}
	return missed
}

func (s *search) fixedCost() (cost int) {
	for _, t := range s.fixed {
		cost += s.goal.Cost(s.width.Literals(t))[0]
	}
	return cost
}

func (s *search) answer(sample chart.Chart, covers [][]int32, complete bool) chart.Answer {
	answer := chart.Answer{
		Floor:       s.fixedCost() + s.floor,
		Irredundant: true,
		Proven:      true,
		Complete:    complete && s.goal.Forms > 0,
	}
	fixed := s.width.Cubes(s.fixed)
	for _, cover := range covers {
		answer.Forms = append(answer.Forms, chart.Terms(slices.Concat(fixed, sample.Cubes(cover))))
	}
	return answer
}

// bestSoFar covers the ones with the terms at hand. A fixed term may be redundant in a cover that is not the cheapest,
// so those take part in the choice too.
func (s *search) bestSoFar() chart.Answer {
	whole := s.chart(slices.Concat(s.fixed, s.poolTerms()), full(len(s.on)))
	answer := whole.Solve(s.meter, chart.Goal{ByLiterals: s.goal.ByLiterals})
	return chart.Answer{Forms: answer.Forms, Floor: s.fixedCost() + s.floor, Irredundant: true}
}
