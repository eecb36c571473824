package rules

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/engine"
)

// pathTo returns the operands that lead from n down to part, the innermost first.
func pathTo(n, part *logic.Node) []rewrite.Operand {
	for i, arg := range n.Operands() {
		if arg == part {
			return []rewrite.Operand{{Gate: n, Index: i}}
		}
		if path := pathTo(arg, part); path != nil {
			return append(path, rewrite.Operand{Gate: n, Index: i})
		}
	}
	return nil
}

// rivals returns the operands that can take the decision away from part: its siblings, then those of its parents.
func rivals(root, part *logic.Node) (all []rewrite.Operand) {
	for _, step := range pathTo(root, part) {
		for i := range step.Gate.Args {
			if _, decides := step.Gate.Neutral(i); decides && i != step.Index {
				all = append(all, rewrite.Operand{Gate: step.Gate, Index: i})
			}
		}
	}
	return all
}

// culprits explains why the formula given and the operands' neutral values never meet. It returns the fewest of the
// operands that suffice for that.
func culprits(b *rewrite.RuleContext, given engine.Expr, operands []rewrite.Operand) []rewrite.Operand {
	return fewest(operands, func(chosen []rewrite.Operand) bool { return b.Never(undecided(b, given, chosen), b.Logic.Open) })
}

// undecided returns where the formula given is 1 and the operands have their neutral values.
func undecided(b *rewrite.RuleContext, given engine.Expr, operands []rewrite.Operand) engine.Expr {
	all := []engine.Expr{given}
	for _, o := range operands {
		neutral, _ := o.Gate.Neutral(o.Index)
		all = append(all, b.Is(o.Node(), neutral))
	}
	return engine.And(all...)
}

const (
	outsideDontCares = "outside the don't-cares"
	underAssumptions = "under the assumptions"
)

// excuse says why a formula that is never 1 where it matters may be 1 elsewhere, or returns "".
func excuse(b *rewrite.RuleContext, never engine.Expr) string {
	switch {
	case b.DontCare == nil && b.Design.Assumed == nil || b.Never(never, b.Logic.Impossible):
		return ""
	case b.Design.Assumed == nil || b.DontCare != nil && b.Never(never, b.Logic.Expr(b.DontCare)):
		return outsideDontCares
	}
	return underAssumptions
}

// assumptions points at those that bear on a condition, if it takes them to keep a formula from being 1.
func assumptions(b *rewrite.RuleContext, never engine.Expr) []finding.Note {
	if b.Design.Assumed == nil || excuse(b, never) != underAssumptions {
		return nil
	}
	var notes []finding.Note
	for _, assumption := range b.Design.Assumed.Stated {
		notes = append(notes, finding.Note{Span: assumption.Span, Message: "this is assumed"})
	}
	return notes
}

// fewest returns some of the candidates that suffice as all of them do, none of them needless, and prefers early ones.
// Halving finds k among n with about k·log(n) questions.
func fewest[T any](candidates []T, suffice func([]T) bool) []T {
	var search func(kept, open []T) []T
	search = func(kept, open []T) []T {
		if len(open) == 0 || suffice(kept) {
			return nil
		}
		if len(open) == 1 {
			return open[:1:1]
		}
		early, late := open[:len(open)/2], open[len(open)/2:]
		late = search(slices.Concat(kept, early), late)
		return slices.Concat(search(slices.Concat(kept, late), early), late)
	}
	return search(nil, candidates)
}

// nodesOf returns the operands' nodes in the order of the text.
func nodesOf(operands []rewrite.Operand) []*logic.Node {
	nodes := make([]*logic.Node, len(operands))
	for i, o := range operands {
		nodes[i] = o.Node()
	}
	slices.SortFunc(nodes, func(a, b *logic.Node) int { return a.Span.Start - b.Span.Start })
	return nodes
}
