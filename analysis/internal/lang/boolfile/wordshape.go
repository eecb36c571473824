package boolfile

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file judges a word by its spelling alone: `xyz` looks like a product, `sel` and `Cin` look like names.

// longestProduct is the most lower-case letters that are read as a product.
const longestProduct = 4

// startsLetter reports whether a character opens a variable of its own. A small raised or lowered letter, as in
// `Cᵢₙ`, belongs to the letter before it.
func startsLetter(r rune) bool { return isLetter(r) && !unicode.Is(unicode.Lm, r) }

// lettersOf parts a word into its letters, each with the digits and marks that follow it. A word with an underscore or
// a bracketed index stays whole.
func lettersOf(word string) (pieces []string) {
	if strings.ContainsAny(word, "_[") {
		return []string{word}
	}
	start := 0
	for at, r := range word {
		if at > 0 && startsLetter(r) {
			pieces = append(pieces, word[start:at])
			start = at
		}
	}
	return append(pieces, word[start:])
}

// isSingleLetter reports whether a name is one letter, perhaps with an index.
func isSingleLetter(name string) bool {
	count := 0
	for _, r := range name {
		if startsLetter(r) || r == '_' {
			count++
		}
	}
	return count == 1
}

// initial returns the letter of a piece without its index.
func initial(piece string) rune {
	r, _ := utf8.DecodeRuneInString(piece)
	return r
}

func initials(pieces []string) []rune {
	letters := make([]rune, len(pieces))
	for i, piece := range pieces {
		letters[i] = initial(piece)
	}
	return letters
}

// allIndexed reports whether each letter has digits, as in `x1x2`.
func allIndexed(pieces []string) bool {
	return !slices.ContainsFunc(pieces, func(piece string) bool { return !strings.ContainsFunc(piece, isDigit) })
}

// splitByShape returns the letters of a word that is in capitals, short, or indexed throughout. Any other is whole.
func splitByShape(word string) []string {
	pieces := lettersOf(word)
	capitals := !strings.ContainsFunc(word, func(r rune) bool { return startsLetter(r) && !unicode.IsUpper(r) })
	if capitals || allIndexed(pieces) || len(pieces) <= longestProduct {
		return pieces
	}
	return []string{word}
}

// widestGap is how far apart in the alphabet the neighbouring variables of a textbook's product may be, as in `AE`.
const widestGap = 4

// clustered reports whether letters come from one stretch of the alphabet, as a textbook's variables do. The letters
// w to z are the usual unknowns, and go with any others.
func clustered(letters []rune) bool {
	var others []rune
	for _, letter := range letters {
		lower := unicode.ToLower(letter)
		if lower < 'w' || lower > 'z' {
			others = append(others, lower)
		}
	}
	slices.Sort(others)
	for i := 1; i < len(others); i++ {
		if others[i]-others[i-1] > widestGap {
			return false
		}
	}
	return true
}

// signalNames are the short names that are common in circuits, in lower case.
var signalNames = []string{
	"ce", "cs", "en", "in", "ld", "oe", "rd", "rw", "we", "wr",
	"ack", "bin", "cin", "clk", "clr", "din", "dir", "ena", "err", "inv", "irq",
	"key", "out", "rdy", "req", "rst", "run", "sel", "set",
	"addr", "bout", "busy", "cout", "done", "dout", "load", "mode", "read", "stop",
}

// longestSignalName is the most letters in one of the signalNames.
const longestSignalName = 4

// isSignalName reports whether a word is one of the signalNames, in any case and perhaps with an index. In capitals it
// may have the n of an active-low signal before it, as in `nCS`.
func isSignalName(word string) bool {
	if rest, found := strings.CutPrefix(word, "n"); found && unicode.IsUpper(initial(rest)) {
		word = rest
	}
	return slices.Contains(signalNames, strings.ToLower(strings.TrimRightFunc(word, isDigit)))
}

// isSubscripted reports whether letters are a capital with a subscript that has lost its position, as `Ci`, `Qn` and
// `Vout` have. `Ax` and `Bxy` are products.
func isSubscripted(pieces []string) bool {
	letters := initials(pieces)
	if len(letters) < 2 || !unicode.IsUpper(letters[0]) || slices.ContainsFunc(letters[1:], unicode.IsUpper) {
		return false
	}
	if len(letters) == 2 {
		return strings.ContainsRune("ion", letters[1])
	}
	return !clustered(letters[1:])
}

// longestSearched is the most letters of a word in which names are looked for. Nobody runs more together by hand.
const longestSearched = 32

// likelyNames parts a word as an engineer would: into letters, except that signal names and subscripted capitals stay
// whole. `ABCin` gives A, B and Cin.
func likelyNames(word string) (names []string) {
	pieces := splitByShape(word)
	if isSignalName(word) {
		return []string{word}
	}
	if len(pieces) > longestSearched {
		return pieces
	}
	for len(pieces) > 0 {
		length := leadingName(pieces)
		names = append(names, strings.Join(pieces[:length], ""))
		pieces = pieces[length:]
	}
	return names
}

// leadingName returns the number of letters in the first of the likelyNames.
func leadingName(pieces []string) int {
	for length := min(len(pieces), longestSignalName); length > 1; length-- {
		// Within a longer word, two letters spell a signal name too easily.
		if isSubscripted(pieces[:length]) || length > 2 && isSignalName(strings.Join(pieces[:length], "")) {
			return length
		}
	}
	return 1
}
