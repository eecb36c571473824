//go:build cgo

package rust

import (
	"github.com/smacker/go-tree-sitter/rust"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

var grammar = treesitter.Bundled(rust.GetLanguage)
