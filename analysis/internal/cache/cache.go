// Package cache keeps an editor from waiting for the same work twice, or for slow work at all.
//
// A [Cache] holds answers by the digest of the condition that they are about. A digest leaves out where the condition
// stands, so an answer outlasts the edits around it. A [Backlog] gives slow work a short turn, and takes it over if
// that is not enough. Work that finishes there lands in the cache, where the next question finds it.
package cache

import (
	"context"
	"sync"
	"sync/atomic"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// capacity is the most answers that are kept, unless one file has more conditions.
const capacity = 1 << 14

// A Cache holds the answers that were used last. An answer must not point into the text of a file, which it would keep
// alive. The zero value is ready, and may be used from several goroutines.
type Cache struct {
	create  sync.Once
	answers *lru.Cache[logic.Digest, any]
	room    atomic.Int64 // the capacity, if that has been raised
}

func (c *Cache) kept() *lru.Cache[logic.Digest, any] {
	c.create.Do(func() {
		c.answers, _ = lru.New[logic.Digest, any](capacity) // It fails only for a capacity below 1.
	})
	return c.answers
}

// Reserve makes room for the answers about so many conditions. If they did not all fit, each pass over them would push
// out those that it is about to need.
func (c *Cache) Reserve(conditions int) {
	if room := 2 * conditions; room > max(capacity, int(c.room.Load())) {
		c.room.Store(int64(room))
		c.kept().Resize(room)
	}
}

// Get returns the answer under a key, and does the work if there is none yet. It reports false if the context ends
// first. What the work has found by then is incomplete, so it is dropped.
func Get[T any](ctx context.Context, c *Cache, key logic.Digest, work func(context.Context) T) (answer T, ok bool) {
	if kept, known := c.kept().Get(key); known {
		return kept.(T), true
	}
	if ctx.Err() != nil {
		return answer, false
	}
	found := work(ctx)
	if ctx.Err() != nil {
		return answer, false
	}
	c.kept().Add(key, found)
	return found, true
}
