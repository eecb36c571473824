package boolfile

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Typeset mathematics has superscripts, subscripts and bars. Pasted as LaTeX or as Unicode, some of them would pass for
// an XOR, for a factor, or for the name of another variable. The checks here refuse those.

func (s *statement) checkTypesetting() {
	barred := 0 // where the run of barred letters ends that was last looked at
	for i, t := range s.body {
		switch {
		case s.text(t) == "^":
			s.checkSuperscript(i)
		case t.kind == tNumber:
			s.checkStraySubscript(i)
		case t.kind == tWord && !s.known(s.text(t)):
			s.checkStraySubscript(i)
			s.checkOpenSubscript(i)
			s.checkSubscriptedProduct(t)
			s.checkComposedComplement(t)
			if i >= barred {
				barred = s.checkBarredName(i)
			}
		}
	}
}

// checkSuperscript refuses `A^{c}`, and `A^c` among capitals. Both are complements in set theory.
func (s *statement) checkSuperscript(i int) {
	if !s.touches(i) || i+1 == len(s.body) || !s.touches(i+1) {
		return
	}
	caret, next := s.body[i], s.body[i+1]
	const advice = "; write `'` for a complement, or `⊕` for XOR"
	if s.text(next) == "{" {
		s.fail(finding.Syntax, text.To(caret.span, next.span), "a superscript has no meaning here"+advice)
	}
	base := s.body[i-1]
	afterCapital := base.kind == tWord && unicode.IsUpper(initial(s.text(base)))
	afterCapitals := base.kind == tClose && i >= 2 && unicode.IsUpper(initial(s.text(s.body[i-2])))
	// The next factor may touch the c, as in `A^cB`.
	factors, raised := strings.CutPrefix(s.text(next), "c")
	if raised && factors == strings.ToUpper(factors) && !s.known("c") && (afterCapital || afterCapitals) {
		s.fail(finding.AmbiguousName, text.Span{Start: caret.span.Start, End: next.span.Start + len("c")},
			"`^c` may be a complement, or an XOR with `c`"+advice)
	}
}

// checkStraySubscript refuses the subscript in `x'_1`, `\bar{x}_1` and `x̄1`, which would be a factor of its own.
func (s *statement) checkStraySubscript(i int) {
	t := s.body[i]
	subscript := s.text(t)
	if i < 2 || !s.touches(i) || t.kind == tWord && subscript[0] != '_' {
		return
	}
	negation, letter := s.body[i-1], s.body[i-2]
	if letter.kind != tWord || negation.kind != tPrime && s.text(negation) != "}" {
		return
	}
	s.failWith(finding.Syntax, t.span,
		"the subscript "+s.describe(t)+" is parted from its letter by "+s.describe(negation),
		fix("Put it after the letter", text.Insert(letter.span.End, subscript), text.Edit{Span: t.span}))
}

// checkOpenSubscript refuses `x_{i + 1}`, whose braces are no part of the name and would be brackets.
func (s *statement) checkOpenSubscript(i int) {
	t := s.body[i]
	if strings.HasSuffix(s.text(t), "_") && i+1 < len(s.body) && s.text(s.body[i+1]) == "{" && s.touches(i+1) {
		s.fail(finding.Syntax, text.To(t.span, s.body[i+1].span),
			"a subscript holds letters, digits, `+` and `-`, without blanks, as in `C_{in}` and `x_{i+1}`")
	}
}

var (
	subscriptedLetter  = text.Pattern(`\pL_(?:[0-9]+|\{[^}]*\}|[ijkn])`)
	subscriptedLetters = text.Pattern(`^(?:\pL_[0-9]+)+\pL_(?:[0-9]+|\{[^}]*\})$|^(?:\pL_i){2,}$|^(?:\pL_n){2,}$`)
)

// checkSubscriptedProduct refuses `x_1x_2`, which LaTeX sets as a product, although a word with `_` is one name.
func (s *statement) checkSubscriptedProduct(t token) {
	word := s.text(t)
	if s.programming || strings.Count(word, "_") < 2 || !subscriptedLetters().MatchString(word) {
		return
	}
	factors := subscriptedLetter().FindAllString(word, -1)
	if s.declared() && len(s.readings(word, s.lengths())) > 0 {
		return
	}
	product := strings.Join(factors, " ")
	s.failWith(finding.AmbiguousName, t.span, s.describe(t)+" may be one name or the product "+text.Quote(product),
		fix("Write it as "+text.Quote(product), text.Edit{Span: t.span, Text: product}))
}

// complementMarks are the macron, and the raised c of set theory.
const complementMarks = "\u0304ᶜ"

// checkComposedComplement refuses `Ā` and `Aᶜ`. Unicode counts them as letters, so they would be variables beside `A`.
func (s *statement) checkComposedComplement(t token) {
	word := s.text(t)
	if utf8.RuneCountInString(word) == len(word) || !strings.ContainsAny(norm.NFD.String(word), complementMarks) {
		return
	}
	pieces := splitByShape(word)
	if !isSingleLetter(pieces[0]) || s.programming && len(pieces) > 1 {
		return
	}
	at := t.span.Start
	for _, piece := range pieces {
		span := text.Span{Start: at, End: at + len(piece)}
		at = span.End
		decomposed := norm.NFD.String(piece)
		if s.known(piece) || !strings.ContainsAny(decomposed, complementMarks) {
			continue
		}
		complement := norm.NFC.String(strings.NewReplacer("\u0304", "", "ᶜ", "").Replace(decomposed)) + "'"
		s.failWith(finding.AmbiguousName, span,
			text.Quote(piece)+" may be the complement "+text.Quote(complement)+", or a variable that is not declared",
			fix("Write it as "+text.Quote(complement), text.Edit{Span: span, Text: complement}))
	}
}

// checkBarredName refuses a signal name that has a combining bar on each letter, which would negate them one by one.
// It returns the index after the barred letters that start at the given one.
func (s *statement) checkBarredName(first int) (end int) {
	var name strings.Builder
	for end = first; end+1 < len(s.body) && (end == first || s.touches(end)); end += 2 {
		letter, bar := s.body[end], s.body[end+1]
		if letter.kind != tWord || bar.kind != tPrime || !unicode.IsMark(initial(s.text(bar))) {
			break
		}
		name.WriteString(s.text(letter))
	}
	word := name.String()
	if end-first > 2 && isSignalName(word) && !clustered([]rune(word)) {
		span := text.To(s.body[first].span, s.body[end-1].span)
		s.failWith(finding.AmbiguousName, span,
			"the bar may negate the name "+text.Quote(word)+", or each of its letters",
			fix("Negate the name", text.Edit{Span: span, Text: word + "'"}))
	}
	return end
}
