package program

import (
	"context"
	clang "github.com/boolsp/boolsp/analysis/internal/lang/c"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/buildcond"
	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

func init() {
	register := func(id, comment string, f frontend, extensions ...string) {
		lang.Register(lang.Language{ID: id, Extensions: extensions, LineComment: comment, Frontend: f})
	}
	register("c", "//", frontend{C, buildcond.C}, ".c", ".h")
	register("cpp", "//", frontend{Cpp, buildcond.C}, ".cpp", ".cc", ".cxx", ".hpp", ".hh", ".hxx")
	register("csharp", "//", frontend{CSharp, buildcond.CSharp}, ".cs")
	register("java", "//", frontend{Java, nil}, ".java")
	register("javascript", "//", frontend{JavaScript, nil}, ".js", ".mjs", ".cjs")
	register("javascriptreact", "//", frontend{JavaScript, nil}, ".jsx")
	register("python", "#", frontend{Python, nil}, ".py", ".pyi", ".pyw")
	register("rust", "//", frontend{Rust, buildcond.Rust}, ".rs")
	register("typescript", "//", frontend{TypeScript, nil}, ".ts", ".mts", ".cts")
	register("typescriptreact", "//", frontend{TSX, nil}, ".tsx")
}

type frontend struct {
	language *Language
	builds   func(source string) *infix.File
}

func (fe frontend) Parse(ctx context.Context, source lang.Source) (lang.File, error) {
	parser := lang.Shared(source.Store, treesitter.NewParser)
	f := &File{
		reader: reader{fe.language.Of(source.Path, source.Text)}, parser: parser, path: source.Path, source: source.Text,
		vouched: source.Pure, topicsOf: map[node][]string{},
	}
	if err := f.parse(ctx); err != nil {
		return nil, err
	}
	if fe.builds == nil {
		return adapter{f}, nil
	}
	file := buildcond.Add(adapter{f}, fe.builds(source.Text))
	if f.has(preprocessed) {
		file = buildcond.Add(file, clang.Defines(source.Text))
	}
	return file, nil
}

type adapter struct{ *File }

func (f adapter) Scan(ctx context.Context, span text.Span) lang.Scan {
	scan := lang.Scan{Candidates: f.conditions(ctx, span, false), Problems: lang.FindingsAt(f.Problems, span)}
	for _, s := range f.sites {
		if text.Touch(s.expr.Span(), span) {
			scan.Conditions++
		}
	}
	for _, gap := range f.tree.Gaps {
		if gap.Unread != "" && text.Touch(gap.Span, span) {
			scan.Unread = append(scan.Unread, lang.Unread{Span: gap.Span, Reason: gap.Unread})
		}
	}
	return scan
}

func (f adapter) Functions() (spans []text.Span) {
	f.tree.Root().Walk(func(n node) bool {
		if f.role(n) == function {
			spans = append(spans, n.Span())
		}
		return f.role(n) != function
	})
	return spans
}

func (f adapter) Comments() []text.Span      { return f.tree.Comments }
func (f adapter) InCode(offset int) bool     { return f.File.InCode(context.Background(), offset) }
func (f adapter) SyntaxError() *finding.Note { return nil }
