//go:build !cgo

package c

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// A build without cgo has no grammars.
var grammarC, grammarCpp treesitter.Grammar
