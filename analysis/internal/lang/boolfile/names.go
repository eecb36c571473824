package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// known reports whether a word is a parameter, a declared or borrowed variable, or a definition.
func (s *statement) known(word string) bool {
	_, isParam := s.params[word]
	return isParam || s.borrowed[word] || s.lookUp(word) != nil
}

// lengths returns the lengths of the known names, each once.
func (s *statement) lengths() []int {
	lengths := slices.Clone(s.file.lengths)
	for param := range s.params {
		lengths = append(lengths, len(param))
	}
	for variable := range s.borrowed {
		lengths = append(lengths, len(variable))
	}
	slices.Sort(lengths)
	return slices.Compact(lengths)
}

// resolveNames replaces each word of the body with the names that it stands for.
func (s *statement) resolveNames() {
	read := func(t token) []string { return unsplit(s.text(t)) }
	switch {
	case s.declared():
		lengths := s.lengths()
		read = func(t token) []string { return s.readDeclared(t, lengths) }
	case s.programming:
		s.vocabulary().checkWholeWords()
	default:
		v := s.vocabulary()
		v.checkProducts()
		read = func(t token) []string { return v.read(s.text(t)) }
	}
	s.splitWords(read)
}

// salvageNames is resolveNames for a statement with an error. A word that has no clear reading stays whole.
func (s *statement) salvageNames() {
	lengths := s.lengths()
	v := s.vocabulary()
	s.splitWords(func(t token) []string {
		switch word := s.text(t); {
		case s.programming || s.known(word):
		case !s.declared():
			return v.read(word)
		default:
			if readings := s.readings(word, lengths); len(readings) == 1 {
				return readings[0]
			}
		}
		return unsplit(s.text(t))
	})
}

func (s *statement) splitWords(read func(token) []string) {
	body := make([]token, 0, len(s.body))
	for _, t := range s.body {
		if t.kind != tWord {
			body = append(body, t)
			continue
		}
		at := t.span.Start
		for _, piece := range read(t) {
			body = append(body, token{
				spelling: spelling{kind: tName},
				span:     text.Span{Start: at, End: at + len(piece)},
			})
			at += len(piece)
		}
	}
	s.body = body
	s.used = map[string]text.Span{}
}

// readDeclared splits a word into known names, whose lengths are given.
func (s *statement) readDeclared(t token, lengths []int) []string {
	word := s.text(t)
	if s.known(word) {
		return []string{word}
	}
	readings := s.readings(word, lengths)
	if len(readings) == 0 && s.hasParams() {
		s.failWith(finding.UnknownName, t.span, s.describe(t)+" is not a parameter of "+s.describe(s.tokens[0]),
			s.waysToAdd(word)...)
	}
	if len(readings) == 0 {
		s.checkNewVariable(t)
		return []string{word}
	}
	if len(readings) == 1 && !s.programming {
		return readings[0]
	}
	and := " "
	if s.programming {
		and = s.style(nil).And
	}
	var meanings []string
	var fixes []finding.Fix
	for _, pieces := range readings {
		product := strings.Join(pieces, and)
		meanings = append(meanings, text.Quote(product))
		for _, edit := range s.waysToWrite(t, product) {
			fixes = append(fixes, fix("Write it as "+text.Quote(edit.Text), edit))
		}
	}
	if len(readings) == 1 {
		meanings = append(meanings, "a name that is not declared")
		if s.hasParams() {
			fixes = append(fixes, s.addParam(word))
		} else {
			fixes = append(fixes, s.declareAs("Declare it as a name", unsplit))
		}
	}
	s.failWith(finding.AmbiguousName, t.span, s.describe(t)+" may be "+strings.Join(meanings, " or "), fixes...)
	return nil
}

// checkNewVariable warns of `ac` under `vars a, b`. It is read as a new variable, since it does not split into declared
// names, but it looks like a product with a factor that is missing from the declaration.
func (s *statement) checkNewVariable(t token) {
	pieces := likelyNames(s.text(t))
	if s.programming || len(pieces) < 2 || !slices.ContainsFunc(pieces, s.known) {
		return
	}
	hasName := slices.ContainsFunc(pieces, func(piece string) bool { return !isSingleLetter(piece) })
	if !hasName && !clustered(initials(pieces)) {
		return
	}
	product := strings.Join(pieces, " ")
	s.warn(doubt{
		rule: finding.AmbiguousName, span: t.span,
		message: s.describe(t) + " is read as a new variable, but may be the product " + text.Quote(product) +
			"; declare what is missing",
		assumes: s.describe(t) + " is one name",
		fixes:   []finding.Fix{fix("Write it as "+text.Quote(product), text.Edit{Span: t.span, Text: product})},
	})
}

