package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// With nothing declared, a word may be a name or a product. The rest of its statement tells which: someone who writes
// `A B + A Cin` puts blanks between factors, so `Cin` is one. Where a reader could not tell, the rules here say so.

// A separator is what stands between two factors.
type separator uint8

const (
	noSeparator   separator = iota
	looseBlank              // a blank beside a prime or a bracket, as in `A' BC`, which is often just typesetting
	firmSeparator           // an AND sign, or a blank between two words
)

// A vocabulary holds what a statement shows of its author's way to write products.
type vocabulary struct {
	*statement
	words     []token   // the first use of each word that is not a known name
	separator separator // the firmest in the statement
	touching  bool      // some factor touches the one before it, as in `A'B`

	apart     map[rune]bool // the letters that stand as words of their own
	free      map[rune]bool // those that occur outside the likely names
	spread    map[rune]int  // the number of words that have each letter
	clustered bool          // all letters come from one stretch of the alphabet
}

func (s *statement) vocabulary() *vocabulary {
	v := &vocabulary{statement: s, apart: map[rune]bool{}, free: map[rune]bool{}, spread: map[rune]int{}}
	seen := map[string]bool{}
	var letters []rune
	for i, t := range s.body {
		v.noteSeparator(i)
		word := s.text(t)
		if t.kind != tWord || seen[word] {
			continue
		}
		seen[word] = true
		if s.known(word) {
			continue
		}
		v.words = append(v.words, t)
		letters = append(letters, v.noteLetters(word)...)
	}
	v.clustered = len(v.words) > 1 && clustered(letters)
	return v
}

// noteSeparator records how the token at an index is joined to the factor before it.
func (v *vocabulary) noteSeparator(i int) {
	if i == 0 {
		return
	}
	before, t := v.body[i-1], v.body[i]
	switch {
	case !endsFactor(before):
	case t.kind == tBinary:
		if t.op == logic.And && i+1 < len(v.body) && startsFactor(v.body[i+1]) {
			v.separator = firmSeparator
		}
	case !startsFactor(t):
	case v.touches(i):
		// A bracket parts two factors well enough, so `sel(a + b)` shows no habit.
		v.touching = v.touching || before.kind != tClose && t.kind != tOpen && t.kind != tOverline
	case before.kind == tWord && t.kind == tWord:
		v.separator = firmSeparator
	default:
		v.separator = max(v.separator, looseBlank)
	}
}

// endsFactor and startsFactor leave out lists, don't-cares and constants, which need a separator in any notation.
func endsFactor(t token) bool { return t.kind == tWord || t.kind == tPrime || t.kind == tClose }

func startsFactor(t token) bool {
	return t.kind == tWord || t.kind == tNot || t.kind == tOverline || t.kind == tOpen
}

// noteLetters counts the letters of a word and returns them, or nil if the word is whole by its shape.
func (v *vocabulary) noteLetters(word string) []rune {
	pieces := splitByShape(word)
	if !isSingleLetter(pieces[0]) {
		return nil
	}
	if len(pieces) == 1 {
		v.apart[initial(word)] = true
	}
	for _, name := range likelyNames(word) {
		if isSingleLetter(name) {
			v.free[initial(name)] = true
		}
	}
	letters := slices.Compact(slices.Sorted(slices.Values(initials(pieces))))
	for _, letter := range letters {
		v.spread[letter]++
	}
	return letters
}

// count returns the number of pieces that are known names, or whose letters pass a test.
func (v *vocabulary) count(pieces []string, test func(letter rune) bool) (count int) {
	for _, piece := range pieces {
		if test(initial(piece)) || v.known(piece) {
			count++
		}
	}
	return count
}

func (v *vocabulary) standsApart(letter rune) bool { return v.apart[letter] }
func (v *vocabulary) isFree(letter rune) bool      { return v.free[letter] }
func (v *vocabulary) isShared(letter rune) bool    { return v.spread[letter] > 1 }

// looksLikeProduct reports whether a word has the letters of a textbook's product. A signal name such as `rst` has them
// only among its neighbours in the alphabet, as in `pq + rst`.
func (v *vocabulary) looksLikeProduct(word string) bool {
	pieces := lettersOf(word)
	switch {
	case isSubscripted(pieces):
		return false
	case isSignalName(word):
		return v.clustered
	}
	return clustered(initials(pieces))
}

// read returns the names that a word stands for.
func (v *vocabulary) read(word string) []string {
	pieces := splitByShape(word)
	if v.known(word) || v.isSetOff(word, pieces) {
		return []string{word}
	}
	return pieces
}

// isSetOff reports whether the separators of the statement show a word to be one name.
func (v *vocabulary) isSetOff(word string, pieces []string) bool {
	separated := v.separator == firmSeparator || v.separator == looseBlank && v.likelyName(word) == word
	return separated && !v.touching && !allIndexed(pieces) &&
		v.count(pieces, v.standsApart) == 0 && !v.looksLikeProduct(word)
}

// likelyName returns a signal name or a subscripted capital in a word, or "". One whose letters are variables elsewhere
// in the statement does not count.
func (v *vocabulary) likelyName(word string) string {
	for _, name := range likelyNames(word) {
		if isSingleLetter(name) {
			continue
		}
		pieces := lettersOf(name)
		if v.clustered && !isSubscripted(pieces) {
			continue
		}
		if len(pieces) == 2 && isSignalName(name) && v.count(pieces, v.isFree) > 0 {
			continue
		}
		if tail := pieces[1:]; v.count(tail, v.isFree) < len(tail) {
			return name
		}
	}
	return ""
}

