//go:build cgo

package python

import (
	python "github.com/tree-sitter/tree-sitter-python/bindings/go"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

var grammar = treesitter.Grammar(python.Language)
