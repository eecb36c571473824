package php

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var (
	boolean = ir.Type{Kind: ir.Boolean}
	integer = ir.Type{Kind: ir.Signed, Width: ir.Word}
	length  = ir.Type{Kind: ir.Length, Width: ir.Word}
)

// types leaves out `float` and `string`. To the analysis 1.0 and "0" are objects, since `1.0 !== 1` and "0" is false.
var types = lower.Types{"int": integer, "bool": boolean}

// pureFunctions have no effects, and take all their arguments by value.
var pureFunctions = lower.Library{}.
	Taking(1, "count", "sizeof", "strlen", "mb_strlen", "abs", "intval", "trim", "strtolower", "strtoupper", "ord",
		"is_null", "is_bool", "is_int", "is_float", "is_string", "is_array", "is_object", "is_numeric", "is_scalar",
		"is_iterable", "is_countable", "is_resource", "ctype_digit", "ctype_alpha", "ctype_alnum", "ctype_space",
		"defined", "function_exists", "get_class", "gettype").
	Taking(2, "str_contains", "str_starts_with", "str_ends_with", "strpos", "stripos", "strcmp", "strcasecmp",
		"substr", "in_array", "array_key_exists", "min", "max").
	Taking(3, "substr", "in_array", "strncmp")

// resultTypes has those of the pure functions that are known.
var resultTypes = map[string]ir.Type{
	"count": length, "sizeof": length, "strlen": length, "mb_strlen": length, "ord": length,
	"intval": integer, "strcmp": integer, "strcasecmp": integer, "strncmp": integer,
	"is_numeric": boolean, "is_scalar": boolean, "is_iterable": boolean, "is_countable": boolean,
	"is_resource": boolean, "ctype_digit": boolean, "ctype_alpha": boolean, "ctype_alnum": boolean,
	"ctype_space": boolean, "defined": boolean, "function_exists": boolean, "str_contains": boolean,
	"str_starts_with": boolean, "str_ends_with": boolean, "in_array": boolean, "array_key_exists": boolean,
}

// typeTests has the sorts that a value may be of if it passes each test of its type. No value passes two.
var typeTests = map[string]ir.Sorts{
	"is_int":    ir.NumberSort,
	"is_float":  ir.Numbers | ir.ObjectSort,
	"is_string": ir.Texts | ir.ObjectSort,
	"is_array":  ir.ObjectSort,
	"is_object": ir.ObjectSort,
}

// reachesVariables reports whether a function may assign those of its caller by their names. PHP refuses to call one of
// these through a variable, so no other call can.
func reachesVariables(function string) bool {
	return slices.Contains([]string{"extract", "eval", "parse_str", "mb_parse_str", "get_defined_vars"}, function)
}
