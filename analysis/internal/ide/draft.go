package ide

import (
	"context"
	"errors"
	"slices"
	"sort"
	"weak"

	"github.com/boolsp/boolsp/analysis/internal/cache"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// smallFile is the length up to which a whole file is checked as quickly as an editor can show the result.
const smallFile = 6 << 10

// A Draft is the diagnostics of one version of a file, for an editor to show while the user types. It keeps no syntax
// tree alive, so it is much smaller than the document. It never changes.
type Draft struct {
	version     document.Version
	diagnostics []finding.Finding
	// revisable is set if the file is long and has functions, so that checking a few of them saves time.
	revisable bool
	// parsed answers for the focus, and so spares a hover just after a key a second parse.
	parsed weak.Pointer[document.Document]
	focus  text.Span
}

// NewDraft checks a whole document.
func NewDraft(ctx context.Context, d *document.Document) (*Draft, error) {
	diagnostics, err := d.Diagnostics(ctx, d.Whole())
	if err != nil {
		return nil, err
	}
	revisable := !d.Excerpt && len(d.Text) > smallFile && len(d.File.Functions()) > 0
	return &Draft{version: d.Version, diagnostics: diagnostics, revisable: revisable}, nil
}

// Findings returns the diagnostics that are findings, in the order of the text.
func (d *Draft) Findings() []finding.Finding { return d.selected(false) }

// Unread returns the others, which are hints on unread code.
func (d *Draft) Unread() []finding.Finding { return d.selected(true) }

func (d *Draft) selected(unread bool) []finding.Finding {
	var selected []finding.Finding
	for i, f := range d.diagnostics {
		if (f.Rule == finding.UnreadCode) == unread {
			selected = append(slices.Grow(selected, len(d.diagnostics)-i), f)
		}
	}
	document.Number(selected, d.version.Text)
	return selected
}

// Revise returns the draft for another text of the file, or nil if checking all of that is about as quick.
//
// It checks the function that has changed, and moves the other diagnostics along with their code. If that function is
// unfinished, only the diagnostics at the change go. An edit can bear on functions further away, as a change of a type
// does. A draft of the whole text shows that.
func (d *Draft) Revise(ctx context.Context, source string, backlog *cache.Backlog) (*Draft, error) {
	if !d.revisable {
		return nil, nil
	}
	was, is := text.Changed(d.version.Text, source)
	next := &Draft{version: d.version.With(source), revisable: true, focus: is}
	fresh, err := next.checkFocus(ctx, backlog)
	if err != nil {
		return nil, err
	}
	focus := next.focus
	moveOffset := func(offset int) int {
		if offset >= was.End {
			return offset + is.End - was.End
		}
		return min(offset, is.End)
	}
	move := func(s text.Span) text.Span { return text.Span{Start: moveOffset(s.Start), End: moveOffset(s.End)} }
	diagnostics := make([]finding.Finding, 0, len(d.diagnostics)+len(fresh))
	for _, f := range d.diagnostics {
		if !text.Touch(move(f.Context), focus) {
			diagnostics = append(diagnostics, f.Moved(move))
		}
	}
	// Sorting thousands of findings is quick only if they are almost in order.
	at := sort.Search(len(diagnostics), func(i int) bool { return diagnostics[i].Span.Start >= focus.Start })
	diagnostics = slices.Insert(diagnostics, at, fresh...)
	document.SortByPlace(diagnostics)
	next.diagnostics = diagnostics
	return next, nil
}

// checkFocus widens the focus of a new draft from the edit to the code that it bears on, and returns the diagnostics
// there.
func (d *Draft) checkFocus(ctx context.Context, backlog *cache.Backlog) ([]finding.Finding, error) {
	doc, err := d.version.OpenEdit(ctx, d.focus)
	if errors.Is(err, lang.ErrUnfinished) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	d.parsed, d.focus = doc.Retain(), lang.Focus(doc.File, d.focus, doc.Whole())
	return doc.Postponing(backlog).Diagnostics(ctx, d.focus)
}

// Summary is [Summarize] for when the document is not at hand.
func (d *Draft) Summary(ctx context.Context, offset int) (*Summary, error) {
	if doc := d.parsed.Value(); doc != nil && text.Within(text.At(offset), d.focus) {
		return Summarize(ctx, doc, offset)
	}
	doc, err := d.version.OpenAround(ctx, text.At(offset))
	if err != nil {
		return nil, err
	}
	return Summarize(ctx, doc, offset)
}
