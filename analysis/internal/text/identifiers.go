package text

import (
	"iter"
	"strings"
	"unicode/utf8"
)

// InIdentifier reports whether a byte may be a part of a name in some language.
func InIdentifier(c byte) bool {
	letter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
	return letter || '0' <= c && c <= '9' || c == '_' || c == '$' || c >= utf8.RuneSelf
}

// Identifiers yields the runs of such bytes in a text.
func Identifiers(s string) iter.Seq[string] {
	return strings.FieldsFuncSeq(s, func(r rune) bool { return r < utf8.RuneSelf && !InIdentifier(byte(r)) })
}
