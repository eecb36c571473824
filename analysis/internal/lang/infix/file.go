package infix

import (
	"context"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A File holds the conditions that a front end has found. Once they are all added, it may be used from several
// goroutines.
type File struct {
	Source   string
	Comments []text.Span
	// Unread is the code in which conditions were passed over.
	Unread []lang.Unread
	// InComments is set if the conditions stand in comments, as build constraints may.
	InComments bool
	// InCode reports whether an offset lies outside the comments and strings of the file. A condition that does not is
	// left out. It is nil if the front end has added no such thing.
	InCode func(offset int) bool

	sites    []site
	problems []finding.Finding // one for each condition that is past a limit
}

// A site is a condition that is built when it is first asked for.
type site struct {
	span      text.Span
	condition func() *logic.Condition
	candidate func() bool
}

// Parse reads an expression with the parser, and notes it as a problem if it is past a limit.
func (f *File) Parse(p *Parser) *Expr {
	first := p.At
	e := p.Parse()
	if p.Excess != "" {
		f.problems = append(f.problems, finding.Unchecked(p.spanFrom(first), p.Excess))
	}
	return e
}

// Add takes an expression as a condition, unless it has only one atom. It is a part of whole, which stands on its own.
func (f *File) Add(r *Reading, e, whole *Expr) {
	atoms := 0
	r.Atoms(e, func(*Expr) { atoms++ })
	if excess := logic.Excess(0, atoms); excess != "" {
		f.problems = append(f.problems, finding.Unchecked(e.Span, excess))
		return
	}
	if atoms > 1 {
		condition := sync.OnceValue(func() *logic.Condition { return f.build(r, e, whole) })
		candidate := sync.OnceValue(func() bool { return condition().MayHaveFinding() })
		f.sites = append(f.sites, site{e.Span, condition, candidate})
	}
}

func (f *File) build(r *Reading, e, whole *Expr) *logic.Condition {
	operands := logic.Interner{}
	effects := 0
	var predicates []logic.Predicate
	root := r.tree(e, func(e *Expr) *logic.Atom {
		atom := &logic.Atom{Text: e.Text, MemoryVersion: effects, Precedence: precedence(e)}
		predicate := logic.Predicate{Atom: atom, Value: operands.Operand(Key(e))}
		if r.Describe != nil {
			r.Describe(e, &predicate, operands)
		}
		if atom.Effect != "" {
			// Two calls with the same text need not give the same value.
			predicate = logic.Predicate{Atom: atom}
			effects++
		}
		predicates = append(predicates, predicate)
		return atom
	})
	c := &logic.Condition{
		Reparser: &reparser{file: f, reading: r, span: root.Span, whole: whole},
		Source:   f.Source,
		Extent:   e.Span,
		Root:     root,
		Style:    r.Style,
		Comments: f.Comments,
		Caveat:   r.Caveat,
		Program:  &logic.Program{Origin: r.Origin, Use: r.Use},
	}
	c.Style.BracketTerms = c.Style.BracketTerms || root.BracketsTerms()
	logic.Relate(c, predicates, logic.Path{})
	return c
}

// precedence keeps the brackets that the author has put around a binary operator, whether or not it needs them.
func precedence(atom *Expr) logic.Precedence {
	switch {
	case len(atom.Args) > 1 && atom.Outer != atom.Span:
		return logic.BelowOr
	case atom.Op != "":
		return logic.BelowNot
	}
	return logic.Primary
}

// Scan returns what the file has in a span.
func (f *File) Scan(ctx context.Context, span text.Span) lang.Scan {
	scan := lang.Scan{Problems: lang.FindingsAt(f.problems, span)}
	f.eachSite(ctx, span, func(s site) {
		scan.Conditions++
		if s.candidate() {
			scan.Candidates = append(scan.Candidates, s.condition())
		}
	})
	for _, unread := range f.Unread {
		if text.Touch(unread.Span, span) {
			scan.Unread = append(scan.Unread, unread)
		}
	}
	return scan
}

// Touching returns the conditions that touch a span, the outer ones first.
func (f *File) Touching(ctx context.Context, span text.Span) []*logic.Condition {
	var conditions []*logic.Condition
	f.eachSite(ctx, span, func(s site) { conditions = append(conditions, s.condition()) })
	return conditions
}

func (f *File) eachSite(ctx context.Context, span text.Span, visit func(site)) {
	for _, s := range f.sites {
		if text.Touch(s.span, span) && ctx.Err() == nil && (f.InCode == nil || f.InCode(s.span.Start)) {
			visit(s)
		}
	}
}
