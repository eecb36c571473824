package gotypes

import (
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// rescanAfter is how long a folder is taken to be unchanged on disk, unless [Files.Rescan] is called.
const rescanAfter = time.Second

// A Revision is a point in the history of the changes that [Files] has noticed. A later one is greater.
type Revision int64

// Files is the loader's view of the Go files: those on disk, with an editor's unsaved texts laid over them. It notes
// when each declaration changed, and what each open file has used, so it can tell whose analysis is out of date.
//
// The zero value is ready for use, from several goroutines. It has a lock of its own, so that an edit never waits for
// a package to load.
type Files struct {
	mu sync.Mutex
	// now advances whenever something has changed or may have.
	now     Revision
	folders map[string]*folder
	uses    map[string]*uses // by the path of each file that has an overlay

	goMods         map[string]*file // each go.mod that was looked for, by its path
	goModsScanned  time.Time
	modulesChanged Revision
}

// A folder is the Go files in one directory, including those that have been deleted.
type folder struct {
	files   map[string]*file // by name
	scanned time.Time
}

// uses is what the analysis of one file has read of others.
type uses struct {
	folders map[string]bool
	bodies  map[bodyKey]bool
}

type bodyKey struct {
	path     string
	function funcKey
}

// SetOverlay makes a text stand in for a file on disk, which need not exist, and returns the revision that has it.
func (fs *Files) SetOverlay(path, text string) Revision {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	if fs.uses == nil {
		fs.uses = map[string]*uses{}
	}
	if fs.uses[path] == nil {
		fs.uses[path] = &uses{folders: map[string]bool{}, bodies: map[bodyKey]bool{}}
	}
	fs.file(path).setOverlay(text, fs.tick)
	return fs.tick()
}

// RemoveOverlay makes the file on disk count again.
func (fs *Files) RemoveOverlay(path string) {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	delete(fs.uses, path)
	fs.file(path).removeOverlay()
	fs.tick()
}

// Rescan makes the next use of each folder look at the disk.
func (fs *Files) Rescan() {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	for _, f := range fs.folders {
		f.scanned = time.Time{}
	}
	fs.goModsScanned = time.Time{}
	fs.tick()
}

// Outdated reports whether something that a file with an overlay has used of other files has changed since a revision.
func (fs *Files) Outdated(path string, since Revision) bool {
	fs.mu.Lock()
	used := fs.uses[path]
	if used == nil {
		fs.mu.Unlock()
		return true
	}
	dirs := slices.Collect(maps.Keys(used.folders))
	bodies := slices.Collect(maps.Keys(used.bodies))
	fs.mu.Unlock()

	if len(dirs) > 0 && fs.lastChangeOfModules() > since {
		return true
	}
	for _, dir := range dirs {
		key := pkgKey{dir: dir, tests: isTest(path) && dir == filepath.Dir(path)}
		if _, lastOfOthers := fs.lastChangeOfDeclarations(key, path); lastOfOthers > since {
			return true
		}
	}
	fs.mu.Lock()
	defer fs.mu.Unlock()
	return slices.ContainsFunc(bodies, func(key bodyKey) bool {
		return fs.file(key.path).bodyChanged[key.function] > since
	})
}

func isTest(name string) bool { return strings.HasSuffix(name, "_test.go") }

// revision returns the present one.
func (fs *Files) revision() Revision {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	return fs.now
}

// lastChangeOfDeclarations returns when the files of a package last changed outside function bodies, and when those
// other than own did. Own is edited often, so it is not compared here, and counts as changed while it waits for that.
func (fs *Files) lastChangeOfDeclarations(key pkgKey, own string) (last, lastOfOthers Revision) {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	for name, f := range fs.scan(key.dir).files {
		switch {
		case isTest(name) && !key.tests:
		case f.path != own:
			f.compare(fs.tick)
			lastOfOthers = max(lastOfOthers, f.declarationsChanged)
		case f.before != nil:
			last = math.MaxInt64
		default:
			last = f.declarationsChanged
		}
	}
	return max(last, lastOfOthers), lastOfOthers
}

// An input is a file that a package is to be read from.
type input struct {
	path string
	text *string // or nil if it is to be read from disk
}

func (in input) read() (string, error) {
	if in.text != nil {
		return *in.text, nil
	}
	return readFile(in.path)
}

// list returns the files of a package in the order of their names, and the revision that they are of.
func (fs *Files) list(key pkgKey) ([]input, Revision) {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	var inputs []input
	files := fs.scan(key.dir).files
	for _, name := range slices.Sorted(maps.Keys(files)) {
		f := files[name]
		if f.exists() && (key.tests || !isTest(name)) {
			f.compare(fs.tick)
			inputs = append(inputs, input{f.path, f.text()})
		}
	}
	return inputs, fs.now
}

// currentBody returns the body that a function has now, given the one that it had when its package was loaded.
// A package is not loaded again for a change within a body, since that changes no type.
func (fs *Files) currentBody(user string, function funcKey, loaded body) body {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	if used := fs.uses[user]; used != nil {
		used.bodies[bodyKey{loaded.file.path, function}] = true
	}
	f := fs.file(loaded.file.path)
	f.compare(fs.tick)
	if f.digest == nil {
		return loaded
	}
	return f.digest.bodies[function]
}

// useFolder notes that the analysis of a file rests on the declarations in a folder.
func (fs *Files) useFolder(user, dir string) {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	if used := fs.uses[user]; used != nil {
		used.folders[dir] = true
	}
}

// watchGoMod notes a go.mod or a go.work, which need not exist, before it is read.
func (fs *Files) watchGoMod(path string) {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	if fs.goMods == nil {
		fs.goMods = map[string]*file{}
	}
	if fs.goMods[path] == nil {
		fs.goMods[path] = newFile(path)
	}
}

// lastChangeOfModules returns when a go.mod last changed, after which an import may lead to another folder.
func (fs *Files) lastChangeOfModules() Revision {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	if time.Since(fs.goModsScanned) >= rescanAfter {
		fs.goModsScanned = time.Now()
		for _, f := range fs.goMods {
			if f.checkDisk(fs.tick) {
				fs.modulesChanged = fs.tick()
			}
		}
	}
	return fs.modulesChanged
}

// The methods below need the lock.

func (fs *Files) tick() Revision {
	fs.now++
	return fs.now
}

// file returns the record of a Go file, whether or not that exists.
func (fs *Files) file(path string) *file {
	dir, name := filepath.Dir(path), filepath.Base(path)
	known := fs.folders[dir]
	if known == nil {
		known = fs.scan(dir)
	}
	if known.files[name] == nil {
		known.files[name] = absentFile(path)
	}
	return known.files[name]
}

// scan returns a folder, after looking at the disk if that is due.
func (fs *Files) scan(dir string) *folder {
	known, seenBefore := fs.folders[dir]
	if !seenBefore {
		known = &folder{files: map[string]*file{}}
		if fs.folders == nil {
			fs.folders = map[string]*folder{}
		}
		fs.folders[dir] = known
	}
	if time.Since(known.scanned) < rescanAfter {
		return known
	}
	known.scanned = time.Now()
	entries, _ := os.ReadDir(dir) // A folder that cannot be read has no files.
	for _, entry := range entries {
		name := entry.Name()
		switch {
		case !strings.HasSuffix(name, ".go") || known.files[name] != nil:
		case seenBefore:
			known.files[name] = absentFile(filepath.Join(dir, name))
		default:
			known.files[name] = newFile(filepath.Join(dir, name))
		}
	}
	if seenBefore {
		for _, f := range known.files {
			f.checkDisk(fs.tick)
		}
	}
	return known
}
