package laws

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

const (
	// MaxInputs is the most variables of a formula.
	MaxInputs = 64
	// MaxSteps is the most steps of a derivation.
	MaxSteps = 300
	// MaxSize is the most variables, constants and NOTs that a formula may have at any step.
	MaxSize = 600

	// searchWork bounds the search for a shorter way. To look for a step in a formula costs about its size squared.
	searchWork = 12_000_000
	// beamWidth is the most ways of one length that the search follows further.
	beamWidth = 16
)

// ErrTooLong reports a formula for which the strategy goes past MaxSteps or MaxSize.
var ErrTooLong = fmt.Errorf("it takes more than %d steps, or a line of more than %d symbols, the limits",
	MaxSteps, MaxSize)

// Simplify returns a short way from f to a minimal form, given some or all of the minimal covers of its function. The
// way may end at any form that costs as little.
func Simplify(ctx context.Context, f *Formula, form engine.Form, minimal []engine.Cover) ([]Step, error) {
	s := &search{ctx: ctx, outer: outerOf(form), distances: map[string]int{}}
	for _, cover := range minimal {
		cubes, _ := cubesOf(OfCover(cover, form), s.outer)
		s.minimal = append(s.minimal, cubes)
	}
	best, ok := s.follow(f)
	if !ok {
		return nil, ErrTooLong
	}
	// The narrow beam gets to the end of a long way before the work runs out.
	return s.shorten(f, s.shorten(f, best, 1), beamWidth), nil
}

// A search judges each step by the length of the way that the strategy takes from there.
type search struct {
	ctx       context.Context
	outer     logic.Op
	minimal   [][]cube
	distances map[string]int // by the key of a formula, the steps that the strategy takes from it
	work      int
}

func (s *search) isMinimal(f *Formula) bool {
	cubes, ok := cubesOf(f, s.outer)
	return ok && len(cubes) == len(s.minimal[0]) && literals(cubes) == literals(s.minimal[0])
}

// advance returns the next steps of the strategy, or nil if f or the way on is past a limit.
func (s *search) advance(f *Formula) []Step {
	if f.size > MaxSize {
		return nil
	}
	var steps []Step
	if step := next(f, s.outer); step != nil {
		steps = []Step{*step}
	} else {
		steps = finishFrom(f, s.outer, s.minimal)
	}
	s.work += cmp.Or(len(steps), MaxSteps) * (100 + f.size*f.size)
	return steps
}

// follow returns the way that the strategy takes, or false if that goes past a limit.
func (s *search) follow(f *Formula) (way []Step, ok bool) {
	for !s.isMinimal(f) {
		steps := s.advance(f)
		way = append(way, steps...)
		if steps == nil || len(way) > MaxSteps {
			return nil, false
		}
		f = way[len(way)-1].After
	}
	return way, true
}

func (s *search) stopped() bool { return s.work > searchWork || s.ctx.Err() != nil }

// distance is the length of [search.follow], or more than MaxSteps if it is not known. Ways soon run into each other,
// so each distance is kept.
func (s *search) distance(f *Formula) int {
	distance, known := s.distances[f.key]
	if known || s.isMinimal(f) {
		return distance
	}
	distance = MaxSteps + 1
	if s.stopped() {
		return distance
	}
	if steps := s.advance(f); steps != nil {
		distance = len(steps) + s.distance(steps[len(steps)-1].After)
	}
	s.distances[f.key] = distance
	return distance
}

// A start is the first steps of a way.
type start struct {
	steps    []Step
	formula  *Formula
	distance int
}

// shorten returns the given way from f, or a shorter one that a beam search of some width finds.
func (s *search) shorten(f *Formula, best []Step, width int) []Step {
	beam := []start{{formula: f}}
	seen := map[string]bool{f.key: true}
	for length := 1; length < len(best) && !s.stopped(); length++ {
		beam = s.extend(beam, seen)
		slices.SortStableFunc(beam, func(a, b start) int {
			return cmp.Or(a.distance-b.distance, a.formula.size-b.formula.size)
		})
		beam = beam[:min(len(beam), width)]
		if len(beam) == 0 || length+beam[0].distance >= len(best) {
			continue
		}
		// The distance may be that of the same formula in another order, from which the strategy goes another way.
		if rest, ok := s.follow(beam[0].formula); ok && length+len(rest) < len(best) {
			best = slices.Concat(beam[0].steps, rest)
		}
	}
	return best
}

// extend returns the starts that are one step longer and end at a new formula.
func (s *search) extend(beam []start, seen map[string]bool) (longer []start) {
	for _, from := range beam {
		for step := range choices(from.formula, s.outer) {
			s.work += 100 + step.After.size
			if s.stopped() {
				return longer
			}
			if !seen[step.After.key] {
				seen[step.After.key] = true
				steps := append(slices.Clip(from.steps), step)
				longer = append(longer, start{steps, step.After, s.distance(step.After)})
			}
		}
	}
	return longer
}
