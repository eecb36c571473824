//go:build !cgo

package php

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// A build without cgo has no grammars.
var grammar treesitter.Grammar
