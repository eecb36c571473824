package ir

import "slices"

// orderBlocks sorts the blocks into reverse postorder, and gives each its predecessors.
//
// Dead code has conditions too. It is joined to the entry, where nothing is known, and loses its edges into live code,
// so that `return; x = 1` does not make x look changed.
func (f *Function) orderBlocks() {
	// During the search, Index says in which round a block was reached, from 1.
	order := make([]*Block, 0, len(f.Blocks))
	var visit func(b *Block, round int)
	visit = func(b *Block, round int) {
		b.Index = round
		b.Succs = slices.DeleteFunc(b.Succs, func(e Edge) bool { return e.To.Index != 0 && e.To.Index < round })
		for _, e := range slices.Backward(b.Succs) {
			if e.To.Index == 0 {
				visit(e.To, round)
			}
		}
		order = append(order, b)
	}
	entry, round := f.Blocks[0], 1
	visit(entry, round)
	slices.Reverse(order)
	for _, root := range f.deadRoots() {
		if root.Index == 0 {
			round++
			start := len(order)
			entry.link(root, Plain)
			visit(root, round)
			slices.Reverse(order[start:])
		}
	}

	f.Blocks = order
	for i, b := range order {
		b.Index = i
		for _, e := range b.Succs {
			e.To.Preds = append(e.To.Preds, b)
		}
	}
}

// deadRoots returns the blocks that the first search has not reached, and in which a condition starts.
func (f *Function) deadRoots() (roots []*Block) {
	for _, c := range f.Conditions {
		if c.Block.Index == 0 {
			roots = append(roots, c.Block)
		}
	}
	return roots
}

// findDominators gives each block its immediate dominator, by the algorithm of Cooper, Harvey and Kennedy.
func (f *Function) findDominators() {
	entry := f.Blocks[0]
	for changed := true; changed; {
		changed = false
		for _, b := range f.Blocks[1:] {
			var idom *Block
			for _, pred := range b.Preds {
				if pred == entry || pred.Idom != nil {
					idom = commonDominator(idom, pred)
				}
			}
			if b.Idom != idom {
				b.Idom, changed = idom, true
			}
		}
	}
}

// commonDominator returns the nearest block that dominates two others. The first may be nil.
func commonDominator(a, b *Block) *Block {
	for a != nil && a != b {
		if a.Index > b.Index {
			a = a.Idom
		} else {
			b = b.Idom
		}
	}
	return b
}

// frontiers returns the dominance frontier of each block: the joins where paths through it first meet others.
func (f *Function) frontiers() [][]*Block {
	frontiers := make([][]*Block, len(f.Blocks))
	for _, join := range f.Blocks {
		for _, pred := range join.Preds {
			for b := pred; b != join.Idom; b = b.Idom {
				known := frontiers[b.Index]
				if len(known) > 0 && known[len(known)-1] == join {
					break
				}
				frontiers[b.Index] = append(known, join)
			}
		}
	}
	return frontiers
}
