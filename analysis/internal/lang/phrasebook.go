package lang

import (
	"regexp"
	"sync"
)

// A Phrasebook has the few things that boolsp writes in a language beyond its conditions. A phrase is a format for
// [fmt.Sprintf], and is empty if the language has none.
type Phrasebook struct {
	// Frame is a whole file around one condition.
	Frame string
	// Declare is the statement that gives a name the truth of a condition.
	Declare string
	// Sigil is what the name of a variable starts with.
	Sigil string
	// OneOf is the test that an operand is one of some literals, which stand between Separators.
	OneOf, Separator string
	// Pattern takes apart an atom that matches an operand against a list of literals. It is nil if the language has no
	// patterns, and returns no literals for any other atom.
	Pattern func(atom string) (operand string, literals []string)
	// Return and Continue are the statements without an operand.
	Return, Continue string
	// MayReturn reports whether a bare Return is right in a function that ends without one, given its text. If it is
	// nil, the compiler sees to that.
	MayReturn func(function string) bool
	// ElseIf is what opens a further branch, with its test.
	ElseIf string
	// Idle is the body of a branch that does nothing, if it needs one.
	Idle string

	// Indents is set if a block is marked by its indentation, and is no scope.
	Indents bool
	// Chains is set if `a < b < c` is `a < b` and `b < c`.
	Chains bool
	// Destroys is set if code may run when a temporary value goes, at the end of its expression.
	Destroys bool
	// Characters is set if 'a' is a number.
	Characters bool

	// Test is the [text/template] of a table-driven test. Package review documents its data.
	Test string
	// Bool, Integer, Float and String name the types in that. String is empty if == does not compare their texts.
	Bool, Integer, Float, String string
}

// PatternOf returns a [Phrasebook.Pattern], given the regular expressions of what stands around the operand and around
// the literals.
func PatternOf(before, between, separator, after string) func(string) (string, []string) {
	const literal = `-?\d+|"[^"\\]*"|'[^'\\]'`
	compiled := sync.OnceValues(func() (whole, each *regexp.Regexp) {
		list := `(?:` + literal + `)(?:` + separator + `(?:` + literal + `))*`
		return regexp.MustCompile(`^` + before + `([\w.]+)` + between + `(` + list + `)` + after + `$`),
			regexp.MustCompile(literal)
	})
	return func(atom string) (string, []string) {
		whole, each := compiled()
		parts := whole.FindStringSubmatch(atom)
		if parts == nil {
			return "", nil
		}
		return parts[1], each.FindAllString(parts[2], -1)
	}
}
