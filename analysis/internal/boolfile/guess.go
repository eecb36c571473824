package boolfile

import (
	"slices"
	"strings"
	"unicode"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// In textbook style with nothing declared, a word may be a name or a product. The rules here tell which, and refuse
// where a reader could not.

// longestProduct is the most lower-case letters that are read as a product.
const longestProduct = 4

// lettersOf parts a word into its letters, each with the digits and marks that follow it. A word with an underscore or
// a bracketed index stays whole.
func lettersOf(word string) (pieces []string) {
	if strings.ContainsAny(word, "_[") {
		return []string{word}
	}
	start := 0
	for at, r := range word {
		if at > 0 && isLetter(r) {
			pieces, start = append(pieces, word[start:at]), at
		}
	}
	return append(pieces, word[start:])
}

// guess returns the names that a word stands for.
func (s *statement) guess(word string) []string {
	pieces := lettersOf(word)
	capitals := !strings.ContainsFunc(word, func(r rune) bool { return isLetter(r) && !unicode.IsUpper(r) })
	numbered := !slices.ContainsFunc(pieces, func(piece string) bool { return !strings.ContainsFunc(piece, isDigit) })
	if !s.known(word) && (capitals || numbered || len(pieces) <= longestProduct) {
		return pieces
	}
	return []string{word}
}

// checkGuesses refuses a word that would be split although it looks like a name.
func (s *statement) checkGuesses() {
	var products []token
	var whole string
	allLong, disjoint, owner := true, true, map[string]string{}
	words := map[string]bool{}
	for _, t := range s.body {
		word := s.text(t)
		if t.kind != tWord || s.known(word) || words[word] {
			continue
		}
		words[word] = true
		pieces := s.guess(word)
		if len(pieces) > 1 {
			products = append(products, t)
		} else if !isSingleLetter(word) {
			whole = word
		}
		allLong = allLong && len(pieces) >= 3 && !strings.ContainsFunc(pieces[0], isDigit)
		for _, piece := range pieces {
			disjoint = disjoint && (owner[piece] == "" || owner[piece] == word)
			owner[piece] = word
		}
	}
	for _, t := range products {
		pieces := s.guess(s.text(t))
		var why string
		switch {
		case whole != "":
			why = "it stands beside the name " + text.Quote(whole)
		case len(pieces) >= 3 && len(slices.Compact(slices.Sorted(slices.Values(pieces)))) < len(pieces):
			why = "it repeats a letter"
		case allLong && disjoint && len(words) > 1:
			why = "the words share no letter"
		default:
			continue
		}
		s.failWith(finding.AmbiguousName, t.span,
			s.describe(t)+" may be one name or the product "+text.Quote(strings.Join(pieces, "·"))+", since "+why+
				"; declare the variables",
			s.declareAs("Declare whole words", unsplit),
			s.declareAs("Declare single letters", s.guess))
	}
}

// isSingleLetter reports whether a name is one letter, perhaps with an index.
func isSingleLetter(name string) bool {
	count := 0
	for _, r := range name {
		if isLetter(r) || r == '_' {
			count++
		}
	}
	return count == 1
}
