package logic

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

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
	DontCare    *Node        // where the value does not matter, or nil
	Constraints []Constraint // on the inputs alone; see [Condition.Constrain]
	Style       Style
	Comments    []text.Span
	// Caveat is what every rewrite rests on, as where the condition was read without the language around it.
	Caveat string

	Program *Program // nil unless it stands in code
	Design  Design   // zero unless it stands in a .bool file or a table
}

// OuterSpans returns the places apart from c itself at which a finding on it may point: its path conditions, its
// assumptions and the reasons for its constraints. Conditions with the same digest have corresponding lists.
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
	if c.Program == nil {
		return spans
	}
	for _, constraint := range c.Program.Inferred {
		for _, reason := range constraint.Reasons {
			if reason.Span != (text.Span{}) {
				spans = append(spans, reason.Span)
			}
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
		values[i] = c.Inputs[i].Text + "=0"
		if value {
			values[i] = c.Inputs[i].Text + "=1"
		}
	}
	return strings.Join(values, ", ")
}
