package review

import (
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Diff is what an edit has done to the conditions of a file.
type Diff struct {
	Changes []*Change
	// Added and Removed are the conditions that have no counterpart, each in its own text.
	Added, Removed []finding.Note
	// Unread has the changed places of the new text that could not be compared, and why.
	Unread []finding.Note
}

// Everything is the choice of all conditions.
func Everything(text.Span) bool { return true }

// Compare returns the diff of two versions of a file, with the changes at the places that are wanted. It fails if a
// version has a syntax error.
func Compare(ctx context.Context, old, now *document.Document, wanted func(text.Span) bool) (*Diff, error) {
	for i, d := range []*document.Document{old, now} {
		if err := wellFormed(ctx, d); err != nil {
			return nil, fmt.Errorf("in the %s text, %w", []string{"old", "new"}[i], err)
		}
	}
	if _, isDesign := now.File.(lang.DesignFile); isDesign || now.Array() != nil {
		return compareDesigns(ctx, old, now, wanted)
	}
	diff := &Diff{}
	var was, is []text.Span
	for _, h := range hunksOf(old.Text, now.Text) {
		was, is = append(was, h.old), append(is, h.now)
		diff.noteUnread(ctx, now, h.now, h.now)
		diff.noteUnread(ctx, old, h.old, h.now)
	}
	before, after := sideOf(ctx, old, was), sideOf(ctx, now, is)
	for _, m := range pair(before, after) {
		if m.sameText() && !m.exchanged() && len(m.old.conditions) == len(m.now.conditions) ||
			!wanted(m.now.first().Root.Span) {
			continue
		}
		change, err := compareGuards(ctx, m.old.guard, m.now.guard, now, m.exchanged())
		if err != nil {
			diff.Unread = append(diff.Unread, finding.Note{Span: m.now.first().Root.Span, Message: err.Error()})
		} else {
			diff.Changes = append(diff.Changes, change)
		}
	}
	diff.Added, diff.Removed = after.unpaired(is), before.unpaired(was)
	return diff, ctx.Err()
}

func wellFormed(ctx context.Context, d *document.Document) error {
	if _, checked := d.File.(lang.CheckedFile); checked {
		for _, p := range d.Problems(ctx) {
			if p.Severity == finding.Error {
				return fmt.Errorf("line %d: %s", d.LineOf(p.Span.Start), p.Message)
			}
		}
	}
	return parses(d)
}

// noteUnread adds a note at a place of the new text, if some changed lines of a version cannot be read.
func (diff *Diff) noteUnread(ctx context.Context, d *document.Document, changed, place text.Span) {
	scan := d.File.Scan(ctx, changed)
	for _, p := range scan.Problems {
		scan.Unread = append(scan.Unread, lang.Unread{Span: p.Span, Reason: p.Message})
	}
	for _, u := range scan.Unread {
		noted := slices.ContainsFunc(diff.Unread, func(n finding.Note) bool { return n.Span == place })
		if overlaps(u.Span, changed) && !noted {
			diff.Unread = append(diff.Unread, finding.Note{Span: place, Message: u.Reason})
		}
	}
}

// unpaired returns the conditions on some lines that have no counterpart.
func (s *side) unpaired(changed []text.Span) (notes []finding.Note) {
	for _, e := range s.entries {
		for _, c := range e.conditions {
			if !e.paired && slices.ContainsFunc(changed,
				func(span text.Span) bool { return overlaps(c.Root.Span, span) }) {
				notes = append(notes, finding.Note{Span: c.Root.Span, Message: guardOf(c).shown()})
			}
		}
	}
	return notes
}

// compareDesigns pairs functions by name. One whose own text is the same may still have changed with a definition that
// it uses.
func compareDesigns(ctx context.Context, old, now *document.Document, wanted func(text.Span) bool) (*Diff, error) {
	before, err := design.Functions(old.File)
	if err != nil {
		return nil, err
	}
	after, err := design.Functions(now.File)
	if err != nil {
		return nil, err
	}
	diff := &Diff{}
	for _, is := range after {
		i := slices.IndexFunc(before, func(was *design.Function) bool { return was.Name == is.Name })
		if i < 0 {
			diff.Added = append(diff.Added, finding.Note{Span: is.Alone.Span, Message: is.Name})
			continue
		}
		was := before[i]
		before = slices.Delete(before, i, i+1)
		edited := statementOf(old, was) != statementOf(now, is)
		if c := is.Alone.Condition(); !edited && c != nil && !c.Root.Has(logic.Unit) || !wanted(is.Alone.Span) {
			continue
		}
		change, err := CompareFunctions(ctx, was, is)
		switch {
		case err != nil:
			diff.Unread = append(diff.Unread, finding.Note{Span: is.Alone.Span, Message: err.Error()})
		case change.Verdict != Equal || edited:
			diff.Changes = append(diff.Changes, change)
		}
	}
	for _, was := range before {
		diff.Removed = append(diff.Removed, finding.Note{Span: was.Alone.Span, Message: was.Name})
	}
	return diff, ctx.Err()
}

func statementOf(d *document.Document, f *design.Function) string {
	if c := f.Alone.Condition(); c == nil || c.Design.Tabular {
		return d.Text
	}
	return squeezed(text.Of(d.Text, f.Alone.Span))
}
