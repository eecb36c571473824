package text

import (
	"regexp"
	"sync"
)

// Pattern compiles a regular expression at its first use. To compile them all at the start would slow down each
// short command.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
