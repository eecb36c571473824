package cube

import (
	"math/bits"
	"slices"
)

// An Index is a list of cubes that is also stored by literal, in blocks of 64 cubes, so that one machine word answers a
// question for a whole block. Cubes keep their numbers; one that is dropped is left out of every answer.
type Index struct {
	words   int
	cubes   []uint64
	columns []uint64 // for each block and literal, the cubes that have it
	live    []uint64 // for each block
	count   int
}

// NewIndex returns an index of the cubes, which have the given length.
func NewIndex(words int, cubes []Cube) *Index {
	x := &Index{words: words}
	x.cubes = make([]uint64, 0, len(cubes)*words)
	x.columns = make([]uint64, 0, (len(cubes)+63)&^63*words)
	for _, c := range cubes {
		x.Add(c)
	}
	return x
}

// Add appends a copy of c and returns its number.
func (x *Index) Add(c Cube) int {
	i := x.count
	if i&63 == 0 {
		x.columns = append(x.columns, make([]uint64, 64*x.words)...)
		x.live = append(x.live, 0)
	}
	x.cubes = append(x.cubes, c...)
	x.count = i + 1
	block := x.block(i >> 6)
	bit := uint64(1) << (i & 63)
	for k, w := range c {
		for ; w != 0; w &= w - 1 {
			block[k<<6+bits.TrailingZeros64(w)] |= bit
		}
	}
	x.live[i>>6] |= bit
	return i
}

// Replace overwrites a cube with c.
func (x *Index) Replace(i int, c Cube) {
	old := x.At(i)
	block := x.block(i >> 6)
	for k, w := range c {
		for w ^= old[k]; w != 0; w &= w - 1 {
			block[k<<6+bits.TrailingZeros64(w)] ^= 1 << (i & 63)
		}
	}
	copy(old, c)
}

func (x *Index) block(b int) []uint64 { return x.columns[b*64*x.words : (b+1)*64*x.words] }

// Len returns the number of cubes, the dropped ones included.
func (x *Index) Len() int { return x.count }

// Blocks returns the number of blocks.
func (x *Index) Blocks() int { return len(x.live) }

// At returns a cube, which the caller does not change.
func (x *Index) At(i int) Cube { return x.cubes[i*x.words : (i+1)*x.words : (i+1)*x.words] }

// Live reports whether a cube has not been dropped.
func (x *Index) Live(i int) bool { return x.live[i>>6]>>(i&63)&1 == 1 }

// Drop leaves a cube out of the answers.
func (x *Index) Drop(i int) { x.live[i>>6] &^= 1 << (i & 63) }

// Restore undoes Drop.
func (x *Index) Restore(i int) { x.live[i>>6] |= 1 << (i & 63) }

// Members appends the numbers of the cubes that have not been dropped.
func (x *Index) Members(list []int32) []int32 {
	for b, live := range x.live {
		list = AppendBits(list, b, live)
	}
	return list
}

// Count returns the number of cubes that have not been dropped.
func (x *Index) Count() int { return Cube(x.live).Size() }

// Lacking returns the cubes of a block that have none of the literals. Those that lack the opposites of a cube's
// literals are the ones that meet it.
func (x *Index) Lacking(b int, literals []int32) uint64 {
	block, left := x.block(b), x.live[b]
	for ; len(literals) >= 4 && left != 0; literals = literals[4:] {
		left &^= block[literals[0]] | block[literals[1]] | block[literals[2]] | block[literals[3]]
	}
	if left != 0 {
		for _, l := range literals {
			left &^= block[l]
		}
	}
	return left
}

// Having returns the cubes of a block that have all of the literals.
func (x *Index) Having(b int, literals []int32) uint64 {
	block, left := x.block(b), x.live[b]
	for ; len(literals) >= 4 && left != 0; literals = literals[4:] {
		left &= block[literals[0]] & block[literals[1]] & block[literals[2]] & block[literals[3]]
	}
	if left != 0 {
		for _, l := range literals {
			left &= block[l]
		}
	}
	return left
}

// HavingOne returns the cubes of a block that have exactly one of the literals.
func (x *Index) HavingOne(b int, literals []int32) uint64 {
	block := x.block(b)
	once, twice := uint64(0), ^x.live[b]
	for _, l := range literals {
		twice |= once & block[l]
		if twice == ^uint64(0) {
			return 0
		}
		once |= block[l]
	}
	return once &^ twice
}

// AnyLacking reports whether some cube has none of the literals.
func (x *Index) AnyLacking(literals []int32) bool {
	for b := range x.live {
		if x.Lacking(b, literals) != 0 {
			return true
		}
	}
	return false
}

// A Thinner holds the scratch space of Thin.
type Thinner struct{ sums []uint64 }

// Thin is given literals such that every cube in the indexes has at least one of them. It removes, first to last, each
// literal without which that still holds. With an OFF-set in the indexes, this expands an implicant to a prime. It
// reuses the slice.
func (t *Thinner) Thin(literals []int32, indexes ...*Index) []int32 {
	blocks := 0
	for _, x := range indexes {
		blocks += x.Blocks()
	}
	// Row i of sums holds the cubes that have a literal from i on; the last row those that are dropped or have a kept
	// one.
	t.sums = slices.Grow(t.sums[:0], (len(literals)+2)*blocks)[:(len(literals)+2)*blocks]
	settled, at := t.sums[(len(literals)+1)*blocks:], 0
	for _, x := range indexes {
		for b, live := range x.live {
			block := x.block(b)
			sum := uint64(0)
			for i := len(literals); i > 0; i-- {
				t.sums[i*blocks+at] = sum
				sum |= block[literals[i-1]]
			}
			settled[at] = ^live
			at++
		}
	}
	kept := literals[:0]
	for i, l := range literals {
		all := ^uint64(0)
		for b, later := range t.sums[(i+1)*blocks : (i+2)*blocks] {
			all &= later | settled[b]
		}
		if all == ^uint64(0) {
			continue
		}
		kept = append(kept, l)
		at = 0
		for _, x := range indexes {
			for b := range x.live {
				settled[at] |= x.columns[b*64*x.words+int(l)]
				at++
			}
		}
	}
	return kept
}

// AppendBits appends the places of the ones in word number k of a long set of bits.
func AppendBits(list []int32, k int, word uint64) []int32 {
	for ; word != 0; word &= word - 1 {
		list = append(list, int32(k<<6+bits.TrailingZeros64(word)))
	}
	return list
}

// AppendLiterals appends the literals of c.
func (c Cube) AppendLiterals(list []int32) []int32 {
	for k, w := range c {
		list = AppendBits(list, k, w)
	}
	return list
}

// AppendOpposites appends the opposite of each literal of c.
func (c Cube) AppendOpposites(list []int32) []int32 {
	for k, w := range c {
		list = AppendBits(list, k, Opposites(w))
	}
	return list
}

// SetOpposites makes c the cube whose literals are the opposites of the given ones.
func (c Cube) SetOpposites(literals []int32) {
	clear(c)
	for _, l := range literals {
		c.Add(Literal(l).Not())
	}
}
