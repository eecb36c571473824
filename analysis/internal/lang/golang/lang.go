// Package golang is the front end of Go.
//
// It parses with go/parser and takes types from go/types, one declaration at a time and with no build. Types are best
// effort: a name that the checker could not resolve is taken for one that any call may change.
package golang

import (
	"context"
	"go/ast"
	"go/types"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/buildcond"
	"github.com/boolsp/boolsp/analysis/internal/lang/driver"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

func init() {
	lang.Register(lang.Language{
		ID: "go", Extensions: []string{".go"}, LineComment: "//", Frontend: frontend{}, Phrasebook: phrasebook,
	})
}

type frontend struct{}

// Files returns the view of the disk that the Go files of a workspace share.
func Files(store *lang.Store) *gotypes.Files {
	return lang.Shared(store, func() *gotypes.Files { return &gotypes.Files{} })
}

// A file is a parsed Go file. Each of its declarations is a unit of the driver.
type file struct {
	*driver.File
	input       lang.Source
	source      *gotypes.Source // with the broken lines blanked out
	gaps        driver.Gaps     // those lines
	comments    []text.Span
	syntaxError *finding.Note
	compiled    *gotypes.Compiled // its package, if a build has checked that

	// These are filled as the units are lowered, under the driver's lock.
	unit    *gotypes.Unit
	callees *gotypes.Summaries[ir.Summary]
	imports importUses
}

func (frontend) Parse(ctx context.Context, input lang.Source) (lang.File, error) {
	f, err := parse(input)
	if err != nil {
		return nil, err
	}
	f.compiled = gotypes.CompiledIn(ctx)
	return buildcond.Add(f, buildcond.Go(input.Text)), nil
}

func parse(input lang.Source) (*file, error) {
	f := &file{File: driver.NewFile(input.Text), input: input}
	if input.Around != nil {
		if err := f.parseFunction(*input.Around); err != nil {
			return nil, err
		}
	}
	if f.source == nil {
		f.source, f.gaps, f.syntaxError = parseRepaired(input.Path, input.Text)
	}
	f.comments = commentsOf(f.source)
	for _, gap := range f.gaps {
		f.Skip(text.Trim(input.Text, gap), "it has a syntax error")
	}
	for _, decl := range f.source.File.Decls {
		f.Add(f.unitOf(decl))
	}
	return f, nil
}

// A declaration is one at the top of a file, with its types.
type declaration struct {
	*file
	syntax ast.Decl
	info   *types.Info
	hidden map[string]bool // the words on its broken lines

	// These are nil until a condition needs them.
	uses    *localUses
	parents map[ast.Node]ast.Node
}

func (f *file) unitOf(decl ast.Decl) *driver.Unit {
	unit := &driver.Unit{Span: f.span(decl)}
	unit.Lower = func() []*ir.Function {
		if !hasCondition(decl) {
			return nil
		}
		l := f.lower(decl)
		unit.Release = func() {
			l.Release()
			gotypes.Release(l.info)
			unit.Release = nil
		}
		return l.Finish()
	}
	return unit
}

func (f *file) lower(decl ast.Decl) *lowerer {
	if f.unit == nil {
		loader := lang.Shared(f.input.Store, func() *gotypes.Loader { return gotypes.NewLoader(Files(f.input.Store)) })
		if f.compiled != nil {
			f.unit = loader.OpenCompiled(f.source, f.compiled)
		} else {
			f.unit = loader.Open(f.source)
		}
	}
	d := &declaration{file: f, syntax: decl, info: f.unit.Check(decl), hidden: f.gaps.Words(f.input.Text, f.span(decl))}
	l := newLowerer(f, d.info, f.source, decl)
	l.checked = d
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		l.function(decl.Type, decl.Body)
	case *ast.GenDecl:
		l.declaration(decl)
	}
	return l
}

// hasCondition reports whether a declaration has anything to check. The others need no types.
func hasCondition(decl ast.Decl) (found bool) {
	ast.Inspect(decl, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.IfStmt:
			found = true
		case *ast.ForStmt:
			found = found || n.Cond != nil
		case *ast.SwitchStmt:
			found = found || n.Tag == nil
		case *ast.BinaryExpr:
			found = found || isJunction(n) || isComparison(n)
		}
		return !found
	})
	return found
}

func (f *file) span(n ast.Node) text.Span { return spanOf(f.source, n) }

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

func (f *file) Comments() []text.Span { return f.comments }

func (f *file) SyntaxError() *finding.Note { return f.syntaxError }

func (f *file) Functions() (functions []text.Span) {
	for _, decl := range f.source.File.Decls {
		if _, isFunction := decl.(*ast.FuncDecl); isFunction {
			functions = append(functions, f.span(decl))
		}
	}
	return functions
}

func (f *file) InCode(offset int) bool {
	var literals []text.Span
	for _, decl := range f.source.File.Decls {
		if !text.Touch(f.span(decl), text.At(offset)) {
			continue
		}
		for n := range ast.Preorder(decl) {
			if _, isLiteral := n.(*ast.BasicLit); isLiteral {
				literals = append(literals, f.span(n))
			}
		}
	}
	return lang.Outside(f.comments, offset) && lang.Outside(literals, offset)
}
