package driver

import (
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var (
	question = text.Pattern(`^(?:[iI]s|[hH]as|[cC]an)[A-Z_]`)
	property = text.Pattern(`^[gG]et[A-Z_]`)
	// advancing matches the names of methods that start like a getter, but take from a stream or look at a clock.
	advancing = text.Pattern(`(?i)^get_?(?:next|and|rand|new|char|byte|bit|bool|u?int|[ui]\d|long|short|float|` +
		`double|word|token|line|key|input|time|tick|u?[sl]eb)`)
)

// IsGetter reports whether a function or a method without arguments is named as if it only read something, as
// `isOpen` and `get_kind` are.
func IsGetter(name string, isMethod bool) bool {
	return question().MatchString(name) || isMethod && property().MatchString(name) && !advancing().MatchString(name)
}
