package refactor

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// pushed returns a printable formula, or its opposite, with no NOT above a gate.
// It keeps the order of evaluation.
func pushed(n *logic.Node, value bool) *logic.Node {
	switch {
	case n.Op == logic.Not:
		return pushed(n.Args[0], !value)
	case n.Junction():
		op := n.Op
		if !value {
			op = logic.And + logic.Or - op
		}
		var operands []*logic.Node
		for _, arg := range n.Args {
			operands = append(operands, pushed(arg, value))
		}
		return logic.Gate(op, operands...)
	case n.Op == logic.Const:
		return &logic.Node{Op: logic.Const, Value: n.Value == value}
	}
	return n.Atom.Says(value)
}

// printable reports whether a formula has only AND, OR and NOT.
func printable(n *logic.Node) bool { return !n.Has(logic.Xor) && !n.Has(logic.Xnor) }

// rewriteAs adds a rewrite of the whole condition that the verifier has passed.
func (s *site) rewriteAs(title string, tree *logic.Node) {
	if v := s.Replace(s.Root, tree); v != nil && v.Grade < rewrite.Unguarded && !logic.Same(tree, s.Root) {
		s.fixes = append(s.fixes, v.Fix(title+": "+text.Quote(v.Text)))
	}
}

func (s *site) pushNegations() {
	overGate := func(n *logic.Node) bool { return n.Op == logic.Not && n.Args[0].Junction() }
	if printable(s.Root) && slices.ContainsFunc(slices.Collect(s.Root.All()), overGate) {
		s.rewriteAs("Push the negation in", pushed(s.Root, true))
	}
}

func (s *site) pullNegation() {
	if printable(s.Root) && s.Root.Junction() {
		s.rewriteAs("Pull a negation out", logic.Gate(logic.Not, pushed(s.Root, false)))
	}
}

// opposite returns the edits that negate the condition, with their caveat. They are nil if there are none.
func (s *site) opposite() (edits []text.Edit, caveat string) {
	if !printable(s.Root) {
		return []text.Edit{{Span: s.Root.Span, Text: s.Style.NotBefore + "(" + s.text(s.Root.Span) + ")"}}, ""
	}
	// The verifier compares with the root, so it is given the negated one. The edits still replace the written text.
	negated := *s.Condition
	negated.Root = &logic.Node{Op: logic.Not, Args: []*logic.Node{s.Root}, Span: s.Root.Span, Outer: s.Root.Outer}
	v := s.With(&negated).Replace(negated.Root, pushed(s.Root, false))
	if v == nil || v.Grade == rewrite.Unguarded {
		return nil, ""
	}
	return v.Edits, v.Caveat
}

// neighbours calls visit for each longest run of two or more atoms of a gate in which each continues the one before.
func (s *site) neighbours(op logic.Op, continues func(before, after *logic.Sides) bool, visit func([]*logic.Node)) {
	for gate := range s.Root.All() {
		var run []*logic.Node
		for i := 0; gate.Op == op && i <= len(gate.Args); i++ {
			plain := i < len(gate.Args) && gate.Args[i].Atom != nil && gate.Args[i].Atom.Sides != nil &&
				gate.Args[i].Atom.Effect == ""
			if len(run) > 0 && (!plain || !continues(run[len(run)-1].Atom.Sides, gate.Args[i].Atom.Sides)) {
				if len(run) > 1 {
					visit(run)
				}
				run = nil
			}
			if plain {
				run = append(run, gate.Args[i])
			}
		}
	}
}

func spanOf(run []*logic.Node) text.Span { return text.To(run[0].Outer, run[len(run)-1].Outer) }

// respell writes some comparisons as one test that the language defines to make just those.
func (s *site) respell(run []*logic.Node, test, caveat string) {
	if edits := []text.Edit{{Span: spanOf(run), Text: test}}; s.comments(spanOf(run)) == 0 && s.reads(edits) {
		s.add("Write as "+text.Quote(test), edits, caveat, s.Caveat)
	}
}

// literal matches the whole numbers and the strings that are patterns as well as values.
var literal = text.Pattern(`^(-?\d+|"[^"\\]*"|'[^'\\]*')$`)

func (s *site) useMembership() {
	if s.book.OneOf == "" {
		return
	}
	lists := func(c *logic.Sides) bool { return c.Operator == "==" && literal().MatchString(c.Right) }
	continues := func(before, after *logic.Sides) bool {
		return lists(before) && lists(after) && before.Left == after.Left
	}
	s.neighbours(logic.Or, continues, func(run []*logic.Node) {
		var constants []string
		for _, n := range run {
			constants = append(constants, n.Atom.Sides.Right)
		}
		caveat, first := "", run[0].Atom.Sides
		if s.book.Pattern != nil && first.Domain < logic.Integers {
			// A pattern does not call an overloaded ==.
			caveat = "assumes " + text.Quote(first.Left) + " has the type of the literals"
		}
		test := fmt.Sprintf(s.book.OneOf, first.Left, strings.Join(constants, s.book.Separator))
		s.respell(run, test, caveat)
	})
}

func (s *site) useChain() {
	direction := func(c *logic.Sides) logic.Relation { return c.Relation &^ logic.Equal }
	continues := func(before, after *logic.Sides) bool {
		return before.Relation.Ordering() && direction(before) == direction(after) && before.Right == after.Left
	}
	s.neighbours(logic.And, continues, func(run []*logic.Node) {
		chain := run[0].Atom.Sides.Left
		for _, n := range run {
			chain += " " + n.Atom.Sides.Operator + " " + n.Atom.Sides.Right
		}
		if s.book.Chains {
			s.respell(run, chain, "")
		}
	})
}
