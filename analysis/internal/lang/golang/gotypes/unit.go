package gotypes

import (
	"go/ast"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
)

// A Unit is one file within its package. It is not safe for concurrent use.
type Unit struct {
	loader *Loader
	source *Source
	home   *pkg
	// extra holds the declarations of a file that is no part of home, such as one for another platform.
	extra         *types.Package
	extraLiterals map[string]bool // its constants whose values no build changes

	bodies   map[funcKey]body
	packages map[*types.Package]*pkg
	literals map[token.Pos]bool // the local constants whose values are spelled out
}

// Open loads the package of a file. A file without a path stands alone.
func (l *Loader) Open(source *Source) *Unit {
	u := &Unit{loader: l, source: source, packages: map[*types.Package]*pkg{}, literals: map[token.Pos]bool{}}
	var member bool
	u.home, member = l.home(source)
	u.meet(u.home)
	if !member {
		outline := parseOutline(token.NewFileSet(), source.Path, source.Text)
		outline.Abridged = source.Abridged
		declared := declaredNames(outline.File)
		decls := slices.Clone(outline.outline().Decls)
		for i, decl := range decls {
			if fn, ok := decl.(*ast.FuncDecl); ok && fn.Recv != nil && !declared[receiverName(fn)] {
				decls[i] = anonymous(fn)
			}
		}
		u.extra = u.check(outline, decls, u.home, declared, nil)
		if !source.constrained() {
			u.extraLiterals = source.literals()
		}
	}
	return u
}

// home returns the package in the file's folder, with the file's declarations as they are now if it is a member.
func (l *Loader) home(source *Source) (p *pkg, member bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.followGoMod()
	dir, name := filepath.Dir(source.Path), filepath.Base(source.Path)
	key := pkgKey{l.moduleOf(dir), dir, source.File.Name.Name, isTest(name)}
	if source.Path == "" {
		return &pkg{key: key, types: types.NewPackage("file", key.name)}, false
	}
	// Most files are in the package that an import of their folder gets, so the two share an entry.
	if !key.tests && key.name != "main" {
		p = l.load(pkgKey{module: key.module, dir: dir}, source.Path)
	}
	if p == nil || p.types.Name() != key.name {
		p = l.load(key, source.Path)
	}
	if p.edited != nil && !l.fresh(p.edited, source.Path) {
		// It may import packages that p does not.
		p.edited = nil
	}
	saved, member := p.signatures[name]
	now := source.signature()
	if member && saved == now && p.edited != nil && p.edited.signatures[name] != now {
		p.edited = nil
	}
	if !member || saved == now || source.Abridged && p.edited == nil {
		return p, member
	}
	if !source.Abridged && (p.edited == nil || p.edited.signatures[name] != now) {
		p.edited = l.read(key, source)
	}
	_, member = p.edited.signatures[name]
	return p.edited, member
}

func (u *Unit) meet(p *pkg) {
	if p != nil && u.packages[p.types] == nil {
		u.packages[p.types] = p
		if p == u.home || !u.loader.immutable(p.key) {
			u.loader.files.useFolder(u.source.Path, p.key.dir)
		}
		for _, dep := range p.imports {
			u.meet(dep)
		}
	}
}

func declaredNames(file *ast.File) map[string]bool {
	names := map[string]bool{}
	for _, decl := range file.Decls {
		if fn, ok := decl.(*ast.FuncDecl); ok && fn.Recv == nil {
			names[fn.Name.Name] = true
		} else if group, ok := decl.(*ast.GenDecl); ok {
			for _, spec := range group.Specs {
				switch spec := spec.(type) {
				case *ast.TypeSpec:
					names[spec.Name.Name] = true
				case *ast.ValueSpec:
					for _, name := range spec.Names {
						names[name.Name] = true
					}
				}
			}
		}
	}
	return names
}

