package sop

import (
	"encoding/binary"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A Problem is one function to be covered.
type Problem struct {
	pool         cube.Pool
	on, dontCare []cube.Cube
	primes       []cube.Cube
	essential    []bool
}

// NewProblem poses the task of covering the points of on that lie outside dontCare.
func NewProblem(on, dontCare []cube.Cube, words int) *Problem {
	return &Problem{pool: cube.Pool{Words: words}, on: on, dontCare: dontCare}
}

// AnyCover returns a cover without listing the primes.
func (p *Problem) AnyCover() []cube.Cube { return slices.Clone(p.on) }

// Primes returns the prime implicants that hold a point that must be covered, and which of them are essential.
func (p *Problem) Primes(meter *budget.Meter) (primes []cube.Cube, essential []bool) {
	return p.Adopt(meter, slices.DeleteFunc(p.allPrimes(meter), func(c cube.Cube) bool {
		return Holds(meter, p.dontCare, c)
	}))
}

// Adopt stands in for Primes where those are known already.
func (p *Problem) Adopt(meter *budget.Meter, known []cube.Cube) (primes []cube.Cube, essential []bool) {
	p.primes = known
	p.essential = make([]bool, len(p.primes))
	// The prime under test is swapped to the front, which leaves the others and the don't-cares behind it.
	cubes := slices.Concat(p.primes, p.dontCare)
	for j := range p.primes {
		cubes[0], cubes[j] = cubes[j], cubes[0]
		p.essential[j] = !Holds(meter, cubes[1:], cubes[0])
	}
	return p.primes, p.essential
}

// allPrimes follows Tison: taking every consensus on one input after the other, once, yields all primes.
func (p *Problem) allPrimes(meter *budget.Meter) []cube.Cube {
	cover := Absorb(meter, slices.Concat(p.on, p.dontCare))
	consensus := p.pool.New()
	for input := range 32 * p.pool.Words {
		zero, one := cube.Lit(input, false), cube.Lit(input, true)
		var zeros, ones, free []cube.Cube
		meter.Spend(len(cover))
		for _, c := range cover {
			switch {
			case c.Has(zero):
				zeros = append(zeros, c)
			case c.Has(one):
				ones = append(ones, c)
			default:
				free = append(free, c)
			}
		}
		before := len(free)
		for _, c := range zeros {
			meter.Spend(len(ones) * (2 + len(c)))
			for _, d := range ones {
				if c.Distance(d) != 1 {
					continue
				}
				copy(consensus, c)
				consensus.Merge(d)
				consensus.Remove(zero)
				consensus.Remove(one)
				if !inOne(meter, free, consensus) {
					free = checked(append(free, slices.Clone(consensus)))
				}
			}
		}
		if len(free) > before {
			cover = checked(Absorb(meter, slices.Concat(free, zeros, ones)))
		}
	}
	return cover
}

// Rows returns sets of primes such that a cover of what the essential primes leave is a choice of one prime from each.
// It follows a call of Primes.
func (p *Problem) Rows(meter *budget.Meter) [][]int32 {
	var rows [][]int32
	var numbers []int32
	e := explorer{meter: meter, barred: slices.Clone(p.dontCare)}
	for j, c := range p.primes {
		if p.essential[j] {
			e.barred = append(e.barred, c)
		} else {
			e.counted = append(e.counted, c)
			numbers = append(numbers, int32(j))
		}
	}
	seen, entries := map[string]bool{}, 0
	e.reach = func(_ cube.Cube, holders []int32) bool {
		row := make([]int32, len(holders))
		key := []byte(nil)
		for i, holder := range holders {
			row[i] = numbers[holder]
		}
		slices.Sort(row)
		for _, j := range row {
			key = binary.AppendUvarint(key, uint64(j))
		}
		if !seen[string(key)] {
			seen[string(key)] = true
			rows = append(rows, row)
			entries += len(row)
			if entries > covering.MaxEntries {
				budget.Abort(covering.ErrTooLarge)
			}
		}
		return true
	}
	// Once a prime is explored, all rows that name it are known, so its points need no second visit.
	for ; len(e.counted) > 0; e.counted, numbers = e.counted[1:], numbers[1:] {
		e.explore(e.counted[0])
		e.barred = append(e.barred, e.counted[0])
	}
	return rows
}
