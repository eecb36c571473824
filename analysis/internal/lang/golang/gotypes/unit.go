package gotypes

import (
	"go/ast"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
)

// A Unit is one file within its package. It is not safe for concurrent use.
type Unit struct {
	loader  *Loader
	source  *Source
	imports []importName
	// home is the file's package. For a file that is no member of the package in its folder, such as one for another
	// platform, it is a layer over that package which only this unit has, and guest is true.
	home     *pkg
	guest    bool
	compiled *Compiled // or nil

	resolved map[importKey]*pkg      // the imports so far; nil for one that was not found
	packages map[*types.Package]*pkg // all that the file's types may come from
	bodies   map[funcKey]body        // of the file itself, or nil until one is needed
	literals map[token.Pos]bool      // the local constants whose values are spelled out
}

type importKey struct {
	from *module
	path string
}

func (l *Loader) newUnit(source *Source) *Unit {
	return &Unit{
		loader: l, source: source, imports: source.imports(),
		resolved: map[importKey]*pkg{}, packages: map[*types.Package]*pkg{}, literals: map[token.Pos]bool{},
	}
}

// Open loads the package of a file. A file without a path stands alone.
func (l *Loader) Open(source *Source) *Unit {
	u := l.newUnit(source)
	home, member := l.home(source)
	l.files.useFolder(source.Path, home.key.dir)
	u.meet(home)
	if !member {
		home = u.guestLayer(home)
		u.packages[home.types] = home
	}
	u.home, u.guest = home, !member
	return u
}

// home returns the package in the file's folder, with the file's declarations as they are now if it is a member.
func (l *Loader) home(source *Source) (p *pkg, member bool) {
	dir, name := filepath.Dir(source.Path), filepath.Base(source.Path)
	key := pkgKey{l.currentModule(dir), dir, source.File.Name.Name, isTest(name)}
	if source.Path == "" {
		p = &pkg{key: key, types: types.NewPackage("file", key.name)}
		p.seal()
		return p, false
	}
	if !key.tests {
		p = l.load(key.withoutTests(), source.Path, nil)
	}
	if p == nil || p.types.Name() != key.name {
		p = l.load(key, source.Path, nil)
	}
	saved, member := p.signatures[name]
	if !member {
		return p, false
	}
	now := source.signature()
	p.editing.Lock()
	defer p.editing.Unlock()
	if saved == now {
		if p.edited != nil && p.edited.signatures[name] != now {
			p.edited = nil // The edit was undone.
		}
		return p, true
	}
	// The edited package may import packages that p does not, so it can be out of date by itself.
	if p.edited == nil || p.edited.signatures[name] != now || !l.fresh(p.edited, source.Path, nil) {
		p.edited = l.read(key, source, nil)
	}
	_, member = p.edited.signatures[name]
	return p.edited, member
}

// guestLayer returns a layer over a package with the declarations of the file, which is not a member of it.
func (u *Unit) guestLayer(base *pkg) *pkg {
	o := parseOutline(token.NewFileSet(), u.source.Path, u.source.Text)
	file := o.declarations()
	declared := declaredTypes(file)
	file.Decls = slices.DeleteFunc(file.Decls, func(decl ast.Decl) bool { return isForeignMethod(decl, declared) })
	p := &pkg{key: base.key, types: base.layer(), base: base}
	if !u.source.constrained() {
		p.literals = u.source.literals()
	}
	check(p.types, o.Fset, []*ast.File{file}, nil, u.importer(p))
	p.seal()
	return p
}

// meet notes that the file's types may come from a package and from all that it imports.
func (u *Unit) meet(p *pkg) {
	if p == nil || u.packages[p.types] != nil {
		return
	}
	u.packages[p.types] = p
	if !u.loader.immutable(p.key) {
		u.loader.files.useFolder(u.source.Path, p.key.dir)
	}
	for _, dep := range p.imports {
		u.meet(dep)
	}
}

// imported returns the package that an import stands for, or nil. The answer stays the same for the life of the unit.
func (u *Unit) imported(key importKey) *pkg {
	if u.compiled != nil && u.compiled.Imports[key.path] != nil {
		return u.packageOf(u.compiled.Imports[key.path])
	}
	p, known := u.resolved[key]
	if !known {
		p = u.loader.imported(key.from, key.path, nil)
		u.resolved[key] = p
		u.meet(p)
	}
	return p
}

// importer returns the importer for code in a package.
func (u *Unit) importer(p *pkg) importer {
	return func(path string) *pkg { return u.imported(importKey{p.key.module, path}) }
}

// Declares reports whether the file's package declares a name.
func (u *Unit) Declares(name string) bool {
	for p := u.home; p != nil; p = p.base {
		if p.types.Scope().Lookup(name) != nil {
			return true
		}
	}
	return false
}

// Path returns the path of the file's package.
func (u *Unit) Path() string { return u.home.types.Path() }

// Check returns the types within one top-level declaration of the file: the Types, Defs, Uses, Implicits and Selections
// of a [types.Info]. The names that the declaration itself adds to the package are not among the Defs.
//
// The time it takes depends only on the length of the declaration, so there is no gain in checking several at once.
// A caller that is done with the result should pass it to [Release].
func (u *Unit) Check(decl ast.Decl) *types.Info {
	if strings.Contains(u.source.Of(decl), "const") {
		for n := range ast.Preorder(decl) {
			for _, name := range literalConstants(n) {
				u.literals[name.Pos()] = true
			}
		}
	}
	return u.home.typesOf(u.source, decl, u.imports, u.importer(u.home))
}
