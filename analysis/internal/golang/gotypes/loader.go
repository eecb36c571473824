// Package gotypes gives Go files their types from source alone: it needs no build and runs no program.
//
// The declarations of each package are checked once and cached. Function bodies are checked one at a time against that
// cache, and only those that someone asks about. Whatever cannot be found has no type, which makes callers cautious.
package gotypes

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"
)

// recheckAfter is how long a loaded package is trusted before its folder is looked at again.
const recheckAfter = time.Second

// A Loader caches packages. It may be used from several goroutines.
type Loader struct {
	mu          sync.Mutex
	goSource    string
	moduleCache string
	modules     map[string]*module // by folder
	packages    map[pkgKey]*pkg    // nil while one is being loaded
}

// NewLoader returns an empty cache over the Go installation and the module cache of this machine.
func NewLoader() *Loader {
	l := &Loader{moduleCache: findModuleCache(), modules: map[string]*module{}, packages: map[pkgKey]*pkg{}}
	if root := findGoroot(); root != "" {
		l.goSource = filepath.Join(root, "src")
	}
	return l
}

type pkgKey struct {
	module *module
	dir    string
	name   string // or "" for the package that an import of the folder gets
	tests  bool
}

// A pkg is the declarations of one package. Its fields above the blank line never change once it is loaded.
type pkg struct {
	key        pkgKey
	types      *types.Package
	imports    []*pkg
	signatures map[string]uint64 // of each file, by name
	bodies     map[funcKey]body  // of the functions that every build has
	literals   map[string]bool   // the constants whose values no build changes

	stamp   string
	stamped time.Time
	edited  *pkg // the same with one file as it last was in an editor
}

// listing returns the Go files of a package's folder, and a stamp that changes when they do.
func (k pkgKey) listing() (names []string, stamp string) {
	entries, _ := os.ReadDir(k.dir)
	var b strings.Builder
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasSuffix(name, ".go") || !k.tests && strings.HasSuffix(name, "_test.go") {
			continue
		}
		if info, err := entry.Info(); err == nil {
			names = append(names, name)
			fmt.Fprintln(&b, name, info.Size(), info.ModTime().UnixNano())
		}
	}
	return names, b.String()
}

// load returns a package from the cache, or from disk if it has changed. It returns nil within a cycle of imports.
func (l *Loader) load(key pkgKey) *pkg {
	if p, known := l.packages[key]; known && (p == nil || l.fresh(p)) {
		return p
	}
	l.packages[key] = nil
	defer func() {
		if l.packages[key] == nil {
			delete(l.packages, key)
		}
	}()
	l.packages[key] = l.read(key, nil)
	return l.packages[key]
}

func (l *Loader) fresh(p *pkg) bool {
	if time.Since(p.stamped) < recheckAfter {
		return true
	}
	p.stamped = time.Now()
	if _, stamp := p.key.listing(); stamp != p.stamp {
		return false
	}
	return !slices.ContainsFunc(p.imports, func(dep *pkg) bool { return l.dependency(dep.key) != dep })
}

// dependency is load for an import. It takes the Go installation and the module cache never to change.
func (l *Loader) dependency(key pkgKey) *pkg {
	if p := l.packages[key]; p != nil && (key.module == l.modules[l.goSource] || strings.HasPrefix(key.dir, l.moduleCache)) {
		return p
	}
	return l.load(key)
}

// read checks the declarations of a package. If edited is not nil, its text stands in for that of the file on disk.
func (l *Loader) read(key pkgKey, edited *Source) *pkg {
	p := &pkg{key: key, signatures: map[string]uint64{}, bodies: map[funcKey]body{}, literals: map[string]bool{}}
	var names []string
	names, p.stamp = key.listing()
	fset, parts := token.NewFileSet(), make([]*part, len(names))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, name := range names {
		group.Go(func() error {
			parts[i] = readPart(fset, filepath.Join(key.dir, name), edited)
			return nil
		})
	}
	_ = group.Wait()
	var files []*ast.File
	name := key.name
	for i, part := range parts {
		if name == "" && part != nil && part.file.Name.Name != "main" {
			name = part.file.Name.Name
		}
		if part != nil && part.file.Name.Name == name {
			files, p.signatures[names[i]] = append(files, part.file), part.signature
			maps.Copy(p.bodies, part.bodies)
			maps.Copy(p.literals, part.literals)
		}
	}
	path := key.module.packagePath(key.dir)
	if strings.HasSuffix(name, "_test") {
		path += "_test"
	}
	p.types = types.NewPackage(path, name)
	check(p.types, fset, files, nil, func(path string) *pkg {
		dep := l.imported(key.module, path)
		if dep != nil {
			p.imports = append(p.imports, dep)
		}
		return dep
	})
	p.stamped = time.Now()
	return p
}

func (l *Loader) imported(from *module, path string) *pkg {
	if dir, m := from.resolve(path); dir != "" {
		if p := l.dependency(pkgKey{module: m, dir: dir}); p != nil && p.types.Name() != "" {
			return p
		}
	}
	return nil
}

// A part is what one file adds to its package.
type part struct {
	file      *ast.File
	signature uint64
	bodies    map[funcKey]body
	literals  map[string]bool
}

// readPart returns nil for a file that is unreadable or not in this machine's build.
func readPart(fset *token.FileSet, path string, edited *Source) *part {
	text, err := readFile(path)
	if edited != nil && edited.Path == path {
		text, err = edited.Text, nil
	}
	if err != nil || !inBuild(build.Default, filepath.Base(path), text) {
		return nil
	}
	source := parseOutline(fset, path, text)
	p := &part{signature: source.signature()}
	if !source.constrained() {
		p.bodies, p.literals = source.bodies(), source.literals()
	}
	p.file = source.outline()
	return p
}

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
func check(into *types.Package, fset *token.FileSet, files []*ast.File, info *types.Info, find importer) {
	config := types.Config{Importer: find, FakeImportC: true, DisableUnusedImportCheck: true, Error: func(error) {}}
	_ = types.NewChecker(&config, fset, into, info).Files(files)
}
