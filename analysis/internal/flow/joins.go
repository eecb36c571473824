package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// The dominators of a block have all run, so their tests hold. Where one of them is a join, a search also tries each
// edge into it. That gives its phis their values, and adds the dominators of the edge. So nothing is lost at a join:
//
//	if a { x = 1 } else { x = 2 }
//	if a && x == 2 {    // by one edge a is false, and by the other x is 1

// A trail is the part of a case that says which blocks have run.
type trail struct {
	stretches []stretch
	tests     []*ir.Block // those whose outcomes are assumed
	joins     []*ir.Block // those that bear on the case, in the order in which they are split
	oldest    int         // the index of the first block that could know any leaf
	phis      []*ir.Block // the joins that have a phi among the nodes
	grown     bool        // there are new leaves since the last look at the blocks
}

// A stretch is a block with its dominators. If it leads into a join, it ends below the dominator of that.
type stretch struct {
	last, join *ir.Block
	edge       int // among those into the join
}

const (
	// maxTaken is the most tests, and the most joins, of one case.
	maxTaken = 48
	// maxDominators is the most that a search looks at on its way back.
	maxDominators = 2048
)

// gather assumes the tests that share a leaf with the case, and notes the joins that do.
func (s *search) gather() {
	for s.grown && !s.failed {
		s.grown = false
		s.takeInJoined()
		for _, part := range s.stretches {
			b := part.last
			for steps := 0; steps < maxDominators && b.Idom != nil && s.reaches(part, b); steps++ {
				s.consider(b, part.join != nil)
				b = s.above(b)
			}
		}
	}
}

// above returns the nearest dominator of a block that may matter to the case.
func (s *search) above(b *ir.Block) *ir.Block {
	nearest := s.telling(b.Idom)
	if nearest != b.Idom {
		for _, join := range s.phis {
			if nearest.Index < join.Index && join.Index < b.Index && join.Dominates(b) {
				nearest = join
			}
		}
	}
	return nearest
}

// reaches reports whether a dominator of the last block of a stretch still matters to it.
func (s *search) reaches(part stretch, b *ir.Block) bool {
	if part.join != nil {
		return b.Index > part.join.Idom.Index
	}
	return b.Index >= s.oldest
}

// consider looks at a block that has run. The test on an edge into a join is wanted whatever it is about, since it may
// rule the edge out.
func (s *search) consider(b *ir.Block, wanted bool) {
	outcome := b.Outcome
	if outcome.Term != nil && !outcome.Condition.Doubtful && len(s.tests) < maxTaken &&
		(s.only == nil || s.only[premise{kind: tested, block: b}]) {
		formula := s.formula(outcome.Term)
		if (wanted || s.hasAny(formula.sources())) && !slices.Contains(s.tests, b) {
			s.admits(premise{kind: tested, block: b})
			s.tests = append(s.tests, b)
			s.assume(formula, outcome.Value)
		}
	}
	if splits(b) && len(s.joins) < maxTaken && !slices.Contains(s.joins, b) && s.bearsOn(b) {
		s.joins = append(s.joins, b)
	}
}

func (s *search) hasAny(nodes []*node) bool { return slices.ContainsFunc(nodes, s.has) }

// bearsOn reports whether it matters by which edge a join was entered.
func (s *search) bearsOn(join *ir.Block) bool {
	if slices.Contains(s.phis, join) {
		if s.touched != nil {
			s.touch(s.sourcesBefore(join)...)
		}
		return true
	}
	// The outcome of a condition says all that its edges do.
	return join.Outcome.Term == nil && s.leaks(join) && s.hasAny(s.sourcesBefore(join))
}

// openJoin returns the first that bears on the case and has no edge yet, or nil.
func (s *search) openJoin() *ir.Block {
	if entered := len(s.stretches) - 1; entered < len(s.joins) {
		return s.joins[entered]
	}
	return nil
}

// enter chooses an edge into a join.
func (s *search) enter(join *ir.Block, edge int) {
	s.stretches = append(s.stretches, stretch{join.Preds[edge], join, edge})
	s.grown = true
}

// followJoin gives a phi the value from the edge that was chosen, if one was.
func (s *search) followJoin(n *node) {
	for _, part := range s.stretches {
		if part.join == n.phi.Block {
			value := s.definition(n.phi.Args[part.edge], n.phi)
			if s.has(value) {
				s.equate(n, value)
			}
		}
	}
}

// takeInJoined adds the values that the chosen edges give the phis.
func (s *search) takeInJoined() {
	for _, part := range s.stretches[1:] {
		for i := 1; i < len(s.nodes); i++ {
			if phi := s.nodes[i].phi; phi != nil && phi.Block == part.join {
				s.takeIn(s.definition(phi.Args[part.edge], phi))
			}
		}
	}
}

// sourcesBefore returns the leaves of the tests in the region of a join.
func (g *graph) sourcesBefore(join *ir.Block) []*node {
	sources, known := g.regionSources[join]
	if known {
		return sources
	}
	for _, b := range g.region(join) {
		if b.Outcome.Term != nil && b != join.Idom && (g.only == nil || g.only[premise{kind: tested, block: b}]) {
			sources = union(sources, g.formula(b.Outcome.Term).sources(), maxTaken)
		}
	}
	if g.regionSources == nil {
		g.regionSources = map[*ir.Block][]*node{}
	}
	g.regionSources[join] = sources
	return sources
}

var gates = map[logic.Op]ir.Meaning{logic.Not: ir.Not, logic.And: ir.And, logic.Or: ir.Or, logic.Xor: ir.Xor}

// formula returns the node of a condition or of a part of one.
func (g *graph) formula(t *ir.Term) *node {
	n := g.formulas[t]
	if n != nil {
		return n
	}
	args := make([]*node, len(t.Args))
	for i, arg := range t.Args {
		args[i] = g.formula(arg)
	}
	switch t.Op {
	case logic.Leaf:
		n = g.view(asTruth, g.node(t.Value), nil)
	case logic.Const:
		// It is a switch that someone will flip.
		n = g.add(node{static: truthValue, born: len(g.function.Blocks)})
	case logic.Xnor:
		n = g.gate(ir.Not, g.gate(ir.Xor, args...))
	default:
		n = g.gate(gates[t.Op], args...)
	}
	g.formulas[t] = n
	return n
}
