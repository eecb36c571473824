//go:build cgo

package c

import (
	"github.com/smacker/go-tree-sitter/c"
	cpp "github.com/tree-sitter/tree-sitter-cpp/bindings/go"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

var (
	grammarC   = treesitter.Bundled(c.GetLanguage)
	grammarCpp = treesitter.Grammar(cpp.Language)
)
