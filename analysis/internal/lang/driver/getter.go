package driver

import (
	"regexp"
	"sync"
)

var (
	question = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?:[iI]s|[hH]as|[cC]an)[A-Z_]`) })
	property = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[gG]et[A-Z_]`) })
	// advancing matches the names of methods that start like a getter, but take from a stream or look at a clock.
	advancing = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)^get_?(?:next|and|rand|new|char|byte|bit|bool|u?int|[ui]\d|long|short|float|` +
			`double|word|token|line|key|input|time|tick|u?[sl]eb)`)
	})
)

// IsGetter reports whether a function or a method without arguments is named as if it only read something, as
// `isOpen` and `get_kind` are.
func IsGetter(name string, isMethod bool) bool {
	return question().MatchString(name) || isMethod && property().MatchString(name) && !advancing().MatchString(name)
}
