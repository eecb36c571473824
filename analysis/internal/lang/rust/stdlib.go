package rust

import (
	"math"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var types = lower.Types{"bool": {Kind: ir.Boolean}, "&str": {Kind: ir.String}}.
	With(ir.Signed, ir.Int8, "i8").With(ir.Signed, ir.Int16, "i16").With(ir.Signed, ir.Int32, "i32").
	With(ir.Signed, ir.Int64, "i64").With(ir.Signed, ir.Int128, "i128").With(ir.Signed, ir.Word, "isize").
	With(ir.Unsigned, ir.Uint8, "u8").With(ir.Unsigned, ir.Uint16, "u16").With(ir.Unsigned, ir.Uint32, "u32", "char").
	With(ir.Unsigned, ir.Uint64, "u64").With(ir.Unsigned, ir.Uint128, "u128").With(ir.Unsigned, ir.Uword, "usize").
	With(ir.Float, ir.Single, "f32").With(ir.Float, ir.Double, "f64")

var limits = map[string]int64{
	"i8::MAX": math.MaxInt8, "i8::MIN": math.MinInt8, "u8::MAX": math.MaxUint8,
	"i16::MAX": math.MaxInt16, "i16::MIN": math.MinInt16, "u16::MAX": math.MaxUint16,
	"i32::MAX": math.MaxInt32, "i32::MIN": math.MinInt32, "u32::MAX": math.MaxUint32,
}

// byValue are methods that every number has, and that take it by value.
var byValue = []string{"min", "max", "clamp", "abs", "pow", "saturating_sub", "saturating_add", "to_string"}

var pureMethods = lower.Library{}.
	Taking(0, "len", "is_empty", "is_null", "is_nan", "is_some", "is_none", "is_ok", "is_err").
	Taking(0, "is_ascii", "is_ascii_digit", "is_ascii_alphabetic", "is_whitespace").
	Taking(1, "starts_with", "ends_with", "contains_key")

// A question is what a method asks. Two methods may ask the same one, and give opposite answers.
type question struct {
	name   string
	answer bool
}

var questions = map[string]question{
	"is_some": {"is_some", true}, "is_none": {"is_some", false},
	"is_ok": {"is_ok", true}, "is_err": {"is_ok", false},
}

var neverReturning = []string{
	"panic!", "unreachable!", "todo!", "unimplemented!", "std::process::exit", "process::exit",
}

// The methods whose types follow from that of their receiver. The closure of a search gets the receiver's items.
var (
	searches = []string{"any", "all", "contains", "filter", "find", "position", "retain", "skip_while", "take_while"}
	views    = []string{
		"iter", "iter_mut", "into_iter", "enumerate", "rev", "copied", "cloned", "chars", "bytes", "lines", "keys",
		"values", "next", "first", "last", "pop", "clone", "as_ref", "unwrap", "expect", "lock", "borrow",
	}
)
