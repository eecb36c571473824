package boolfile

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An Excerpt is a stretch of a text in another language that is read as statements of this one.
type Excerpt struct {
	Span     text.Span
	Whole    bool // it is one statement, whatever its line breaks
	Typeset  bool // it is set as mathematics, in which a long word may well be a product
	Evidence Evidence
	Around   Surroundings
}

// Evidence is what a statement must have to count as a formula. One without it is passed over.
type Evidence uint8

// The kinds of evidence.
const (
	Selected    Evidence = iota // none, since the user has pointed it out
	AnyOperator                 // other than those that file names and patterns have too
	AnySymbol                   // a binary operator that no sentence has
)

const programCaveat = "assumes that each name is a Boolean variable, and that AND binds before OR"

// ParseExcerpts reads each excerpt on its own, and returns them as one file.
func ParseExcerpts(ctx context.Context, source string, excerpts ...Excerpt) *File {
	all := &File{}
	for _, e := range excerpts {
		tokens, comments := lex(source[:e.Span.End], e.Span.Start)
		statements := [][]token{tokens}
		if !e.Whole || len(tokens) == 0 {
			statements = split(source, tokens)
		}
		f := read(ctx, source, statements, comments, &e)
		all.conditions = append(all.conditions, f.conditions...)
		all.definitions = append(all.definitions, f.definitions...)
		all.Shares = append(all.Shares, f.Shares...)
		all.statements = append(all.statements, f.statements...)
		if !e.Evidence.in(source, tokens) {
			continue
		}
		for _, problem := range f.Problems {
			if e.Evidence == AnySymbol {
				problem.Message += "; if the formula is only a part of the line, select it"
			}
			all.Problems = append(all.Problems, problem)
		}
	}
	return all
}

// admit reports whether a statement that has been read is a formula, and fits its condition to the surroundings.
func (e *Excerpt) admit(s *statement) bool {
	if !e.Evidence.in(s.source, s.body) {
		return false
	}
	s.checkProgramText()
	c := s.condition
	for _, input := range c.Inputs {
		if e.Typeset && !s.programming && !s.declared() && len(lettersOf(input.Text)) > 1 {
			s.fail(finding.AmbiguousName, s.used[input.Text],
				"%s may be one name or a product; name the variables, as in `f(a, b) = …`", text.Quote(input.Text))
		}
	}
	c.Reparser = e.Around.reparser(s)
	c.Design.Declare = nil
	if e.Around != Program {
		return true
	}
	if !slices.ContainsFunc(s.body, func(t token) bool {
		return t.kind == tList || t.kind == tPrime || t.kind == tBinary && t.family != anyFamily
	}) {
		s.fail(finding.Syntax, c.Extent, "the selection has no AND and no OR to show how this language writes them")
	}
	c.Caveat = programCaveat
	return true
}

func (e Evidence) in(source string, tokens []token) bool {
	return e == Selected || slices.ContainsFunc(tokens, func(t token) bool {
		return e.shownBy(t, text.Of(source, t.span))
	})
}

func (e Evidence) shownBy(t token, spelled string) bool {
	switch {
	case t.kind == tBinary:
		ordinary := t.family == words || spelled == "|" || spelled == "&" // sentences and tables have these too
		return spelled != "." && spelled != "*" && (e == AnyOperator || !ordinary)
	case e == AnyOperator && (t.kind == tNot || t.kind == tPrime || t.kind == tOverline):
		return true
	}
	return t.kind == tList
}

// checkProgramText refuses what stands beside a program's operators and means something else there: `p.ok && f(x)` is
// no product of four variables, and in `a | b && c` the OR binds first.
func (s *statement) checkProgramText() {
	first := slices.IndexFunc(s.body, func(t token) bool { return t.kind == tBinary && programming(t.spelling, "") })
	if first < 0 {
		return
	}
	own := s.body[first].family
	for i, t := range s.body {
		spelled := s.text(t)
		var foreign bool
		switch {
		case t.kind == tBinary && t.family == anyFamily:
			foreign = spelled == "==" || spelled == "!=" ||
				spelled == "^" && own != bitwise ||
				spelled == "->" && s.touches(i)
		case t.kind == tBinary:
			foreign = t.family != own && t.family != symbols && t.family != latex
		case t.kind == tNot && t.family == words && own != words:
			foreign = true
		default:
			foreign = i > 0 && endsOperand(s.body[i-1]) && startsOperand(t)
		}
		if foreign {
			s.fail(finding.AmbiguousPrecedence, t.span,
				"%s beside %s looks like program code, and here boolsp reads only logic over plain names",
				s.describe(t), s.describe(s.body[first]))
		}
	}
}
