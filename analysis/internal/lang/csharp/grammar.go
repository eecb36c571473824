//go:build cgo

package csharp

import (
	"github.com/smacker/go-tree-sitter/csharp"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

var grammar = treesitter.Bundled(csharp.GetLanguage)
