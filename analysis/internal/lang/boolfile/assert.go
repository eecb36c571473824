package boolfile

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// assert reads an assertion. It has to hold wherever the assumptions hold and the functions that it names are
// specified. An assertion that depends on a statement with an error is not checked.
func (f *File) assert(ctx context.Context, s *statement) {
	c := s.function()
	if s.unsure || f.unsure || !s.constrain(ctx, c) {
		return
	}
	if c.DontCare != nil {
		s.unspecified = append(s.unspecified, c.DontCare)
	}
	assertion := *c
	assertion.DontCare = logic.Gate(logic.Or, s.unspecified...)
	assertion.Design.Sides = s.sides
	f.Assertions = append(f.Assertions, &assertion)
}

// borrow lets an assertion or an assumption know the inputs of the functions that it names, as if they were declared.
func (s *statement) borrow() {
	s.borrowed = map[string]bool{}
	for _, t := range s.body {
		if n := s.lookUp(s.text(t)); t.kind == tWord && n != nil && n.function != nil {
			for _, input := range n.function.Inputs {
				s.borrowed[input.Text] = true
			}
		}
	}
}

// parts reports whether a token is a `==` that separates the sides of an assertion.
func (p *parser) parts(t token) bool {
	return p.keyword == "assert" && p.brackets == 0 && t.kind == tBinary && p.text(t) == "=="
}

// equation reads the sides of an assertion, or the one expression of any other statement.
func (p *parser) equation() *logic.Node {
	p.sides = []*logic.Node{p.conditional()}
	for p.parts(p.peek()) {
		p.at++
		p.sides = append(p.sides, p.conditional())
	}
	if len(p.sides) == 1 {
		return p.sides[0]
	}
	all := written(logic.And, text.To(p.sides[0].Outer, p.sides[len(p.sides)-1].Outer))
	for i, right := range p.sides[1:] {
		all.Args = append(all.Args, written(logic.Xnor, text.To(p.sides[i].Outer, right.Outer), p.sides[i], right))
	}
	if len(all.Args) == 1 {
		return all.Args[0]
	}
	return all
}
