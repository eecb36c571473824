// Package multi minimizes any number of outputs together, at any width, without listing minterms or all primes.
//
// A term is a cube over the inputs followed by a bit for each output that it does not serve. So every bit is a
// restriction, and terms meet, contain and span each other just as cubes do.
//
// The first cover is the ON cubes, expanded to primes (expand.go). It is improved through a sample of the points to be
// covered, the witnesses (sample.go). A cheapest cover of the witnesses is a lower bound. Where it also covers the
// function, it replaces the old terms; where it misses a point, that point becomes a witness (refine.go). A function
// of few inputs gets its whole prime chart from a truth table instead (dense.go).
package multi

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/gap"
)

// An Output is one function to be covered: a cover holds the points of On that lie outside Free.
type Output struct {
	On, Free []cube.Cube
	// If Listed, a cover may hold any point outside Off. Otherwise it may hold only points of On and Free.
	Off    []cube.Cube
	Listed bool
	Open   bool // it is Listed, and some points are in none of the lists
}

// An output is an Output with its indexes.
type output struct {
	Output
	on, free *cube.Index
	off      *cube.Index // the points that no term may hold, or nil if those are not listed
}

// A problem is the outputs with a cover of them, which is correct whenever the meter may stop the work.
type problem struct {
	meter   *budget.Meter
	goal    chart.Goal
	in      int // the words of a term that hold inputs
	words   int
	outputs []output
	nothing cube.Cube // the term without literals that serves no output
	support cube.Cube // both literals of each input that matters
	cover   *cube.Index
	floor   int  // on the first part of the cost
	prime   bool // every term is prime for its outputs
	proven  bool // no cover is cheaper

	finder  *gap.Finder
	thinner cube.Thinner
	rng     *rand.PCG
	trace   trace
	scratch
}

// scratch holds a buffer for each job that needs one.
type scratch struct {
	against, probe, near, served          []int32
	offs                                  []*cube.Index
	part, learned, trial, bounds, spanned cube.Cube
}

func newProblem(meter *budget.Meter, outputs []Output, in int, goal chart.Goal) *problem {
	p := &problem{
		meter:   meter,
		goal:    goal,
		in:      in,
		words:   in + (len(outputs)+63)/64,
		outputs: make([]output, len(outputs)),
		finder:  gap.NewFinder(meter, in),
		rng:     rand.NewPCG(1, 2),
	}
	for _, t := range []*cube.Cube{&p.nothing, &p.support, &p.part, &p.learned, &p.trial, &p.bounds, &p.spanned} {
		*t = p.term()
	}
	for j, o := range outputs {
		p.outputs[j].Output = o
		p.nothing.Add(p.without(j))
		for _, list := range [][]cube.Cube{o.On, o.Free, o.Off} {
			for _, c := range list {
				p.support.Merge(c)
			}
		}
	}
	p.support.Merge(p.support.Opposite())
	return p
}

// index builds the indexes of the outputs.
func (p *problem) index() {
	for j := range p.outputs {
		if o := &p.outputs[j]; o.on == nil {
			o.on, o.free = cube.NewIndex(p.in, o.On), cube.NewIndex(p.in, o.Free)
			if o.Listed {
				o.off = cube.NewIndex(p.in, o.Off)
			}
		}
	}
}

// use charges all further work to a meter.
func (p *problem) use(meter *budget.Meter) { p.meter, p.finder.Meter = meter, meter }

// within does work on a part of the budget, and reports whether it came to its end.
func (p *problem) within(allowance int64, work func()) bool {
	whole := p.meter
	p.use(whole.Part(allowance, 1))
	err := budget.Try(work)
	whole.Settle(p.meter)
	p.use(whole)
	return err == nil
}

func (p *problem) term() cube.Cube { return make(cube.Cube, p.words) }

// without returns the bit of the terms that do not serve an output.
func (p *problem) without(output int) cube.Literal { return cube.Literal(64*p.in + output) }

