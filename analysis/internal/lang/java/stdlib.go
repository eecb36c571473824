package java

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var types = lower.Types{"boolean": ir.Boolean}.
	With(ir.Signed, "byte", "short", "char", "int", "long").
	With(ir.Float, "float", "double")

var pureFunctions = lower.Library{}.
	Taking(1, "Objects.isNull", "Objects.nonNull", "Double.isNaN", "Float.isNaN", "Math.abs").
	Taking(1, "Character.isDigit", "Character.isLetter", "Character.isWhitespace").
	Taking(2, "Objects.equals", "Math.min", "Math.max")

var pureMethods = lower.Library{}.
	Taking(0, "length", "isEmpty", "size").
	Taking(1, "equals", "equalsIgnoreCase", "startsWith", "endsWith", "charAt").
	Taking(2, "startsWith")
