//go:build !cgo

package python

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// A build without cgo has no grammars.
var grammar treesitter.Grammar
