// Package gotypes gives Go files their types from source alone: it needs no build and runs no program.
//
// The work has two stages. A [Loader] checks the declarations of each package once, from outlines of its files that
// lack all function bodies, and caches the result. A [Unit] then checks any one declaration of a file against that
// cache, so an edit within a function costs only that function. [Summaries] keeps what a caller has worked out about
// callees, and [Files] tracks the changes that make any of this out of date.
//
// Type errors are ignored. Whatever cannot be found has no type, which makes callers cautious.
package gotypes

import (
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// A Loader caches packages. It may be used from several goroutines, and loads different packages at the same time.
//
// Nothing is evicted: types are compared by identity, so all who import a package have to get the same one.
type Loader struct {
	files       *Files
	goSource    string
	moduleCache string

	mu        sync.Mutex         // never held while a package is parsed or checked
	modules   map[string]*module // by folder
	modulesAt Revision           // of the go.mod files that the modules were read from
	packages  map[pkgKey]*pkg
	tasks     map[pkgKey]*task

	adopted sync.Map // see adopt
}

// NewLoader returns an empty cache over some files, the Go installation and the module cache of this machine.
func NewLoader(files *Files) *Loader {
	l := &Loader{
		files:       files,
		moduleCache: findModuleCache(),
		modules:     map[string]*module{},
		packages:    map[pkgKey]*pkg{},
		tasks:       map[pkgKey]*task{},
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

// A task is the work on one package while it is under way. Others who want the package wait for it.
type task struct {
	done  chan struct{}
	needs []*task // those that it has started or waited for; guarded by the loader's lock
}

// reaches reports whether t is the target or needs it, directly or not.
func (t *task) reaches(target *task, seen map[*task]bool) bool {
	if t == target {
		return true
	}
	if seen[t] {
		return false
	}
	seen[t] = true
	return slices.ContainsFunc(t.needs, func(next *task) bool { return next.reaches(target, seen) })
}

// A stamp is the revision and the time at which something was found to be current.
type stamp struct {
	revision Revision
	time     time.Time
}

// holds reports whether the finding can be trusted without a new look.
func (s stamp) holds(now Revision) bool { return s.revision == now && time.Since(s.time) < rescanAfter }

// load returns a package from the cache, or from its files if those have changed. Changes to the file at the path own
// do not count, since the caller has a text for that.
//
// The parent is the task that needs the package, if any. Within a cycle of imports, load returns nil.
func (l *Loader) load(key pkgKey, own string, parent *task) *pkg {
	p, t := l.claim(key, parent)
	if t == nil {
		return p
	}
	defer l.finish(key, t)
	if p != nil && l.fresh(p, own, t) {
		return p
	}
	p = l.read(key, nil, t)
	l.mu.Lock()
	defer l.mu.Unlock()
	l.packages[key] = p
	return p
}

// claim returns the cached package, if any, once nobody else works on it. Unless that is known to be current, it also
// returns a new task, which the caller has to finish. Where waiting would be a deadlock, it returns neither.
func (l *Loader) claim(key pkgKey, parent *task) (*pkg, *task) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for l.tasks[key] != nil {
		running := l.tasks[key]
		if parent != nil {
			if running.reaches(parent, map[*task]bool{}) {
				return nil, nil
			}
			parent.needs = append(parent.needs, running)
		}
		l.mu.Unlock()
		<-running.done
		l.mu.Lock()
	}
	p := l.packages[key]
	if p != nil && p.current.holds(l.files.revision()) {
		return p, nil
	}
	t := &task{done: make(chan struct{})}
	l.tasks[key] = t
	if parent != nil {
		parent.needs = append(parent.needs, t)
	}
	return p, t
}

func (l *Loader) finish(key pkgKey, t *task) {
	l.mu.Lock()
	defer l.mu.Unlock()
	delete(l.tasks, key)
	t.needs = nil
	close(t.done)
}

// fresh reports whether the declarations of a package and of all that it imports are as they were when it was loaded.
func (l *Loader) fresh(p *pkg, own string, t *task) bool {
	now := l.files.revision()
	if !slices.Contains(p.paths, own) {
		own = ""
	}
	last, lastOfOthers := l.files.lastChangeOfDeclarations(p.key, own)
	if lastOfOthers > p.revision {
		return false
	}
	if slices.ContainsFunc(p.imports, func(dep *pkg) bool { return l.dependency(dep.key, t) != dep }) {
		return false
	}
	if last <= p.revision {
		l.mu.Lock()
		defer l.mu.Unlock()
		p.current = stamp{now, time.Now()}
	}
	return true
}

// immutable reports whether a package is in the Go installation or the module cache, which are taken never to change.
func (l *Loader) immutable(key pkgKey) bool {
	standard := key.module == key.module.std && key.module.dir == l.goSource
	return standard || strings.HasPrefix(key.dir, l.moduleCache+string(filepath.Separator))
}

// dependency is load for an import.
func (l *Loader) dependency(key pkgKey, parent *task) *pkg {
	l.mu.Lock()
	p := l.packages[key]
	l.mu.Unlock()
	if p != nil && l.immutable(key) {
		return p
	}
	return l.load(key, "", parent)
}

// imported returns the package that an import path stands for in a module, or nil.
func (l *Loader) imported(from *module, path string, parent *task) *pkg {
	dir, m := from.locate(path, l.files.revision())
	if dir == "" {
		return nil
	}
	p := l.dependency(pkgKey{module: m, dir: dir}, parent)
	if p == nil || p.types.Name() == "" {
		return nil
	}
	return p
}

// currentModule returns the module of a folder. It first empties the cache if a go.mod has changed.
func (l *Loader) currentModule(dir string) *module {
	l.mu.Lock()
	defer l.mu.Unlock()
	if changed := l.files.lastChangeOfModules(); changed > l.modulesAt {
		clear(l.modules)
		clear(l.packages)
		l.modulesAt = changed
	}
	return l.moduleOf(dir)
}
