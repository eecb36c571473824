package javascript

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var types = lower.Types{
	"number":  {Kind: ir.Float, Unchecked: true},
	"boolean": {Kind: ir.Boolean, Unchecked: true},
	"string":  {Kind: ir.String, Unchecked: true},
}

var pureFunctions = lower.Library{}.
	Taking(1, "Array.isArray", "Number.isNaN", "Number.isInteger", "Number.isFinite", "Math.abs").
	Taking(2, "Math.min", "Math.max").
	Taking(3, "Math.min", "Math.max")

var pureMethods = lower.Library{}.
	Taking(1, "startsWith", "endsWith", "includes", "charAt", "charCodeAt").
	Taking(2, "startsWith", "endsWith", "includes")
