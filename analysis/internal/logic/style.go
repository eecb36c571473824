package logic

import (
	"cmp"
	"strings"
)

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

// xors has the exclusive OR that goes with each OR, other than those of programs.
var xors = map[string]string{
	" + ": " ⊕ ", " ∨ ": " ⊕ ", ` \/ `: " ⊕ ",
	` \lor `: ` \oplus `, ` \vee `: ` \oplus `,
	" or ": " xor ", " OR ": " XOR ",
}

// Xor returns the exclusive OR of the .bool language that fits the style.
func (s Style) Xor() string { return cmp.Or(xors[s.Or], " ^ ") }

// BracketsInXor reports whether a product within an exclusive OR gets brackets. Only textbooks agree that it binds
// first.
func (s Style) BracketsInXor() bool { return s.BracketTerms || s.Or != " + " }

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
