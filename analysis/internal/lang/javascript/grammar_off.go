//go:build !cgo

package javascript

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// A build without cgo has no grammars.
var grammar, grammarTypeScript, grammarTSX treesitter.Grammar
