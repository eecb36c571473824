package gotypes

import (
	"context"
	"go/token"
	"go/types"
	"path/filepath"
)

// Compiled is a package as a build has checked it, with the build's own tags and versions. Its types take the place of
// those that a loader would work out. Source is still read for what types do not say: which constants are the same in
// every build, and what short functions do.
type Compiled struct {
	Package *types.Package
	// Imports are those of its files, by the path as it is written.
	Imports map[string]*types.Package
}

type compiledKey struct{}

// WithCompiled returns a context under which Go files are opened as parts of a compiled package.
func WithCompiled(ctx context.Context, c *Compiled) context.Context {
	return context.WithValue(ctx, compiledKey{}, c)
}

// CompiledIn returns the package of [WithCompiled], or nil.
func CompiledIn(ctx context.Context) *Compiled {
	c, _ := ctx.Value(compiledKey{}).(*Compiled)
	return c
}

// OpenCompiled is Open for a file of a compiled package.
func (l *Loader) OpenCompiled(source *Source, c *Compiled) *Unit {
	u := l.newUnit(source)
	dir := filepath.Dir(source.Path)
	u.compiled = c
	u.home = l.adopt(c.Package, pkgKey{l.currentModule(dir), dir, c.Package.Name(), isTest(source.Path)})
	u.packages[c.Package] = u.home
	return u
}

// packageOf returns the package that some of the file's types come from, or nil if nothing more is known of that.
func (u *Unit) packageOf(checked *types.Package) *pkg {
	if u.compiled != nil && checked != nil && u.packages[checked] == nil {
		dir, m := u.home.key.module.locate(checked.Path(), u.loader.files.revision())
		if dir == "" {
			m = u.home.key.module
		}
		u.packages[checked] = u.loader.adopt(checked, pkgKey{module: m, dir: dir, name: checked.Name()})
	}
	return u.packages[checked]
}

// adopt returns a package with types that were checked elsewhere. Its folder is "" if that was not found.
func (l *Loader) adopt(checked *types.Package, key pkgKey) *pkg {
	type adoption struct {
		checked *types.Package
		key     pkgKey
	}
	if known, found := l.adopted.Load(adoption{checked, key}); found {
		return known.(*pkg)
	}
	p := &pkg{key: key, types: checked}
	if key.dir != "" {
		inputs, _ := l.files.list(key)
		p.collect(readParts(token.NewFileSet(), inputs, key.name))
	}
	// Other analyzers may be reading the package's own scope, so the layers go over a copy.
	names := types.NewPackage(checked.Path(), checked.Name()).Scope()
	for _, name := range checked.Scope().Names() {
		names.Insert(checked.Scope().Lookup(name))
	}
	p.emptyChild = types.NewScope(names, token.NoPos, token.NoPos, "layer")
	l.adopted.Store(adoption{checked, key}, p)
	return p
}
