package rust

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var types = lower.Types{"bool": ir.Boolean, "&str": ir.String}.
	With(ir.Signed, "i8", "i16", "i32", "i64", "i128", "isize").
	With(ir.Unsigned, "u8", "u16", "u32", "u64", "u128", "usize", "char").
	With(ir.Float, "f32", "f64")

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
