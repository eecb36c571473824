package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/cache"
	"github.com/boolsp/boolsp/analysis/internal/ide"
)

// A Draft is the findings of one version of a file without their fixes, for an editor to show while the user types. It
// is much smaller than the File, and never changes.
type Draft struct {
	draft    *ide.Draft
	language Language
}

// Draft returns the file's findings, from the cache for each condition that the workspace has checked before.
func (f *File) Draft(ctx context.Context) (*Draft, error) {
	draft, err := ide.NewDraft(ctx, f.doc)
	if err != nil {
		return nil, err
	}
	return &Draft{draft, f.language}, nil
}

// Findings returns them in the order of the text.
func (d *Draft) Findings() []Finding { return d.draft.Findings() }

// Unread returns a hint of the rule `unread-code` for each stretch of code that could not be parsed, unless a comment
// or the settings turn that off.
func (d *Draft) Unread() []Finding { return d.draft.Unread() }

// Revise returns the draft for another text of the file. It checks only the statements or functions around the change,
// and takes the findings elsewhere to stand; the Draft of the new File tells whether they do. It returns nil if that
// would save little.
func (d *Draft) Revise(ctx context.Context, source string, b *Backlog) (*Draft, error) {
	if d.language.Admit(len(source)) != nil {
		return nil, nil
	}
	revised, err := d.draft.Revise(ctx, source, (*cache.Backlog)(b))
	if revised == nil {
		return nil, err
	}
	return &Draft{revised, d.language}, nil
}

// Summary is [File.Summary], for when the file is not at hand. It analyzes only what bears on the offset.
func (d *Draft) Summary(ctx context.Context, offset int) (*Summary, error) {
	return publishSummary(d.draft.Summary(ctx, offset))
}

// Preview returns the findings in the first few statements or functions of a long text, for an editor to show until it
// has the Draft. Like those of [Draft.Revise], they may not stand.
func (w *Workspace) Preview(
	ctx context.Context, path string, language Language, source string, options Options,
) ([]Finding, error) {
	if err := language.accept(source); err != nil || language.isTable() {
		return nil, err
	}
	return ide.Preview(ctx, w.version(path, language, source, options))
}

// A Backlog takes the work that would keep an editor waiting. The clock decides when an answer comes, and never what it
// is. It is not safe for concurrent use.
//
// Its one field, Patience, is the [time.Duration] that is left for all large conditions together.
type Backlog cache.Backlog

// Len returns the number of jobs that are left.
func (b *Backlog) Len() int { return (*cache.Backlog)(b).Len() }

// Next gives the first job a turn, if there is one.
func (b *Backlog) Next(ctx context.Context) { (*cache.Backlog)(b).Next(ctx) }

// Postponing returns the file such that Draft, Inlays and Costs leave out what takes too long, and put that work in a
// backlog. Once it is done, they give the whole answer. Like the backlog, the result is for one goroutine.
func (f *File) Postponing(b *Backlog) *File {
	return &File{f.doc.Postponing((*cache.Backlog)(b)), f.language}
}
