package c

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// numericTypes has the unsigned types that are narrower than int among the signed ones, since arithmetic promotes them.
func numericTypes() lower.Types {
	return lower.Types{}.
		With(ir.Signed, "signed", "char", "short", "int", "long", "int8_t", "int16_t", "int32_t", "int64_t").
		With(ir.Signed, "uint8_t", "uint16_t", "intptr_t", "ssize_t", "ptrdiff_t").
		With(ir.Unsigned, "unsigned", "uint32_t", "uint64_t", "uintptr_t", "size_t").
		With(ir.Float, "float", "double")
}

var (
	// A C program may define `bool` as any integer.
	typesOfC   = numericTypes().With(ir.Signed, "bool", "_Bool")
	typesOfCpp = numericTypes().With(ir.Boolean, "bool").With(ir.Unsigned, "std::size_t")
)

var pureFunctions = lower.Library{}.
	Taking(1, "isalnum", "isalpha", "isdigit", "islower", "isprint", "ispunct", "isspace", "isupper", "isxdigit").
	Taking(1, "strlen", "tolower", "toupper", "isnan", "isinf").
	Taking(2, "strcmp", "strcasecmp").
	Taking(3, "strncmp", "strncasecmp", "memcmp")

var pureMethods = lower.Library{}.Taking(0, "empty", "size", "length", "has_value")

var neverReturning = []string{"abort", "exit", "_exit", "std::abort", "std::exit"}

// standardStreams take what they print by value, or by a reference to const.
var standardStreams = []string{"std::cout", "std::cerr", "std::clog"}
