package text

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

var continuations = strings.NewReplacer("\\\n", "\n", "\\\r", "\r")

// OneLine folds each line break, with the blanks around it and a backslash before it, into one space.
func OneLine(s string) string {
	if strings.Contains(s, `\`) {
		s = continuations.Replace(s)
	}
	var lines []string
	for line := range strings.FieldsFuncSeq(s, func(r rune) bool { return r == '\n' || r == '\r' }) {
		line = strings.TrimSpace(line)
		if line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, " ")
}

// quoteLength is the most characters of a user's text that a message repeats in one place.
const quoteLength = 120

// Brief returns a user's text on one line, cut to a length that fits a message.
func Brief(s string) string {
	s = strings.ToValidUTF8(OneLine(s), "\uFFFD")
	if utf8.RuneCountInString(s) > quoteLength {
		return string([]rune(s)[:quoteLength-1]) + "…"
	}
	return s
}

// Quote returns Brief(s) in backquotes.
func Quote(s string) string { return "`" + Brief(s) + "`" }

// Count returns a number with its noun, as in "1 term" and "2 terms".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// Nearest returns the known word that takes the fewest changes to become a given one.
func Nearest(word string, known []string) string {
	word = strings.ToLower(Brief(word))
	distance := func(other string) int {
		if strings.Contains(other, word) || strings.Contains(word, other) {
			return 1
		}
		return levenshtein.ComputeDistance(word, other)
	}
	return slices.MinFunc(known, func(a, b string) int { return distance(a) - distance(b) })
}

// greek has the names of the letters from α to ω, in the order of Unicode.
var greek = []string{
	"alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi",
	"omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
}

// GreekName returns "alpha" for α and Α, and so on, or "" for a character that is no Greek letter.
func GreekName(r rune) string {
	if lower := unicode.ToLower(r); 'α' <= lower && lower <= 'ω' {
		return greek[lower-'α']
	}
	return ""
}
