// Package boolfile is the front end of the .bool language, which takes logic as textbooks, datasheets and programs
// write it:
//
//	vars a, b, c
//	f = ab' + c
//	g(x, y) = m(1, 2) + d(3)
//	assert f == c + b'a
//
// A file is lexed whole and split into statements, and each statement is read with the names that those above it
// declare. The hard part is that `ab` may be one name or a product. Declared names decide; without any, the shape of
// the word and the habits of its statement do (guess.go). A reading that may not be the author's gets a warning, and
// rewrites of that statement need review (doubt.go).
//
// The package also answers an editor's questions about a file, formats it, and reads formulas out of other text.
package boolfile

import (
	"context"
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A File is a parsed .bool file. A statement with an error has no condition, and leaves the others as they are.
type File struct {
	Problems   []finding.Finding
	Shares     []*logic.Share // in the order of their statements
	Assertions []*logic.Condition

	conditions  []*logic.Condition // one for each function, as it is written, in order
	definitions []*logic.Condition // one for each output; see prefix.go
	module      logic.Module       // has each bus that is declared anywhere
	gathered    []string           // the names by which a `share` takes single bits as a bus
	comments    []text.Span
	source      string
	index       func() *index
	statements  []*statement
	vars        []string // in the order of their declaration
	blocks      []declarationBlock
	names       map[string]*name
	spellable   map[string][]string // the defined names that have the shape of a product, by one of their letters
	lengths     []int               // of the names, each once
	ids         map[string]int      // of every variable
	excerpt     *Excerpt            // or nil for a whole file
	clusters    map[int]*cluster    // the assumptions so far, by their variables
	unsure      bool                // one of them has an error
}

// A name is a declared variable or a defined function.
type name struct {
	statement int // that introduced it; only later ones see it
	span      text.Span
	rank      int  // among the declared variables
	defined   bool // it is no variable
	function  *logic.Condition
	bus       *logic.Bus // or nil
	helper    bool       // it is no output
	depth     int        // of definitions within definitions
	lettered  bool       // its lists number A, B, …, for want of declared variables
	ordered   bool       // its parameters give the order of its inputs
	unsure    bool       // it uses a definition that has an error
}

// Parse reads the text of a .bool file.
func Parse(ctx context.Context, source string) *File {
	tokens, comments := lex(source, 0)
	return read(ctx, source, split(source, tokens), comments, nil)
}

func read(ctx context.Context, source string, statements [][]token, comments []text.Span, excerpt *Excerpt) *File {
	f := &File{
		source:    source,
		comments:  comments,
		excerpt:   excerpt,
		names:     map[string]*name{},
		spellable: map[string][]string{},
		ids:       map[string]int{},
		clusters:  map[int]*cluster{},
	}
	f.index = sync.OnceValue(f.newIndex)
	for i, tokens := range statements {
		f.statements = append(f.statements, f.newStatement(source, i, nil, tokens))
		f.statements[i].neighbours = openEndsAt(statements, i)
	}
	f.blocks = declarationBlocks(f.statements)
	var shares []*statement
	for _, s := range f.statements {
		if ctx.Err() != nil {
			break
		}
		s.vars = f.vars
		s.suspects = f.suspectCommentsOf(s)
		switch s.keyword {
		case "":
			f.define(ctx, s)
		case "vars":
			s.attempt(func() { f.declare(s) })
		case "table":
			f.tabulate(ctx, s)
		case "assume":
			s.attempt(func() { f.assume(ctx, s) })
			f.unsure = f.unsure || s.failed || s.unsure
		case "assert":
			s.attempt(func() { f.assert(ctx, s) })
		case "share":
			shares = append(shares, s)
			continue
		}
		f.finish(s)
	}
	f.readShares(shares)
	for _, c := range f.definitions {
		c.Design.Module = &f.module
	}
	return f
}

// finish keeps the problems and the names of a statement, and lets go of what only its reading needed.
func (f *File) finish(s *statement) {
	if s.used == nil && s.body != nil {
		s.salvageNames()
	}
	for _, t := range s.body {
		if t.kind == tName {
			s.mentions = append(s.mentions, t.span)
		}
	}
	if s.comparisons != nil {
		slices.SortFunc(s.mentions, byStart)
		s.mentions = slices.Compact(s.mentions)
	}
	f.Problems = append(f.Problems, s.problems...)
	s.tokens = nil
	s.body = nil
	s.lists = nil
	s.comparisons = nil
	s.used = nil
	s.sides = nil
	s.problems = nil
}

// add makes c a function of the file, and returns the signal that it defines.
func (f *File) add(ctx context.Context, s *statement, c *logic.Condition) *logic.Condition {
	s.constrain(ctx, c)
	s.functions = append(s.functions, c)
	f.conditions = append(f.conditions, c)
	signal := s.signalOf(c)
	if s.helper {
		f.module.Helpers = append(f.module.Helpers, signal)
	} else {
		f.definitions = append(f.definitions, signal)
	}
	return signal
}

// All returns the condition of each function, in order.
func (f *File) All(context.Context) []*logic.Condition { return f.conditions }

// Touching returns the conditions whose statements touch a span. Of a table it returns the output at the start of the
// span.
func (f *File) Touching(_ context.Context, span text.Span) (touching []*logic.Condition) {
	for _, s := range f.statements {
		switch {
		case len(s.functions) == 0 || !text.Touch(s.span, span):
		case len(s.functions) == 1:
			touching = append(touching, s.functions[0])
		default:
			touching = append(touching, s.outputAt(max(span.Start, s.span.Start)))
		}
	}
	return touching
}

// Comments returns the spans of the comments in order.
func (f *File) Comments(context.Context) []text.Span { return f.comments }

// NameOf returns the span of the name that defines a function.
func (f *File) NameOf(c *logic.Condition) text.Span {
	return f.names[strings.TrimPrefix(c.Name, "!")].span
}

func (f *File) declare(s *statement) {
	for t := range s.listedNames("vars a, b, c") {
		s.checkCount(len(f.vars)+1, t.span)
		s.declares = append(s.declares, t.span)
		if t.kind == tSlice {
			f.declareBus(s, t)
		} else if f.introduce(s, t, &name{rank: len(f.vars)}) {
			f.vars = append(f.vars, s.text(t))
			s.introduced++
		}
	}
}

// listedNames yields the names after a keyword, and fails at anything else.
func (s *statement) listedNames(example string) iter.Seq[token] {
	return func(yield func(token) bool) {
		keyword := s.describe(s.tokens[0])
		if len(s.tokens) == 1 {
			s.fail(finding.Syntax, s.tokens[0].span, "%s needs names, as in `%s`", keyword, example)
		}
		for i, t := range s.tokens[1:] {
			switch {
			case isNamed(t) && !yield(t):
				return
			case isNamed(t):
			case t.kind != tComma || s.tokens[i].kind == tComma || i == 0 || i == len(s.tokens)-2:
				s.fail(finding.Syntax, t.span, "expected a name in %s, found %s", keyword, s.describe(t))
			}
		}
	}
}

// define reads a function. Its name is taken even if it has an error, so that later statements read the name whole.
func (f *File) define(ctx context.Context, s *statement) {
	var c *logic.Condition
	s.attempt(func() {
		function := s.function()
		s.checkInterval(ctx, function)
		s.warnOfOverlap(ctx, function)
		s.shape = s.shapeOf()
		if f.excerpt == nil || f.excerpt.admit(s) {
			c = function
		}
	})
	defined := &name{
		defined:  true,
		helper:   s.helper,
		depth:    s.depth,
		lettered: s.numbered && !s.declared(),
		ordered:  s.hasParams(),
		unsure:   s.unsure,
	}
	if (len(s.defines) == 0 || f.introduce(s, s.tokens[0], defined)) && c != nil {
		defined.function = f.add(ctx, s, c)
	}
}

// introduce records a name, or reports that it is taken.
func (f *File) introduce(s *statement, t token, n *name) bool {
	return f.introduceAs(s, s.text(t), t.span, n)
}

// introduceAs is introduce for a name that the text need not spell out, such as a bit of a bus.
func (f *File) introduceAs(s *statement, word string, span text.Span, n *name) bool {
	t := token{spelling: spelling{kind: tWord}, span: span}
	if first := f.names[word]; first != nil {
		verb := "declared"
		if first.defined {
			verb = "defined"
		}
		s.reportDuplicate(t, "is already "+verb, first.span, verb)
		return false
	}
	n.statement = s.index
	n.span = t.span
	f.names[word] = n
	if pieces := lettersOf(word); n.defined && len(pieces) > 1 {
		// A product that spells the name has all its letters, so any will find it. The rarest keeps the lists short.
		rarest := slices.MinFunc(pieces, func(a, b string) int { return len(f.spellable[a]) - len(f.spellable[b]) })
		f.spellable[rarest] = append(f.spellable[rarest], word)
	}
	if !slices.Contains(f.lengths, len(word)) {
		f.lengths = append(f.lengths, len(word))
	}
	return true
}

// reportDuplicate says of a name that it is taken, and points at where it was first declared, defined or named.
func (s *statement) reportDuplicate(t token, what string, first text.Span, how string) {
	s.report(finding.Finding{
		Rule: finding.DuplicateName, Severity: finding.Error, Span: t.span, Message: s.describe(t) + " " + what,
		Related: []finding.Note{{Span: first, Message: "first " + how + " here"}},
	})
}
