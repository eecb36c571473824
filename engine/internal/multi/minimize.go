package multi

import (
	"cmp"
	"errors"
	"math"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

const (
	// literalWork is what the effort First allows for a sample of primes.
	literalWork = 30_000_000
	// groupWork and groupWorkEach, for each term, bound the quick search with groups, and again the one without.
	groupWork, groupWorkEach = 100_000_000, 50_000
	// gridWork bounds the whole chart of a function that is not dense.
	gridWork = 2_000_000_000
	// The passes without gain after which regrouping stops, in a quick search and in any other.
	quickPatience, longPatience = 20, 300
	// finishWork bounds the thinning, and again the check, of a cover after the meter has refused.
	finishWork = 80_000_000
)

// Minimize returns the cheapest covers of the outputs that the goal's effort finds. Their cubes have the given length.
// It returns a cover however early the meter refuses, unless the outputs have more than cube.MaxList ON cubes.
func Minimize(
	meter *budget.Meter, outputs []Output, words int, goal chart.Goal, log *steps.Log,
) (answer chart.Answer, err error) {
	p := newProblem(meter, outputs, words, goal)
	p.coalesce()
	if !p.seed() {
		return answer, cmp.Or(meter.Err(), cube.ErrTooMany)
	}
	p.trace = trace{problem: p, log: log}
	p.trace.opening(p.cover.Count(), len(outputs))
	p.report()
	var forms [][]cube.Cube
	if p.isDense() && p.fitsGrid() {
		_ = budget.Try(func() {
			var solution covering.Solution
			forms, solution = p.grid().solve()
			p.floor = solution.Floor
			p.proven = solution.Proven
			p.prime = true
			answer.Complete = solution.Complete
		})
	}
	p.index()
	if forms == nil {
		_ = budget.Try(func() {
			p.complement()
			forms, answer.Complete = p.search()
		})
	}
	if forms == nil {
		forms = [][]cube.Cube{p.terms()}
	}
	checked := true
	for i, form := range forms {
		if i > 0 && meter.Err() != nil {
			answer.Complete = false
			break
		}
		p.cover = cube.NewIndex(p.words, form)
		thinned := p.finish(p.thin)
		err := p.finish(p.verify)
		if errors.Is(err, errWrong) {
			return answer, err
		}
		checked = checked && err == nil
		if i == 0 {
			answer.Irredundant = thinned == nil
		}
		answer.Forms = append(answer.Forms, p.form())
	}
	p.trace.closing(len(outputs), checked)
	answer.Floor, answer.Proven = p.floor, p.proven
	return answer, nil
}

// finish does work that a cover needs however it was found. If the meter refuses, the work gets a reserve.
func (p *problem) finish(work func()) error {
	meter := p.meter
	err := budget.Try(work)
	if meter.Err() != nil && err != nil {
		p.use(meter.Spare(finishWork))
		err = budget.Try(work)
		p.use(meter)
	}
	return err
}

// search improves the cover: by expanding its terms, with a sample of groups, which settles the number of terms, and
// with one of primes, which settles the whole cost. It returns forms only if the goal asks for several.
func (p *problem) search() (forms [][]cube.Cube, complete bool) {
	p.expander().expandAll()
	p.prime = true
	p.trace.expanded(p.cover.Count())
	p.compact()
	fewest, effort := p.fewerTerms(), covering.Whole
	if p.goal.Effort == covering.Quick {
		effort = covering.Quick
	}
	allowance := int64(math.MaxInt64)
	switch {
	case !p.goal.ByLiterals && (effort == covering.Quick || !fewest):
		return nil, false
	case effort == covering.Quick:
		allowance = groupWork
	case p.goal.Effort == covering.First && !p.goal.ByLiterals:
		allowance = literalWork
	}
	p.within(allowance, func() {
		r := p.refiner(true)
		p.proven = r.refine(effort)
		if p.proven && p.goal.Forms > 0 {
			forms, complete = r.ties()
		}
	})
	return forms, complete
}

// fewerTerms lowers the number of terms, and reports whether it has proven the least.
func (p *problem) fewerTerms() (fewest bool) {
	r := p.refiner(false)
	allowance := int64(groupWork + groupWorkEach*p.cover.Count())
	r.maxFamily = shortFamily
	thorough := p.goal.Effort != covering.Quick && !p.goal.ByLiterals
	if !p.within(allowance, func() { fewest = r.refine(covering.Quick) }) {
		p.within(allowance, func() {
			r.saturate()
			r.shuffle(quickPatience)
		})
		if thorough {
			p.within(8*allowance, func() { r.shuffle(longPatience) })
		}
		// A witness may have been charted in part.
		r.forget()
	}
	r.maxFamily = longFamily
	if thorough && !fewest && !p.isDense() && p.fitsGrid() {
		// A sample that is slow to settle may only lack the rows that would raise its bound.
		if !p.within(2*allowance, func() { fewest = r.refine(covering.Whole) }) {
			r.forget()
			p.within(gridWork, func() { r.raise(p.grid().leastTerms()) })
		}
	}
	if thorough && !fewest && !p.within(math.MaxInt64, func() { fewest = r.refine(covering.Whole) }) {
		r.forget()
		r.shuffle(longPatience)
	}
	return fewest
}
