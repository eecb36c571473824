package document

import (
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/cache"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Memo returns the result of some work on a document, and does the work only the first time that it sees the key. It
// returns the zero value if the context ends.
func Memo[T any](ctx context.Context, d *Document, key any, work func() T) (result T) {
	if kept, known := d.memos.Load(key); known {
		return kept.(T)
	}
	if ctx.Err() != nil {
		return result
	}
	found := work()
	if ctx.Err() != nil {
		return result
	}
	d.memos.Store(key, found)
	return found
}

// Cached returns the answer to a question about some conditions. Unlike that of [Memo], it is kept for the whole
// workspace, so later versions of the file find it. It returns the zero value if the context ends or the work is
// postponed.
func Cached[T any](
	ctx context.Context, d *Document, question string, work func(context.Context) T, about ...*logic.Condition,
) (answer T) {
	key := d.digester.Digest(fmt.Sprint(question, int(d.Options.Cost), d.Options.Hazards), about...)
	attempt := func(ctx context.Context) (done bool) {
		answer, done = cache.Get(ctx, &d.Workspace.answers, key, work)
		return done
	}
	if d.backlog != nil && slices.ContainsFunc(about, Large) {
		d.backlog.Try(ctx, attempt)
	} else {
		attempt(ctx)
	}
	return answer
}

// Postponing returns the document such that [Cached] leaves slow work to a backlog. With nil it waits for all work.
func (d *Document) Postponing(backlog *cache.Backlog) *Document { return &Document{d.parsed, backlog} }

// Large reports whether the work on a condition may take more than a moment.
func Large(c *logic.Condition) bool { return len(c.Inputs) > 8 || c.Root.Size() > 48 }
