//go:build cgo

package php

import (
	php "github.com/tree-sitter/tree-sitter-php/bindings/go"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

var grammar = treesitter.Grammar(php.LanguagePHP)
