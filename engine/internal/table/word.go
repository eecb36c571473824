package table

import (
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// Nearly every function that people write has at most six inputs, so that its table is one machine word. This file
// makes the same chart as a [Problem] does, but in registers, and so quickly that it needs no meter.

// FitsWord reports whether the table of a function is one word, and so is each of its cubes.
func FitsWord(f formula.Function) bool {
	return len(f.Usage.Support) <= wordInputs && cube.Words(f.Inputs) == 1 && f.Listing == nil
}

// A wordPrime is a prime with its points.
type wordPrime struct {
	term   term
	points uint64
}

// WordChart returns what [Problem.Primes] and [Problem.Rows] do for the points at which such a function has the
// value.
func WordChart(f formula.Function, value bool) (cubes []cube.Cube, essential []bool, rows [][]int32) {
	e := wordEvaluator{usage: f.Usage}
	must, free := e.of(f.Value), e.of(f.DontCare)
	if !value {
		must = ^must
	}
	must &^= free
	var room [64]wordPrime
	primes := appendWordPrimes(room[:0], must|free, len(f.Usage.Support))
	primes = slices.DeleteFunc(primes, func(p wordPrime) bool { return p.points&must == 0 })
	var once, twice uint64
	for _, p := range primes {
		twice |= once & p.points
		once |= p.points & must
	}
	cubes, essential = make([]cube.Cube, len(primes)), make([]bool, len(primes))
	words, pending := make(cube.Cube, len(primes)), twice
	for j, p := range primes {
		cubes[j] = words[j : j+1 : j+1]
		for rest := uint32(p.term); rest != 0; rest &= rest - 1 {
			l := cube.Literal(bits.TrailingZeros32(rest))
			words[j] |= 1 << cube.Lit(f.Usage.Support[l.Input()], l.Value())
		}
		if p.points&once&^twice != 0 {
			essential[j] = true
			pending &^= p.points
		}
	}
	if pending != 0 {
		rows = wordRows(primes, pending&(1<<(1<<len(f.Usage.Support))-1))
	}
	return cubes, essential, rows
}

// wordRows returns, for each of some points, the numbers of the primes that hold it.
func wordRows(primes []wordPrime, points uint64) [][]int32 {
	eachMark := func(visit func(row, prime int)) {
		for j, p := range primes {
			for w := p.points & points; w != 0; w &= w - 1 {
				visit(bits.OnesCount64(points&(w&-w-1)), j)
			}
		}
	}
	var lengths [64]int32
	eachMark(func(row, _ int) { lengths[row]++ })
	rows := covering.Lists(lengths[:bits.OnesCount64(points)])
	eachMark(func(row, prime int) { rows[row] = append(rows[row], int32(prime)) })
	return rows
}

// appendWordPrimes is [primeFinder.push] for one word.
func appendWordPrimes(found []wordPrime, t uint64, n int) []wordPrime {
	switch t {
	case 0:
		return found
	case ^uint64(0):
		return append(found, wordPrime{0, t})
	}
	n--
	low, high := t&^columns[n], t&columns[n]
	halves := [2]uint64{low | low<<(1<<n), high | high>>(1<<n)}
	both := halves[0] & halves[1]
	found = appendWordPrimes(found, both, n)
	for value, side := range [2]uint64{^columns[n], columns[n]} {
		if halves[value] == both {
			continue
		}
		top := len(found)
		found = appendWordPrimes(found, halves[value], n)
		kept := found[:top]
		for _, p := range found[top:] {
			// A prime of a half that lies in both is a prime of both.
			if p.points&^both != 0 {
				kept = append(kept, wordPrime{p.term | 1<<(2*n+value), p.points & side})
			}
		}
		found = kept
	}
	return found
}

// A wordEvaluator turns formulas over one support into words.
type wordEvaluator struct {
	usage formula.Usage
	known map[*formula.Node]uint64
}

func (e *wordEvaluator) column(input int) uint64 {
	return columns[slices.Index(e.usage.Support, input)]
}

func (e *wordEvaluator) of(n *formula.Node) (t uint64) {
	switch n.Op {
	case formula.Var:
		return e.column(n.Input)
	case formula.List:
		return e.list(n)
	case formula.And, formula.Not:
		t = ^t
	}
	if known, ok := e.known[n]; ok {
		return known
	}
	for _, arg := range n.Args {
		switch operand := e.of(arg); n.Op {
		case formula.And:
			t &= operand
		case formula.Or:
			t |= operand
		default:
			t ^= operand
		}
	}
	if e.usage.Shared[n] {
		if e.known == nil {
			e.known = map[*formula.Node]uint64{}
		}
		e.known[n] = t
	}
	return t
}

func (e *wordEvaluator) list(n *formula.Node) (t uint64) {
	var digits [wordInputs]uint64 // the lowest first
	for i, input := range n.Digits {
		digits[len(n.Digits)-1-i] = e.column(input)
	}
	for _, r := range n.Ranges {
		for number := r.First; number <= r.Last; number++ {
			point := ^uint64(0)
			for i, digit := range digits[:len(n.Digits)] {
				point &= digit ^ (number>>i&1 - 1)
			}
			t |= point
		}
	}
	for _, c := range n.Cubes {
		points := ^uint64(0)
		for l := range c.Literals() {
			points &= e.column(l.Input()) ^ (uint64(l&1) - 1)
		}
		t |= points
	}
	return t
}
