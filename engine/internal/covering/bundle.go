package covering

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/vector"
)

// A bundle holds the rows or the columns of a matrix in the order of their lengths, interleaved four at a time, so that
// their sums are worked out side by side and with few surprises for the branch predictor. Its space is kept from one
// matrix to the next.
type bundle struct {
	order   []int32 // the line at each place
	places  []int32 // of each line
	size    int     // the places, rounded up to whole vectors; the one after them always holds 0
	widths  []int32 // for each four places, the length of the longest line
	members [][vector.Lanes]int32
	lengths []float64
	paces   []float64 // the step sizes: the inverse of the lengths, or 0
}

// resized returns a slice of n zeros in the space of the given one.
func resized[T any](old []T, n int) []T { return append(old[:0], make([]T, n)...) }

// arrange gives each line its place.
func (b *bundle) arrange(lines [][]int32) {
	b.order = shortFirst(b.order, lines)
	b.size = (len(lines) + vector.Lanes - 1) / vector.Lanes * vector.Lanes
	b.places = resized(b.places, len(lines))
	b.lengths = resized(b.lengths, b.size)
	b.paces = resized(b.paces, b.size)
	for place, i := range b.order {
		length := float64(len(lines[i]))
		b.places[i] = int32(place)
		b.lengths[place] = length
		b.paces[place] = 1 / length
	}
}

// link notes the members of the lines by their places in the other bundle.
func (b *bundle) link(lines [][]int32, other *bundle) {
	b.widths, b.members = b.widths[:0], b.members[:0]
	none := int32(other.size)
	for group := range slices.Chunk(b.order, vector.Lanes) {
		first, width := len(b.members), len(lines[group[len(group)-1]])
		for range width {
			b.members = append(b.members, [vector.Lanes]int32{none, none, none, none})
		}
		for lane, i := range group {
			for k, member := range lines[i] {
				b.members[first+k][lane] = other.places[member]
			}
		}
		b.widths = append(b.widths, int32(width))
	}
}

// sums writes for each line the sum of the values of its members.
func (b *bundle) sums(to, values []float64) {
	members := b.members
	for g, width := range b.widths {
		var s0, s1, s2, s3 float64
		for k := range members[:width] {
			m := &members[k]
			s0 += values[m[0]]
			s1 += values[m[1]]
			s2 += values[m[2]]
			s3 += values[m[3]]
		}
		sums := to[vector.Lanes*g:][:vector.Lanes]
		sums[0], sums[1], sums[2], sums[3] = s0, s1, s2, s3
		members = members[width:]
	}
}
