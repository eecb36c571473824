package spelled

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// MaxStatements is the most statements of one list that are read as one formula.
const MaxStatements = 8

// Ladder reports whether a list of statements starts with an `if` that only turns tests into a truth value, and reads
// as many of them as that takes.
func (r *Reader[N]) Ladder(list []N) bool {
	l := ladder[N]{Reader: r, span: r.Span(list[0])}
	if s := r.Shape(list[0]); s.Form == If {
		r.Root = l.assigned(s)
		r.Assigns = r.Root != nil
		if r.Root == nil {
			r.Root = l.returned(list, func() *ir.Term { return nil })
		}
	}
	if r.Root == nil || l.span.End-l.span.Start > maxLength {
		return false
	}
	r.cover(l.span)
	r.Statements = true
	r.Prefix, r.Suffix = r.Source[l.last.Start:l.value.Start], r.Source[l.value.End:l.last.End]
	if r.Prefix != "" && text.InIdentifier(r.Prefix[len(r.Prefix)-1]) {
		r.Prefix += " "
	}
	return true
}

type ladder[N any] struct {
	*Reader[N]
	span text.Span // of the statements that have been read
	// last is the last return or assignment among them, whose words the formula gets, and value is its operand.
	last, value text.Span
}

func (l *ladder[N]) note(statement, value N) {
	if span := l.Span(statement); span.Start > l.last.Start {
		l.last, l.value = span, l.Span(value)
	}
}

// returned gives what some statements return, or nil if they may do anything else. Rest gives that of the code after
// them.
func (l *ladder[N]) returned(list []N, rest func() *ir.Term) *ir.Term {
	if len(list) == 0 {
		return rest()
	}
	var after *ir.Term
	next := func() *ir.Term {
		if after == nil {
			after = l.returned(list[1:], rest)
		}
		return after
	}
	l.span.End = max(l.span.End, l.Span(list[0]).End)
	s := l.Shape(list[0])
	if l.IsResult(list[0]) {
		s = Shape[N]{Form: Return, A: list[0]}
	}
	switch s.Form {
	case Block:
		return l.returned(s.Body, next)
	case Return:
		if l.Converts || l.Boolean(s.A) {
			l.note(list[0], s.A)
			l.Guards = l.Guards || !l.isLiteral(s.A)
			return l.term(s.A, l.Converts && !l.Yields, false)
		}
	case If:
		then := l.returned([]N{s.B}, next)
		if then == nil {
			return nil
		}
		l.Parts = append(l.Parts, list[0])
		if s.HasElse {
			return l.choice(s.A, then, l.returned([]N{s.C}, next), false)
		}
		return l.choice(s.A, then, next(), false)
	}
	return nil
}

// assigned gives what an `if` assigns, if each of its branches only sets the same name to true or false.
func (l *ladder[N]) assigned(s Shape[N]) *ir.Term {
	if !s.HasElse {
		return nil
	}
	var arms []*ir.Term
	var target string
	for _, branch := range []N{s.B, s.C} {
		shape := l.Shape(branch)
		for shape.Form == Block && len(shape.Body) == 1 {
			branch, shape = shape.Body[0], l.Shape(shape.Body[0])
		}
		if shape.Form != Assign || !l.isLiteral(shape.B) {
			return nil
		}
		name := text.Of(l.Source, l.Span(shape.A))
		if target != "" && target != name {
			return nil
		}
		target = name
		l.note(branch, shape.B)
		arms = append(arms, l.term(shape.B, false, false))
	}
	return l.choice(s.A, arms[0], arms[1], false)
}
