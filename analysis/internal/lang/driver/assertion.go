package driver

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// assertWord matches the word within a name, as in `assertTrue`, `Debug.Assert` and `Q_ASSERT`, but not in `reassert`.
var assertWord = text.Pattern(`(?:^|[^a-zA-Z])assert|Assert|ASSERT`)

// Asserts reports whether the name of a callee says that it states what must hold. Such a call repeats earlier tests
// on purpose.
func Asserts(callee string) bool {
	return (strings.Contains(callee, "ssert") || strings.Contains(callee, "SSERT")) && assertWord().MatchString(callee)
}

var complaint = text.Pattern(`^(?i:fatal|error|fail|panic|throw|abort|die|bug)(?:f|ln|Now)?$`)

// Complains reports whether the name of a function or a method says that it reports a fault.
func Complains(name string) bool { return len(name) <= len("Fatalln") && complaint().MatchString(name) }
