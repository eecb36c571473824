package ir

import "slices"

// This file turns reads and writes into SSA form, by the algorithm of Cytron and others. Memory is one more variable,
// which every call writes and every load reads.

// A slot holds the current definition of a tracked variable, or of memory.
type slot struct {
	variable *Variable // nil for memory
	writers  []*Block
	current  *Value
}

type ssaBuilder struct {
	*Function
	memory   *slot
	slots    []*slot // memory, and each variable that is read
	slotOf   map[*Variable]*slot
	children [][]*Block // in the dominator tree, by the index of their parent
	entered  int32      // the blocks that have been renamed so far
}

func (f *Function) buildSSA() {
	s := &ssaBuilder{Function: f, memory: &slot{}, slotOf: map[*Variable]*slot{}}
	s.slots = []*slot{s.memory}
	s.slotOf[nil] = s.memory
	s.moveEscapingToMemory()
	s.findWriters()
	s.placePhis()
	s.children = make([][]*Block, len(f.Blocks))
	for _, b := range f.Blocks[1:] {
		s.children[b.Idom.Index] = append(s.children[b.Idom.Index], b)
	}
	s.rename(f.Blocks[0], make([]overwritten, 0, 4*len(s.slots)))
}

// moveEscapingToMemory makes loads and stores of the reads and writes of variables that are not tracked. It gives a
// slot to each of the others that is read.
func (s *ssaBuilder) moveEscapingToMemory() {
	for _, v := range s.values {
		switch {
		case v.Variable == nil:
		case v.Variable.trackedIn(s.Function):
			if v.Op == Read && s.slotOf[v.Variable] == nil {
				s.slotOf[v.Variable] = &slot{variable: v.Variable}
				s.slots = append(s.slots, s.slotOf[v.Variable])
			}
		case v.Op == Read:
			v.Op, v.readsMemory = Load, true
		default:
			v.Op = Call
		}
	}
}

// written calls visit with each slot that a value defines.
func (s *ssaBuilder) written(v *Value, visit func(*slot)) {
	switch v.Op {
	case Call:
		visit(s.memory)
	case Phi, Write:
		if target := s.slotOf[v.Variable]; target != nil {
			visit(target)
		}
	case Forget:
		for _, target := range s.slots {
			visit(target)
		}
	}
}

func (s *ssaBuilder) findWriters() {
	for _, b := range s.Blocks {
		for _, v := range b.Values {
			s.written(v, func(target *slot) {
				if last := len(target.writers) - 1; last < 0 || target.writers[last] != b {
					target.writers = append(target.writers, b)
				}
			})
		}
	}
}

// placePhis puts a phi wherever two definitions of a slot meet: in the iterated dominance frontier of its writers.
func (s *ssaBuilder) placePhis() {
	frontiers := s.frontiers()
	placed := make([]*slot, len(s.Blocks)) // the last slot that got a phi in each block
	for _, target := range s.slots {
		for work := target.writers; len(work) > 0; work = work[1:] {
			for _, join := range frontiers[work[0].Index] {
				if placed[join.Index] != target {
					placed[join.Index] = target
					join.Phis = append(join.Phis, s.newPhi(target.variable, len(join.Preds)))
					work = append(work, join)
				}
			}
		}
	}
}

func (s *ssaBuilder) newPhi(variable *Variable, preds int) *Value {
	phi := s.allocateValue()
	phi.ID, phi.Op, phi.Variable = len(s.values), Phi, variable
	phi.Args = append(phi.inline[:0], make([]*Value, preds)...)
	if variable != nil {
		phi.Type = variable.Type
	}
	s.values = append(s.values, phi)
	return phi
}

// An overwritten is the definition that a slot had before a block defined it.
type overwritten struct {
	slot *slot
	was  *Value
}

// rename links each use in a block, and in those that it dominates, to its definition. The log is scratch space.
func (s *ssaBuilder) rename(b *Block, log []overwritten) []overwritten {
	start := len(log)
	b.entered = s.entered
	s.entered++
	for _, values := range [][]*Value{b.Phis, b.Values} {
		for _, v := range values {
			v.Block = b
			if v.Op == Read {
				v.Args = append(v.Args, s.slotOf[v.Variable].current)
			} else if v.readsMemory || v.OnlyReorders() {
				v.Memory = s.memory.current
			}
			s.written(v, func(target *slot) {
				log = append(log, overwritten{target, target.current})
				target.current = v
			})
		}
	}
	for _, e := range b.Succs {
		s.fillPhis(b, e.To)
	}
	for _, child := range s.children[b.Index] {
		log = s.rename(child, log)
	}
	b.left = s.entered
	for _, entry := range slices.Backward(log[start:]) {
		entry.slot.current = entry.was
	}
	return log[:start]
}

// fillPhis gives the phis of a block their operands for the edges from one of its predecessors.
func (s *ssaBuilder) fillPhis(from, to *Block) {
	if len(to.Phis) == 0 {
		return
	}
	// The predecessors are sorted.
	first, _ := slices.BinarySearchFunc(to.Preds, from, func(a, b *Block) int { return a.Index - b.Index })
	for i := first; i < len(to.Preds) && to.Preds[i] == from; i++ {
		for _, phi := range to.Phis {
			phi.Args[i] = s.slotOf[phi.Variable].current
		}
	}
}
