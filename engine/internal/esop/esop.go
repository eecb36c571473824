// Package esop finds short exclusive sums of products (ESOPs), such as ab ⊕ c'.
//
// A function of four inputs gets its least form from a search of all functions (exact.go). Any other form is improved
// by two laws. Terms that differ in one place merge: ab ⊕ ab' is a, and ab ⊕ a is ab'. Terms that differ in more
// places can be written as so many other terms, which may then merge with the rest. That step is known as exorlink.
package esop

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

const (
	// patience is the number of steps without a gain, for each term, after which the search stops.
	patience = 400
	// outputPlace stands for the set of a term's outputs, which counts as one place beside its inputs.
	outputPlace = -1
)

// A term is a cube followed by a bit for each output that it serves.
type term []uint64

// A form is a list of terms of which no two merge.
type form struct {
	meter *budget.Meter
	words int // of a term's cube
	terms []term
	rng   *rand.Rand
}

// Improve returns a short shared form, given one for each output in cubes of the given length. It returns a correct
// one however early the meter refuses.
func Improve(meter *budget.Meter, outputs [][]cube.Cube, words int) []chart.Term {
	f := &form{meter: meter, words: words, rng: rand.New(rand.NewPCG(1, 2))}
	for k, cubes := range outputs {
		for _, c := range cubes {
			t := make(term, words+(len(outputs)+63)/64)
			copy(t, c)
			t[words+k/64] = 1 << (k % 64)
			f.add(t)
		}
	}
	best, least := slices.Clone(f.terms), f.cost()
	for idle := 0; idle < patience*len(best) && len(f.terms) > 1 && meter.Err() == nil; idle++ {
		f.step()
		if cost := f.cost(); slices.Compare(cost[:], least[:]) < 0 {
			best, least, idle = slices.Clone(f.terms), cost, 0
		}
	}
	result := make([]chart.Term, len(best))
	for i, t := range best {
		result[i].Cube = cube.Cube(t[:words])
		for k := range outputs {
			if t[words+k/64]>>(k%64)&1 == 1 {
				result[i].Outputs = append(result[i].Outputs, k)
			}
		}
	}
	return result
}

// cost returns the numbers of terms and of literals.
func (f *form) cost() [2]int {
	literals := 0
	for _, t := range f.terms {
		literals += cube.Cube(t[:f.words]).Size()
	}
	return [2]int{len(f.terms), literals}
}

// differing returns the lower bit of each input in which two words of cubes differ.
func differing(a, b uint64) uint64 { return (a ^ b | (a^b)>>1) & cube.Negatives }

func (f *form) distance(a, b term) (places int) {
	for k := range f.words {
		places += bits.OnesCount64(differing(a[k], b[k]))
	}
	if !slices.Equal(a[f.words:], b[f.words:]) {
		places++
	}
	return places
}

// places returns where two terms differ: the position of each such input's lower bit, and outputPlace.
func (f *form) places(a, b term) (places []int32) {
	for k := range f.words {
		places = cube.AppendBits(places, k, differing(a[k], b[k]))
	}
	if !slices.Equal(a[f.words:], b[f.words:]) {
		places = append(places, outputPlace)
	}
	return places
}

// combined returns a with the XOR of both terms in a place where they differ. Of x, x' and 1, that is the third.
func (f *form) combined(a, b term, place int32) term {
	t := slices.Clone(a)
	if place != outputPlace {
		t[place/64] ^= ^b[place/64] & (3 << (place % 64))
		return t
	}
	for k := f.words; k < len(t); k++ {
		t[k] ^= b[k]
	}
	return t
}

// add XORs a term on, and merges it as far as it goes.
func (f *form) add(t term) {
	if f.meter.Allow(100 + 5*len(t)*len(f.terms)) {
		for i, other := range f.terms {
			if f.distance(t, other) > 1 {
				continue
			}
			f.remove(i)
			for _, place := range f.places(t, other) {
				f.add(f.combined(t, other, place))
			}
			return
		}
	}
	f.terms = append(f.terms, t)
}

func (f *form) remove(i int) {
	last := len(f.terms) - 1
	f.terms[i] = f.terms[last]
	f.terms = f.terms[:last]
}

// step rewrites a random pair of near terms, and takes that back if the form has grown.
func (f *form) step() {
	f.meter.Allow(200 + 10*len(f.terms)*f.words)
	i, start := f.rng.IntN(len(f.terms)), f.rng.IntN(len(f.terms))
	reach := 2 + f.rng.IntN(3)
	for offset := range f.terms {
		j := (start + offset) % len(f.terms)
		a, b := f.terms[i], f.terms[j]
		if i == j || f.distance(a, b) > reach {
			continue
		}
		before := slices.Clone(f.terms)
		f.remove(max(i, j))
		f.remove(min(i, j))
		// Walk from a to b one place at a time. The XORs of each two neighbours on that way add up to a ⊕ b.
		places := f.places(a, b)
		f.rng.Shuffle(len(places), func(x, y int) { places[x], places[y] = places[y], places[x] })
		for _, place := range places {
			link := f.combined(a, b, place)
			a = f.combined(a, link, place)
			f.add(link)
		}
		if len(f.terms) > len(before) {
			f.terms = before
		}
		return
	}
}
