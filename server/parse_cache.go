package server

import (
	"math"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"

	"github.com/boolsp/boolsp/analysis"
)

// maxParsed is the most text that stays parsed beside the document that was last used. A parsed document takes a
// hundred times the memory of its text.
const maxParsed = 32 << 10

// A parseCache keeps the documents that were used last in their parsed form.
type parseCache struct {
	mu    sync.Mutex
	files *simplelru.LRU[*document, *analysis.File]
}

func newParseCache() *parseCache {
	// The cache is bounded by bytes, not by entries. NewLRU fails only on a size below 1.
	files, _ := simplelru.NewLRU[*document, *analysis.File](math.MaxInt, nil)
	return &parseCache{files: files}
}

// get returns the parsed document, or nil.
func (c *parseCache) get(d *document) *analysis.File {
	c.mu.Lock()
	defer c.mu.Unlock()
	file, found := c.files.Get(d)
	if found {
		c.trim(d)
	}
	return file
}

func (c *parseCache) add(d *document, file *analysis.File) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.files.Add(d, file)
	c.trim(d)
}

func (c *parseCache) remove(d *document) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.files.Remove(d)
}

// trim evicts the oldest documents until those beside the newest fit in maxParsed.
func (c *parseCache) trim(newest *document) {
	size := -len(newest.mapper.Text())
	for _, d := range c.files.Keys() {
		size += len(d.mapper.Text())
	}
	for size > maxParsed {
		oldest, _, _ := c.files.RemoveOldest()
		size -= len(oldest.mapper.Text())
	}
}
