package gotypes

import (
	"cmp"
	"go/build"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"golang.org/x/mod/modfile"
	modules "golang.org/x/mod/module"
)

// A module finds the folders of imported packages as the go command would, from what is on disk already.
type module struct {
	path, dir string
	vendor    string            // the folder
	required  map[string]string // the folder of each module that it requires
	std       *module           // the standard library, whose path is empty
	located   sync.Map          // from an import path to a location
}

// A location is a cached result of resolve.
type location struct {
	dir    string
	module *module
	found  stamp
}

// findGoroot returns the root of the Go installation, or "". It looks for the go command but never runs it.
func findGoroot() string {
	candidates := []string{os.Getenv("GOROOT")}
	if command, err := exec.LookPath("go"); err == nil {
		if target, err := filepath.EvalSymlinks(command); err == nil {
			candidates = append(candidates, filepath.Dir(filepath.Dir(target)))
		}
	}
	for _, root := range append(candidates, build.Default.GOROOT) {
		if root != "" && isDir(filepath.Join(root, "src", "runtime")) {
			return root
		}
	}
	return ""
}

func findModuleCache() string {
	gopath, _, _ := strings.Cut(build.Default.GOPATH, string(filepath.ListSeparator))
	return cmp.Or(os.Getenv("GOMODCACHE"), filepath.Join(gopath, "pkg", "mod"))
}

func isDir(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// The loader's methods below need its lock.

// standard returns the module of a standard library's source folder.
func (l *Loader) standard(dir string) *module {
	if l.modules[dir] == nil {
		m := &module{dir: dir, vendor: filepath.Join(dir, "vendor")}
		m.std, l.modules[dir] = m, m
	}
	return l.modules[dir]
}

// moduleOf returns the module that a folder lies in. Outside any, only the standard library can be imported.
func (l *Loader) moduleOf(dir string) *module {
	if m := l.modules[dir]; m != nil {
		return m
	}
	m := l.readModule(dir)
	if parent := filepath.Dir(dir); m == nil && parent != dir {
		m = l.moduleOf(parent)
	} else if m == nil {
		m = &module{std: l.standard(l.goSource)}
	}
	l.modules[dir] = m
	return m
}

// readGoMod returns that of a folder, or nil.
func (l *Loader) readGoMod(dir string) *modfile.File {
	path := filepath.Join(dir, "go.mod")
	l.files.watchGoMod(path)
	data, err := readFile(path)
	if err != nil {
		return nil
	}
	file, err := modfile.Parse("go.mod", []byte(data), nil)
	if err != nil {
		file, err = modfile.ParseLax("go.mod", []byte(data), nil)
	}
	if err != nil || file.Module == nil {
		return nil
	}
	return file
}

func (l *Loader) readModule(dir string) *module {
	file := l.readGoMod(dir)
	if file == nil {
		return nil
	}
	m := &module{path: file.Module.Mod.Path, dir: dir, required: map[string]string{}}
	switch m.path {
	case "std":
		return l.standard(dir)
	case "cmd":
		m.std = l.standard(filepath.Dir(dir))
	default:
		m.std = l.standard(l.goSource)
	}
	l.require(m, goModule{dir, file})
	return m
}

// folderOf returns where a version of a module is kept. Without a version, the path is a folder.
func (l *Loader) folderOf(v modules.Version, base string) string {
	if v.Version == "" && filepath.IsAbs(v.Path) {
		return v.Path
	} else if v.Version == "" {
		return filepath.Join(base, v.Path)
	}
	path, _ := modules.EscapePath(v.Path)
	version, _ := modules.EscapeVersion(v.Version)
	return filepath.Join(l.moduleCache, path+"@"+version)
}

// locate is resolve with a cache, since each look at the disk is a system call or several.
func (m *module) locate(path string, now Revision) (string, *module) {
	cached, _ := m.located.Load(path)
	if at, ok := cached.(location); ok && at.found.holds(now) {
		return at.dir, at.module
	}
	dir, owner := m.resolve(path)
	m.located.Store(path, location{dir, owner, stamp{now, time.Now()}})
	return dir, owner
}

// resolve returns the folder of an imported package, or "", and the module that resolves its own imports.
func (m *module) resolve(path string) (string, *module) {
	if modules.CheckImportPath(path) != nil {
		return "", nil
	}
	try := func(root, rest string) string {
		if dir := filepath.Join(root, rest); root != "" && isDir(dir) {
			return dir
		}
		return ""
	}
	if rest, own := strings.CutPrefix(path+"/", m.path+"/"); own {
		if dir := try(m.dir, rest); dir != "" {
			return dir, m
		}
	}
	if dir := try(m.std.dir, path); dir != "" {
		return dir, m.std
	}
	if dir := try(m.vendor, path); dir != "" {
		return dir, m
	}
	for prefix := path; prefix != "."; prefix = filepath.ToSlash(filepath.Dir(prefix)) {
		if dir := try(m.required[prefix], path[len(prefix):]); dir != "" {
			return dir, m
		}
	}
	return "", nil
}

// packagePath returns a path that is unique to a package in a folder, and is the usual one in the standard library.
func (m *module) packagePath(dir, name string) string {
	path := dir
	if rel, err := filepath.Rel(m.dir, dir); m == m.std && err == nil {
		path = filepath.ToSlash(rel)
	}
	if strings.HasSuffix(name, "_test") {
		path += "_test"
	}
	return path
}
