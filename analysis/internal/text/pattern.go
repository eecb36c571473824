package text

import (
	"regexp"
	"sync"
)

// Pattern compiles a regular expression at its first use. To compile them all would be a fifth of a short command's time.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