// checkProducts refuses a word that would be split although it looks like a name, and warns of one that may be either.
func (v *vocabulary) checkProducts() {
	var products []token
	var whole string
	for _, t := range v.words {
		word := v.text(t)
		if len(v.read(word)) > 1 {
			products = append(products, t)
		} else if !isSingleLetter(word) {
			whole = word
		}
	}
	unrelated := v.wordsAreUnrelated()
	for _, t := range products {
		pieces := lettersOf(v.text(t))
		switch name := v.likelyName(v.text(t)); {
		case whole != "":
			v.refuseProduct(t, "it stands beside the name "+text.Quote(whole))
		case len(pieces) >= 3 && len(slices.Compact(slices.Sorted(slices.Values(pieces)))) < len(pieces):
			v.refuseProduct(t, "it repeats a letter")
		case unrelated:
			v.refuseProduct(t, "the words share no letter")
		case name == v.text(t):
			v.refuseProduct(t, "it looks like the name of a signal")
		case name != "":
			v.refuseProduct(t, text.Quote(name)+" looks like the name of a signal")
		}
	}
	for _, t := range products {
		if why := v.reasonToDoubt(v.text(t)); why != "" {
			v.warn(doubt{
				rule: finding.AmbiguousName, span: t.span, fixes: v.declarations(),
				message: v.describe(t) + " is read as the product " + v.asProduct(t) + ", but may be one name, since " +
					why + "; declare the variables",
				assumes: v.describe(t) + " is a product",
			})
			return
		}
	}
}

// wordsAreUnrelated reports whether there are several words, all of three or more letters, that share none.
func (v *vocabulary) wordsAreUnrelated() bool {
	owner := map[string]token{}
	for _, t := range v.words {
		pieces := splitByShape(v.text(t))
		if len(pieces) < 3 || strings.ContainsFunc(pieces[0], isDigit) {
			return false
		}
		for _, piece := range pieces {
			if other, taken := owner[piece]; taken && other != t {
				return false
			}
			owner[piece] = t
		}
	}
	return len(v.words) > 1
}

// reasonToDoubt says why a word that is read as a product may be a name, or returns "".
func (v *vocabulary) reasonToDoubt(word string) string {
	pieces := lettersOf(word)
	apart := v.count(pieces, v.standsApart)
	shared := v.count(pieces, v.isShared)
	firm := v.separator == firmSeparator
	// The factors of a longer product are mostly written in alphabetical order.
	scrambled := len(pieces) >= 3 && !slices.IsSorted(initials(pieces))
	switch {
	case allIndexed(pieces):
	case firm && apart == 0, firm && shared < len(pieces) && (scrambled || !v.looksLikeProduct(word)):
		return "other factors are parted by blanks or AND signs"
	case len(pieces) == 3 && strings.EqualFold(pieces[1], "v"):
		// In `pvq` the doubt is whether v is OR, which checkInnerV reports.
	case scrambled && shared == 0 && !v.looksLikeProduct(word):
		return "its letters occur nowhere else"
	}
	return ""
}

func (v *vocabulary) asProduct(t token) string {
	return text.Quote(strings.Join(lettersOf(v.text(t)), "·"))
}

func (v *vocabulary) refuseProduct(t token, why string) {
	message := v.describe(t) + " may be one name or the product " + v.asProduct(t) + ", since " + why +
		"; declare the variables"
	v.failWith(finding.AmbiguousName, t.span, message, v.declarations()...)
}

// declarations returns a fix for each way to read the words.
func (v *vocabulary) declarations() []finding.Fix {
	unlessKnown := func(split func(string) []string) func(string) []string {
		return func(word string) []string {
			if v.known(word) {
				return []string{word}
			}
			return split(word)
		}
	}
	whole := v.declareAs("Declare whole words", unsplit)
	letters := v.declareAs("Declare single letters", unlessKnown(splitByShape))
	mixed := v.declareAs("Declare letters and names", unlessKnown(func(word string) []string {
		// In capitals nothing shows where a name starts: `RESET` is not R, E and SET.
		if word == strings.ToUpper(word) && !isSignalName(word) {
			return splitByShape(word)
		}
		return likelyNames(word)
	}))
	if slices.Equal(mixed.Edits, whole.Edits) || slices.Equal(mixed.Edits, letters.Edits) {
		return []finding.Fix{whole, letters}
	}
	return []finding.Fix{mixed, whole, letters}
}

// checkWholeWords warns of a word such as `AB` in `!AB + A!B`. The `!` makes every word a name, but the statement has a
// textbook's operators and no AND sign, so its author probably means products.
func (v *vocabulary) checkWholeWords() {
	hasSum := slices.ContainsFunc(v.body, func(t token) bool { return v.text(t) == "+" })
	if v.separator == firmSeparator || !hasSum && !v.touching {
		return
	}
	var products []token
	var spaced []text.Edit
	for _, t := range v.body {
		word := v.text(t)
		if t.kind != tWord || v.known(word) {
			continue
		}
		pieces := splitByShape(word)
		if len(pieces) > 1 && (v.looksLikeProduct(word) || v.count(pieces, v.standsApart) == len(pieces)) {
			products = append(products, t)
			spaced = append(spaced, text.Edit{Span: t.span, Text: strings.Join(pieces, " ")})
		}
	}
	if len(products) == 0 {
		return
	}
	first := products[0]
	v.warn(doubt{
		rule: finding.AmbiguousName, span: first.span,
		message: v.describe(first) + " is read as one name, as in a program, but may be the product " +
			v.asProduct(first),
		assumes: v.describe(first) + " is one name",
		fixes:   []finding.Fix{fix("Part the letters", spaced...), v.declareAs("Declare whole words", unsplit)},
	})
}
