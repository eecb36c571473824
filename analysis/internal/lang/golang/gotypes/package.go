package gotypes

import (
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"
)

// A pkg is the declarations of one package. Its fields above the blank line never change once it is loaded.
type pkg struct {
	key        pkgKey
	types      *types.Package
	base       *pkg              // the package that this one is a layer over, or nil
	emptyChild *types.Scope      // see layer
	imports    []*pkg            // including the base
	signatures map[string]uint64 // of each file, by name
	bodies     map[funcKey]body  // of the functions that every build has, as they were then
	literals   map[string]bool   // the constants whose values no build changes
	paths      []string          // of the files that were listed, also those that turned out not to be members
	revision   Revision          // of those files

	current   stamp    // guarded by the loader's lock
	summaries sync.Map // from a funcKey to a *memo
	editing   sync.Mutex
	edited    *pkg // the same with one file as it last was in an editor; guarded by editing
}

// read checks the declarations of a package. If edited is not nil, its text stands in for that of its file.
func (l *Loader) read(key pkgKey, edited *Source, t *task) *pkg {
	p := &pkg{key: key}
	var inputs []input
	inputs, p.revision = l.files.list(key)
	for i, in := range inputs {
		p.paths = append(p.paths, in.path)
		if edited != nil && edited.Path == in.path {
			inputs[i].text = &edited.Text
		}
	}
	fset := token.NewFileSet()
	var parts []*part
	if key.tests {
		parts, p.base = l.readWithTests(key, fset, inputs, t)
	} else {
		parts = readParts(fset, inputs, key.name)
	}
	name, files := p.collect(parts)
	if p.base != nil {
		p.types, p.imports = p.base.layer(), []*pkg{p.base}
	} else {
		p.types = types.NewPackage(key.module.packagePath(key.dir, name), name)
	}
	l.prefetch(key.module, files, t)
	check(p.types, fset, files, nil, importer(func(path string) *pkg {
		dep := l.imported(key.module, path, t)
		if dep != nil {
			p.imports = append(p.imports, dep)
		}
		return dep
	}))
	p.seal()
	p.current = stamp{p.revision, time.Now()}
	return p
}

// readWithTests returns the parts of a package with its tests. If it can, it returns only the tests, and the package
// without them as their base. It cannot if they add a method to one of its types, since a layer never changes its base.
func (l *Loader) readWithTests(key pkgKey, fset *token.FileSet, inputs []input, t *task) ([]*part, *pkg) {
	var tests, others []input
	for _, in := range inputs {
		if isTest(in.path) {
			tests = append(tests, in)
		} else {
			others = append(others, in)
		}
	}
	parts := readParts(fset, tests, key.name)
	base := l.load(key.withoutTests(), "", t)
	switch {
	case base.types.Name() == key.name && !addMethods(parts):
		return parts, base
	case base.types.Name() != key.name && strings.HasSuffix(key.name, "_test"):
		return parts, nil
	}
	return append(readParts(fset, others, key.name), parts...), nil
}

// withoutTests returns the key of the package that the files of a folder most likely belong to, tests aside. Unless
// that is a command, it is the package that an import of the folder gets, so the two share an entry.
func (key pkgKey) withoutTests() pkgKey {
	key.tests = false
	if key.name != "main" {
		key.name = ""
	}
	return key
}

// addMethods reports whether the parts declare a method of a type that they do not declare.
func addMethods(parts []*part) bool {
	var files []*ast.File
	var decls []ast.Decl
	for _, part := range parts {
		files = append(files, part.file)
		decls = append(decls, part.file.Decls...)
	}
	declared := declaredTypes(files...)
	return slices.ContainsFunc(decls, func(decl ast.Decl) bool { return isForeignMethod(decl, declared) })
}

// collect takes in the parts that belong to the package, and returns its name and their files.
func (p *pkg) collect(parts []*part) (name string, files []*ast.File) {
	functions := 0
	for _, part := range parts {
		functions += len(part.bodies)
	}
	p.signatures, p.bodies, p.literals = map[string]uint64{}, make(map[funcKey]body, functions), map[string]bool{}
	name = p.key.name
	for _, part := range parts {
		if name == "" && part.file.Name.Name != "main" {
			name = part.file.Name.Name
		}
		if part.file.Name.Name == name {
			files = append(files, part.file)
			p.signatures[part.name] = part.signature
			maps.Copy(p.bodies, part.bodies)
			maps.Copy(p.literals, part.literals)
		}
	}
	return name, files
}

// prefetch loads the imports of some files side by side. The checker would ask for them one after the other.
func (l *Loader) prefetch(from *module, files []*ast.File, parent *task) {
	paths := map[string]bool{}
	for _, file := range files {
		for _, spec := range file.Imports {
			paths[importPath(spec)] = true
		}
	}
	delete(paths, "unsafe")
	var group sync.WaitGroup
	for path := range paths {
		group.Go(func() {
			// A panic recurs when the checker asks for the package, on a goroutine whose owner can report it.
			defer func() { _ = recover() }()
			l.imported(from, path, parent)
		})
	}
	group.Wait()
}

// A part is what one file adds to its package.
type part struct {
	name      string
	file      *ast.File
	signature uint64
	bodies    map[funcKey]body
	literals  map[string]bool
}

// readParts reads files side by side. It leaves out those that are unreadable or not in this machine's build, and,
// unless pkgName is empty, those of other packages.
func readParts(fset *token.FileSet, inputs []input, pkgName string) []*part {
	parts := make([]*part, len(inputs))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, in := range inputs {
		group.Go(func() error {
			parts[i] = readPart(fset, in, pkgName)
			return nil
		})
	}
	_ = group.Wait()
	return slices.DeleteFunc(parts, func(p *part) bool { return p == nil })
}

func readPart(fset *token.FileSet, in input, pkgName string) *part {
	name := filepath.Base(in.path)
	read := sync.OnceValues(in.read)
	if !inBuild(build.Default, name, read) {
		return nil
	}
	text, err := read()
	if err != nil || pkgName != "" && packageName(text) != pkgName {
		return nil
	}
	o := parseOutline(fset, in.path, text)
	p := &part{name: name, signature: o.signature()}
	if !o.constrained() {
		p.bodies, p.literals = o.bodies(), o.literals()
	}
	p.file = o.declarations()
	return p
}

// packageName returns the name in the package clause of a file, or "".
func packageName(text string) string {
	source, _ := Parse(token.NewFileSet(), "", text, parser.PackageClauseOnly)
	return source.File.Name.Name
}
