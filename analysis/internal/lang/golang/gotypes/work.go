package gotypes

import (
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/mod/modfile"
	modules "golang.org/x/mod/module"
	"golang.org/x/mod/semver"
)

// A goModule is a module on disk. Those of a go.work share their requirements, and import each other's folders.
type goModule struct {
	dir string
	*modfile.File
}

// findWork returns the go.work that holds for a module's folder, and the folder of that, or nil.
func (l *Loader) findWork(dir string) (*modfile.WorkFile, string) {
	paths := []string{os.Getenv("GOWORK")}
	switch paths[0] {
	case "off":
		return nil, ""
	case "", "auto":
		paths = []string{filepath.Join(dir, "go.work")}
		for ; filepath.Dir(dir) != dir; dir = filepath.Dir(dir) {
			paths = append(paths, filepath.Join(filepath.Dir(dir), "go.work"))
		}
	}
	for _, path := range paths {
		l.files.watchGoMod(path)
		if data, err := readFile(path); err == nil {
			work, _ := modfile.ParseWork(path, []byte(data), nil) // One with an error joins no modules.
			return work, filepath.Dir(path)
		}
	}
	return nil, ""
}

// require tells a module where to find the others: those of its go.work if that has it, and else those of its go.mod.
func (l *Loader) require(m *module, own goModule) {
	work, root := l.findWork(own.dir)
	var members []goModule
	if work != nil {
		for _, use := range work.Use {
			dir := l.folderOf(modules.Version{Path: use.Path}, root)
			if file := l.readGoMod(dir); file != nil {
				members = append(members, goModule{filepath.Clean(dir), file})
			}
		}
	}
	if !slices.ContainsFunc(members, func(other goModule) bool { return other.dir == own.dir }) {
		work, root, members = &modfile.WorkFile{}, own.dir, []goModule{own}
	}
	m.vendor = filepath.Join(root, "vendor")
	newest := map[string]string{}
	for _, one := range members {
		for _, r := range one.Require {
			if semver.Compare(r.Mod.Version, newest[r.Mod.Path]) > 0 {
				newest[r.Mod.Path], m.required[r.Mod.Path] = r.Mod.Version, l.folderOf(r.Mod, one.dir)
			}
		}
	}
	replace := func(replacements []*modfile.Replace, base string) {
		for _, r := range replacements {
			m.required[r.Old.Path] = l.folderOf(r.New, base)
		}
	}
	for _, one := range members {
		replace(one.Replace, one.dir)
	}
	replace(work.Replace, root)
	for _, one := range members {
		m.required[one.Module.Mod.Path] = one.dir
	}
}
