package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// continuationIndent opens the further lines of a statement.
const continuationIndent = "    "

// A line is one of a formatted file.
type line struct {
	code    string // with its indentation, which is that of the comment if there is no more
	comment string
}

func (l line) hasCode() bool { return strings.TrimSpace(l.code) != "" }

type formatter struct {
	source   string
	comments []text.Span // those that are still to come
	lines    []line
}

// Format returns the file with even spacing, aligned tables and comments, and no more than one blank line in a row. It
// keeps every spelling, comment and line break. A statement with an error stays as it is.
func (f *File) Format() string {
	tokens, _ := lex(f.source, 0)
	bom := f.source[:len(f.source)-len(strings.TrimPrefix(f.source, text.BOM))]
	w := &formatter{source: f.source, comments: f.comments}
	at := len(bom)
	for i, tokens := range split(f.source, tokens) {
		s := f.statements[i]
		whole := text.Span{Start: text.LineStart(f.source, s.span.Start), End: text.LineEnd(f.source, s.span.End)}
		w.between(text.Span{Start: at, End: whole.Start})
		switch {
		case s.failed:
			w.unread(whole)
		case s.keyword == "table":
			w.table(s, whole)
		default:
			w.formula(s, tokens, whole)
		}
		at = text.NextLine(f.source, whole.End)
	}
	w.between(text.Span{Start: at, End: len(f.source)})
	return bom + w.join(text.LineBreak(f.source, 0))
}

// each adds the lines of a span, with what a function makes of the part before the comment.
func (w *formatter) each(span text.Span, format func(code text.Span) string) {
	for at := span.Start; at < span.End; {
		code := text.Span{Start: at, End: text.LineEnd(w.source, at)}
		l := line{}
		at = text.NextLine(w.source, code.End)
		if len(w.comments) > 0 && w.comments[0].Start < code.End {
			code.End = w.comments[0].Start
			l.comment = strings.TrimRightFunc(text.Of(w.source, w.comments[0]), isBlank)
			w.comments = w.comments[1:]
		}
		l.code = format(code)
		w.lines = append(w.lines, l)
	}
}

// unread adds the lines of a statement that has an error. A `#` that touches a name stays there: it may be the error,
// which a blank before it would hide.
func (w *formatter) unread(span text.Span) {
	var touching []int // the indexes of such lines
	w.each(span, func(code text.Span) string {
		if endsInWord(w.source[:code.End]) && strings.HasPrefix(w.source[code.End:], "#") {
			touching = append(touching, len(w.lines))
		}
		return strings.TrimRightFunc(text.Of(w.source, code), isBlank)
	})
	for _, i := range touching {
		w.lines[i] = line{code: w.lines[i].code + w.lines[i].comment}
	}
}

func (w *formatter) trimmed(span text.Span) string {
	return strings.TrimFunc(text.Of(w.source, span), isBlank)
}

func (w *formatter) between(span text.Span) { w.each(span, w.trimmed) }

