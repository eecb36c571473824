package logic

import "strings"

// Style is how a condition spells logic. The binary operators include their spacing.
type Style struct {
	And, Or             string
	NotBefore, NotAfter string
	True, False         string
	// Strict is what follows `==` and `!=` to make them convert nothing, as "=" does in some languages.
	Strict string
	// Default is the operator that gives its right side only in place of a missing left one, or "".
	Default      string
	BracketTerms bool // an And within an Or gets brackets that it does not need
	// Calls writes gates as `all(a, b)`. And and Or are then the names of those functions.
	Calls bool
}

// Symbols is the style of C and of most languages after it.
var Symbols = Style{And: " && ", Or: " || ", NotBefore: "!", True: "true", False: "false"}

// Word returns a constant.
func (s Style) Word(value bool) string {
	if value {
		return s.True
	}
	return s.False
}

// Spacings returns the style, and what to try where names that stand side by side read as another name or as an
// operator: a space between them, then the given dot.
func (s Style) Spacings(dot string) []Style {
	styles := []Style{s}
	for _, and := range []string{" ", dot} {
		if wider := s; and != s.And && strings.TrimSpace(s.And) == "" {
			wider.And = and
			styles = append(styles, wider)
		}
	}
	return styles
}
