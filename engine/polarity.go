package engine

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/multi"
)

const (
	// polarityWork bounds the search among polarities, and trialWork the cover for one of them.
	polarityWork, trialWork = 3_000_000_000, 60_000_000
	// allPolarities is the most outputs for which every polarity is tried.
	allPolarities = 6
	// restarts is the number of random changes without a gain after which the search stops.
	restarts = 12
)

// Complement returns the function with its ones and zeros exchanged, and the same don't-cares.
func (f *Function) Complement() *Function { return &Function{f.logic.Complement()} }

// MinimizePolarity is [MinimizeShared] that may cover the complement of an output in its place, where that makes the
// whole cover cheaper. It tells which outputs it has inverted. The proof and the lower bound hold among all polarities,
// so there are none unless each was tried. It lists one form, which has been checked against the outputs, and records
// no steps.
func MinimizePolarity(ctx context.Context, outputs []*Function, options Options) (Result, []bool, error) {
	if err := options.check(outputs); err != nil {
		return Result{}, nil, err
	}
	if options.Method.published() || options.HazardFree {
		return Result{}, nil, errors.New("a choice of polarity goes with neither a published method nor hazards")
	}
	options.Forms, options.Explain, options.Watcher = 0, false, nil
	search, cancel := searchTime(ctx)
	defer cancel()
	meter := budget.New(search, options.Budget)
	work := int64(polarityWork)
	if options.Budget > 0 {
		work = min(work, options.Budget/2+1)
	}
	s := &polaritySearch{Options: options, outputs: outputs, meter: budget.New(search, work)}
	s.run()
	meter.Allow(int(s.meter.Used()))
	best, inverted, err := s.conclude(meter)
	if err != nil {
		return Result{}, nil, err
	}
	best.Finished = meter.Err() == nil && search.Err() == nil && (s.meter.Err() == nil || work == polarityWork)
	return best, inverted, verifyPolarity(ctx, outputs, best.Forms[0], options.Form, inverted)
}

// A polarity has a 1 for each output that is inverted, and a 0 for each other.
type polarity string

func (p polarity) flipped(output int) polarity {
	flipped := []byte(p)
	flipped[output] ^= 1
	return polarity(flipped)
}

// A trial is a quick cover for one polarity.
type trial struct {
	polarity polarity
	terms    []chart.Term
	cost     covering.Cost
}

func (t *trial) beats(other *trial) bool {
	return t != nil && (other == nil || slices.Compare(t.cost[:], other.cost[:]) < 0)
}

// A polaritySearch descends from a few starts by inverting one output at a time.
type polaritySearch struct {
	Options
	meter   *budget.Meter
	outputs []*Function
	sides   [][2]*multi.Output // of each output, plain and inverted; nil where that has too many cubes
	trials  map[polarity]*trial
	best    *trial
}

func (s *polaritySearch) run() {
	s.trials = map[polarity]*trial{}
	plain := polarity(make([]byte, len(s.outputs)))
	inverted, shorter := plain, plain
	for k, f := range s.outputs {
		own, ownTerms := s.side(f)
		opposite, oppositeTerms := s.side(f.Complement())
		s.sides = append(s.sides, [2]*multi.Output{own, opposite})
		if opposite != nil {
			inverted = inverted.flipped(k)
		}
		if oppositeTerms < ownTerms {
			shorter = shorter.flipped(k)
		}
	}
	starts := []polarity{plain, shorter, inverted}
	for _, start := range starts {
		s.try(start)
	}
	if len(s.outputs) <= allPolarities {
		for _, p := range s.all() {
			s.try(p)
		}
		return
	}
	if s.best == nil {
		return
	}
	for _, start := range slices.Insert(starts, 0, s.best.polarity) {
		s.descend(start)
	}
	rng := rand.New(rand.NewPCG(1, 2))
	for idle := 0; idle < restarts && s.meter.Err() == nil; idle++ {
		before, start := s.best, s.best.polarity
		for range 2 + rng.IntN(len(start)/2) {
			start = start.flipped(rng.IntN(len(start)))
		}
		s.descend(start)
		if s.best != before {
			idle = -1
		}
	}
}

func (s *polaritySearch) all() []polarity {
	all := []polarity{polarity(make([]byte, len(s.outputs)))}
	for k := range s.outputs {
		for _, p := range all {
			all = append(all, p.flipped(k))
		}
	}
	return all
}

// side returns the cubes for covering a function, and how many terms it takes alone.
func (s *polaritySearch) side(f *Function) (*multi.Output, int) {
	if f.explodes(s.meter, s.Form) {
		return nil, MaxTerms + 1
	}
	var side multi.Output
	part := s.meter.Part(2*trialWork, 1)
	err := budget.Try(func() { side = cubesOf(part, f.side(s.Form)) })
	s.meter.Settle(part)
	if err != nil {
		return nil, MaxTerms + 1
	}
	alone := s.cover([]multi.Output{side}, trialWork/4)
	if alone == nil {
		return nil, MaxTerms + 1
	}
	if len(side.Free) == 0 && !side.Open && len(alone.terms) < len(side.On) {
		// The same points in fewer cubes make each trial quicker.
		side.On = sorted(alone.terms, f.Inputs()).cubes()
	}
	return &side, len(alone.terms)
}

func (s *polaritySearch) cover(outputs []multi.Output, work int64) *trial {
	if s.meter.Err() != nil {
		return nil
	}
	goal := chart.Goal{ByLiterals: s.Cost == ByLiterals, Effort: covering.Quick}
	part := s.meter.Part(work, 1)
	answer, err := multi.Minimize(part, outputs, cube.Words(s.outputs[0].Inputs()), goal, nil)
	s.meter.Settle(part)
	if err != nil {
		return nil
	}
	t := &trial{terms: answer.Forms[0]}
	for _, term := range t.terms {
		t.cost = t.cost.Plus(goal.Cost(term.Cube.Size()))
	}
	return t
}

// try returns the trial of a polarity, or nil if that has no cover within the limits.
func (s *polaritySearch) try(p polarity) *trial {
	if t, ok := s.trials[p]; ok {
		return t
	}
	outputs := make([]multi.Output, len(p))
	for k := range outputs {
		side := s.sides[k][p[k]]
		if side == nil {
			return nil
		}
		outputs[k] = *side
	}
	t := s.cover(outputs, trialWork)
	s.trials[p] = t
	if t != nil {
		t.polarity = p
	}
	if t.beats(s.best) {
		s.best = t
	}
	return t
}

// descend inverts one output after the other, and keeps each change that gains, until none does.
func (s *polaritySearch) descend(start polarity) {
	current := s.try(start)
	for k, idle := 0, 0; current != nil && idle < len(start) && s.meter.Err() == nil; k++ {
		idle++
		if next := s.try(current.polarity.flipped(k % len(start))); next.beats(current) {
			current = next
			idle = 0
		}
	}
}
