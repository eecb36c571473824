// Package gotypes gives Go files their types from source alone: it needs no build and runs no program.
//
// The declarations of each package are checked once and cached. Function bodies are checked one at a time against that
// cache, and only those that someone asks about. Whatever cannot be found has no type, which makes callers cautious.
package gotypes

import (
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

// A Loader caches packages. It may be used from several goroutines.
type Loader struct {
	files       *Files
	goSource    string
	moduleCache string

	mu        sync.Mutex
	modules   map[string]*module // by folder
	packages  map[pkgKey]*pkg    // nil while one is being loaded
	modulesAt Revision           // of the go.mod files that the modules were read from
}

// NewLoader returns an empty cache over some files, the Go installation and the module cache of this machine.
func NewLoader(files *Files) *Loader {
	l := &Loader{
		files:       files,
		moduleCache: findModuleCache(),
		modules:     map[string]*module{},
		packages:    map[pkgKey]*pkg{},
	}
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
	bodies     map[funcKey]body  // of the functions that every build has, as they were then
	literals   map[string]bool   // the constants whose values no build changes
	paths      []string          // of the files that were read, also those that turned out not to be members
	revision   Revision          // of those files

	// It was last found to be current at this revision and time.
	checkedAt Revision
	checked   time.Time
	edited    *pkg // the same with one file as it last was in an editor
}

// load returns a package from the cache, or from its files if those have changed. It returns nil within a cycle of
// imports. Changes to the file at the path own do not count, since the caller has a text for that.
func (l *Loader) load(key pkgKey, own string) *pkg {
	if p, known := l.packages[key]; known && (p == nil || l.fresh(p, own)) {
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

// fresh reports whether the declarations of a package and of all that it imports are as they were when it was loaded.
func (l *Loader) fresh(p *pkg, own string) bool {
	now := l.files.revision()
	if p.checkedAt == now && time.Since(p.checked) < rescanAfter {
		return true
	}
	if !slices.Contains(p.paths, own) {
		own = ""
	}
	if l.files.lastChangeOfDeclarations(p.key, own) > p.revision {
		return false
	}
	if slices.ContainsFunc(p.imports, func(dep *pkg) bool { return l.dependency(dep.key) != dep }) {
		return false
	}
	if own == "" {
		p.checkedAt, p.checked = now, time.Now()
	}
	return true
}

// immutable reports whether a package is in the Go installation or the module cache, which are taken never to change.
func (l *Loader) immutable(key pkgKey) bool {
	standard := key.module == key.module.std && key.module.dir == l.goSource
	return standard || strings.HasPrefix(key.dir, l.moduleCache+string(filepath.Separator))
}

// dependency is load for an import.
func (l *Loader) dependency(key pkgKey) *pkg {
	if p := l.packages[key]; p != nil && l.immutable(key) {
		return p
	}
	return l.load(key, "")
}

// followGoMod empties the cache if a go.mod has changed.
func (l *Loader) followGoMod() {
	if changed := l.files.lastChangeOfModules(); changed > l.modulesAt {
		clear(l.modules)
		clear(l.packages)
		l.modulesAt = changed
	}
}

// read checks the declarations of a package. If edited is not nil, its text stands in for that of its file.
func (l *Loader) read(key pkgKey, edited *Source) *pkg {
	p := &pkg{key: key, signatures: map[string]uint64{}, bodies: map[funcKey]body{}, literals: map[string]bool{}}
	var inputs []input
	inputs, p.revision = l.files.list(key)
	fset, parts := token.NewFileSet(), make([]*part, len(inputs))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, in := range inputs {
		p.paths = append(p.paths, in.path)
		if edited != nil && edited.Path == in.path {
			in.text = &edited.Text
		}
		group.Go(func() error {
			parts[i] = readPart(fset, in)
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
			files = append(files, part.file)
			p.signatures[filepath.Base(inputs[i].path)] = part.signature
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
	p.checkedAt, p.checked = p.revision, time.Now()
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
func readPart(fset *token.FileSet, in input) *part {
	if in.text == nil {
		text, err := readFile(in.path)
		if err != nil {
			return nil
		}
		in.text = &text
	}
	if !inBuild(build.Default, filepath.Base(in.path), *in.text) {
		return nil
	}
	source := parseOutline(fset, in.path, *in.text)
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
