package c

import (
	"maps"
	"math"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// numericTypes has the unsigned types that are narrower than int among the signed ones, since arithmetic promotes them.
// It takes an int to have 32 bits.
func numericTypes() lower.Types {
	return lower.Types{}.
		With(ir.Signed, ir.Char, "char").
		With(ir.Signed, ir.Int8, "signed char", "int8_t").
		With(ir.Signed, ir.Uint8, "uint8_t").
		With(ir.Unsigned, ir.Uint8, "unsigned char").
		With(ir.Signed, ir.Int16, "short", "short int", "signed short", "int16_t").
		With(ir.Signed, ir.Uint16, "uint16_t").
		With(ir.Unsigned, ir.Uint16, "unsigned short", "unsigned short int").
		With(ir.Signed, ir.Int32, "int", "signed", "signed int", "int32_t").
		With(ir.Unsigned, ir.Uint32, "unsigned", "unsigned int", "uint32_t").
		With(ir.Signed, ir.Long, "long", "long int", "signed long").
		With(ir.Unsigned, ir.Ulong, "unsigned long", "unsigned long int").
		With(ir.Signed, ir.Word, "intptr_t", "ssize_t", "ptrdiff_t").
		With(ir.Unsigned, ir.Uword, "uintptr_t", "size_t").
		With(ir.Signed, ir.Int64, "long long", "long long int", "int64_t").
		With(ir.Unsigned, ir.Uint64, "unsigned long long", "unsigned long long int", "uint64_t").
		With(ir.Float, ir.Single, "float").
		With(ir.Float, ir.Double, "double")
}

var (
	// A C program may define `bool` as any integer, unless it has the standard one.
	typesOfC        = numericTypes().With(ir.Signed, ir.UnknownWidth, "bool").With(ir.Signed, ir.Bit, "_Bool")
	typesOfCWithBit = numericTypes().With(ir.Signed, ir.Bit, "bool", "_Bool")
	typesOfCpp      = alsoInStd(numericTypes()).With(ir.Boolean, ir.UnknownWidth, "bool")
)

// alsoInStd adds the names that C++ has for some types, such as `std::size_t`.
func alsoInStd(types lower.Types) lower.Types {
	for name, typ := range maps.Clone(types) {
		if strings.HasSuffix(name, "_t") {
			types["std::"+name] = typ
		}
	}
	return types
}

// pointer is the type of every pointer. It is a number, of which 0 is null.
var pointer = ir.Type{Kind: ir.Pointer, Width: ir.Uword}

var limits = map[string]int64{
	"INT_MAX": math.MaxInt32, "INT_MIN": math.MinInt32, "INT32_MAX": math.MaxInt32, "INT32_MIN": math.MinInt32,
	"SHRT_MAX": math.MaxInt16, "SHRT_MIN": math.MinInt16, "INT16_MAX": math.MaxInt16, "INT16_MIN": math.MinInt16,
	"USHRT_MAX": math.MaxUint16, "UINT16_MAX": math.MaxUint16, "UCHAR_MAX": math.MaxUint8, "UINT8_MAX": math.MaxUint8,
	"EOF": -1,
}

// plainContainer matches the types of the standard library in which to look something up changes nothing.
var plainContainer = text.Pattern(`^std::(?:w?string|string_view|(?:vector|array|deque|span)\s*<.*>)$`)

var pureFunctions = lower.Library{}.
	Taking(1, "isalnum", "isalpha", "isdigit", "islower", "isprint", "ispunct", "isspace", "isupper", "isxdigit").
	Taking(1, "strlen", "tolower", "toupper", "isnan", "isinf").
	Taking(2, "strcmp", "strcasecmp").
	Taking(3, "strncmp", "strncasecmp", "memcmp")

var pureMethods = lower.Library{}.Taking(0, "empty", "size", "length", "has_value")

var neverReturning = []string{"abort", "exit", "_exit", "std::abort", "std::exit"}

// standardStreams take what they print by value, or by a reference to const.
var standardStreams = []string{"std::cout", "std::cerr", "std::clog"}
