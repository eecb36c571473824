// Package gap finds the gaps of a list of cubes: the points that none of them holds. Looking for one gap is a tautology
// check, which decides containment; listing all gives the complement. Both split on one input at a time, on a stack
// that is reused.
package gap

import (
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// whole is the volume of a region.
const whole = uint64(1) << 32

// A Finder looks for gaps among cubes of one length.
//
// A frame on its stack is a region followed by the cubes that meet it, each without the literals of the region.
type Finder struct {
	Meter   *budget.Meter
	words   int
	stack   []uint64
	full    bool   // some cube holds the whole region
	volume  uint64 // the sum of the cubes' shares in the region, rounded up, in parts of whole
	found   cube.Cube
	used    cube.Cube
	step    cube.Cube // the literals that the next narrowing adds
	weights []int32
}

// NewFinder returns a finder for cubes of the given length.
func NewFinder(meter *budget.Meter, words int) *Finder {
	scratch := make(cube.Cube, 3*words)
	return &Finder{
		Meter:   meter,
		words:   words,
		found:   scratch[:words],
		used:    scratch[words : 2*words],
		step:    scratch[2*words:],
		weights: make([]int32, 64*words),
	}
}

// Begin starts a search in a region.
func (f *Finder) Begin(region cube.Cube) {
	f.stack = append(f.stack[:0], region[:f.words]...)
	f.full = false
	f.volume = 0
}

// Gather adds the cubes of an index that lack all of the literals, among which are the opposites of the region's.
// Cubes that are longer than the finder's are cut.
func (f *Finder) Gather(x *cube.Index, literals []int32) {
	before := len(f.stack)
	for b := 0; b < x.Blocks() && !f.full; b++ {
		for met := x.Lacking(b, literals); met != 0; met &= met - 1 {
			size := 0
			for k, w := range x.At(b<<6 + bits.TrailingZeros64(met))[:f.words] {
				w &^= f.stack[k]
				f.stack = append(f.stack, w)
				size += bits.OnesCount64(w)
			}
			f.full = f.full || size == 0
			f.volume += max(1, whole>>size)
		}
	}
	f.Meter.Spend(20 + 12*x.Blocks() + 6*(len(f.stack)-before))
}

// Find returns a part of the region that none of the gathered cubes meets, or nil if they hold all of it. The part
// lasts until the next search.
func (f *Finder) Find() cube.Cube {
	if f.full || !f.dodge() && !f.search(0) {
		return nil
	}
	return f.found
}

// Holds reports whether the gathered cubes hold all of the region.
func (f *Finder) Holds() bool { return f.Crowded() && f.Find() == nil }

// Crowded reports whether the gathered cubes would fill the region if they did not overlap.
func (f *Finder) Crowded() bool { return f.volume >= whole }

// dodge tries to find a gap among many small cubes in one pass: it negates one literal of each cube that still meets
// the part found so far.
func (f *Finder) dodge() bool {
	if len(f.stack) < 32*f.words || f.volume > whole/2 {
		return false
	}
	copy(f.found, f.stack)
	for at := f.words; at < len(f.stack); at += f.words {
		if c := cube.Cube(f.stack[at : at+f.words]); c.Distance(f.found) == 0 {
			k := 0
			for ; c[k]&^f.found[k] == 0; k++ {
				if k == len(c)-1 {
					return false
				}
			}
			open := c[k] &^ f.found[k]
			f.found[k] |= cube.Opposites(open & -open)
		}
	}
	return true
}

// search looks for a gap in the top frame, which it uses up.
func (f *Finder) search(frame int) bool {
	for len(f.stack) > frame+f.words {
		if !f.forced(frame, true) {
			l := f.busiest(frame)
			top := f.push(frame, l.Not())
			if f.narrow(top) && f.search(top) {
				return true
			}
			f.stack = f.stack[:top]
			f.only(l)
		}
		if !f.narrow(frame) {
			return false
		}
	}
	copy(f.found, f.stack[frame:])
	return true
}

// forced sets the step to the literals that need no split, and reports whether there are any. Every gap has the
// opposite of a cube of one literal (unit propagation). With anyGap it also takes the opposite of each unate literal,
// which loses some gaps but never the last.
func (f *Finder) forced(frame int, anyGap bool) bool {
	cubes := f.stack[frame+f.words:]
	f.Meter.Spend(20 + 5*len(cubes))
	clear(f.used)
	clear(f.step)
	if f.words == 1 {
		var used, units uint64
		for _, w := range cubes {
			used |= w
			if w&(w-1) == 0 {
				units |= w
			}
		}
		f.used[0], f.step[0] = used, units
	} else {
		for ; len(cubes) > 0; cubes = cubes[f.words:] {
			c := cube.Cube(cubes[:f.words])
			f.used.Merge(c)
			if c.Size() == 1 {
				f.step.Merge(c)
			}
		}
	}
	var some uint64
	for k, w := range f.step {
		// Of two opposite units one stays, and ends the frame in narrow.
		w &^= w & cube.Opposites(w) & cube.Negatives
		if anyGap {
			w |= f.used[k] &^ cube.Opposites(f.used[k])
		}
		f.step[k] = cube.Opposites(w)
		some |= w
	}
	return some != 0
}

// busiest returns the heavier literal of the input that weighs most in the frame, where short cubes weigh more. It
// follows a call of forced.
func (f *Finder) busiest(frame int) (best cube.Literal) {
	work := 0
	for cubes := f.stack[frame+f.words:]; len(cubes) > 0; cubes = cubes[f.words:] {
		c := cube.Cube(cubes[:f.words])
		size := c.Size()
		weight := int32(1 + 256>>min(size, 9))
		for k, w := range c {
			for ; w != 0; w &= w - 1 {
				f.weights[k<<6+bits.TrailingZeros64(w)] += weight
			}
		}
		work += 8 + size
	}
	f.Meter.Spend(work)
	var heaviest int32
	for k, w := range f.used {
		for w = (w | w>>1) & cube.Negatives; w != 0; w &= w - 1 {
			l := cube.Literal(k<<6 + bits.TrailingZeros64(w))
			zero, one := f.weights[l], f.weights[l+1]
			if zero+one > heaviest {
				best, heaviest = l, zero+one
				if one > zero {
					best++
				}
			}
			f.weights[l], f.weights[l+1] = 0, 0
		}
	}
	return best
}

func (f *Finder) only(l cube.Literal) {
	clear(f.step)
	f.step.Add(l)
}

// push copies the top frame, makes the literal the next step, and returns the copy.
func (f *Finder) push(frame int, l cube.Literal) (top int) {
	top = len(f.stack)
	if cap(f.stack) < 2*top-frame {
		// To append alone would copy a deep stack for every few frames.
		f.stack = slices.Grow(f.stack, top)
	}
	f.stack = append(f.stack, f.stack[frame:]...)
	f.only(l)
	return top
}

// narrow adds the step to the region of the top frame. It returns false if some cube then holds all of it.
func (f *Finder) narrow(frame int) bool {
	cube.Cube(f.stack[frame:]).Merge(f.step)
	cubes, kept := f.stack[frame+f.words:], 0
	if f.words == 1 {
		step, against := f.step[0], cube.Opposites(f.step[0])
		for _, w := range cubes {
			if w&^step == 0 {
				return false
			}
			cubes[kept] = w &^ step
			if w&against == 0 {
				kept++
			}
		}
	} else {
		for at := 0; at < len(cubes); at += f.words {
			var clash, rest uint64
			for k, step := range f.step {
				w := cubes[at+k]
				cubes[kept+k] = w &^ step
				clash |= w & cube.Opposites(step)
				rest |= w &^ step
			}
			if rest == 0 {
				return false
			}
			if clash == 0 {
				kept += f.words
			}
		}
	}
	f.stack = f.stack[:frame+f.words+kept]
	return true
}
