package gotypes

import (
	"errors"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"hash/maphash"
	"io"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const (
	// maxFile is the size of the largest file that is read for its declarations.
	maxFile = 16 << 20
	// maxBody is the length of the longest function whose body is kept, to be read for effects.
	maxBody = 2000
)

func readFile(name string) (string, error) {
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() || info.Size() > maxFile {
		return "", errors.Join(err, os.ErrInvalid)
	}
	data, err := os.ReadFile(name)
	return string(data), err
}

// A Source is a parsed file.
type Source struct {
	Path string
	Text string
	Fset *token.FileSet
	File *ast.File
	// Abridged marks a text that lacks some declarations of its file.
	Abridged bool
}

// Offset returns where a position of the file lies in its text.
func (s *Source) Offset(pos token.Pos) int {
	return min(max(0, int(pos-s.File.FileStart)), len(s.Text))
}

// Of returns the text of a node.
func (s *Source) Of(n ast.Node) string { return s.Text[s.Offset(n.Pos()):s.Offset(n.End())] }

// Parse parses a file. Even if there is an error, the source has a tree.
func Parse(fset *token.FileSet, path, text string, mode parser.Mode) (*Source, error) {
	file, err := parser.ParseFile(fset, path, text, mode|parser.SkipObjectResolution)
	return &Source{Path: path, Text: text, Fset: fset, File: file}, err
}

// inBuild reports whether a file is part of a build with the given context.
func inBuild(context build.Context, name, text string) bool {
	context.OpenFile = func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(text)), nil }
	match, err := context.MatchFile("", name)
	return match && err == nil
}

// Saved reports whether the file is on disk, as a member of its package in this machine's build.
func (s *Source) Saved() bool {
	_, err := os.Stat(s.Path)
	return err == nil && inBuild(build.Default, filepath.Base(s.Path), s.Text)
}

// constrained reports whether some builds leave the file out, so that others may declare its names differently.
func (s *Source) constrained() bool {
	header := s.Text[:s.Offset(s.File.Package)]
	return strings.Contains(header, "//go:build") || strings.Contains(header, "+build") ||
		s.Path != "" && !inBuild(build.Context{GOOS: "none", GOARCH: "none"}, filepath.Base(s.Path), "package p")
}

var seed = maphash.MakeSeed()

// signature is a hash of all of a file but the bodies of its functions.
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
func receiverName(fn *ast.FuncDecl) (name string) {
	if fn.Recv != nil && len(fn.Recv.List) > 0 {
		for n := range ast.Preorder(fn.Recv.List[0].Type) {
			if id, ok := n.(*ast.Ident); ok {
				return id.Name
			}
		}
	}
	return ""
}

// A funcKey names a function within its package.
type funcKey struct{ receiver, name string }

func keyOf(fn *ast.FuncDecl) funcKey { return funcKey{receiverName(fn), fn.Name.Name} }

// A body is a function, with the imports of its file, as a file of its own.
type body struct {
	path           string // of the file that declares it
	head, function string // both empty if it is too long to be kept
}

// sameAs reports whether two bodies differ in nothing but their line ends.
func (b body) sameAs(other body) bool {
	plain := func(b body) string { return strings.ReplaceAll(b.head+b.function, "\r", "") }
	return plain(b) == plain(other)
}

// bodies returns the short functions of the file.
func (s *Source) bodies() map[funcKey]body {
	head := "package p\n"
	for _, spec := range s.File.Imports {
		head += "import " + s.Of(spec) + "\n"
	}
	all := map[funcKey]body{}
	for _, decl := range s.File.Decls {
		if fn, ok := decl.(*ast.FuncDecl); ok {
			b := body{path: s.Path}
			if fn.Body != nil && fn.End()-fn.Pos() <= maxBody {
				b.head, b.function = head, strings.Clone(s.Of(fn))
			}
			all[keyOf(fn)] = b
		}
	}
	return all
}

// IsLiteral reports whether e is made of literals and operators alone, and perhaps of the names allowed.
func IsLiteral(e ast.Expr, allowed ...string) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.BasicLit:
		return true
	case *ast.Ident:
		return slices.Contains(allowed, e.Name)
	case *ast.UnaryExpr:
		return IsLiteral(e.X, allowed...)
	case *ast.BinaryExpr:
		return IsLiteral(e.Y, allowed...) && IsLiteral(e.X, allowed...)
	}
	return false
}

// literalConstants returns the constants of a declaration whose values are spelled out in it.
func literalConstants(decl ast.Node) (names []*ast.Ident) {
	group, ok := decl.(*ast.GenDecl)
	if !ok || group.Tok != token.CONST {
		return nil
	}
	var values []ast.Expr
	for _, spec := range group.Specs {
		spec := spec.(*ast.ValueSpec)
		if spec.Values != nil {
			values = spec.Values
		}
		for i, name := range spec.Names {
			if i < len(values) && IsLiteral(values[i], "iota") {
				names = append(names, name)
			}
		}
	}
	return names
}

// literals returns the names of the file's top-level constants whose values are spelled out.
func (s *Source) literals() map[string]bool {
	names := map[string]bool{}
	for _, decl := range s.File.Decls {
		for _, name := range literalConstants(decl) {
			names[name.Name] = true
		}
	}
	return names
}

// outline strips the tree of all that does not bear on the types of its declarations.
func (s *Source) outline() *ast.File {
	for _, decl := range s.File.Decls {
		ast.Inspect(decl, func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.FuncDecl:
				n.Body = nil
			case *ast.FuncLit:
				n.Body = &ast.BlockStmt{}
			case *ast.CompositeLit:
				if array, ok := n.Type.(*ast.ArrayType); !ok || !isEllipsis(array.Len) {
					n.Elts = nil
				}
			}
			return true
		})
	}
	file, _ := s.with(s.File.Decls)
	return file
}

func isEllipsis(e ast.Expr) bool {
	_, is := e.(*ast.Ellipsis)
	return is
}

var majorVersion = regexp.MustCompile(`^v[0-9]+$`)

// with returns a file of the given declarations and of the imports that they may need, and the names that they mention.
// Leaving out the other imports spares loading most of a program's dependencies.
func (s *Source) with(decls []ast.Decl) (*ast.File, map[string]bool) {
	imports := &ast.GenDecl{Tok: token.IMPORT}
	file, mentioned := *s.File, map[string]bool{}
	file.Decls, file.Imports, file.Comments = nil, nil, nil
	for _, decl := range decls {
		if group, ok := decl.(*ast.GenDecl); ok && group.Tok == token.IMPORT {
			continue
		}
		file.Decls = append(file.Decls, decl)
		for n := range ast.Preorder(decl) {
			if id, ok := n.(*ast.Ident); ok {
				mentioned[id.Name] = true
			}
		}
	}
	for _, spec := range s.File.Imports {
		imported, _ := strconv.Unquote(spec.Path.Value)
		name := path.Base(imported)
		// Outside the standard library, the name of a package need not be that of its folder.
		unknown := majorVersion.MatchString(name) || !token.IsIdentifier(name) ||
			!s.Abridged && strings.Contains(imported, ".") && !strings.Contains(s.Text, name+".")
		if spec.Name != nil {
			name, unknown = spec.Name.Name, spec.Name.Name == "."
		}
		if name != "_" && (mentioned[name] || unknown) {
			imports.Specs, file.Imports = append(imports.Specs, spec), append(file.Imports, spec)
		}
	}
	if len(imports.Specs) > 0 {
		file.Decls = slices.Insert(file.Decls, 0, ast.Decl(imports))
	}
	return &file, mentioned
}
