// Package program is the front end of the languages that tree-sitter parses. Each is a [Language]: a table of what its kinds of
// node do, and a few facts. Everything else here serves them all.
package program

import (
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A File is a parsed program. It may be used from several goroutines.
type File struct {
	// Problems has a finding for each condition that is past a limit.
	Problems []finding.Finding

	reader
	parser  *treesitter.Parser
	path    string
	source  string
	vouched func(callee string) bool
	tree    *treesitter.Tree // nil until it is needed
	sites   []*site
	cHeader bool // see servesC
	quiet   bool // skimming has shown that it has no finding

	mu       sync.Mutex
	surveyed *names
	topicsOf map[node][]string // of each test
}

// Parse reads a program. The path tells the parser which texts are versions of each other. Pure tells of further functions
// that they have no effects.
func Parse(ctx context.Context, parser *treesitter.Parser, l *Language, path, source string, pure func(callee string) bool) (*File, error) {
	newFile := func(path, source string) *File {
		return &File{reader: reader{l}, parser: parser, path: path, source: source, vouched: pure, topicsOf: map[node][]string{}}
	}
	f := newFile(path, source)
	if treesitter.Available {
		// Unless much can go, a second parse costs more than it may save.
		if skimmed := l.skim(source); len(skimmed) <= len(source)*3/4 {
			if f.quiet = newFile(path+"\x00skimmed", skimmed).nothingToSay(ctx); f.quiet {
				return f, ctx.Err()
			}
		}
	}
	return f, f.parse(ctx)
}

func (f *File) nothingToSay(ctx context.Context) bool {
	return f.source == "" || f.parse(ctx) == nil && f.Problems == nil && !slices.ContainsFunc(f.Tangled(ctx), (*logic.Condition).MayHaveFinding)
}

// parse finds the sites, unless that is done.
func (f *File) parse(ctx context.Context) (err error) {
	if f.tree != nil {
		return nil
	}
	if f.tree, err = f.parser.Parse(ctx, f.path, f.grammar, f.source); err != nil {
		return err
	}
	f.prepare()
	f.cHeader = f.servesC()
	f.walk(f.tree.Root(), func(n node, r role) bool {
		s := f.siteAt(n, r)
		if s == nil {
			return true
		}
		var sketch logic.Sketch
		f.operands(s.expr, func(atom node, depth int) bool {
			_, constant := f.truth(atom)
			return sketch.Add(depth, constant, f.topics(nil, atom)...)
		})
		if sketch.Excess != "" {
			f.Problems = append(f.Problems, finding.Unchecked(s.expr.Span(), sketch.Excess))
			return s.lone
		}
		s.repeats, f.sites = sketch.Tangled && !s.lone, append(f.sites, s)
		return true
	})
	if f.tree.Deep != nil && f.Problems == nil {
		f.Problems = append(f.Problems, finding.Unchecked(*f.tree.Deep, logic.Excess(logic.MaxDepth+1, 0)))
	}
	slices.SortStableFunc(f.sites, func(a, b *site) int { return a.expr.Span().Start - b.expr.Span().Start })
	return nil
}

// InCode reports whether an offset lies outside the comments and strings.
func (f *File) InCode(ctx context.Context, offset int) bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.parse(ctx) != nil || touchesAny(f.tree.Comments, text.At(offset)) {
		return false
	}
	inCode := true
	f.tree.Root().Walk(func(n node) bool {
		holds := n.Span().Start < offset && offset < n.Span().End
		inCode = inCode && (!holds || !strings.Contains(n.Kind(), "string"))
		return holds
	})
	return inCode
}

// Comments returns them in order.
func (f *File) Comments(ctx context.Context) []text.Span {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.parse(ctx) != nil {
		return nil
	}
	return f.tree.Comments
}

// Tangled returns the conditions in which a rule might find something.
func (f *File) Tangled(ctx context.Context) []*logic.Condition {
	if f.quiet {
		return nil
	}
	return f.conditions(ctx, text.Span{End: len(f.source)}, false)
}

// Touching returns the conditions that touch a span, the outer ones first.
func (f *File) Touching(ctx context.Context, span text.Span) []*logic.Condition {
	return f.conditions(ctx, span, true)
}

// conditions builds those that touch a span. The compound ones in which no rule can find anything come only if asked for.
func (f *File) conditions(ctx context.Context, span text.Span, asked bool) (all []*logic.Condition) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.parse(ctx) != nil {
		return nil
	}
	for _, s := range f.sites {
		if !text.Touch(s.expr.Span(), span) || ctx.Err() != nil {
			continue
		}
		if wanted := asked && !s.lone; !s.examined || wanted && s.condition == nil {
			way := f.relevantWay(s.expr)
			if s.examined = true; (way != nil || s.repeats || wanted) && f.trusted(f.tree.Errors, f.source, s.expr) && !f.needsForm(s.expr) {
				s.condition = f.build(s, way, wanted || s.repeats)
			}
		}
		if s.condition != nil {
			all = append(all, s.condition)
		}
	}
	return all
}
