package vekm

import (
	"cmp"
	"maps"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
	"github.com/boolsp/boolsp/engine/internal/table"
)

// A procedure builds the cover of one map.
type procedure struct {
	*karnaugh
	allowed map[minterm.Term][]bool         // for an entered term, the cells in which it covers no zero
	primes  map[minterm.Term][]minterm.Term // for an entered term, the primes that have just those entered literals
	result  []minterm.Term
	times   []int32 // how many terms of the result cover each minterm
	trace   *trace
}

// Minimize returns an irredundant SOP of primes, from the map whose variables are the given inputs.
func Minimize(meter *budget.Meter, f formula.Function, mapped []int, goal chart.Goal, log *steps.Log) chart.Answer {
	p := &procedure{
		karnaugh: newKarnaugh(meter, f, mapped, goal),
		allowed:  map[minterm.Term][]bool{}, primes: map[minterm.Term][]minterm.Term{},
	}
	p.times = make([]int32, len(p.values))
	entries := make([][]minterm.Term, len(p.mapped.points))
	asserted := map[minterm.Term][]int{}
	for cell := range entries {
		entries[cell] = p.entry(cell, one)
		for _, t := range entries[cell] {
			asserted[t] = append(asserted[t], cell)
		}
	}
	// A term comes before the shorter ones that it subsumes.
	terms := slices.SortedFunc(maps.Keys(asserted), func(t, u minterm.Term) int {
		return cmp.Or(longerFirst(t, u), minterm.Compare(t, u))
	})
	minterm.Describe(meter, f, log)
	p.trace = newTrace(log, p, entries, terms)
	for _, t := range terms {
		p.contribute(t, asserted[t])
	}
	p.sweep()
	return chart.Answer{Forms: [][]chart.Term{chart.Terms(p.width.Cubes(p.result))}, Irredundant: true}
}

func longerFirst(t, u minterm.Term) int { return t.Dimension() - u.Dimension() }

// open reports whether a minterm is a one that the result does not cover yet.
func (p *procedure) open(m uint64) bool { return p.values[m] == one && p.times[m] == 0 }

// contribute covers an entered term in the cells that assert it.
func (p *procedure) contribute(t minterm.Term, asserting []int) {
	// Rule 4: a cell in which earlier loops cover the term needs no loop, though it may lie in one.
	ones := slices.DeleteFunc(slices.Clone(asserting), func(cell int) bool {
		return !p.some(p.within(cell, t), p.open)
	})
	var candidates, chosen []minterm.Term
	if len(ones) > 0 {
		candidates = p.candidates(nil, t, p.entered.bits&^t.Free, ones)
		chosen = p.choose(candidates, ones)
	}
	p.trace.contribution(t, asserting, ones, candidates, chosen)
	// Each of these covers an open one, so it is new.
	for _, prime := range chosen {
		p.result = append(p.result, prime)
		p.tally(prime, 1)
	}
}

func (p *procedure) tally(t minterm.Term, change int32) {
	p.meter.Spend(1 << t.Dimension())
	for m := range t.Vertices() {
		p.times[m] += change
	}
}

// allows returns the cells in which an entered term covers no zero. That one test does the work of rules 1 to 3.
func (p *procedure) allows(t minterm.Term) []bool {
	cells, known := p.allowed[t]
	if !known {
		cells = make([]bool, len(p.mapped.points))
		for cell := range cells {
			cells[cell] = !p.some(p.within(cell, t), func(m uint64) bool { return p.values[m] == zero })
		}
		p.allowed[t] = cells
	}
	return cells
}

// loopHas reports whether the loop of a prime, which is its part over the map variables, holds a cell.
func (p *procedure) loopHas(prime minterm.Term, cell int) bool {
	return prime.Across(p.entered.bits).Has(p.mapped.points[cell])
}

// candidates appends the primes whose loops hold one of the cells, and whose entered part is t without some of the
// given literals. Leaving out a literal is the enlargement of rule 6.
func (p *procedure) candidates(found []minterm.Term, t minterm.Term, literals uint64, cells []int) []minterm.Term {
	p.meter.Spend(64 + len(cells))
	if allowed := p.allows(t); !slices.ContainsFunc(cells, func(cell int) bool { return allowed[cell] }) {
		return found
	}
	for _, prime := range p.primesOf(t) {
		p.meter.Spend(2 * len(cells))
		if slices.ContainsFunc(cells, func(cell int) bool { return p.loopHas(prime, cell) }) {
			found = append(found, prime)
		}
	}
	for bit := range minterm.Bits(literals) {
		found = p.candidates(found, t.Across(bit), literals&(bit-1), cells)
	}
	return found
}

// primesOf joins an entered term with each largest loop of the cells that allow it, unless the loop allows a shorter
// one.
func (p *procedure) primesOf(t minterm.Term) []minterm.Term {
	primes, known := p.primes[t]
	if known {
		return primes
	}
	allowed := p.allows(t)
	loops, _ := table.Small(p.meter, p.mapped.inputs, func(cell int) bool { return allowed[cell] }).Primes(p.meter)
	for _, c := range loops {
		loop := p.width.Term(c)
		product := minterm.Term{Base: loop.Base | t.Base, Free: loop.Free & t.Free}
		prime := true
		for bit := range minterm.Bits(p.entered.bits &^ t.Free) {
			beside := minterm.Term{Base: product.Base ^ bit, Free: product.Free}
			prime = prime && p.some(beside, func(m uint64) bool { return p.values[m] == zero })
		}
		if prime {
			primes = append(primes, product)
		}
	}
	p.primes[t] = primes
	return primes
}

// choose returns the cheapest candidates whose loops hold the cells. By rule 5 a tie goes to those that cover the most
// open ones.
func (p *procedure) choose(candidates []minterm.Term, cells []int) (best []minterm.Term) {
	c := chart.Chart{Primes: p.width.Cubes(candidates), Essential: make([]bool, len(candidates))}
	c.Rows = covering.Transpose(len(cells), len(candidates), func(j int, visit func(int)) {
		p.meter.Spend(2 * len(cells))
		for i, cell := range cells {
			if p.loopHas(candidates[j], cell) {
				visit(i)
			}
		}
	})
	most := -1
	for _, cover := range p.cheapest(c) {
		if gain := p.gain(cover...); gain > most || gain == most && compareCovers(cover, best) < 0 {
			best, most = cover, gain
		}
	}
	return best
}

// gain counts the open ones that some terms cover.
func (p *procedure) gain(terms ...minterm.Term) (count int) {
	for _, t := range terms {
		for m := range t.Vertices() {
			if p.open(m) {
				count++
			}
		}
		p.tally(t, 1)
	}
	for _, t := range terms {
		p.tally(t, -1)
	}
	return count
}

// sweep deletes the terms that later ones have made redundant, the longest first. Rule 4 looks only backwards.
func (p *procedure) sweep() {
	slices.SortStableFunc(p.result, longerFirst)
	var swept []minterm.Term
	p.result = slices.DeleteFunc(p.result, func(t minterm.Term) bool {
		if p.some(t, func(m uint64) bool { return p.values[m] == one && p.times[m] == 1 }) {
			return false
		}
		swept = append(swept, t)
		p.tally(t, -1)
		return true
	})
	p.trace.sweep(swept)
}
