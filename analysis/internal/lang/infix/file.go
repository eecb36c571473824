package infix

import (
	"context"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A File holds the conditions that a front end has found. Once they are all added, it may be used from several goroutines.
type File struct {
	// Problems has a finding for each condition that is past a limit.
	Problems []finding.Finding
	// Unread is the code in which conditions were passed over.
	Unread   []lang.Unread
	Source   string
	Comments []text.Span
	// InCode reports whether an offset lies outside the comments and strings of the file. It may be nil if all conditions do.
	InCode func(ctx context.Context, offset int) bool

	// InComments is set if the conditions stand in comments, as build constraints may.
	InComments bool

	sites []site
}

type site struct {
	span    text.Span
	tangled bool
	build   func() *logic.Condition
}

// Parse reads an expression with the parser, and notes it as a problem if it is past a limit.
func (f *File) Parse(p *Parser) *Expr {
	first := p.At
	e := p.Parse()
	if p.Excess != "" {
		f.Problems = append(f.Problems, finding.Unchecked(text.To(p.Tokens[first].Span(), p.Tokens[p.At-1].Span()), p.Excess))
	}
	return e
}

// Add takes an expression as a condition, unless it has only one atom. It is a part of whole, which stands on its own.
func (f *File) Add(r *Reading, e, whole *Expr) {
	var sketch logic.Sketch
	atoms := 0
	r.Atoms(e, func(atom *Expr) {
		_, constant := r.Constants[atom.Text]
		atoms++
		sketch.Add(0, constant, topics(atom)...)
	})
	if sketch.Excess != "" {
		f.Problems = append(f.Problems, finding.Unchecked(e.Span, sketch.Excess))
	} else if atoms > 1 {
		f.sites = append(f.sites, site{e.Span, sketch.Tangled, sync.OnceValue(func() *logic.Condition { return f.build(r, e, whole) })})
	}
}

// topics returns the texts of what an atom is about. Two atoms can be related only if they have one in common.
func topics(atom *Expr) []string {
	if logic.RelationOf(atom.Op) == 0 {
		return []string{strings.TrimSuffix(strings.Replace(Key(atom), "( ", "", 1), " )")} // `defined ( A )` is `defined A`
	}
	var subjects []string
	for _, arg := range atom.Args {
		if c := arg.Text[0]; c < '0' || c > '9' {
			subjects = append(subjects, Key(arg))
		}
	}
	return subjects
}

func (f *File) build(r *Reading, e, whole *Expr) *logic.Condition {
	c, epoch := r.Template, 0
	c.Program = new(*c.Program)
	operands := logic.Interner{}
	var claims []logic.Predicate
	c.Root = r.tree(e, func(e *Expr) *logic.Atom {
		atom := &logic.Atom{Text: e.Text, MemoryVersion: epoch}
		if len(e.Args) > 1 && e.Outer != e.Span {
			atom.Precedence = logic.BelowOr
		} else if e.Op != "" {
			atom.Precedence = logic.BelowNot
		}
		claim := logic.Predicate{Atom: atom, Value: operands.Operand(Key(e))}
		if r.Describe != nil {
			r.Describe(e, &claim, operands)
		}
		if atom.Effect != "" {
			claim, epoch = logic.Predicate{Atom: atom}, epoch+1
		}
		claims = append(claims, claim)
		return atom
	})
	c.Reparser, c.Source, c.Extent, c.Comments = &host{f, r, c.Root.Span, whole}, f.Source, e.Span, f.Comments
	c.Style.BracketTerms = c.Style.BracketTerms || c.Root.BracketsTerms()
	logic.Relate(&c, claims, logic.Path{})
	return &c
}

// Tangled returns the conditions in which a rule might find something.
func (f *File) Tangled(ctx context.Context) []*logic.Condition {
	return f.conditions(ctx, func(s site) bool { return s.tangled })
}

// Scan returns what the file has in a span.
func (f *File) Scan(ctx context.Context, span text.Span) lang.Scan {
	var scan lang.Scan
	for _, c := range f.Touching(ctx, span) {
		scan.Conditions++
		if c.MayHaveFinding() {
			scan.Candidates = append(scan.Candidates, c)
		}
	}
	for _, problem := range f.Problems {
		if text.Touch(problem.Span, span) {
			scan.Problems = append(scan.Problems, problem)
		}
	}
	for _, unread := range f.Unread {
		if text.Touch(unread.Span, span) {
			scan.Unread = append(scan.Unread, unread)
		}
	}
	return scan
}

// Touching returns the conditions that touch a span, the outer ones first.
func (f *File) Touching(ctx context.Context, span text.Span) []*logic.Condition {
	return f.conditions(ctx, func(s site) bool { return text.Touch(s.span, span) })
}

func (f *File) conditions(ctx context.Context, wanted func(site) bool) (all []*logic.Condition) {
	for _, s := range f.sites {
		if wanted(s) && ctx.Err() == nil && (f.InCode == nil || f.InCode(ctx, s.span.Start)) {
			all = append(all, s.build())
		}
	}
	return all
}
