package hwang

import (
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/minterm"
)

// A forest holds the RAD trees: the cubes that have been grown from the minterms.
type forest struct {
	*tables
	cubes map[minterm.Term]shared
	path  []minterm.Term // from the root of a tree to the cube at hand
	list  []entry
}

// shared is what the rows of all vertices of a cube have in common.
type shared struct {
	tag, marks uint64
	grown      bool
}

// indirect grows each minterm, those with the most RADs first, along the marks of the DA table.
func (t *tables) indirect() []entry {
	t.trace.daTable()
	roots := slices.Clone(t.rows)
	slices.SortStableFunc(roots, func(a, b row) int { return bits.OnesCount64(b.marks) - bits.OnesCount64(a.marks) })
	f := forest{tables: t, cubes: map[minterm.Term]shared{}}
	for _, r := range roots {
		f.grow(minterm.Term{Base: r.minterm})
	}
	return f.list
}

// grow doubles a cube in every direction that all its vertices have marked. It lists the cube if no doubling serves all
// the outputs that the cube does.
func (f *forest) grow(c minterm.Term) {
	s := f.shared(c)
	s.grown = true
	f.cubes[c] = s
	f.path = append(f.path, c)
	prime := true
	for direction := range minterm.Bits(s.marks &^ c.Free) {
		doubled := c.Across(direction)
		d := f.shared(doubled)
		prime = prime && d.tag != s.tag
		if d.tag != 0 && !d.grown {
			f.grow(doubled)
		}
	}
	if prime {
		f.list = enter(f.list, entry{c, s.tag})
		f.trace.tree(f.path, s.tag)
	}
	f.path = f.path[:len(f.path)-1]
}

// shared works out what the vertices of a cube have in common from its two halves, once.
func (f *forest) shared(c minterm.Term) shared {
	f.meter.Spend(2 * lookUpWork)
	s, known := f.cubes[c]
	switch lowest := c.Free & -c.Free; {
	case known:
		return s
	case c.Free == 0:
		r := f.row(c.Base)
		s = shared{tag: r.tag, marks: r.marks}
	default:
		lower := f.shared(minterm.Term{Base: c.Base, Free: c.Free - lowest})
		upper := f.shared(minterm.Term{Base: c.Base + lowest, Free: c.Free - lowest})
		s = shared{tag: lower.tag & upper.tag, marks: lower.marks & upper.marks}
	}
	f.cubes[c] = s
	return s
}
