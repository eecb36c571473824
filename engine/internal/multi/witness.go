package multi

import (
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A picker chooses, from a region that an output needs, a point that few implicants hold, since such a point says most
// about a cover.
//
// An OFF cube is a wall for the point: every implicant that holds the point keeps one of the literals on which the two
// differ, or leaves out the cube's output. The fewer those are, the more the wall rules out. So the picker gives the
// free inputs the values of the nearest OFF cubes, and passes over those that a wall already hides.
type picker struct {
	*problem
	point  cube.Cube
	output int
	forced cube.Cube // the restrictions that are walls by themselves
	walls  []uint64  // the other walls
	wall   cube.Cube
	queue  []uint64 // OFF cubes: their distance, the inputs that they would fix, their output and their number
}

// field masks the output or the number in an entry of the queue.
const field = 1<<24 - 1

// choose returns the point as a term, which lasts until the next call.
func (k *picker) choose(region cube.Cube, output int) cube.Cube {
	k.single(k.point, region, output)
	k.output = output
	k.walls = k.walls[:0]
	clear(k.forced)
	for _, adjacent := range []bool{true, false} {
		if 2*k.point[:k.in].Size() < k.support.Size() {
			k.enqueue(adjacent)
			k.approach()
		}
		if adjacent {
			k.edge()
			k.evade()
		}
	}
	for i, w := range k.point[:k.in] {
		zeros := k.rng.Uint64() & cube.Negatives
		k.point[i] |= k.support[i] &^ w &^ cube.Opposites(w) & (zeros | (zeros^cube.Negatives)<<1)
	}
	return k.point
}

// edge moves the point next to the OFF-set of its own output, if that has no list of OFF cubes.
func (k *picker) edge() {
	o := &k.outputs[k.output]
	if o.off != nil {
		return
	}
	k.against = k.point[:k.in].AppendOpposites(k.against[:0])
	k.shared(k.wall[:k.in], k.point, o)
	for l := range k.wall[:k.in].Literals() {
		k.point.Flip(l)
		k.against = k.point[:k.in].AppendOpposites(k.against[:0])
		k.point.Merge(k.gather(k.point, o).Find())
		k.point.Flip(l)
	}
}

// evade moves the point out of each other output that has no list of OFF cubes, if it can.
func (k *picker) evade() {
	for j, moved := 0, true; j < len(k.outputs); j++ {
		if o := &k.outputs[j]; o.off == nil && j != k.output {
			if moved {
				k.against = k.point[:k.in].AppendOpposites(k.against[:0])
			}
			g := k.gather(k.point, o).Find()
			moved = g != nil && !g.Contains(k.point)
			k.point.Merge(g)
		}
	}
}

// enqueue queues either the OFF cubes whose wall is a single restriction, or those that such walls do not hide.
func (k *picker) enqueue(adjacent bool) {
	from := k.forced
	if adjacent {
		from = k.point
	}
	k.against = from[:k.in].AppendOpposites(k.against[:0])
	k.queue = k.queue[:0]
	work, inputs := 0, k.point[:k.in]
outputs:
	for j := range k.outputs {
		off, other := k.outputs[j].off, 1
		if off == nil || k.forced.Has(k.without(j)) {
			continue
		} else if j == k.output {
			other = 0
		}
		work += 4 + 8*off.Blocks()
		for b := range off.Blocks() {
			var near uint64
			if adjacent && other == 0 {
				near = off.HavingOne(b, k.against)
			} else {
				near = off.Lacking(b, k.against)
			}
			for ; near != 0; near &= near - 1 {
				i := b<<6 + bits.TrailingZeros64(near)
				distance := other
				fixed := 0
				for n, w := range off.At(i) {
					clash := w & cube.Opposites(inputs[n])
					distance += bits.OnesCount64(clash)
					fixed += bits.OnesCount64(w &^ clash &^ inputs[n])
				}
				work += 6
				switch {
				case adjacent && fixed == 0 && other == 1:
					k.forced.Add(k.without(j))
					continue outputs
				case adjacent && fixed == 0:
					for n, w := range off.At(i) {
						k.forced[n] |= inputs[n] & cube.Opposites(w)
					}
				case distance < 32:
					k.queue = append(k.queue, uint64(distance)<<59|uint64(fixed)<<48|uint64(j)<<24|uint64(i))
				}
			}
		}
	}
	k.meter.Spend(work + 40*len(k.queue))
}

// approach goes through the queue, the nearest first, and moves the point to each cube that is still as near as it was.
func (k *picker) approach() {
	k.queue = slices.DeleteFunc(k.queue, func(key uint64) bool {
		return k.forced.Has(k.without(int(key >> 24 & field)))
	})
	slices.Sort(k.queue)
	for _, key := range k.queue {
		j := int(key >> 24 & field)
		if k.forced.Has(k.without(j)) {
			continue
		}
		r := k.outputs[j].off.At(int(key & field))
		clear(k.wall[k.in:])
		for n, w := range r {
			k.wall[n] = k.point[n] & cube.Opposites(w)
		}
		if j != k.output {
			k.wall.Add(k.without(j))
		}
		size := k.wall.Size()
		if size > int(key>>59) || growth(k.wall, k.forced) < size || holds(k.walls, k.wall) {
			continue
		}
		if size == 1 {
			k.forced.Merge(k.wall)
		} else {
			k.walls = append(k.walls, k.wall...)
		}
		for n, w := range r {
			k.point[n] |= w &^ cube.Opposites(k.wall[n])
		}
	}
}
