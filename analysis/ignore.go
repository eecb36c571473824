package analysis

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/silence"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// silence returns what the comments of the file turn off.
func (f *File) silence(ctx context.Context) *silence.Orders {
	f.mu.Lock()
	orders := f.orders
	f.mu.Unlock()
	if orders == nil {
		if orders = silence.Read(f.source, func() []Span { return f.comments(ctx) }); ctx.Err() == nil {
			f.mu.Lock()
			defer f.mu.Unlock()
			f.orders = orders
		}
	}
	return orders
}

func (f *File) comments(ctx context.Context) []Span {
	if f.front.comments == nil {
		return nil
	}
	return f.front.comments(ctx)
}

// Suppress returns the fix that silences a finding with a comment. It has no edits if the finding is a mistake that keeps a statement
// from being read, or if there is no place where that is sure to be read as a comment.
func (f *File) Suppress(ctx context.Context, one Finding) (Fix, error) {
	fix, opener := Fix{Title: "Suppress " + one.Rule + " here", Safety: Safe}, "//"
	if f.language == Bool || f.language == PLA || f.language == "python" {
		opener = "#"
	}
	if f.front.excerpt || slices.ContainsFunc(f.Mistakes(), func(p Finding) bool { return p.Span == one.Span }) {
		return fix, nil
	}
	for _, way := range silence.Ways(f.source, opener, one) {
		// Before Python 3.12, the expressions in a string can have no comments.
		if f.language == "python" && !f.front.inCode(ctx, way.Start) {
			continue
		}
		edited, err := f.with(text.Apply(f.source, Span{End: len(f.source)}, []Edit{way})).open(ctx)
		if err != nil {
			return fix, ctx.Err()
		}
		comment, moved := text.Trim(edited.source, Span{Start: way.Start, End: way.Start + len(way.Text)}), one
		if way.Start <= one.Context.Start {
			moved = one.Moved(func(s Span) Span { return text.Shifted(s, len(way.Text)) })
		}
		intact := len(edited.front.problems) == len(f.front.problems) && (edited.SyntaxError() == nil || f.SyntaxError() != nil)
		if intact && slices.Contains(edited.comments(ctx), comment) && edited.silence(ctx).Silence(moved) {
			fix.Edits = []Edit{way}
			break
		}
	}
	return fix, ctx.Err()
}
