package java

import (
	"math"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var types = lower.Types{"boolean": {Kind: ir.Boolean}}.
	With(ir.Signed, ir.Int8, "byte").
	With(ir.Signed, ir.Int16, "short").
	With(ir.Signed, ir.Uint16, "char").
	With(ir.Signed, ir.Int32, "int").
	With(ir.Signed, ir.Int64, "long").
	With(ir.Float, ir.Single, "float").
	With(ir.Float, ir.Double, "double")

var limits = map[string]int64{
	"Integer.MAX_VALUE": math.MaxInt32, "Integer.MIN_VALUE": math.MinInt32,
	"Short.MAX_VALUE": math.MaxInt16, "Short.MIN_VALUE": math.MinInt16,
	"Byte.MAX_VALUE": math.MaxInt8, "Byte.MIN_VALUE": math.MinInt8, "Character.MAX_VALUE": math.MaxUint16,
}

var pureFunctions = lower.Library{}.
	Taking(1, "Objects.isNull", "Objects.nonNull", "Double.isNaN", "Float.isNaN", "Math.abs").
	Taking(1, "Character.isDigit", "Character.isLetter", "Character.isWhitespace").
	Taking(2, "Objects.equals", "Math.min", "Math.max")

var pureMethods = lower.Library{}.
	Taking(0, "length", "isEmpty", "size").
	Taking(1, "equals", "equalsIgnoreCase", "startsWith", "endsWith", "charAt").
	Taking(2, "startsWith")
