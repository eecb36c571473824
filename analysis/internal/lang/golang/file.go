// Package golang is the front end of Go.
package golang

import (
	"context"
	"go/ast"
	"go/types"
	"slices"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A File is a parsed Go file. Types are worked out only for the declarations whose conditions are asked for.
// It may be used from several goroutines.
type File struct {
	// Problems has a finding for each condition that is past a limit.
	Problems []finding.Finding
	// SyntaxError is the file's first, if it has any. The lines at fault have no conditions.
	SyntaxError *finding.Note

	text     string
	source   *gotypes.Source // with the broken lines blanked out
	comments []text.Span
	broken   []text.Span
	sites    []*site
	loader   *gotypes.Loader
	pure     func(callee string) bool

	mu        sync.Mutex
	unit      *gotypes.Unit
	scopes    map[ast.Decl]*scope
	purity    map[*types.Func]access
	imports   map[string]*logic.RequiredUse
	selectors map[string]int
}

// Parse reads a Go file. The path, which is absolute or empty, tells where its package is. Pure tells of further functions
// that they have no effects.
func Parse(loader *gotypes.Loader, path, source string, pure func(callee string) bool) *File {
	f := &File{
		text: source, loader: loader, pure: pure,
		scopes: map[ast.Decl]*scope{}, purity: map[*types.Func]access{}, imports: map[string]*logic.RequiredUse{},
	}
	var broken []text.Span
	f.source, broken, f.SyntaxError = parseAround(path, source)
	f.comments, f.broken = commentsOf(f.source), broken
	for _, decl := range f.source.File.Decls {
		jumps := strings.Contains(f.source.Of(decl), "goto") && hasGoto(decl)
		ast.PreorderStack(decl, nil, func(n ast.Node, stack []ast.Node) bool {
			s := siteAt(n, stack)
			if s == nil || slices.ContainsFunc(broken, func(line text.Span) bool { return text.Touch(line, f.span(n)) }) {
				return true
			}
			var outline logic.Sketch
			if sketch(&outline, s.expr, 0); outline.Excess != "" {
				f.Problems = append(f.Problems, finding.Unchecked(f.span(n), outline.Excess))
				return false
			}
			// A line that is blanked out may have assigned anything.
			if !slices.ContainsFunc(broken, func(line text.Span) bool { return text.Touch(line, f.span(decl)) }) {
				s.way = f.relevantWay(s.expr, stack, jumps)
			}
			if s.way != nil || !s.lone {
				s.tangled, f.sites = outline.Tangled && !s.lone || s.way != nil && f.promising(s), append(f.sites, s)
			}
			return true
		})
	}
	return f
}

func (f *File) span(n ast.Node) text.Span { return spanOf(f.source, n) }

func spanOf(source *gotypes.Source, n ast.Node) text.Span {
	return text.Span{Start: source.Offset(n.Pos()), End: source.Offset(n.End())}
}

// commentsOf measures comments in the text, since the scanner drops the carriage returns in them.
func commentsOf(source *gotypes.Source) (comments []text.Span) {
	for _, group := range source.File.Comments {
		for _, comment := range group.List {
			start := source.Offset(comment.Pos())
			rest := source.Text[start+len("//"):]
			line, _, _ := strings.Cut(rest, "\n")
			length := len(strings.TrimSuffix(line, "\r"))
			if strings.HasPrefix(comment.Text, "/*") {
				length = strings.Index(rest, "*/") + len("*/")
			}
			comments = append(comments, text.Span{Start: start, End: start + len("//") + length})
		}
	}
	return comments
}

// Comments returns them in order.
func (f *File) Comments(context.Context) []text.Span { return f.comments }

// Tangled returns the conditions in which a rule might find something.
func (f *File) Tangled(ctx context.Context) []*logic.Condition {
	return f.conditions(ctx, func(s *site) bool { return s.tangled })
}

// Touching returns the conditions that touch a span, the outer ones first.
func (f *File) Touching(ctx context.Context, span text.Span) []*logic.Condition {
	return f.conditions(ctx, func(s *site) bool { return (s.tangled || !s.lone) && text.Touch(f.span(s.expr), span) })
}

func (f *File) conditions(ctx context.Context, wanted func(*site) bool) (all []*logic.Condition) {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, s := range f.sites {
		if !wanted(s) || ctx.Err() != nil {
			continue
		}
		if s.condition == nil {
			s.condition = f.build(s)
		}
		if c := s.condition; !s.lone || c.MayHaveFindingOnPath() {
			all = append(all, c)
		}
	}
	return all
}
