package gotypes

import (
	"go/token"
	"io/fs"
	"maps"
	"os"
	"time"
)

// timestampResolution is that of the coarsest file systems. A file that is younger can be written again without a
// change of its timestamp, so only its content tells.
const timestampResolution = 2 * time.Second

// A file is what [Files] knows of one. Most never change, and cost only a call of stat.
type file struct {
	path string

	info  fs.FileInfo // or nil if it is not on disk
	young bool        // when it was last looked at
	saved *string     // the text on disk, or nil while there was no need to read it

	overlay *string
	// overtaken says that the file on disk was written after the overlay was last edited, as by a checkout that the
	// editor has not loaded yet. Then either text may be the one that stays.
	overtaken bool

	// Comparing two texts takes parsing them, so it waits until someone asks. Meanwhile before is the older text.
	before *string
	digest *digest // of the text that was last compared, or nil if none was

	declarationsChanged Revision
	bodyChanged         map[funcKey]Revision
}

// A digest is all that other files can use of one.
type digest struct {
	signature uint64
	bodies    map[funcKey]body
}

func digestOf(path, text string) *digest {
	source := parseOutline(token.NewFileSet(), path, text)
	return &digest{source.signature(), source.bodies()}
}

// newFile returns the record of a file as it is on disk now.
func newFile(path string) *file {
	f := &file{path: path}
	f.stat()
	if f.young {
		f.read()
	}
	return f
}

// absentFile returns the record of a file that was not there at the last look.
func absentFile(path string) *file { return &file{path: path, saved: new("")} }

func (f *file) exists() bool { return f.info != nil || f.overlay != nil }

// text returns the text that counts, or nil if that is on disk and has not been read.
func (f *file) text() *string {
	if f.overlay != nil {
		return f.overlay
	}
	return f.saved
}

func (f *file) stat() {
	f.info, _ = os.Stat(f.path)
	f.young = f.info != nil && time.Since(f.info.ModTime()).Abs() < timestampResolution
}

func (f *file) read() {
	text, _ := readFile(f.path) // A file that cannot be read declares nothing.
	f.saved = &text
}

func sameVersion(a, b fs.FileInfo) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.Size() == b.Size() && a.ModTime().Equal(b.ModTime()) && a.Mode() == b.Mode() && os.SameFile(a, b)
}

// checkDisk reports whether the file on disk has changed since the last look.
func (f *file) checkDisk(tick func() Revision) bool {
	old := *f
	f.stat()
	if !old.young && sameVersion(old.info, f.info) {
		return false
	}
	f.read()
	switch {
	case old.saved == nil:
		// The old text is gone, so anything may have changed.
		f.declarationsChanged = tick()
	case *old.saved == *f.saved:
		return false
	default:
		f.willCompare(old.text())
		f.overtaken = f.overlay != nil && *f.overlay != *f.saved
		tick()
	}
	return true
}

func (f *file) setOverlay(text string, tick func() Revision) {
	f.checkDisk(tick)
	if f.saved == nil {
		f.read()
	}
	if len(text) > maxFile {
		text = ""
	}
	if text != *f.text() {
		f.willCompare(f.text())
		f.overtaken = false
	}
	f.overlay = &text
}

func (f *file) removeOverlay() {
	if f.overlay != nil && *f.overlay != *f.saved {
		f.willCompare(f.overlay)
	}
	f.overlay = nil
	f.overtaken = false
}

// willCompare notes the text that is being replaced, unless an older one still waits to be compared.
func (f *file) willCompare(old *string) {
	if f.before == nil {
		f.before = old
	}
}

// compare finds out which parts have changed since the last comparison, and gives those a new revision.
func (f *file) compare(tick func() Revision) {
	if f.before == nil {
		return
	}
	old := f.digest
	if old == nil {
		old = digestOf(f.path, *f.before)
		f.bodyChanged = map[funcKey]Revision{}
	}
	f.before = nil
	f.digest = digestOf(f.path, *f.text())
	if f.overtaken {
		// A function without a body counts as having effects.
		onDisk := digestOf(f.path, *f.saved).bodies
		maps.DeleteFunc(f.digest.bodies, func(key funcKey, b body) bool {
			return !b.withoutCR().equal(onDisk[key].withoutCR())
		})
	}
	if f.digest.signature != old.signature {
		f.declarationsChanged = tick()
	}
	for _, bodies := range []map[funcKey]body{old.bodies, f.digest.bodies} {
		for key := range bodies {
			if !old.bodies[key].equal(f.digest.bodies[key]) {
				f.bodyChanged[key] = tick()
			}
		}
	}
}
