package hwang

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/minterm"
)

// direct reads the cubes off the Simple Table, from the highest dimension that it allows down to single minterms.
func (t *tables) direct() (list []entry) {
	t.trace.directions()
	through := make([][]int32, len(t.rows)) // the listed cubes at each minterm
	marks := 0
	for dimension := t.top; dimension >= 0; dimension-- {
		for base, r := range t.rows {
			for directions := range subsets(r.circled(), dimension) {
				c := entry{Term: minterm.Term{Base: r.minterm, Free: directions}}
				c.tag = t.test(c.Term)
				if c.tag == 0 {
					continue
				}
				t.meter.Spend(2 * len(through[base]))
				holder := slices.IndexFunc(through[base], func(j int32) bool {
					return list[j].tag == c.tag && list[j].Contains(c.Term)
				})
				if holder >= 0 {
					t.trace.inside(c, list[through[base][holder]])
					continue
				}
				t.trace.listed(c)
				for v := range c.Vertices() {
					through[t.places[v]] = append(through[t.places[v]], int32(len(list)))
				}
				list = enter(list, c)
				marks += 1 << dimension
				if marks > covering.MaxEntries {
					budget.Abort(covering.ErrTooLarge)
				}
			}
		}
	}
	return list
}

// test returns the tag of c, or 0 if the table does not show it as a cube. It does if its upper half is a cube, and
// every vertex of its lower half has the largest direction circled.
func (t *tables) test(c minterm.Term) (tag uint64) {
	for tag = ^uint64(0); c.Free != 0; {
		largest := uint64(1) << (bits.Len64(c.Free) - 1)
		c.Free &^= largest
		for v := range c.Vertices() {
			t.meter.Spend(lookUpWork)
			r := t.row(v)
			tag &= r.tag
			if r.circled()&largest == 0 || tag == 0 {
				return 0
			}
		}
		c.Base += largest
	}
	t.meter.Spend(lookUpWork)
	return tag & t.row(c.Base).tag
}

// subsets yields each choice of k bits of a mask.
func subsets(mask uint64, k int) iter.Seq[uint64] {
	return func(yield func(uint64) bool) { choose(0, mask, k, yield) }
}

func choose(chosen, rest uint64, k int, yield func(uint64) bool) bool {
	if k == 0 {
		return yield(chosen)
	}
	for ; bits.OnesCount64(rest) >= k; rest &= rest - 1 {
		if !choose(chosen|rest&-rest, rest&(rest-1), k-1, yield) {
			return false
		}
	}
	return true
}
