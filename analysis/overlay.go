package analysis

// What is true of a condition in Go rests on other files: they declare its types, and their functions may or may not
// have effects. The methods here let an editor keep that knowledge current. All paths are absolute.

import "github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"

// A Revision is a point in the history of a workspace's Go files.
type Revision = gotypes.Revision

// SetOverlay makes other files see an editor's text of a Go file in place of what is on disk. It returns the revision
// that has this text.
func (w *Workspace) SetOverlay(path, text string) Revision { return w.goFiles.SetOverlay(path, text) }

// RemoveOverlay undoes [Workspace.SetOverlay].
func (w *Workspace) RemoveOverlay(path string) { w.goFiles.RemoveOverlay(path) }

// Rescan makes the workspace notice all changes on disk up to now. Otherwise one may go unnoticed for a second.
func (w *Workspace) Rescan() { w.goFiles.Rescan() }

// Outdated reports whether a file with an overlay has to be opened anew, because something that it has used of other
// files has changed since a revision.
func (w *Workspace) Outdated(path string, since Revision) bool {
	return w.goFiles.Outdated(path, since)
}
