package table

import (
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// A Problem is one function to be covered.
type Problem struct {
	space   *Space
	pool    cube.Pool
	must    Table // the points that a cover has to hold
	may     Table // those and the don't-cares
	primes  []term
	pending Table // the points of must that no essential prime holds
}

// NewProblem poses the task of covering the points where f has the value, outside dontCare, with cubes of the given
// length.
func NewProblem(s *Space, f, dontCare *formula.Node, value bool, words int) *Problem {
	must, may := s.Where(f, value), s.Where(dontCare, true)
	for i, free := range may {
		must[i], may[i] = must[i]&^free, must[i]|free
	}
	return &Problem{space: s, pool: cube.Pool{Words: words}, must: must, may: may}
}

// Small poses the task of covering the points at which a test holds, and no others, with cubes of one word. The first
// of the inputs is the highest bit of a point's number.
func Small(meter *budget.Meter, inputs []int, holds func(point int) bool) *Problem {
	lowestFirst := slices.Clone(inputs)
	slices.Reverse(lowestFirst)
	s := NewSpace(meter, formula.Usage{Support: lowestFirst})
	t := s.fresh()
	for point := range 1 << len(inputs) {
		if holds(point) {
			t[point>>wordInputs] |= 1 << (point & 63)
		}
	}
	for k := len(inputs); k < wordInputs; k++ {
		t[0] |= t[0] << (1 << k)
	}
	return &Problem{space: s, pool: cube.Pool{Words: 1}, must: t, may: t}
}

// Primes returns the prime implicants that hold a point that must be covered, and which of them are essential.
func (p *Problem) Primes(meter *budget.Meter) (primes []cube.Cube, essential []bool) {
	s := p.space
	p.primes = slices.DeleteFunc(findPrimes(meter, p.may, len(s.usage.Support)), func(c term) bool {
		return !s.touches(c, p.must)
	})
	once, twice := make(Table, s.words), make(Table, s.words)
	for _, c := range p.primes {
		for i, mask := range s.footprint(c) {
			meter.Spend(4)
			twice[i] |= once[i] & mask
			once[i] |= mask & p.must[i]
		}
	}
	for i := range once {
		once[i] &^= twice[i]
	}
	primes = make([]cube.Cube, len(p.primes))
	essential = make([]bool, len(p.primes))
	p.pending = twice
	for j, c := range p.primes {
		primes[j] = p.cube(c)
		essential[j] = s.touches(c, once)
		if essential[j] {
			p.erase(p.pending, c)
		}
	}
	return primes, essential
}

// Rows returns, for each point that the essential primes leave, the numbers of the primes that hold it.
// It follows a call of Primes.
func (p *Problem) Rows(meter *budget.Meter) [][]int32 {
	s := p.space
	firstRow := make([]int, s.words+1)
	for i := range p.pending {
		p.pending[i] &= s.distinct()
		firstRow[i+1] = firstRow[i] + bits.OnesCount64(p.pending[i])
	}
	return covering.Transpose(firstRow[s.words], len(p.primes), func(j int, visit func(row int)) {
		for i, mask := range s.footprint(p.primes[j]) {
			meter.Spend(1 + bits.OnesCount64(mask&p.pending[i]))
			for w := mask & p.pending[i]; w != 0; w &= w - 1 {
				visit(firstRow[i] + bits.OnesCount64(p.pending[i]&(w&-w-1)))
			}
		}
	})
}

// AnyCover returns a cover without listing the primes: it grows each point that is still open into a prime.
// The size of a table bounds its work, so it needs no meter.
func (p *Problem) AnyCover() []cube.Cube {
	s := p.space
	open, forbidden := slices.Clone(p.must), slices.Clone(p.may)
	forbidden.invert()
	var cover []cube.Cube
	for point := range s.Points(p.must) {
		if !open.Has(point) {
			continue
		}
		var c term
		for k := range s.usage.Support {
			c |= 1 << cube.Lit(k, point>>k&1 == 1)
		}
		for k := range s.usage.Support {
			if larger := c &^ (3 << (2 * k)); !s.touches(larger, forbidden) {
				c = larger
			}
		}
		p.erase(open, c)
		cover = append(cover, p.cube(c))
	}
	return cover
}

func (p *Problem) erase(t Table, c term) {
	for i, mask := range p.space.footprint(c) {
		t[i] &^= mask
	}
}

// cube translates a term from the support to the function's own inputs.
func (p *Problem) cube(c term) cube.Cube {
	wide := p.pool.New()
	for ; c != 0; c &= c - 1 {
		l := cube.Literal(bits.TrailingZeros32(uint32(c)))
		wide.Add(cube.Lit(p.space.usage.Support[l.Input()], l.Value()))
	}
	return wide
}
