//go:build cgo

package treesitter

// #include <stdlib.h>
// #include "bridge.h"
import "C"

import (
	"context"
	"strings"
	"sync"
	"sync/atomic"
	"unsafe"

	// The grammars, and with them tree-sitter itself, which bridge.c calls.
	_ "github.com/smacker/go-tree-sitter/c"
	_ "github.com/smacker/go-tree-sitter/cpp"
	_ "github.com/smacker/go-tree-sitter/csharp"
	_ "github.com/smacker/go-tree-sitter/java"
	_ "github.com/smacker/go-tree-sitter/javascript"
	_ "github.com/smacker/go-tree-sitter/python"
	_ "github.com/smacker/go-tree-sitter/rust"
	_ "github.com/smacker/go-tree-sitter/typescript/tsx"
	_ "github.com/smacker/go-tree-sitter/typescript/typescript"
)

// Available reports whether this build has the grammars.
const Available = true

var loaded [grammars]struct {
	once sync.Once
	vocabulary
	dropped []C.bool
}

func (g Grammar) vocabulary() *vocabulary {
	l := &loaded[g]
	l.once.Do(func() {
		language := C.boolsp_grammar(C.int(g))
		for symbol := range C.uint16_t(C.ts_language_symbol_count(language)) {
			kind := C.GoString(C.ts_language_symbol_name(language, symbol))
			l.kinds, l.dropped = append(l.kinds, kind), append(l.dropped, C.bool(len(kind) == 1 && strings.ContainsAny(kind, "()[]{},;.")))
		}
		for field := range C.uint16_t(C.ts_language_field_count(language) + 1) {
			l.fields = append(l.fields, C.GoString(C.ts_language_field_name_for_id(language, field)))
		}
		// Symbol 0 is the end of the input, which is no node. It serves for errors, and for nodes that do not exist.
		l.kinds[0] = ""
	})
	return &l.vocabulary
}

// A native is a tree in C's memory, or none.
type native struct{ c *C.TSTree }

func (n native) free() {
	if n.c != nil {
		C.ts_tree_delete(n.c)
	}
}

// parse reuses what the change has left of the old tree, if there is one.
func parse(ctx context.Context, g Grammar, source string, old native, c change) (native, error) {
	if old.c != nil && c.oldEnd.offset+c.newEnd.offset > 2*c.start.offset {
		place := func(p point) C.TSPoint { return C.TSPoint{C.uint32_t(p.line), C.uint32_t(p.column)} }
		C.ts_tree_edit(old.c, &C.TSInputEdit{
			C.uint32_t(c.start.offset), C.uint32_t(c.oldEnd.offset), C.uint32_t(c.newEnd.offset), place(c.start), place(c.oldEnd), place(c.newEnd),
		})
	}
	cancelled := new(uintptr)
	defer context.AfterFunc(ctx, func() { atomic.StoreUintptr(cancelled, 1) })()
	bytes := (*C.char)(unsafe.Pointer(unsafe.StringData(source)))
	tree := C.boolsp_parse(C.int(g), old.c, bytes, C.uint32_t(len(source)), (*C.size_t)(unsafe.Pointer(cancelled)))
	if tree == nil {
		return native{}, context.Cause(ctx)
	}
	return native{tree}, nil
}

func (n native) tree(g Grammar, source string) *Tree {
	names := g.vocabulary()
	var count C.size_t
	list := C.boolsp_list(n.c, &loaded[g].dropped[0], &count)
	defer C.free(unsafe.Pointer(list))
	return newTree(source, names, unsafe.Slice((*record)(unsafe.Pointer(list)), count))
}
