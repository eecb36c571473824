package analysis

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/silence"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// silence returns what the comments of the file turn off.
func (f *File) silence(ctx context.Context) *silence.Orders {
	f.mu.Lock()
	orders := f.orders
	f.mu.Unlock()
	if orders == nil {
		if orders = silence.Read(f.source, f.front.Comments); ctx.Err() == nil {
			f.mu.Lock()
			defer f.mu.Unlock()
			f.orders = orders
		}
	}
	return orders
}

// Suppress returns the fix that silences a finding with a comment. It has no edits if the finding is a mistake that keeps a statement
// from being read, or if there is no place where that is sure to be read as a comment.
func (f *File) Suppress(ctx context.Context, one Finding) (Fix, error) {
	fix := Fix{Title: "Suppress " + one.Rule + " here", Safety: Safe}
	if f.excerpt || slices.ContainsFunc(f.Mistakes(), func(p Finding) bool { return p.Span == one.Span }) {
		return fix, nil
	}
	opener := lang.ByID(string(f.language)).LineComment
	if opener == "" {
		return fix, nil
	}
	for _, way := range silence.Ways(f.source, opener, one) {
		// A string may hold expressions, but not every version of a language lets those have line comments.
		atComment := slices.ContainsFunc(f.front.Comments(), func(c Span) bool { return text.Touch(c, way.Span) })
		if !strings.HasPrefix(way.Text, "/*") && !atComment && !f.front.InCode(way.Start) {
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
		intact := len(edited.scan(ctx).Problems) == len(f.scan(ctx).Problems) && (edited.SyntaxError() == nil || f.SyntaxError() != nil)
		if intact && slices.Contains(edited.front.Comments(), comment) && edited.silence(ctx).Silence(moved) {
			fix.Edits = []Edit{way}
			break
		}
	}
	return fix, ctx.Err()
}
