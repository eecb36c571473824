package gotypes

import (
	"go/ast"
	"go/token"
	"go/types"
	"os"
	"strconv"
)

// An importer returns the package with an import path, or nil.
type importer func(path string) *pkg

func (find importer) Import(path string) (*types.Package, error) {
	if path == "unsafe" {
		return types.Unsafe, nil
	}
	if p := find(path); p != nil {
		return p.types, nil
	}
	return nil, os.ErrNotExist
}

// check fills in what it can, whatever errors the files have.
func check(into *types.Package, fset *token.FileSet, files []*ast.File, info *types.Info, imports types.Importer) {
	config := types.Config{Importer: imports, FakeImportC: true, DisableUnusedImportCheck: true, Error: func(error) {}}
	_ = types.NewChecker(&config, fset, into, info).Files(files)
}

// layer returns an empty package whose code sees all the names of p, and can declare its own without changing p. It has
// the path of p, which is what gives it access to unexported fields.
func (p *pkg) layer() *types.Package {
	layer := types.NewPackage(p.types.Path(), p.types.Name())
	// A scope is made a child of another only by NewScope, which writes to the parent. So p has one such child, made
	// before p was shared, and each layer takes a copy.
	*layer.Scope() = *p.emptyChild
	return layer
}

// seal prepares a checked package for use by many checkers at once.
func (p *pkg) seal() {
	p.emptyChild = types.NewScope(p.types.Scope(), token.NoPos, token.NoPos, "layer")
	muteMissingNames(p.types)
}

// muteMissingNames keeps the checker from reporting `p.Name` where p has no such name, as is common in files for other
// platforms. To suggest a spelling it would sort all the names of p each time, and syscall has thousands. It reports
// nothing about a package that an importer has once returned together with an error.
func muteMissingNames(p *types.Package) {
	path := &ast.BasicLit{Kind: token.STRING, Value: strconv.Quote("p")}
	imports := &ast.GenDecl{Tok: token.IMPORT, Specs: []ast.Spec{&ast.ImportSpec{Path: path}}}
	file := &ast.File{Name: ast.NewIdent("user"), Decls: []ast.Decl{imports}}
	check(types.NewPackage("user", "user"), token.NewFileSet(), []*ast.File{file}, nil, partialImporter{p})
}

type partialImporter struct{ partial *types.Package }

func (i partialImporter) Import(string) (*types.Package, error) { return i.partial, os.ErrInvalid }

// anonymous returns a declaration with _ for its names, so that it refers to the cached objects and not to itself.
func anonymous(decl ast.Decl) ast.Decl {
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		return anonymousFunc(decl)
	case *ast.GenDecl:
		group := *decl
		group.Specs = nil
		for _, spec := range decl.Specs {
			if spec, ok := spec.(*ast.ValueSpec); ok {
				values := *spec
				values.Names = nil
				for _, name := range spec.Names {
					values.Names = append(values.Names, blank(name))
				}
				group.Specs = append(group.Specs, &values)
			}
		}
		return &group
	}
	return decl
}

func blank(name *ast.Ident) *ast.Ident { return &ast.Ident{NamePos: name.NamePos, Name: "_"} }

func anonymousFunc(decl *ast.FuncDecl) *ast.FuncDecl {
	fn := *decl
	fn.Name = blank(fn.Name)
	return &fn
}
