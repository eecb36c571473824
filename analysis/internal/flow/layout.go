package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// A layout has what the shape of a function alone tells of its blocks. It is worked out on demand, and shared by all
// graphs of the function.
type layout struct {
	function *ir.Function
	blocks   []blockLayout // by index
}

type blockLayout struct {
	measured, leaks bool
	telling         *ir.Block // or nil until it is needed
}

func (l *layout) of(b *ir.Block) *blockLayout {
	if l.blocks == nil {
		l.blocks = make([]blockLayout, len(l.function.Blocks))
	}
	return &l.blocks[b.Index]
}

// maxRegion is the most blocks between a join and its dominator that are searched for tests.
const maxRegion = 256

// region returns the code between a join and its dominator, or nil if that is too long.
func (l *layout) region(join *ir.Block) []*ir.Block {
	if join.Index-join.Idom.Index > maxRegion {
		return nil
	}
	return l.function.Blocks[join.Idom.Index:join.Index]
}

// leaks reports whether some path leaves the region of a join elsewhere. Then to have got to the join tells something
// of the tests in the region.
func (l *layout) leaks(join *ir.Block) bool {
	known := l.of(join)
	if !known.measured {
		leaves := func(e ir.Edge) bool { return e.To.Index <= join.Idom.Index || e.To.Index > join.Index }
		known.measured = true
		known.leaks = slices.ContainsFunc(l.region(join), func(b *ir.Block) bool {
			return len(b.Succs) == 0 || slices.ContainsFunc(b.Succs, leaves)
		})
	}
	return known.leaks
}

// splits reports whether a search may try each edge into a block.
func splits(b *ir.Block) bool {
	return len(b.Preds) > 1 && len(b.Preds) <= maxPredecessors && !headsLoop(b)
}

// telling returns the nearest of a block and its dominators that tells something of a test by having run, or else the
// entry. That passes over any number of statements whose branches all come together again.
func (l *layout) telling(b *ir.Block) *ir.Block {
	known := l.of(b)
	if known.telling == nil {
		known.telling = b
		if b.Idom != nil && b.Outcome.Term == nil && (!splits(b) || !l.leaks(b)) {
			known.telling = l.telling(b.Idom)
		}
	}
	return known.telling
}
