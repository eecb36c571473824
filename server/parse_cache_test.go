package server

import (
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/server/internal/position"
)

func TestParseCacheIsBoundedByBytes(t *testing.T) {
	cache := newParseCache()
	add := func(size int) *document {
		d := &document{mapper: position.New(strings.Repeat("a", size), protocol.PositionEncodingKindUTF8)}
		cache.add(d, &analysis.File{})
		return d
	}
	first, second := add(maxParsed/2), add(maxParsed/2)
	huge := add(10 * maxParsed)
	if cache.get(huge) == nil || cache.files.Len() != 3 {
		t.Fatal("the last document has to stay whatever its size, with as many others as fit")
	}
	if cache.get(first) == nil || cache.get(second) != nil || cache.get(huge) != nil {
		t.Error("going back to a small document has to evict the huge one, and all that is older")
	}
	cache.remove(first)
	if cache.get(first) != nil {
		t.Error("a removed document is still there")
	}
}
