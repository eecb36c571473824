package umezawa

import (
	"iter"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// A reason says why a one is visited.
type reason string

const (
	waiting   reason = "next in line"
	alone     reason = "in one pool term only"
	uncovered reason = "missed by a cheapest cover of the sample"
)

// A trace records a search. The nil trace records nothing.
type trace struct {
	*search
	log    *steps.Log
	visits *steps.Table
	row    []any        // of the visit under way, or nil if the table is full
	result steps.Phrase // of that visit
	left   []minterm.Term
}

func newTrace(log *steps.Log, s *search) *trace {
	if log == nil {
		return nil
	}
	t := &trace{search: s, log: log}
	log.Heading("Minterms")
	log.Say(s.width.Numbering())
	sets := log.Table("Set", "Minterms")
	sets.Add(func() []any { return []any{"ON", steps.Numbers(slices.Values(s.on))} })
	sets.Add(func() []any { return []any{"OFF", steps.Numbers(slices.Values(s.off))} })
	sets.Add(func() []any { return []any{"Don't-care", t.dontCares()} })

	log.Heading("Literal table")
	log.Say("The first range of a literal holds the ON minterms at which it is 1. "+
		"Its second range holds the OFF minterms at which it is 0. ",
		"A product covers what the first ranges of its literals share. ",
		"It covers no OFF minterm if their second ranges together make up OFF.")
	literals := log.Table("Literal", "First range", "Second range")
	for input := range int(s.width) {
		bit := s.width.Bit(input)
		for _, base := range []uint64{bit, 0} {
			literal := minterm.Term{Base: base, Free: s.width.All() &^ bit}
			literals.Add(func() []any {
				shutOut := slices.DeleteFunc(slices.Clone(s.off), literal.Has)
				firstRange := t.numbers(s.liveRange(literal))
				return []any{s.width.Cube(literal), firstRange, steps.Numbers(slices.Values(shutOut))}
			})
		}
	}

	log.Heading("Visits")
	log.Say("The method keeps three lists, which start empty: the fixed terms, which are in every answer; ",
		"the pool, of primes that may be; and the sample, of minterms that leave a choice. ",
		"An ON minterm is live until a fixed term covers it, which retires it. ",
		"The live range of a prime is its live minterms, shown in braces.")
	log.Say("The ON minterms wait in line, the lowest first. A visit to one builds its primes: the products of its ",
		"literals whose second ranges make up OFF, with none to spare. ",
		"A prime is dominated, and dropped, if another with fewer literals covers its live range. ",
		"A prime that is left alone is fixed, and the minterms that it retires leave the sample. ",
		"Where several are left, they join the pool and the minterm joins the sample. ",
		"Either way, the minterms of the shortest primes leave the line. ",
		"A pool term that becomes dominated, or has no live minterm, leaves the pool.")
	t.visits = log.Table("Visit", "Why", "Primes and live ranges", "Result", "Sample after")
	return t
}

// dontCares lists what is neither ON nor OFF, as far as a table could hold the function.
func (t *trace) dontCares() steps.Phrase {
	if t.width.All() >= minterm.MaxListed {
		return steps.P("all others")
	}
	return steps.Numbers(func(yield func(uint64) bool) {
		for m := range t.width.All() + 1 {
			_, isOn := slices.BinarySearch(t.on, m)
			if _, isOff := slices.BinarySearch(t.off, m); !isOn && !isOff && !yield(m) {
				return
			}
		}
	})
}

func (t *trace) minterms(ones set) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for at := range ones.all() {
			if !yield(t.on[at]) {
				return
			}
		}
	}
}

func (t *trace) numbers(ones set) steps.Phrase { return steps.Numbers(t.minterms(ones)) }

func (t *trace) withRanges(terms []candidate) steps.Phrase {
	return steps.List(terms, ", ", func(p candidate) any {
		return steps.P(t.width.Cube(p.Term), " {", t.numbers(t.liveRange(p.Term)), "}")
	})
}

func (t *trace) visit(at int, why reason, primes, kept []candidate) {
	if t == nil || t.visits.Full() {
		return
	}
	t.row = []any{t.on[at], why, t.withRanges(primes)}
	t.result = nil
	t.left = nil
	if len(kept) < len(primes) {
		dominated := slices.DeleteFunc(slices.Clone(primes), func(p candidate) bool { return dominator(primes, p) < 0 })
		t.result = steps.P(steps.List(dominated, "; ", func(p candidate) any {
			return steps.P(t.width.Cube(p.Term), " is dominated by ", t.width.Cube(primes[dominator(primes, p)].Term))
		}), "; ")
	}
	if len(kept) == 1 {
		fixed := kept[0].Term
		t.result = steps.P(t.result, "fix ", t.width.Cube(fixed), ", which retires ", t.numbers(t.liveRange(fixed)))
	} else {
		t.result = steps.P(t.result, len(kept), " primes to the pool")
	}
}

// drop notes that p leaves the pool because a term is fixed.
func (t *trace) drop(p candidate, fixed minterm.Term) {
	if t != nil && t.row != nil && p.Term != fixed {
		t.left = append(t.left, p.Term)
	}
}

func (t *trace) visited() {
	if t == nil {
		return
	}
	t.visits.Add(func() []any {
		if t.left != nil {
			t.result = steps.P(t.result, "; out of the pool: ", steps.Terms(t.width.Cubes(t.left)))
		}
		return append(t.row, t.result, t.numbers(t.sample))
	})
	t.row = nil
}

// covers records the last round.
func (t *trace) covers(sample chart.Chart, solution covering.Solution) {
	if t == nil {
		return
	}
	t.log.Heading("Covering the sample")
	t.log.Say("Fixed terms: ", steps.Terms(t.width.Cubes(t.fixed)), ".")
	if len(t.pool) == 0 {
		t.log.Say("The pool is empty, so their sum is the only answer.")
		return
	}
	t.log.Say("Still live: ", t.numbers(t.live), ". The pool: ", t.withRanges(t.pool), ". The sample: ",
		t.numbers(t.sample), ".")
	some := "These are all the cheapest covers of the sample."
	if !solution.Complete {
		some = "These are some of the cheapest covers of the sample."
	}
	t.log.Say(some, " Each takes pool terms so that every minterm of the sample lies in one.",
		" No cover of all live minterms can be cheaper, so each that misses none gives an answer, "+
			"with the fixed terms.")
	table := t.log.Table("Cover", "Literals", "Misses")
	for _, cover := range solution.Covers {
		table.Add(func() []any {
			literals := 0
			for _, j := range cover {
				literals += sample.Primes[j].Size()
			}
			return []any{steps.Sum(sample.Cubes(cover)), literals, t.numbers(t.missedBy(cover))}
		})
	}
}
