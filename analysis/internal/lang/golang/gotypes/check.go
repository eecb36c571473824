package gotypes

import (
	"go/ast"
	"go/token"
	"go/types"
	"os"
	"slices"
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

// typesOf checks a declaration in a layer over the package, which is then dropped.
func (p *pkg) typesOf(source *Source, decl ast.Decl, imports []importName, find importer) *types.Info {
	code := source.Of(decl)
	info := newInfo(len(code))
	file := source.fileOf([]ast.Decl{anonymous(decl)}, neededBy(code, imports))
	file.Name = &ast.Ident{NamePos: file.Name.NamePos, Name: p.types.Name()}
	check(p.layer(), source.Fset, []*ast.File{file}, info, find)
	restoreReceiver(decl, info)
	return info
}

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

// anonymousFunc also makes a plain receiver the first parameter. The checker would object to a method on a type of
// another layer, and wording that error walks all imports.
func anonymousFunc(decl *ast.FuncDecl) *ast.FuncDecl {
	fn := *decl
	fn.Name = blank(fn.Name)
	if hasPlainReceiver(decl) {
		signature, params := *decl.Type, *decl.Type.Params
		params.List = slices.Concat(decl.Recv.List, params.List)
		signature.Params = &params
		fn.Recv, fn.Type = nil, &signature
	}
	return &fn
}

// hasPlainReceiver reports whether a function is a method of T or *T, where T has no type parameters.
func hasPlainReceiver(fn *ast.FuncDecl) bool {
	if fn.Recv.NumFields() != 1 {
		return false
	}
	t := fn.Recv.List[0].Type
	if pointer, ok := t.(*ast.StarExpr); ok {
		t = pointer.X
	}
	_, plain := t.(*ast.Ident)
	return plain
}

// restoreReceiver marks the receiver of a method as one, after anonymousFunc has passed it off as a parameter.
func restoreReceiver(decl ast.Decl, info *types.Info) {
	fn, ok := decl.(*ast.FuncDecl)
	if !ok || !hasPlainReceiver(fn) {
		return
	}
	for _, name := range fn.Recv.List[0].Names {
		if receiver, ok := info.Defs[name].(*types.Var); ok {
			receiver.SetKind(types.RecvVar)
		}
	}
}