func (w *formatter) formula(s *statement, tokens []token, whole text.Span) {
	next, header, name := 0, headerLength(tokens), 0
	if header > 0 {
		name = prefixLength(tokens)
	}
	w.each(whole, func(code text.Span) string {
		first := next
		for next < len(tokens) && tokens[next].span.Start < code.End {
			next++
		}
		indent := continuationIndent
		if first == 0 || first < next && tokens[first].kind == tClose {
			indent = ""
		}
		var out strings.Builder
		for i := first; i < next; i++ {
			if i > first && (i != name+1 || header == 0 && s.keyword == "") {
				out.WriteString(w.space(tokens, i))
			} else if i > first && (s.keyword != "" || tokens[i].kind == tAssign) {
				out.WriteString(" ")
			}
			out.WriteString(text.Of(w.source, tokens[i].span))
		}
		// Spacing must not change how the line is read, or lose a space of LaTeX.
		again, _ := lex(out.String(), 0)
		if !slices.EqualFunc(again, tokens[first:next], func(a, b token) bool { return a.spelling == b.spelling }) ||
			strings.Count(out.String(), `\`) != strings.Count(w.trimmed(code), `\`) {
			return indent + w.trimmed(code)
		}
		return indent + out.String()
	})
}

// space returns what stands before a token that is not the first of its line.
func (w *formatter) space(tokens []token, i int) string {
	touches := func(i int) bool { return 0 < i && i < len(tokens) && tokens[i-1].span.End == tokens[i].span.Start }
	// An AND sign that touches both its operands, as in `a·b`, stays that way.
	unspaced := func(i int) bool {
		t := tokens[i]
		isSign := t.family == textbook && t.level == levelAnd && w.source[t.span.Start] != '\\'
		return isSign && touches(i) && touches(i+1)
	}
	var spaced bool
	switch before, t := tokens[i-1], tokens[i]; {
	case slices.Contains([]kind{tPrime, tClose, tComma, tSemicolon, tDash}, t.kind):
	case before.kind == tOpen || before.kind == tDash:
	case before.kind == tComma || before.kind == tSemicolon || before.kind == tAssign || t.kind == tAssign:
		spaced = true
	case isSpacedSign(before) || isSpacedSign(t):
		spaced = true
	case t.kind == tBinary:
		spaced = !unspaced(i)
	case before.kind == tBinary:
		spaced = !unspaced(i - 1)
	case before.kind == tNot:
		spaced = before.family == words || before.family == latex
	default:
		spaced = !touches(i)
	}
	if spaced {
		return " "
	}
	return ""
}

func isSpacedSign(t token) bool {
	return t.kind == tOrder || t.kind == tQuestion || t.kind == tColon
}

func (w *formatter) table(s *statement, whole text.Span) {
	var spans []text.Span
	var row []string
	words := func(code text.Span, columns []column) []string {
		if s.hasBusColumn() {
			return s.byColumn(code, columns)
		}
		spans = cells(spans[:0], w.source, code)
		row = row[:0]
		for _, span := range spans {
			if word := text.Of(w.source, span); word != "|" {
				row = append(row, word)
			}
		}
		return row
	}
	grid := newGrid(s.spelled(s.declares), s.spelled(s.defines))
	for r := range rowsIn(w.source, text.Span{Start: text.LineEnd(w.source, s.span.Start), End: whole.End}) {
		if word := r.opener(w.source); word != "else" && word != "end" {
			grid.fit(words(r.code, s.columns))
		}
	}
	w.each(whole, func(code text.Span) string {
		trimmed := w.trimmed(code)
		switch rest, closes := strings.CutPrefix(trimmed, "else"); {
		case code.Start == whole.Start:
			return grid.head()
		case trimmed == "end":
			return trimmed
		case closes:
			start := code.Start + strings.Index(text.Of(w.source, code), trimmed) + len(trimmed) - len(rest)
			values := words(text.Span{Start: start, End: code.End}, s.columns[len(s.declares):])
			return rowIndent + "else " + strings.Join(values, " ")
		}
		return grid.line(rowIndent, words(code, s.columns))
	})
}

// commentGap parts the longest of some lines from its comment.
const commentGap = 2

// join puts the lines together, with the comments after neighbouring lines in one column.
func (w *formatter) join(lineBreak string) string {
	var out strings.Builder
	column, blank := 0, false
	for i, l := range w.lines {
		if !l.hasCode() || l.comment == "" {
			column = 0
		} else if column == 0 {
			for k := i; k < len(w.lines) && w.lines[k].hasCode() && w.lines[k].comment != ""; k++ {
				column = max(column, width(w.lines[k].code)+commentGap)
			}
		}
		if !l.hasCode() && l.comment == "" {
			blank = out.Len() > 0
			continue
		}
		if blank {
			out.WriteString(lineBreak)
		}
		out.WriteString(l.code)
		if column > 0 {
			out.WriteString(strings.Repeat(" ", column-width(l.code)))
		}
		out.WriteString(l.comment + lineBreak)
		blank = false
	}
	return out.String()
}
