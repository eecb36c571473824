package multi

import (
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// The whole prime chart is worked out from a truth table for up to denseInputs inputs, and for up to tableInputs if the
// function has a term for every few points.
const denseInputs, tableInputs, fewPoints = 12, 16, 8

// A grid is a truth table with a word for each point, and in it a bit for each output.
type grid struct {
	*problem
	inputs    []int    // for each bit of a point's number
	may, must []uint64 // the outputs that allow a point, and those that need it
	primes    []box
}

// A box is a term of a grid: the points that differ from base only in the free bits.
type box struct {
	base, free uint32
	outputs    uint64
}

// isDense reports whether a truth table is the quickest way to a cover.
func (p *problem) isDense() bool {
	n := p.support.Size() / 2
	return n <= denseInputs || n <= tableInputs && fewPoints*p.cover.Len() >= 1<<n
}

func (p *problem) fitsGrid() bool { return p.support.Size()/2 <= tableInputs && len(p.outputs) <= 64 }

// grid returns the truth table of outputs that fit one.
func (p *problem) grid() *grid {
	n := p.support.Size() / 2
	g := &grid{problem: p, may: make([]uint64, 2<<n), must: make([]uint64, 2<<n)}
	for l := range p.support.Literals() {
		if l.Value() {
			g.inputs = append(g.inputs, l.Input())
		}
	}
	return g
}

func (g *grid) box(c cube.Cube) (b box) {
	for k, input := range g.inputs {
		pair := uint32(c[input>>5] >> (2 * input & 63))
		b.base |= pair >> 1 & 1 << k
		b.free |= ^(pair | pair>>1) & 1 << k
	}
	return b
}

// paint marks or clears an output at the points of some cubes.
func (g *grid) paint(table []uint64, cubes []cube.Cube, output uint64, value bool) {
	for _, c := range cubes {
		b := g.box(c)
		g.meter.Spend(2*len(g.inputs) + 2<<bits.OnesCount32(b.free))
		for step := uint32(0); ; {
			table[b.base|step] |= output
			if !value {
				table[b.base|step] ^= output
			}
			step = (step - b.free) & b.free
			if step == 0 {
				break
			}
		}
	}
}

func (g *grid) fill() {
	everywhere := []cube.Cube{g.term()}
	for j, o := range g.outputs {
		g.paint(g.must, o.On, 1<<j, true)
		if o.Listed {
			g.paint(g.may, everywhere, 1<<j, true)
			g.paint(g.may, o.Off, 1<<j, false)
		} else {
			g.paint(g.may, o.On, 1<<j, true)
			g.paint(g.may, o.Free, 1<<j, true)
		}
		g.paint(g.must, o.Free, 1<<j, false)
	}
}

// search lists the primes whose free inputs are the given ones, and goes on to free each input from the first on. The
// tables start with an entry for each value of the other inputs, and have room behind for those of the next levels.
func (g *grid) search(may, must []uint64, free uint32, first int) {
	fixed := len(g.inputs) - bits.OnesCount32(free)
	size, useful := 1<<fixed, false
	g.meter.Spend(20 + 4*size)
	for x, needed := range must[:size] {
		if needed == 0 {
			continue
		}
		useful = true
		outputs, k := may[x], 1
		for k < size && outputs&^may[x^k] != 0 {
			k <<= 1
		}
		if k == size {
			g.primes = append(g.primes, box{spread(uint32(x), free), free, outputs})
		}
	}
	if len(g.primes) > covering.MaxEntries {
		budget.Abort(covering.ErrTooLarge)
	}
	for input := first; input < len(g.inputs) && useful; input++ {
		// All free inputs lie below this one, which gives its place among the fixed ones.
		half := 1 << (input - bits.OnesCount32(free))
		nextMay, nextMust := may[size:size+size/2], must[size:size+size/2]
		for y := range nextMay {
			x := y + y&^(half-1)
			nextMay[y] = may[x] & may[x+half]
			nextMust[y] = (must[x] | must[x+half]) & nextMay[y]
		}
		g.search(may[size:], must[size:], free|1<<input, input+1)
	}
}

// spread moves the bits of x apart to leave zeros in the places of the free bits.
func spread(x, free uint32) uint32 {
	for ; free != 0; free &= free - 1 {
		x += x &^ (free&-free - 1)
	}
	return x
}

// cells calls visit for each point of a box, with those of its outputs that the table has there, if any.
func (g *grid) cells(b box, table []uint64, visit func(point uint32, outputs uint64)) {
	g.meter.Spend(6 << bits.OnesCount32(b.free))
	for step := uint32(0); ; {
		if outputs := table[b.base|step] & b.outputs; outputs != 0 {
			visit(b.base|step, outputs)
		}
		step = (step - b.free) & b.free
		if step == 0 {
			return
		}
	}
}

// A numbering gives each marked output of each point a number, in their order.
type numbering struct {
	marks []uint64
	first []int32 // for each point, and one more
}

func number(marks []uint64) numbering {
	n := numbering{marks, make([]int32, len(marks)+1)}
	for x, w := range marks {
		n.first[x+1] = n.first[x] + int32(bits.OnesCount64(w))
	}
	return n
}

func (n numbering) count() int { return int(n.first[len(n.marks)]) }

// of returns the number of the lowest of some outputs at a point.
func (n numbering) of(point uint32, outputs uint64) int {
	return int(n.first[point]) + bits.OnesCount64(n.marks[point]&(outputs&-outputs-1))
}

// decisive returns the needs, or ON points of an output, that get a row in the chart. The signature of a need is the
// intersection of the primes that hold it. Whichever prime meets the need also meets every other need in its signature,
// so those get no row. Of two needs that imply each other, the first stays.
func (g *grid) decisive() []uint64 {
	must := g.must[:1<<len(g.inputs)]
	needs := number(must)
	signatures := make([]box, needs.count())
	for i := range signatures {
		signatures[i] = box{free: ^uint32(0), outputs: ^uint64(0)}
	}
	for _, b := range g.primes {
		g.cells(b, must, func(x uint32, outputs uint64) {
			for ; outputs != 0; outputs &= outputs - 1 {
				s := &signatures[needs.of(x, outputs)]
				s.free, s.outputs = s.free&b.free, s.outputs&b.outputs
			}
		})
	}
	g.meter.Spend(20 * len(signatures))
	kept := slices.Clone(must)
	for point, outputs := range must {
		for x := uint32(point); outputs != 0; outputs &= outputs - 1 {
			s := signatures[needs.of(x, outputs)]
			own := outputs & -outputs
			for free := s.free; free != 0; free &= free - 1 {
				if y := x ^ free&-free; kept[y]&own != 0 && (y > x || signatures[needs.of(y, own)].free&(x^y) == 0) {
					kept[y] &^= own
				}
			}
			for others := s.outputs & kept[x] &^ own; others != 0; others &= others - 1 {
				if other := others & -others; other > own || signatures[needs.of(x, other)].outputs&own == 0 {
					kept[x] &^= other
				}
			}
		}
	}
	return kept
}

// rows returns, for each decisive need, the primes that meet it.
func (g *grid) rows() [][]int32 {
	needs := number(g.decisive())
	return covering.Transpose(needs.count(), len(g.primes), func(j int, visit func(row int)) {
		g.cells(g.primes[j], needs.marks, func(x uint32, outputs uint64) {
			for ; outputs != 0; outputs &= outputs - 1 {
				visit(needs.of(x, outputs))
			}
		})
	})
}

// solve returns the cheapest covers that the goal's effort finds in the whole chart.
func (g *grid) solve() (forms [][]cube.Cube, solution covering.Solution) {
	g.fill()
	g.search(g.may, g.must, 0, 0)
	costs := make([]covering.Cost, len(g.primes))
	for j, b := range g.primes {
		costs[j] = g.goal.Cost(len(g.inputs) - bits.OnesCount32(b.free))
	}
	rows := g.rows()
	solution = covering.Solve(g.meter, rows, costs, g.goal.Aim(0))
	pool := cube.Pool{Words: g.words}
	for _, chosen := range solution.Covers {
		form := make([]cube.Cube, len(chosen))
		for i, j := range chosen {
			form[i] = g.termOf(&pool, g.primes[j])
		}
		forms = append(forms, form)
	}
	g.trace.charted(g, forms[0])
	return forms, solution
}

// leastTerms returns a bound on the number of terms from the whole chart. No sample of its rows gives a higher one.
func (g *grid) leastTerms() int {
	g.fill()
	g.search(g.may, g.must, 0, 0)
	costs := slices.Repeat([]covering.Cost{{1, 0}}, len(g.primes))
	return covering.Solve(g.meter, g.rows(), costs, covering.Aim{Effort: covering.Bound}).Floor
}

// termOf returns a box as a term.
func (g *grid) termOf(pool *cube.Pool, b box) cube.Cube {
	t := pool.Meet(g.nothing, nil)
	t[g.in] &^= b.outputs
	for k, input := range g.inputs {
		if b.free>>k&1 == 0 {
			t.Add(cube.Lit(input, b.base>>k&1 == 1))
		}
	}
	return t
}
