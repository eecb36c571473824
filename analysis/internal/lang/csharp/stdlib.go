package csharp

import (
	"math"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var types = lower.Types{"bool": {Kind: ir.Boolean}, "string": {Kind: ir.String, Nullable: true}}.
	With(ir.Signed, ir.Int8, "sbyte").
	With(ir.Signed, ir.Int16, "short").
	With(ir.Signed, ir.Int32, "int").
	With(ir.Signed, ir.Int64, "long").
	With(ir.Signed, ir.Word, "nint").
	With(ir.Unsigned, ir.Uint8, "byte").
	With(ir.Unsigned, ir.Uint16, "ushort", "char").
	With(ir.Unsigned, ir.Uint32, "uint").
	With(ir.Unsigned, ir.Uint64, "ulong").
	With(ir.Unsigned, ir.Uword, "nuint").
	With(ir.Float, ir.Single, "float").
	With(ir.Float, ir.Double, "double").
	With(ir.Float, ir.UnknownWidth, "decimal")

var limits = map[string]int64{
	"int.MaxValue": math.MaxInt32, "int.MinValue": math.MinInt32, "uint.MaxValue": math.MaxUint32,
	"short.MaxValue": math.MaxInt16, "short.MinValue": math.MinInt16, "ushort.MaxValue": math.MaxUint16,
	"byte.MaxValue": math.MaxUint8,
}

var pureFunctions = lower.Library{}.
	Taking(1, "string.IsNullOrEmpty", "string.IsNullOrWhiteSpace").
	Taking(1, "String.IsNullOrEmpty", "String.IsNullOrWhiteSpace").
	Taking(1, "char.IsDigit", "char.IsLetter", "char.IsWhiteSpace", "double.IsNaN", "float.IsNaN", "Math.Abs").
	Taking(2, "char.IsDigit", "char.IsLetter", "char.IsWhiteSpace")

var pureMethods = lower.Library{}.
	Taking(1, "Equals", "StartsWith", "EndsWith").
	Taking(2, "Equals", "StartsWith", "EndsWith").
	Taking(3, "Equals")

// readingMethods are those of every number. Any other method of one is an extension, which may assign its receiver.
var readingMethods = []string{"ToString", "GetHashCode", "GetType", "CompareTo", "Equals"}
