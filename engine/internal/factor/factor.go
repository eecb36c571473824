// Package factor puts brackets into a sum of products: ac + ad + bc + bd + e becomes (a + b)(c + d) + e.
//
// It divides as in school algebra, with literals as unknowns, so it serves for an XOR of products too. The divisors
// that it tries are kernels: quotients by a product, in which no literal is common to all terms.
package factor

import (
	"maps"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// mostKernels is the most divisors that are compared for one sum.
const mostKernels = 24

// Sum returns a factored formula for the OR of distinct cubes or, with exclusive, for their XOR.
func Sum(meter *budget.Meter, cubes []cube.Cube, exclusive bool) *formula.Node {
	return factorer{meter, exclusive}.sum(cubes)
}

// Flat returns the OR or the XOR of cubes without brackets.
func Flat(cubes []cube.Cube, exclusive bool) *formula.Node {
	terms := make([]*formula.Node, len(cubes))
	for i, c := range cubes {
		terms[i] = product(c)
	}
	return factorer{exclusive: exclusive}.join(terms...)
}

type factorer struct {
	meter     *budget.Meter
	exclusive bool
}

func (f factorer) join(terms ...*formula.Node) *formula.Node {
	switch {
	case len(terms) == 1:
		return terms[0]
	case !f.exclusive || len(terms) == 0:
		return formula.Gate(formula.Or, terms...)
	}
	half := len(terms) / 2
	return formula.Gate(formula.Xor, f.join(terms[:half]...), f.join(terms[half:]...))
}

func product(c cube.Cube) *formula.Node {
	n := formula.Gate(formula.And)
	for l := range c.Literals() {
		literal := &formula.Node{Op: formula.Var, Input: l.Input()}
		if !l.Value() {
			literal = formula.Gate(formula.Not, literal)
		}
		n.Args = append(n.Args, literal)
	}
	return n
}

func (f factorer) sum(cubes []cube.Cube) *formula.Node {
	var terms []*formula.Node
	for len(cubes) > 0 {
		best := f.bestDivision(cubes)
		if best.saving == 0 {
			terms = append(terms, Flat(cubes, f.exclusive))
			break
		}
		terms = append(terms, formula.Gate(formula.And, f.sum(best.quotient), f.sum(best.divisor)))
		cubes = best.remainder
	}
	return f.join(terms...)
}

// A division writes a sum as quotient·divisor + remainder.
type division struct {
	quotient, divisor, remainder []cube.Cube
	saving                       int // in literals
}

func (f factorer) bestDivision(cubes []cube.Cube) (best division) {
	if shared := common(cubes); len(cubes) > 1 && shared.Size() > 0 {
		return f.divide(cubes, over(cubes, shared))
	}
	literals := f.repeated(cubes)
	for _, l := range literals[:min(len(literals), mostKernels)] {
		// Each kernel is followed by one within it, down to one in which no literal repeats.
		kernel := cubes
		for next := []cube.Literal{l}; len(next) > 0; next = f.repeated(kernel) {
			kernel = slices.DeleteFunc(slices.Clone(kernel), func(c cube.Cube) bool { return !c.Has(next[0]) })
			kernel = over(kernel, common(kernel))
			d := f.divide(cubes, kernel)
			if len(d.quotient) > 1 {
				// The quotient may go into more terms than the kernel did.
				d = f.divide(cubes, over(d.quotient, common(d.quotient)))
			}
			if d.saving > best.saving {
				best = d
			}
		}
	}
	return best
}

// repeated returns the literals that several cubes have, the most frequent first.
func (f factorer) repeated(cubes []cube.Cube) []cube.Literal {
	f.meter.Spend(30 * size(cubes))
	counts := map[cube.Literal]int{}
	for _, c := range cubes {
		for l := range c.Literals() {
			counts[l]++
		}
	}
	maps.DeleteFunc(counts, func(_ cube.Literal, count int) bool { return count < 2 })
	literals := slices.Sorted(maps.Keys(counts))
	slices.SortStableFunc(literals, func(a, b cube.Literal) int { return counts[b] - counts[a] })
	return literals
}

// divide takes the largest quotient whose product with the divisor consists of terms of the sum.
func (f factorer) divide(cubes, divisor []cube.Cube) division {
	f.meter.Spend(150 * len(cubes))
	set := cube.Set{Words: len(cubes[0])}
	for _, c := range cubes {
		set.Put(c)
	}
	d := division{divisor: divisor}
	taken := make([]bool, len(cubes))
	multiple := make(cube.Cube, len(cubes[0]))
	for _, q := range over(cubes, divisor[0]) {
		var places []int
		for _, term := range divisor {
			copy(multiple, q)
			multiple.Merge(term)
			place := set.Find(multiple)
			if place < 0 || q.SharesInput(term) || taken[place] {
				break
			}
			places = append(places, place)
		}
		if len(places) == len(divisor) {
			d.quotient = append(d.quotient, q)
			for _, place := range places {
				taken[place] = true
			}
		}
	}
	for i, c := range cubes {
		if !taken[i] {
			d.remainder = append(d.remainder, c)
		}
	}
	d.saving = size(cubes) - size(d.quotient) - size(d.divisor) - size(d.remainder)
	return d
}

// over returns the cubes that have all literals of a divisor, without those.
func over(cubes []cube.Cube, divisor cube.Cube) (quotient []cube.Cube) {
	for _, c := range cubes {
		if divisor.Contains(c) {
			rest := slices.Clone(c)
			for k := range rest {
				rest[k] &^= divisor[k]
			}
			quotient = append(quotient, rest)
		}
	}
	return quotient
}

// common returns the literals that all cubes have.
func common(cubes []cube.Cube) cube.Cube {
	shared := slices.Clone(cubes[0])
	for _, c := range cubes[1:] {
		for k := range shared {
			shared[k] &= c[k]
		}
	}
	return shared
}

func size(cubes []cube.Cube) (literals int) {
	for _, c := range cubes {
		literals += c.Size()
	}
	return literals
}
