package analysis

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// generation is the number of answers after which those are dropped that have not been used since the last time.
const generation = 8192

// A cache holds the answers to an editor's questions by condition, so that they outlast the edits around it. No answer has an
// offset in a file or a hold on its text.
type cache struct {
	mu         sync.Mutex
	young, old map[logic.Digest]any
}

func (c *cache) get(key logic.Digest) (answer any, known bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if answer, known = c.young[key]; !known {
		if answer, known = c.old[key]; known {
			c.add(key, answer)
		}
	}
	return answer, known
}

func (c *cache) put(key logic.Digest, answer any) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.add(key, answer)
}

func (c *cache) add(key logic.Digest, answer any) {
	if c.young == nil || len(c.young) == generation {
		c.young, c.old = map[logic.Digest]any{}, c.young
	}
	c.young[key] = answer
}

// recall returns the answer to a question on some conditions, from the cache or else from the work. It returns the zero value if
// the context ends or the work is postponed.
func recall[T any](ctx context.Context, f *File, question string, work func(context.Context) T, about ...*logic.Condition) (answer T) {
	key := f.digester.Digest(fmt.Sprint(question, int(f.options.Cost), f.options.Hazards), about...)
	attempt := func(ctx context.Context) (answer T, done bool) {
		if kept, known := f.workspace.answers.get(key); known || ctx.Err() != nil {
			answer, _ = kept.(T)
			return answer, known
		}
		if found := work(ctx); ctx.Err() == nil {
			f.workspace.answers.put(key, found)
			return found, true
		}
		return answer, false
	}
	if f.backlog == nil || !slices.ContainsFunc(about, large) {
		answer, _ = attempt(ctx)
		return answer
	}
	f.backlog.try(ctx, func(ctx context.Context) (done bool) {
		answer, done = attempt(ctx)
		return done
	})
	return answer
}

// large reports whether the work on a condition may take more than a moment.
func large(c *logic.Condition) bool { return len(c.Inputs) > 8 || c.Root.Size() > 48 }

// diagnose returns the finding on a condition without its fixes, or nil. If boolsp itself fails on it, that is the finding.
func (f *File) diagnose(ctx context.Context, c *logic.Condition) *Finding {
	if c.Design.Sides == nil && !c.MayHaveFinding() {
		return nil
	}
	// In the cache a span counts from the start of the condition, and an end below 0 tells which premise it is.
	outer := c.OuterSpans()
	kept := recall(ctx, f, "finding", func(ctx context.Context) (found *Finding) {
		defer func() {
			if cause := recover(); cause != nil {
				whole := text.Shifted(c.Extent, -c.Extent.Start)
				found = &Finding{Span: whole, Context: whole, Rule: finding.Limit, Message: fmt.Sprint("boolsp failed on this, which is a bug: ", cause)}
			}
		}()
		r := f.check(ctx, c)
		if r == nil {
			return nil
		}
		return new(r.Moved(func(s Span) Span {
			if i := slices.Index(outer, s); i >= 0 {
				return Span{End: -1 - i}
			}
			return text.Shifted(s, -c.Extent.Start)
		}))
	}, c)
	if kept == nil {
		return nil
	}
	return new(kept.Moved(func(s Span) Span {
		if s.End < 0 {
			return outer[-1-s.End]
		}
		return text.Shifted(s, c.Extent.Start)
	}))
}
