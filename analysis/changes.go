package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/analysis/internal/review"
)

// A Change is what an edit has done to the meaning of a condition.
type Change struct {
	Span Span   `json:"-"` // in the new text
	Old  string `json:"old"`
	New  string `json:"new"`
	// Verdict is "equal", "stricter" for one that is true less often, "looser" or "different".
	Verdict string `json:"verdict"`
	// Witness has values of some atoms at which the two differ. It is nil if they are equal.
	Witness map[string]bool `json:"witness"`
	// Assumes is what the verdict rests on, and Notes what else has changed, such as the order of calls.
	Assumes []string `json:"assumes"`
	Notes   []string `json:"notes,omitzero"`

	sentence review.Prose
}

func publishChange(c *review.Change) Change {
	return Change{
		Span: c.Span, Old: c.Old, New: c.New, Verdict: string(c.Verdict), Witness: c.Witness,
		Assumes: append([]string{}, c.Assumes...), Notes: c.Notes, sentence: c.Sentence(),
	}
}

// Equal reports whether that is the verdict.
func (c Change) Equal() bool { return c.Verdict == string(review.Equal) }

// Sentence says the change in full, as in "looser: now also true when `a && !b`".
func (c Change) Sentence(markup Markup) string {
	return c.sentence.On(&page.Page{Markdown: markup == Markdown})
}

// Changes are those of the conditions of one file.
type Changes struct {
	Changed []Change
	// Added and Removed are the conditions that have no counterpart, each with its place in its own text.
	Added, Removed []Note
	// Unread has the changed places of the new text that could not be compared, and why.
	Unread []Note
}

// ChangesFrom pairs the conditions of the file with those of an earlier version, and compares those whose text differs.
func (f *File) ChangesFrom(ctx context.Context, old *File) (*Changes, error) {
	return publishDiff(review.Compare(ctx, old.doc, f.doc, review.Everything))
}

// maxShownChanges is the most conditions that are compared while a user types.
const maxShownChanges = 8

// ChangesAt is ChangesFrom for an editor. It compares only the first few conditions that touch a span.
func (f *File) ChangesAt(ctx context.Context, old *File, span Span) (*Changes, error) {
	left := maxShownChanges
	return publishDiff(review.Compare(ctx, old.doc, f.doc, func(at Span) bool {
		if at.End < span.Start || span.End < at.Start {
			return false
		}
		left--
		return left >= 0
	}))
}

func publishDiff(diff *review.Diff, err error) (*Changes, error) {
	if err != nil {
		return nil, err
	}
	return &Changes{convertAll(diff.Changes, publishChange), diff.Added, diff.Removed, diff.Unread}, nil
}

// ChangeFrom compares the function with an earlier one. Two conditions in the same language are compared by what their
// atoms mean, and all else by the names of the inputs.
func (f *Function) ChangeFrom(ctx context.Context, old *Function) (Change, error) {
	var change *review.Change
	var err error
	if f.InProgram() && old.InProgram() && f.file.language == old.file.language {
		change, err = review.CompareConditions(ctx, old.condition, f.condition, f.file.doc)
	} else {
		change, err = review.CompareFunctions(ctx, old.function, f.function)
	}
	if err != nil {
		return Change{}, err
	}
	return publishChange(change), nil
}

// InProgram reports whether the function is a condition in source code.
func (f *Function) InProgram() bool { return f.condition != nil && f.condition.InProgram() }

// CodeSpan returns a line of code as Markdown shows it unchanged.
func CodeSpan(code string) string { return (&page.Page{Markdown: true}).Code(code) }
