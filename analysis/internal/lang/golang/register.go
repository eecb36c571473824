package golang

import (
	"context"
	"go/ast"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/buildcond"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

func init() {
	lang.Register(lang.Language{ID: "go", Extensions: []string{".go"}, LineComment: "//", Frontend: frontend{}})
}

// Files returns the view that a workspace has of its Go files.
func Files(store *lang.Store) *gotypes.Files {
	return lang.Shared(store, func() *gotypes.Files { return &gotypes.Files{} })
}

type frontend struct{}

func (frontend) Parse(_ context.Context, source lang.Source) (lang.File, error) {
	loader := lang.Shared(source.Store, func() *gotypes.Loader { return gotypes.NewLoader(Files(source.Store)) })
	return buildcond.Add(adapter{Parse(loader, source.Path, source.Text, source.Pure)}, buildcond.Go(source.Text)), nil
}

type adapter struct{ *File }

func (f adapter) Scan(ctx context.Context, span text.Span) lang.Scan {
	scan := lang.Scan{Problems: lang.FindingsAt(f.Problems, span)}
	scan.Candidates = f.conditions(ctx, func(s *site) bool { return s.tangled && text.Touch(f.span(s.expr), span) })
	for _, s := range f.sites {
		if text.Touch(f.span(s.expr), span) {
			scan.Conditions++
		}
	}
	for _, line := range f.broken {
		if text.Touch(line, span) {
			scan.Unread = append(scan.Unread, lang.Unread{Span: text.Trim(f.text, line), Reason: "it has a syntax error"})
		}
	}
	return scan
}

func (f adapter) Functions() (spans []text.Span) {
	for _, decl := range f.source.File.Decls {
		if _, ok := decl.(*ast.FuncDecl); ok {
			spans = append(spans, f.span(decl))
		}
	}
	return spans
}

func (f adapter) Comments() []text.Span      { return f.comments }
func (f adapter) InCode(offset int) bool     { return lang.Outside(f.comments, offset) }
func (f adapter) SyntaxError() *finding.Note { return f.File.SyntaxError }
