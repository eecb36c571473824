package gotypes

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"hash/maphash"
)

// An outline is a file without function bodies and without most elements of composite literals. That is all that
// bears on the types of its declarations, and a small part of the work of parsing it.
type outline struct {
	*Source
	hollowed string // the text that was parsed
}

func parseOutline(fset *token.FileSet, path, text string) outline {
	hollowed, cuts, _ := hollow(text)
	source, _ := Parse(fset, path, hollowed, 0) // The declarations that do parse are of use.
	source.Text, source.cuts = text, cuts
	return outline{source, hollowed}
}

// ParseKeeping parses the outline of a file, but keeps the lines from start up to end as they are, with their comments.
// It returns nil unless those are whole declarations and all parses. Broken says that the first error lies in them.
func ParseKeeping(path, text string, start, end int) (source *Source, broken bool) {
	before, cuts, closed := hollow(text[:start])
	after, later, _ := hollow(text[end:])
	for _, c := range later {
		cuts = append(cuts, cut{at: len(before) + end - start + c.at, removed: start - len(before) + c.removed})
	}
	source, err := Parse(token.NewFileSet(), path, before+text[start:end]+after, parser.ParseComments)
	if list, failed := errors.AsType[scanner.ErrorList](err); failed || !closed {
		return nil, closed && list[0].Pos.Offset >= len(before) && list[0].Pos.Offset <= len(before)+end-start
	}
	source.Text, source.cuts = text, cuts
	return source, false
}

// declarations returns a file for the type checker, with only those imports that the declarations need. It changes the
// tree, so it comes after any use of the functions' extents.
func (o outline) declarations() *ast.File {
	var decls []ast.Decl
	for _, decl := range o.File.Decls {
		if group, ok := decl.(*ast.GenDecl); !ok || group.Tok != token.IMPORT {
			ast.Inspect(decl, strip)
			decls = append(decls, decl)
		}
	}
	return o.fileOf(decls, neededBy(o.hollowed, o.imports()))
}

// strip removes from a node what has no bearing on the types of declarations, and reports whether to look into it.
func strip(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.FuncDecl:
		n.Body = nil
		// The checker would keep a table of these names for each function: a fifth of the memory of a package.
		unname(n.Recv)
		unname(n.Type.Params)
		unname(n.Type.Results)
		return false
	case *ast.FuncLit:
		n.Body = &ast.BlockStmt{}
	case *ast.CompositeLit:
		if array, ok := n.Type.(*ast.ArrayType); !ok || !isEllipsis(array.Len) {
			n.Elts = nil
		}
	}
	return true
}

func unname(fields *ast.FieldList) {
	if fields == nil {
		return
	}
	for _, field := range fields.List {
		for _, name := range field.Names {
			name.Name = "_"
		}
	}
}

func isEllipsis(e ast.Expr) bool {
	_, is := e.(*ast.Ellipsis)
	return is
}

var seed = maphash.MakeSeed()

// signature is a hash of all of a file but the bodies of its functions. While it stays the same, so do the types of
// the file's declarations.
func (s *Source) signature() uint64 {
	var h maphash.Hash
	h.SetSeed(seed)
	at := 0
	for _, decl := range s.File.Decls {
		if fn, ok := decl.(*ast.FuncDecl); ok && fn.Body != nil && s.Offset(fn.Body.Pos()) >= at {
			_, _ = h.WriteString(s.Text[at:s.Offset(fn.Body.Pos())])
			at = s.Offset(fn.Body.End())
		}
	}
	_, _ = h.WriteString(s.Text[at:])
	return h.Sum64()
}

// receiverName returns the name of the type that a function is a method of, or "".
func receiverName(fn *ast.FuncDecl) string {
	if fn.Recv == nil || len(fn.Recv.List) == 0 {
		return ""
	}
	for n := range ast.Preorder(fn.Recv.List[0].Type) {
		if id, ok := n.(*ast.Ident); ok {
			return id.Name
		}
	}
	return ""
}

// declaredTypes returns the names of the top-level types of some files.
func declaredTypes(files ...*ast.File) map[string]bool {
	names := map[string]bool{}
	for _, file := range files {
		for _, decl := range file.Decls {
			group, ok := decl.(*ast.GenDecl)
			if !ok || group.Tok != token.TYPE {
				continue
			}
			for _, spec := range group.Specs {
				names[spec.(*ast.TypeSpec).Name.Name] = true
			}
		}
	}
	return names
}

// isForeignMethod reports whether a declaration adds a method to a type that is not among those declared.
func isForeignMethod(decl ast.Decl, declared map[string]bool) bool {
	fn, ok := decl.(*ast.FuncDecl)
	return ok && fn.Recv != nil && !declared[receiverName(fn)]
}
