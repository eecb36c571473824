package analysis

// What is true of a condition in Go rests on other files: they declare its types, and their functions may or may not
// have effects. The methods here let an editor keep that knowledge current. All paths are absolute.

import (
	"github.com/boolsp/boolsp/analysis/internal/lang/golang"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
)

// A Revision is a point in the history of a workspace's Go files.
type Revision = gotypes.Revision

// SetOverlay makes other files see an editor's text of a Go file in place of what is on disk. It returns the revision
// that has this text.
func (w *Workspace) SetOverlay(path, text string) Revision {
	return golang.Files(&w.store).SetOverlay(path, text)
}

// RemoveOverlay undoes [Workspace.SetOverlay].
func (w *Workspace) RemoveOverlay(path string) { golang.Files(&w.store).RemoveOverlay(path) }

// Rescan makes the workspace notice all changes on disk up to now. Otherwise one may go unnoticed for a second.
func (w *Workspace) Rescan() { golang.Files(&w.store).Rescan() }

// Outdated reports whether a file with an overlay has to be opened anew, because something that it has used of other
// files has changed since a revision.
func (w *Workspace) Outdated(path string, since Revision) bool {
	return golang.Files(&w.store).Outdated(path, since)
}
