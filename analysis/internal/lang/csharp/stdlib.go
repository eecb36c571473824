package csharp

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var types = lower.Types{"bool": ir.Boolean, "string": ir.String}.
	With(ir.Signed, "sbyte", "short", "int", "long", "nint").
	With(ir.Unsigned, "byte", "ushort", "char", "uint", "ulong", "nuint").
	With(ir.Float, "float", "double", "decimal")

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
