package gotypes

import (
	"go/ast"
	"go/types"
	"math/bits"
	"sync"
)

// spareInfos holds emptied infos by the size of their maps: those at index i held fewer than 2^i expressions. Growing
// a map costs more than filling it, and emptying one takes time in proportion to its size, so each is best reused for
// a declaration of about the same length.
var spareInfos [16]sync.Pool

// The bytes of typical Go code for each entry in the maps of an info.
const (
	bytesPerExpression = 10
	bytesPerUse        = 15
	bytesPerSelection  = 80
	bytesPerDefinition = 120
)

// newInfo returns an empty info with room for code of some length.
func newInfo(length int) *types.Info {
	class := bits.Len(uint(length / bytesPerExpression))
	if class >= len(spareInfos) {
		// So long a declaration may be one string as well as a table, so its maps grow as they have to.
		class, length = 0, 0
	}
	if info, ok := spareInfos[class].Get().(*types.Info); ok {
		return info
	}
	return &types.Info{
		Types:      make(map[ast.Expr]types.TypeAndValue, length/bytesPerExpression),
		Uses:       make(map[*ast.Ident]types.Object, length/bytesPerUse),
		Selections: make(map[*ast.SelectorExpr]*types.Selection, length/bytesPerSelection),
		Defs:       make(map[*ast.Ident]types.Object, length/bytesPerDefinition),
		Implicits:  map[ast.Node]types.Object{},
	}
}

// Release lets later checks reuse the memory of an info from [Unit.Check], which must not be used again. The types,
// objects and selections that were taken from it stay valid. Calling it is optional.
func Release(info *types.Info) {
	class := bits.Len(uint(len(info.Types)))
	if class >= len(spareInfos) {
		return
	}
	clear(info.Types)
	clear(info.Uses)
	clear(info.Selections)
	clear(info.Defs)
	clear(info.Implicits)
	spareInfos[class].Put(info)
}
