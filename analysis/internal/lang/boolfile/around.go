package boolfile

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/suppress"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An editor cannot wait for all of a long file after each key, not even for its tokens. But a line that opens with
// `name =` or a keyword starts a statement whatever stands above it. Such lines cut the file into sections, each of
// which can be lexed alone, and the first word of a line tells well enough which sections bear on a place.

// margin is the number of sections that are read on either side of a span. The caller may ask about the nearest
// statement, and where that ends depends on the next.
const margin = 2

// parseAround reads the statements at a span and those that bear on them, and passes over the others. Every `vars` and
// `assume` bears on them, and so does whatever defines or shares a name that a statement read has in its text.
func parseAround(ctx context.Context, source string, span text.Span) *File {
	s := newSelection(source)
	s.takeAround(span)
	s.indexLines()
	for next := 0; next < len(s.sections); next++ {
		s.takeNamedIn(text.Of(source, s.sections[next]))
	}
	var statements [][]token
	var comments []text.Span
	for _, run := range s.runs() {
		tokens, within := lex(source[:run.End], run.Start)
		statements = append(statements, split(source, tokens)...)
		comments = append(comments, within...)
	}
	return read(ctx, source, statements, comments, nil)
}

// A selection is the sections of a text that are to be read. Its lines count from 1.
type selection struct {
	source   string
	lines    text.Lines
	taken    []bool      // by line
	sections []text.Span // in the order in which they were taken

	linesOf map[string][]int // that may define or share each name
	lengths []int            // of those names, each once
}

func newSelection(source string) *selection {
	lines := text.LinesOf(source)
	return &selection{
		source:  source,
		lines:   lines,
		taken:   make([]bool, lines.Count()+1),
		linesOf: make(map[string][]int, lines.Count()),
	}
}

// span returns that of the lines from first up to end.
func (s *selection) span(first, end int) text.Span {
	if end > s.lines.Count() {
		return text.Span{Start: s.lines.Start(first), End: len(s.source)}
	}
	return text.Span{Start: s.lines.Start(first), End: s.lines.Start(end)}
}

func (s *selection) tokens(first, end int) []token {
	span := s.span(first, end)
	tokens, _ := lex(s.source[:span.End], span.Start)
	return tokens
}

func (s *selection) opensSection(line int) bool {
	tokens := s.tokens(line, line+1)
	return len(tokens) > 0 && (headerLength(tokens) > 0 || keyword(s.source, tokens) != "")
}

// sectionAt returns the first line of the section that holds a line, and the line after its last.
func (s *selection) sectionAt(line int) (first, end int) {
	first, end = line, line+1
	for first > 1 && !s.opensSection(first) {
		first--
	}
	for end <= s.lines.Count() && !s.opensSection(end) {
		end++
	}
	return first, end
}

// take adds the section that holds a line, if there is such a line.
func (s *selection) take(line int) {
	if line > s.lines.Count() || s.taken[line] {
		return
	}
	first, end := s.sectionAt(line)
	for i := first; i < end; i++ {
		s.taken[i] = true
	}
	s.sections = append(s.sections, s.span(first, end))
}

func (s *selection) takeAround(span text.Span) {
	first, _ := s.sectionAt(s.lines.Number(span.Start))
	_, end := s.sectionAt(s.lines.Number(span.End))
	for range margin {
		if first > 1 {
			first, _ = s.sectionAt(first - 1)
		}
		if end <= s.lines.Count() {
			_, end = s.sectionAt(end)
		}
	}
	for line := first; line < end; line++ {
		s.take(line)
	}
}

// indexLines takes the sections that bear on all others, and notes the names of the rest.
func (s *selection) indexLines() {
	hasFileDirective := strings.Contains(s.source, suppress.FileKeyword)
	for line := 1; line <= s.lines.Count(); line++ {
		written := strings.TrimSpace(strings.TrimPrefix(text.Of(s.source, s.span(line, line+1)), text.BOM))
		if hasFileDirective && strings.Contains(written, suppress.FileKeyword) {
			s.take(line)
		}
		if s.indexPrefixed(written, line) || written == "" || written[0] != '_' && !isLetter(initial(written)) {
			continue
		}
		word := written[:wordLength(written)]
		switch {
		case slices.Contains(keywords, word) && keyword(s.source, s.tokens(line, line+1)) != "":
			s.indexKeyword(word, line)
		case strings.Contains(written, "="):
			s.noteName(word, line)
		}
	}
}

// indexPrefixed notes the name that a line defines after a `let` or a NOT, and reports whether it has one.
func (s *selection) indexPrefixed(written string, line int) bool {
	if written == "" {
		return false
	}
	if first, _ := scan(written); first.kind != tNot && !strings.HasPrefix(written, "let") {
		return false
	}
	tokens := s.tokens(line, line+1)
	if headerLength(tokens) == 0 {
		return false
	}
	s.noteName(text.Of(s.source, tokens[prefixLength(tokens)].span), line)
	return true
}

func (s *selection) indexKeyword(word string, line int) {
	switch word {
	case "vars":
		s.take(line)
		// The next statement tells whether a run of declarations ends here.
		_, end := s.sectionAt(line)
		s.take(end)
	case "assume":
		s.take(line)
	case "table", "share":
		for _, t := range s.tokens(s.sectionAt(line))[1:] {
			if isNamed(t) {
				s.noteName(text.Of(s.source, t.span), line)
			}
		}
	}
}

func (s *selection) noteName(name string, line int) {
	// A slice, or the name of a bus, uses bits that it does not spell.
	name = baseName(name)
	s.linesOf[name] = append(s.linesOf[name], line)
	if !slices.Contains(s.lengths, len(name)) {
		s.lengths = append(s.lengths, len(name))
	}
}

// takeNamedIn adds the sections of each name in a text. A name may be a part of a word, as g is of the product `abg`.
func (s *selection) takeNamedIn(written string) {
	for _, length := range s.lengths {
		for start := 0; start+length <= len(written); start++ {
			name := written[start : start+length]
			if lines, noted := s.linesOf[name]; noted {
				delete(s.linesOf, name)
				for _, line := range lines {
					s.take(line)
				}
			}
		}
	}
}

// runs returns the sections in order, with those that meet joined.
func (s *selection) runs() (runs []text.Span) {
	for _, section := range slices.SortedFunc(slices.Values(s.sections), byStart) {
		if last := len(runs) - 1; last >= 0 && runs[last].End == section.Start {
			runs[last].End = section.End
		} else {
			runs = append(runs, section)
		}
	}
	return runs
}

func byStart(a, b text.Span) int { return a.Start - b.Start }
