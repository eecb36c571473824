package golang

import (
	"context"
	"go/ast"
	"go/token"

	"github.com/boolsp/boolsp/analysis/internal/skeleton"
)

// Parts returns the functions, and the other declarations too if the package on disk has them. A call needs a short
// function, since that may show that it has no effects.
func (f *File) Parts(context.Context) (parts []skeleton.Part) {
	saved := f.source.Saved()
	for _, decl := range f.source.File.Decls {
		part := skeleton.Part{Span: f.span(decl)}
		var doc *ast.CommentGroup
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			if doc = decl.Doc; decl.Type.Results != nil && decl.End()-decl.Pos() <= needed {
				part.Names = []string{decl.Name.Name + "("}
			}
		case *ast.GenDecl:
			if doc = decl.Doc; decl.Tok == token.IMPORT || !saved {
				continue
			}
		}
		if doc != nil {
			part.Start = f.span(doc).Start
		}
		parts = append(parts, part)
	}
	return parts
}

// needed is the length of the longest such function. Few longer ones have no effects, and they would need many more.
const needed = 600

// Abridge says that the text lacks some declarations of its file, so that the package is taken as it was last seen whole.
func (f *File) Abridge() { f.source.Abridged = true }
