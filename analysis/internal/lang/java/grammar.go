//go:build cgo

package java

import (
	java "github.com/tree-sitter/tree-sitter-java/bindings/go"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

var grammar = treesitter.Grammar(java.Language)
