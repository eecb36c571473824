package treesitter

import (
	"context"
	"runtime"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

// A Parser remembers the last few texts that it has parsed, and reads only what has changed when it gets another
// version of one. It may be used from several goroutines.
type Parser struct{ recent *cache }

// A cache holds recent versions. Each takes dozens of times the memory of its text, so few are kept.
type cache struct {
	mu       sync.Mutex
	versions *simplelru.LRU[cacheKey, *version]
}

type cacheKey struct {
	name   string
	syntax *Syntax
}

// NewParser returns a parser that remembers nothing yet.
func NewParser() *Parser {
	// NewLRU fails only for a size below one.
	versions, _ := simplelru.NewLRU(runtime.GOMAXPROCS(0)+1, func(_ cacheKey, v *version) { v.native.free() })
	p := &Parser{&cache{versions: versions}}
	runtime.AddCleanup(p, func(c *cache) { c.versions.Purge() }, p.recent)
	return p
}

// Parse returns the tree of a text. The name tells which texts are versions of each other.
func (p *Parser) Parse(ctx context.Context, name string, syntax *Syntax, source string) (*Tree, error) {
	defer runtime.KeepAlive(p)
	key := cacheKey{name, syntax}
	tree, parsed, err := syntax.parse(ctx, source, p.recent.take(key))
	if err != nil {
		return nil, err
	}
	p.recent.put(key, parsed)
	return tree, nil
}

// take removes a version without freeing it, so that one goroutine has it to itself.
func (c *cache) take(key cacheKey) version {
	c.mu.Lock()
	defer c.mu.Unlock()
	held, ok := c.versions.Peek(key)
	if !ok {
		return version{}
	}
	taken := *held
	*held = version{}
	c.versions.Remove(key)
	return taken
}

func (c *cache) put(key cacheKey, v version) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.versions.Remove(key) // Add would not free one that another goroutine has put there.
	c.versions.Add(key, &v)
}