// serving appends the outputs that a term serves.
func (p *problem) serving(list []int32, t cube.Cube) []int32 {
	for k, w := range t[p.in:] {
		list = cube.AppendBits(list, k, p.nothing[p.in+k]&^w)
	}
	return list
}

// single makes t the term that holds a region for one output.
func (p *problem) single(t, region cube.Cube, output int) {
	copy(t[p.in:], p.nothing[p.in:])
	copy(t, region[:p.in])
	t.Remove(p.without(output))
}

// span makes t the smallest term that holds both a and b.
func span(t, a, b cube.Cube) {
	for k := range t {
		t[k] = a[k] & b[k]
	}
}

// growth counts the restrictions that t has to lose to hold u.
func growth(t, u cube.Cube) (n int) {
	for k, w := range t {
		n += bits.OnesCount64(w &^ u[k])
	}
	return n
}

func (p *problem) pick(n int) int { return int(p.rng.Uint64() >> 32 * uint64(n) >> 32) }

func (p *problem) cost(terms []cube.Cube) (total covering.Cost) {
	for _, t := range terms {
		total = total.Plus(p.goal.Cost(t[:p.in].Size()))
	}
	return total
}

// at returns some terms of the cover.
func (p *problem) at(numbers []int32) []cube.Cube {
	terms := make([]cube.Cube, len(numbers))
	for k, i := range numbers {
		terms[k] = p.cover.At(int(i))
	}
	return terms
}

// terms returns the terms of the cover.
func (p *problem) terms() []cube.Cube { return p.at(p.cover.Members(nil)) }

// compact forgets the dropped terms, which renumbers the others.
func (p *problem) compact() { p.cover = cube.NewIndex(p.words, p.terms()) }

// bySize returns the numbers of the terms, those with the fewest restrictions first.
func (p *problem) bySize() []int32 {
	keys := make([]uint64, 0, p.cover.Len())
	order := p.cover.Members(nil)
	for _, i := range order {
		keys = append(keys, uint64(p.cover.At(int(i)).Size())<<32|uint64(i))
	}
	slices.Sort(keys)
	for k, key := range keys {
		order[k] = int32(uint32(key))
	}
	return order
}

// report tells the watcher how far the work has come.
func (p *problem) report() {
	if p.goal.Watch != nil {
		p.goal.Watch(p.cost(p.terms())[0], p.floor)
	}
}

// uncovered returns a part of a region that an output needs and the cover lacks, or nil. It lasts until the next
// search.
func (p *problem) uncovered(region cube.Cube, j int) cube.Cube {
	o := &p.outputs[j]
	if !o.Open {
		return p.outside(region, j)
	}
	p.probe = region[:p.in].AppendOpposites(p.probe[:0])
	p.meter.Spend(12 * o.on.Blocks())
	for b := range o.on.Blocks() {
		for met := o.on.Lacking(b, p.probe); met != 0; met &= met - 1 {
			copy(p.part, region)
			p.part.Merge(o.on.At(b<<6 + bits.TrailingZeros64(met)))
			if g := p.outside(p.part, j); g != nil {
				return g
			}
		}
	}
	return nil
}

// outside returns a part of a region that is neither free for an output nor in one of its terms, or nil.
func (p *problem) outside(region cube.Cube, j int) cube.Cube {
	p.against = region[:p.in].AppendOpposites(append(p.against[:0], int32(p.without(j))))
	p.finder.Begin(region)
	p.finder.Gather(p.cover, p.against)
	p.finder.Gather(p.outputs[j].free, p.against[1:])
	return p.finder.Find()
}

// inside returns the members of an index that t holds. The list lasts until the next call.
func (p *problem) inside(x *cube.Index, t cube.Cube) []int32 {
	p.probe = t.AppendLiterals(p.probe[:0])
	p.near = p.near[:0]
	for b := range x.Blocks() {
		p.near = cube.AppendBits(p.near, b, x.Having(b, p.probe))
	}
	p.meter.Spend(len(p.probe) + 12*x.Blocks() + 2*len(p.near))
	return p.near
}
