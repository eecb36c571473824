package multi

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// The most columns that one witness may have, in a quick search and in any other.
const shortFamily, longFamily = 1000, 10_000

// A sample is a prime chart for some of the points that must be covered, its witnesses. No cover of the function is
// cheaper than the cheapest of the sample, and one of those that happens to cover the function is minimal.
//
// Its columns are either the primes that hold a witness or, since those may be countless, the groups: the largest sets
// of witnesses that one implicant can hold, each as the term that spans it. Groups know nothing of literals.
type sample struct {
	*problem
	ofPrimes  bool
	picker    picker
	witnesses *cube.Index
	rows      [][]int32 // of the witnesses that have been charted
	entries   int
	maxFamily int // the most columns that one witness may have

	columns []int32 // for each column, its number in shapes
	costs   []covering.Cost
	shapes  cube.Set
	owners  []int32 // for each shape, the column that has it, or -1

	partners      []uint64 // the earlier witnesses that can share a term with the one at hand
	numbers       []int32  // of the partners
	open, done    []uint64 // terms that may be too large, and ones that are not
	choice        cube.Cube
	parent, child cube.Cube
	literals      []int32
}

func (p *problem) sample(ofPrimes bool) *sample {
	return &sample{
		problem:   p,
		ofPrimes:  ofPrimes,
		picker:    picker{problem: p, point: p.term(), forced: p.term(), wall: p.term()},
		witnesses: cube.NewIndex(p.words, nil),
		maxFamily: longFamily,
		shapes:    cube.Set{Words: p.words},
		choice:    p.term(),
		parent:    p.term(),
		child:     p.term(),
	}
}

// witness adds a point of a region that an output needs.
func (s *sample) witness(region cube.Cube, output int) {
	if w := s.picker.choose(region, output); len(s.inside(s.witnesses, w)) == 0 {
		s.witnesses.Add(w)
	}
}

// columnTerms returns the terms of some columns.
func (s *sample) columnTerms(columns []int32) []cube.Cube {
	terms := make([]cube.Cube, len(columns))
	for k, j := range columns {
		terms[k] = s.shapes.At(int(s.columns[j]))
	}
	return terms
}

// chart adds the rows of the new witnesses, and the columns that they need.
func (s *sample) chart() {
	for i := len(s.rows); i < s.witnesses.Len(); i++ {
		w := s.witnesses.At(i)
		s.confine(s.bounds, w)
		if !s.ofPrimes {
			s.findPartners(i)
		}
		s.family(w)
		row := make([]int32, 0, len(s.done)/s.words)
		for t := range slices.Chunk(s.done, s.words) {
			row = append(row, s.enter(t))
		}
		slices.Sort(row)
		s.rows = append(s.rows, row)
		s.entries += len(row)
		if s.entries > covering.MaxEntries {
			budget.Abort(covering.ErrTooLarge)
		}
	}
}

// findPartners lists the witnesses before the i-th that can share a term with it. It follows a call of confine.
func (s *sample) findPartners(i int) {
	w := s.witnesses.At(i)
	s.partners, s.numbers = s.partners[:0], s.numbers[:0]
	for _, k := range s.inside(s.witnesses, s.bounds) {
		if int(k) >= i {
			break
		}
		if s.joinable(w, s.witnesses.At(int(k))) {
			s.partners = append(s.partners, s.witnesses.At(int(k))...)
			s.numbers = append(s.numbers, k)
		}
	}
}

// shrink makes t, which holds w, the span of w and the partners in it. Primes stay as they are.
func (s *sample) shrink(t, w cube.Cube) {
	if s.ofPrimes {
		return
	}
	copy(s.trial, w)
	s.spanPartners(s.trial, t)
	copy(t, s.trial)
}

// spanPartners grows a term until it holds the partners that t holds.
func (s *sample) spanPartners(term, t cube.Cube) {
	for at := 0; at < len(s.partners); at += s.words {
		if v := s.partners[at : at+s.words]; t.Contains(v) {
			span(term, term, v)
		}
	}
}

// family lists the columns that hold a witness. It starts from one term that holds them all, and replaces each term
// that is too large with the largest ones that get past its obstacle. No term in the lists ever holds another.
func (s *sample) family(w cube.Cube) {
	s.shrink(s.bounds, w)
	s.open = append(s.open[:0], s.bounds...)
	s.done = s.done[:0]
	for len(s.open) > 0 {
		top := len(s.open) - s.words
		copy(s.parent, s.open[top:])
		s.open = s.open[:top]
		if !s.obstacle(s.choice, s.parent, w) {
			s.done = append(s.done, s.parent...)
			continue
		}
		s.literals = s.choice.AppendLiterals(s.literals[:0])
		if len(s.open)+len(s.done) > s.maxFamily*s.words {
			budget.Abort(covering.ErrTooLarge)
		}
		s.meter.Spend(len(s.literals) * (20 + len(s.open) + len(s.done) + len(s.partners)))
		for _, l := range s.literals {
			copy(s.child, s.parent)
			s.child.Add(cube.Literal(l))
			s.shrink(s.child, w)
			if !holds(s.open, s.child) && !holds(s.done, s.child) {
				s.open = append(dropHeld(s.open, top, s.child), s.child...)
			}
		}
	}
}

// holds reports whether some term of a list holds t.
func holds(list []uint64, t cube.Cube) bool {
	for at, first := 0, ^t[0]; at < len(list); at += len(t) {
		if list[at]&first == 0 && cube.Cube(list[at:at+len(t)]).Contains(t) {
			return true
		}
	}
	return false
}

// dropHeld removes the terms that t holds from a list, from the given word on.
func dropHeld(list []uint64, from int, t cube.Cube) []uint64 {
	kept := list[:from]
	for at := from; at < len(list); at += len(t) {
		if u := list[at : at+len(t)]; !t.Contains(u) {
			kept = append(kept, u...)
		}
	}
	return kept
}

// enter returns the column of a term that holds the witness at hand. If the other witnesses in it were a group, that
// group grows.
func (s *sample) enter(t cube.Cube) (column int32) {
	before := t
	if !s.ofPrimes {
		before = s.trial
		for k := range before {
			before[k] = ^uint64(0)
		}
		s.spanPartners(before, t)
	}
	s.meter.Spend(60 + 2*len(s.partners))
	if shape := s.shapes.Find(before); shape >= 0 && s.owners[shape] >= 0 {
		column = s.owners[shape]
		s.owners[shape] = -1
	} else {
		column = int32(len(s.columns))
		s.columns = append(s.columns, 0)
		s.costs = append(s.costs, covering.Cost{1, 0})
		if s.ofPrimes {
			s.costs[column] = s.goal.Cost(t[:s.in].Size())
		}
		for n, k := range s.numbers {
			if t.Contains(s.partners[n*s.words : (n+1)*s.words]) {
				s.rows[k] = append(s.rows[k], column)
				s.entries++
			}
		}
	}
	shape, fresh := s.shapes.Put(t)
	if fresh {
		s.owners = append(s.owners, 0)
	}
	s.columns[column] = int32(shape)
	s.owners[shape] = column
	return column
}
