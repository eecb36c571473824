package boolfile

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A statement is the reading of one statement, in the light of those before it.
type statement struct {
	file       *File
	source     string // the file's, or the statement's own text after an edit
	index      int
	vars       []string // those declared so far
	tokens     []token
	trial      bool // it is read after an edit, and must leave the file as it is
	neighbours openEnds

	suspects suspectComments
	caveat   string // what its rewrites assume, if its reading is in doubt

	// These outlast the reading, for the editor's questions.
	keyword    string
	span       text.Span
	defines    []text.Span // the names of its functions
	declares   []text.Span // those of its variables, parameters or input columns
	mentions   []text.Span // all other names
	functions  []*logic.Condition
	failed     bool
	tooLong    bool // so it is not read at all
	shape      Shape
	introduced int                   // the number of variables that it adds
	numbered   bool                  // it has a list
	helper     bool                  // it opens with `let`
	activeLow  bool                  // its name has a NOT before it
	columns    []column              // of a table
	buses      map[string]*logic.Bus // those that its parameters or columns declare

	problems    []finding.Finding
	params      map[string]int // the place of each; nil without a parameter list
	paramsEnd   int            // where one more would go
	body        []token
	lists       map[int]*list       // by where they start
	comparisons map[int]*comparison // likewise
	programming bool
	used        map[string]text.Span // each variable, with its first use
	depth       int                  // of the definitions that it uses
	interval    *logic.Node          // where the lower end is 1 and the upper 0
	condition   *logic.Condition

	freed       []*logic.Node // each dc(…) and d(…)
	stated      *logic.Node   // the formula without them
	statedValue bool          // whether that names the ones or the zeros

	sides       []*logic.Node   // of an assertion; any other statement has one
	borrowed    map[string]bool // the inputs of the functions that an assertion names
	unspecified []*logic.Node   // their don't-cares
	unsure      bool            // it uses a definition that has an error
}

// statementWork bounds each question that the reading of a statement asks of the engine.
const statementWork = 200_000_000

func (f *File) newStatement(source string, index int, vars []string, tokens []token) *statement {
	s := &statement{
		file: f, source: source, index: index, vars: vars, tokens: tokens,
		keyword: keyword(source, tokens), span: text.To(tokens[0].span, tokens[len(tokens)-1].span),
	}
	s.takePrefix()
	if len(tokens) > maxSymbols && countSymbols(tokens) > maxSymbols {
		s.attempt(func() {
			s.fail(finding.Limit, tokens[0].span, "this statement has more than %d symbols, the limit", maxSymbols)
		})
		s.tokens, s.tooLong = s.tokens[:engine.MaxInputs], true
	}
	return s
}

// maxSymbols is the most that a statement may have. That is room for all minterms of 20 variables.
const maxSymbols = 1_100_000

// countSymbols counts the tokens other than commas, up to a bracket that is nested too deeply. The parser stops there.
func countSymbols(tokens []token) (count int) {
	for depth := 0; len(tokens) > 0 && depth <= logic.MaxDepth; tokens = tokens[1:] {
		switch tokens[0].kind {
		case tComma:
			continue
		case tOpen:
			depth++
		case tClose:
			depth--
		}
		count++
	}
	return count
}

// stop unwinds a statement after its first error.
type stop struct{}

func (s *statement) attempt(read func()) {
	defer func() {
		if cause := recover(); cause != nil && cause != (stop{}) {
			panic(cause)
		}
	}()
	if !s.tooLong {
		read()
	}
}

func (s *statement) report(f finding.Finding) {
	// The span may lie in a comment after the statement.
	f.Context = text.Span{Start: s.span.Start, End: max(s.span.End, f.Span.End)}
	s.problems = append(s.problems, f)
	s.failed = s.failed || f.Severity == finding.Error
}

func (s *statement) fail(rule string, span text.Span, format string, args ...any) {
	s.failWith(rule, span, fmt.Sprintf(format, args...))
}

// failWith reports an error and stops. Its fixes each pick one meaning, so they are graded for review.
func (s *statement) failWith(rule string, span text.Span, message string, fixes ...finding.Fix) {
	s.report(finding.Finding{
		Rule:     rule,
		Severity: finding.Error,
		Span:     span,
		Message:  message,
		Fixes:    forReview(fixes),
	})
	panic(stop{})
}

func fix(title string, edits ...text.Edit) finding.Fix {
	return finding.Fix{Title: title, Edits: edits}
}

func (s *statement) text(t token) string { return text.Of(s.source, t.span) }

func (s *statement) describe(t token) string {
	written := s.text(t)
	switch r, size := utf8.DecodeRuneInString(written); {
	case t.kind == tEnd:
		return "the end of the statement"
	case r == utf8.RuneError && size == 1:
		return fmt.Sprintf("the byte 0x%02X, which is not UTF-8; save the file as UTF-8", written[0])
	case !unicode.IsGraphic(r) || unicode.IsMark(r) || r == '`':
		return fmt.Sprintf("the character %U", r)
	}
	return text.Quote(written)
}

func (s *statement) checkCount(variables int, span text.Span) {
	if variables > engine.MaxInputs {
		s.fail(finding.Limit, span, "more than %d variables, the limit", engine.MaxInputs)
	}
}

// lookUp returns what an earlier statement has made of a word, or nil. Parameters hide the declared variables, and a
// definition of the same name.
func (s *statement) lookUp(word string) *name {
	n := s.file.names[word]
	if _, hidden := s.params[word]; hidden || n == nil || n.statement >= s.index || s.hasParams() && !n.defined {
		return nil
	}
	return n
}

// id returns the number of a variable in the whole file.
func (s *statement) id(variable string) int {
	id, ok := s.file.ids[variable]
	if ok {
		return id
	}
	id = len(s.file.ids)
	if !s.trial {
		s.file.ids[variable] = id
	}
	return id
}

// atoms returns an atom for each variable.
func (s *statement) atoms(variables []string) (atoms []*logic.Atom) {
	for _, variable := range variables {
		atoms = append(atoms, &logic.Atom{Literal: logic.Literal{Var: s.id(variable), Value: true}, Text: variable})
	}
	return atoms
}

// again returns a statement that stands in the place of s, and leaves the file as it is.
func (s *statement) again(source string, tokens []token) *statement {
	again := s.file.newStatement(source, s.index, s.vars, tokens)
	again.trial = true
	again.suspects = s.suspects
	return again
}

// readAgain returns a copy of s that has all that a file drops once it is parsed, and its function or nil.
func (s *statement) readAgain() (read *statement, c *logic.Condition) {
	tokens, _ := lex(s.source[:s.span.End], s.span.Start)
	read = s.again(s.source, tokens)
	read.attempt(func() { c = read.function() })
	return read, c
}

// ParsesAs implements logic.Reparser.
func (s *statement) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	old := s.condition
	region := old.Extent
	if len(edits) > 0 {
		region.Start = min(region.Start, edits[0].Start)
	}
	source := text.Apply(s.source, region, edits)
	tokens, _ := lex(source, 0)
	if !s.neighbours.spare(source, tokens) || keyword(source, tokens) != "" {
		return false
	}
	again := s.again(source, tokens)
	var got *logic.Condition
	again.attempt(func() { got = again.function() })
	switch {
	case got == nil || s.addsDoubt(again) || !logic.Same(got.Root, want):
		return false
	case old.Design.Specified || old.DontCare == nil:
		return got.DontCare == nil
	}
	return got.DontCare != nil && logic.Same(got.DontCare, old.DontCare)
}
