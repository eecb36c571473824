package analysis

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/csvtable"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
)

// A Workspace keeps what files have in common, such as the types of imported packages. It may be used from several
// goroutines.
type Workspace struct {
	shared  document.Workspace
	configs config.Finder
}

// NewWorkspace returns a workspace that has read nothing yet.
func NewWorkspace() *Workspace { return &Workspace{} }

// A File is one version of a file's text. It never changes, and may be used from several goroutines.
type File struct {
	doc      *document.Document
	language Language
}

// Open parses a text. The path tells where the files that it builds on lie, and may be empty.
func (w *Workspace) Open(
	ctx context.Context, path string, language Language, source string, options Options,
) (*File, error) {
	if err := language.accept(source); err != nil {
		return nil, err
	}
	doc, err := w.version(path, language, source, options).Open(ctx)
	if err != nil {
		return nil, err
	}
	return &File{doc, language}, nil
}

// OpenExcerpt reads what stands at a span of a text in any language as statements of the .bool language. In prose, such
// as Markdown and LaTeX, that is the mathematics or code that the span touches, or else the span itself, or its line.
// In a program it is the span alone, and rewrites need review.
//
// Offsets are those of the whole text. [File.Fix] does not apply to the result.
func (w *Workspace) OpenExcerpt(
	ctx context.Context, language Language, source string, span Span, options Options,
) (*File, error) {
	if len(source) > MaxFileSize {
		return nil, ErrTooLarge
	}
	doc, err := w.version("", language, source, options).OpenExcerpt(ctx, string(language), span)
	if err != nil {
		return nil, err
	}
	return &File{doc, language}, nil
}

// accept returns the error for a text that cannot be opened in the language, or nil.
func (l Language) accept(source string) error {
	if !l.Known() {
		return fmt.Errorf("boolsp does not read the language %q", l)
	}
	return l.Admit(len(source))
}

func (w *Workspace) version(path string, language Language, source string, options Options) document.Version {
	if absolute, err := filepath.Abs(path); path != "" && err == nil {
		path = absolute
	}
	entry := lang.ByID(string(language))
	if language == CSV && options.Columns != nil {
		entry = new(*entry)
		entry.Frontend = csvtable.Frontend{Columns: *options.Columns}
	}
	return document.Version{Workspace: &w.shared, Path: path, Language: entry, Text: source, Options: options.resolve()}
}

// What is true of a condition in Go rests on other files: they declare its types, and their functions may or may not
// have effects. The methods below let an editor keep that knowledge current. All paths are absolute.

// A Revision is a point in the history of a workspace's Go files.
type Revision = gotypes.Revision

func (w *Workspace) goFiles() *gotypes.Files { return golang.Files(&w.shared.Store) }

// SetOverlay makes other files see an editor's text of a Go file in place of what is on disk. It returns the revision
// that has this text.
func (w *Workspace) SetOverlay(path, text string) Revision { return w.goFiles().SetOverlay(path, text) }

// RemoveOverlay undoes [Workspace.SetOverlay].
func (w *Workspace) RemoveOverlay(path string) { w.goFiles().RemoveOverlay(path) }

// Rescan makes the workspace notice all changes on disk up to now. Otherwise one may go unnoticed for a second.
func (w *Workspace) Rescan() { w.goFiles().Rescan() }

// Outdated reports whether a file with an overlay has to be opened anew, because something that it has used of other
// files has changed since a revision.
func (w *Workspace) Outdated(path string, since Revision) bool {
	return w.goFiles().Outdated(path, since)
}

// convertAll converts each element of a list. A nil list stays nil.
func convertAll[From, To any](list []From, convert func(From) To) (converted []To) {
	for _, element := range list {
		converted = append(converted, convert(element))
	}
	return converted
}
