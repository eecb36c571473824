package python

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var types = lower.Types{"int": ir.Signed, "float": ir.Float, "bool": ir.Boolean, "str": ir.String}

var pureFunctions = lower.Library{}.
	Taking(1, "len", "callable", "type", "abs", "ord").
	Taking(2, "isinstance", "issubclass")

var pureMethods = lower.Library{}.
	Taking(0, "isalnum", "isalpha", "isdigit", "islower", "isspace", "isupper").
	Taking(1, "startswith", "endswith").
	Taking(2, "startswith", "endswith").
	Taking(3, "startswith", "endswith")

var neverReturning = []string{"sys.exit", "os._exit", "os.abort"}
