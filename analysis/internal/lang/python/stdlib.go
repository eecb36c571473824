package python

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var types = lower.Types{
	"int": {Kind: ir.Signed, Width: ir.Unbounded}, "float": {Kind: ir.Float},
	"bool": {Kind: ir.Boolean}, "str": {Kind: ir.String},
}

// builtinTypes are some of which None is no instance.
var builtinTypes = []string{"int", "float", "bool", "str", "bytes", "list", "tuple", "dict", "set"}

var pureFunctions = lower.Library{}.
	Taking(1, "len", "callable", "type", "abs", "ord").
	Taking(2, "isinstance", "issubclass")

var pureMethods = lower.Library{}.
	Taking(0, "isalnum", "isalpha", "isdigit", "islower", "isspace", "isupper").
	Taking(1, "startswith", "endswith").
	Taking(2, "startswith", "endswith").
	Taking(3, "startswith", "endswith")

var neverReturning = []string{"sys.exit", "os._exit", "os.abort"}
