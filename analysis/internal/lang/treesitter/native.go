//go:build cgo

package treesitter

// #include <stdlib.h>
// #include "bridge.h"
import "C"

import (
	"context"
	"errors"
	"reflect"
	"sync/atomic"
	"unsafe"

	// This binding also holds tree-sitter itself, which bridge.c calls.
	sitter "github.com/smacker/go-tree-sitter"
)

// Available reports whether this build has the grammars.
const Available = true

// Bundled returns one of the grammars that come with github.com/smacker/go-tree-sitter, given its GetLanguage.
func Bundled(get func() *sitter.Language) Grammar {
	// The binding wraps the pointer, and has no method that returns it.
	return func() unsafe.Pointer { return reflect.ValueOf(*get()).FieldByName("ptr").UnsafePointer() }
}

func (g Grammar) language() *C.TSLanguage { return (*C.TSLanguage)(g()) }

// names returns those of the symbols and of the fields.
func (g Grammar) names() (kinds, fields []string) {
	language := g.language()
	for symbol := range C.uint16_t(C.ts_language_symbol_count(language)) {
		kinds = append(kinds, C.GoString(C.ts_language_symbol_name(language, symbol)))
	}
	for field := range C.uint16_t(C.ts_language_field_count(language) + 1) {
		fields = append(fields, C.GoString(C.ts_language_field_name_for_id(language, field)))
	}
	// Symbol 0 is the end of the input, which is no node. It serves for errors, and for nodes that do not exist.
	kinds[0] = ""
	return kinds, fields
}

// A native is a tree in C's memory, or none.
type native struct{ c *C.TSTree }

func (n native) exists() bool { return n.c != nil }

func (n native) free() {
	if n.exists() {
		C.ts_tree_delete(n.c)
	}
}

// clone returns a tree that shares its nodes with n, but is edited and freed by itself.
func (n native) clone() native { return native{C.ts_tree_copy(n.c)} }

// edit tells the tree that a stretch of its text was replaced.
func (n native) edit(start, oldEnd, newEnd point) {
	place := func(p point) C.TSPoint { return C.TSPoint{C.uint32_t(p.line), C.uint32_t(p.column)} }
	C.ts_tree_edit(n.c, &C.TSInputEdit{
		C.uint32_t(start.offset), C.uint32_t(oldEnd.offset), C.uint32_t(newEnd.offset),
		place(start), place(oldEnd), place(newEnd),
	})
}

var errGrammarVersion = errors.New("the grammar was generated for another version of tree-sitter")

// parse reuses what the edits have left of the old tree, if there is one.
func parse(ctx context.Context, g Grammar, source string, old native) (native, error) {
	cancelled := new(uintptr)
	defer context.AfterFunc(ctx, func() { atomic.StoreUintptr(cancelled, 1) })()
	bytes := (*C.char)(unsafe.Pointer(unsafe.StringData(source)))
	tree := C.boolsp_parse(g.language(), old.c, bytes, C.uint32_t(len(source)), (*C.size_t)(unsafe.Pointer(cancelled)))
	switch {
	case tree != nil:
		return native{tree}, nil
	case ctx.Err() != nil:
		return native{}, context.Cause(ctx)
	default:
		return native{}, errGrammarVersion
	}
}

// tree copies the tree into Go's memory.
func (n native) tree(source string, names *vocabulary) *Tree {
	var count C.size_t
	list := C.boolsp_list(n.c, (*C.bool)(&names.isDropped[0]), &count)
	defer C.free(unsafe.Pointer(list))
	return newTree(source, names, unsafe.Slice((*record)(unsafe.Pointer(list)), count))
}
