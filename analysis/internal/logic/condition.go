package logic

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// MaxDepth is how deeply a condition may be nested.
const MaxDepth = 1000

// A Constraint lists the only combinations of values that some variables can have together.
type Constraint struct {
	Vars  []int
	Cases [][]bool
}

// A Reparser checks a rewrite with the parser of its language. The printer knows no grammar, so this is what keeps it
// from writing `!x < y` for !(x < y).
type Reparser interface {
	// ParsesAs reports whether the condition, parsed again after the edits, is the tree want.
	ParsesAs(edits []text.Edit, want *Node) bool
}

// A Condition is one Boolean expression of a file.
type Condition struct {
	Reparser Reparser  // or nil if no formula can be written in its place
	Source   string    // the whole file
	Extent   text.Span // all that belongs to the condition, such as the statement that names it
	Name     string    // of the function that it defines, if any
	Root     *Node
	// Inputs has an atom for each variable, in the order of the function's inputs. The input is 1 where its atom holds.
	Inputs      []*Atom
	DontCare    *Node // where the value does not matter, or nil
	Constraints []Constraint
	Style       Style
	Comments    []text.Span
	// Caveat is what every rewrite rests on, as where the condition was read without the language around it.
	Caveat string

	Program *Program // nil unless it stands in code
	Design  Design   // zero unless it stands in a .bool file or a table
}

// HasConstraints reports whether some values of the inputs cannot occur together wherever the condition stands.
func (c *Condition) HasConstraints() bool { return len(c.Constraints) > 0 }

// OuterSpans returns the places apart from c itself at which a finding on it may point: its path conditions or its
// assumptions. Conditions with the same digest have corresponding lists.
func (c *Condition) OuterSpans() []text.Span {
	var spans []text.Span
	for _, p := range c.PathConditions() {
		spans = append(spans, p.Span)
	}
	if c.Design.Assumed != nil {
		for _, assumption := range c.Design.Assumed.Stated {
			spans = append(spans, assumption.Span)
		}
	}
	return spans
}

// Text returns the source of a written node.
func (c *Condition) Text(n *Node) string { return text.Of(c.Source, n.Span) }

// Assignment spells out values of the inputs, as in "a=1, b=0".
func (c *Condition) Assignment(point []bool) string {
	if len(point) == 0 {
		return "every point"
	}
	values := make([]string, len(point))
	for i, value := range point {
		if values[i] = c.Inputs[i].Text + "=0"; value {
			values[i] = c.Inputs[i].Text + "=1"
		}
	}
	return strings.Join(values, ", ")
}

// HasRelatedAtoms reports whether two parts of n bear on each other, by their variables or by the facts. If none do, n is as
// short as it can be, don't-cares aside.
func (c *Condition) HasRelatedAtoms(n *Node) bool {
	group := map[int]int{}
	for _, fact := range c.Constraints {
		for _, v := range fact.Vars {
			group[v] = fact.Vars[0]
		}
	}
	seen := map[int]bool{}
	for part := range n.All() {
		switch part.Op {
		case Const, Unit:
			return true
		case Leaf:
			v, related := group[part.Atom.Var]
			if !related {
				v = part.Atom.Var
			}
			if seen[v] {
				return true
			}
			seen[v] = true
		}
	}
	return false
}
