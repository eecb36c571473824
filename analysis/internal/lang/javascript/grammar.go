//go:build cgo

package javascript

import (
	"github.com/smacker/go-tree-sitter/javascript"
	typescript "github.com/tree-sitter/tree-sitter-typescript/bindings/go"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

var (
	grammar           = treesitter.Bundled(javascript.GetLanguage)
	grammarTypeScript = treesitter.Grammar(typescript.LanguageTypescript)
	grammarTSX        = treesitter.Grammar(typescript.LanguageTSX)
)