// waysToWrite returns the edits that put a product in the place of a word. In programming style the product gets
// brackets, and these must not change what a NOT applies to: `AC'` is `(A and C')`. A NOT before the word may be meant
// for the first letter or for all of them, so both are offered.
func (s *statement) waysToWrite(word token, product string) []text.Edit {
	if !s.programming {
		return []text.Edit{{Span: word.span, Text: product}}
	}
	i := slices.Index(s.body, word)
	span := word.span
	for _, t := range s.body[i+1:] {
		if t.kind != tPrime {
			break
		}
		span.End = t.span.End
	}
	product += s.source[word.span.End:span.End]
	whole := text.Edit{Span: span, Text: "(" + product + ")"}
	if i == 0 || s.body[i-1].kind != tNot && s.body[i-1].kind != tOverline {
		return []text.Edit{whole}
	}
	span.Start = s.body[i-1].span.Start
	not := s.source[span.Start:word.span.Start]
	return []text.Edit{{Span: span, Text: "(" + not + product + ")"}, {Span: span, Text: not + whole.Text}}
}

// waysToAdd returns the fixes for a word that the parameters do not spell. In `f(a, b) = ac` that is probably `c`.
func (s *statement) waysToAdd(word string) []finding.Fix {
	pieces := splitByShape(word)
	missing := slices.DeleteFunc(slices.Clone(pieces), s.known)
	if s.programming || len(missing) != 1 || len(pieces) == 1 {
		return []finding.Fix{s.addParam(word)}
	}
	return []finding.Fix{s.addParam(missing[0]), s.addParam(word)}
}

func (s *statement) addParam(word string) finding.Fix {
	title := "Add " + text.Quote(word) + " to the parameters"
	if len(s.params) > 0 {
		word = ", " + word
	}
	return fix(title, text.Insert(s.paramsEnd, word))
}

// readings returns up to two ways to spell a word with known names.
func (s *statement) readings(word string, lengths []int) [][]string {
	return splits(word, lengths, s.known)
}

// splits returns up to two ways to spell a word with names, given their lengths.
func splits(word string, lengths []int, isName func(string) bool) (readings [][]string) {
	// steps[i] has the lengths of the names at offset i after which the rest can be spelled too.
	steps := make([][]int, len(word))
	for i := len(word) - 1; i >= 0; i-- {
		for _, n := range lengths {
			if end := i + n; end <= len(word) && (end == len(word) || steps[end] != nil) && isName(word[i:end]) {
				steps[i] = append(steps[i], n)
			}
		}
	}
	// Always taking the shortest step and always taking the longest agree only if there is one way.
	for _, pick := range []func([]int) int{slices.Min[[]int], slices.Max[[]int]} {
		var pieces []string
		for i := 0; i < len(word) && steps[0] != nil; i += pick(steps[i]) {
			pieces = append(pieces, word[i:i+pick(steps[i])])
		}
		if pieces != nil {
			readings = append(readings, pieces)
		}
	}
	return slices.CompactFunc(readings, slices.Equal)
}

// unsplit reads a word as one name.
func unsplit(word string) []string { return []string{word} }

// declareAs returns the fix that gives the function parameters, for its words as the given function reads them.
func (s *statement) declareAs(title string, read func(word string) []string) finding.Fix {
	var variables []string
	for _, t := range s.body {
		if t.kind != tWord && t.kind != tName {
			continue
		}
		for _, piece := range read(s.text(t)) {
			if n := s.lookUp(piece); n == nil || n.function == nil {
				variables = append(variables, piece)
			} else {
				for _, input := range n.function.Inputs {
					variables = append(variables, input.Text)
				}
			}
		}
	}
	variables = s.ordered(variables)
	return fix(title+": "+text.Brief(strings.Join(variables, ", ")), s.declaration(variables))
}

// reference makes n stand for the variable or the definition that its text names. A definition that has an error of its
// own counts as a variable.
func (s *statement) reference(n *logic.Node) { s.referTo(n, text.Of(s.source, n.Span), n.Span) }

// referTo is reference for a name that the text at a span implies, such as a bit of a slice.
func (s *statement) referTo(n *logic.Node, word string, span text.Span) {
	s.checkBit(word, span)
	n.Op = logic.Leaf
	n.Atom = &logic.Atom{Literal: logic.Literal{Var: s.id(word), Value: true}, Text: word}
	use := func(variable string) {
		if _, seen := s.used[variable]; !seen {
			s.used[variable] = span
			s.checkCount(len(s.used), span)
		}
	}
	inputs := []*logic.Atom{n.Atom}
	def := s.lookUp(word)
	s.unsure = s.unsure || def != nil && (def.unsure || def.defined && def.function == nil)
	if def != nil && def.function != nil {
		if def.function.DontCare != nil && s.keyword == "assert" {
			s.unspecified = append(s.unspecified, def.function.DontCare)
		} else if def.function.DontCare != nil {
			s.fail(finding.AmbiguousName, span, "%s has don't-cares, so it stands for no single function",
				text.Quote(word))
		}
		s.depth = max(s.depth, def.depth+1)
		if s.depth > logic.MaxDepth {
			s.fail(finding.Limit, span, "definitions nested more than %d deep, the limit", logic.MaxDepth)
		}
		n.Op = logic.Unit
		n.Args = []*logic.Node{def.function.Root}
		inputs = def.function.Inputs
	}
	for _, input := range inputs {
		if _, isParam := s.params[input.Text]; s.hasParams() && !isParam {
			s.failWith(finding.UnknownName, span, text.Quote(word)+" needs "+text.Quote(input.Text)+
				", which is not a parameter of "+s.describe(s.tokens[0]), s.addParam(input.Text))
		}
		use(input.Text)
	}
}