// anonymous returns a declaration with _ for its names, so that it can be checked beside the cached one.
func anonymous(decl ast.Decl) ast.Decl {
	blank := func(name *ast.Ident) *ast.Ident { return &ast.Ident{NamePos: name.NamePos, Name: "_"} }
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		fn := *decl
		fn.Name = blank(fn.Name)
		return &fn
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

// check checks declarations in a scratch package that borrows from p every name they mention and do not declare.
// It has the path of p, which is what gives it access to unexported fields.
func (u *Unit) check(source *Source, decls []ast.Decl, p *pkg, declared map[string]bool, info *types.Info) *types.Package {
	file, mentioned := source.with(decls)
	scratch := types.NewPackage(p.types.Path(), file.Name.Name)
	for name := range mentioned {
		if object := u.lookUp(p, name); object != nil && !declared[name] {
			scratch.Scope().Insert(object)
		}
	}
	check(scratch, source.Fset, []*ast.File{file}, info, func(path string) *pkg {
		u.loader.mu.Lock()
		defer u.loader.mu.Unlock()
		dep := u.loader.imported(p.key.module, path)
		u.meet(dep)
		return dep
	})
	return scratch
}

func (u *Unit) lookUp(p *pkg, name string) types.Object {
	if p == u.home && u.extra != nil {
		if object := u.extra.Scope().Lookup(name); object != nil {
			return object
		}
	}
	return p.types.Scope().Lookup(name)
}

// Declares reports whether the file's package declares a name.
func (u *Unit) Declares(name string) bool { return u.lookUp(u.home, name) != nil }

// Path returns the path of the file's package.
func (u *Unit) Path() string { return u.home.types.Path() }

func (u *Unit) typesOf(source *Source, decl ast.Decl, p *pkg) *types.Info {
	info := &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Defs: map[*ast.Ident]types.Object{},
		Uses: map[*ast.Ident]types.Object{}, Selections: map[*ast.SelectorExpr]*types.Selection{},
	}
	u.check(source, []ast.Decl{anonymous(decl)}, p, nil, info)
	return info
}

// Check returns the types within one declaration of the file.
func (u *Unit) Check(decl ast.Decl) *types.Info {
	for n := range ast.Preorder(decl) {
		for _, name := range literalConstants(n) {
			u.literals[name.Pos()] = true
		}
	}
	return u.typesOf(u.source, decl, u.home)
}

// Body returns the body of a function with its types, or nil if it is long, unknown or may differ between builds.
func (u *Unit) Body(fn *types.Func) (*ast.BlockStmt, *types.Info) {
	key := funcKey{name: fn.Name()}
	if receiver := fn.Origin().Signature().Recv(); receiver != nil {
		t := types.Unalias(receiver.Type())
		if pointer, ok := t.(*types.Pointer); ok {
			t = types.Unalias(pointer.Elem())
		}
		named, ok := t.(*types.Named)
		if !ok {
			return nil, nil
		}
		key.receiver = named.Obj().Name()
	}
	p := u.packages[fn.Pkg()]
	var found body
	if p != nil {
		found = p.bodies[key]
	}
	if found.path != "" && found.path != u.source.Path {
		found = u.loader.files.currentBody(u.source.Path, key, found)
	}
	if p == u.home || fn.Pkg() != nil && fn.Pkg() == u.extra {
		if u.bodies == nil {
			u.bodies = u.source.bodies()
		}
		if own, here := u.bodies[key]; here {
			found, p = own, u.home
		}
	}
	if found.function == "" {
		return nil, nil
	}
	source, err := Parse(token.NewFileSet(), "", found.head+found.function, 0)
	if err != nil {
		return nil, nil
	}
	decl := source.File.Decls[len(source.File.Decls)-1].(*ast.FuncDecl)
	return decl.Body, u.typesOf(source, decl, p)
}

// Fixed reports whether a constant that the file uses has the same value in every build.
func (u *Unit) Fixed(c *types.Const) bool {
	if c.Pkg() != nil && c.Parent() != c.Pkg().Scope() {
		return u.literals[c.Pos()]
	}
	if u.extra != nil && c.Pkg() == u.extra {
		return u.extraLiterals[c.Name()]
	}
	p := u.packages[c.Pkg()]
	return p != nil && p.literals[c.Name()]
}
