package boolfile

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

const tableExample = "table a b | y"

// tabulate reads a table. The names of its outputs are taken even if it has an error.
func (f *File) tabulate(ctx context.Context, s *statement) {
	var functions []*logic.Condition
	s.shape = Table
	s.attempt(func() { functions = s.table(ctx) })
	k := 0
	for _, output := range s.columns[len(s.declares):] {
		base := baseName(output.signals[0])
		if bus := s.buses[base]; bus != nil && slices.Equal(bus.Bits(), output.signals) {
			f.introduceAs(s, base, output.span, &name{defined: true, bus: bus})
		}
		for _, signal := range output.signals {
			defined := &name{defined: true, ordered: true}
			if f.introduceAs(s, signal, output.span, defined) && functions != nil {
				defined.function = f.add(ctx, s, functions[k])
			}
			k++
		}
	}
}

// table returns a function for each output of a table.
func (s *statement) table(ctx context.Context) (functions []*logic.Condition) {
	head, rows := s.tokens, text.At(s.span.End)
	if last := len(head) - 1; head[last].kind == tRows {
		head, rows = head[:last], head[last].span
	}
	t := s.readHead(head)
	end := s.readRows(t, rows)
	for _, problem := range t.Check(ctx, s.source) {
		if problem.Rule == finding.MissingRows {
			closing := func(title, value string) finding.Fix {
				line := text.Indent(s.source, s.span.Start) + rowIndent + "else " + value
				line += text.LineBreak(s.source, s.span.Start)
				return finding.Fix{
					Title:  title,
					Safety: finding.Review,
					Edits:  []text.Edit{text.Insert(text.LineStart(s.source, end), line)},
				}
			}
			problem.Message += "; end the table with `else 0` or `else -`"
			problem.Fixes = []finding.Fix{closing("Say that they are 0", "0"), closing("Make them don't-cares", "-")}
			problem.Fixes[0].Safety = finding.Safe
		}
		s.report(problem)
		if problem.Severity == finding.Error {
			panic(stop{})
		}
	}
	inputs := s.atoms(t.Inputs)
	style := Unmistakable(Textbook(t.Inputs), t.Inputs, t.Outputs)
	if style.And == "" && !s.file.mayTouch(t.Inputs) {
		style.And = " "
	}
	for k := range t.Outputs {
		c := &logic.Condition{Source: s.source, Extent: s.span, Inputs: inputs, Style: style, Comments: s.file.comments}
		t.Define(c, k)
		functions = append(functions, c)
	}
	return functions
}

func (s *statement) readHead(head []token) *truth.Table {
	t := &truth.Table{Head: text.To(head[0].span, head[len(head)-1].span)}
	s.params = map[string]int{}
	parted, seen := false, map[string]text.Span{}
	for _, word := range head[1:] {
		spelled := s.text(word)
		switch {
		case word.kind == tComma:
			continue
		case !parted && (spelled == "|" || spelled == "||"):
			parted = true
			continue
		case !isNamed(word):
			s.fail(finding.Syntax, word.span, "expected the name of a column, found %s", s.describe(word))
		}
		signals := s.signalsOf(word)
		for _, signal := range signals {
			if first, twice := seen[signal]; twice {
				s.reportDuplicate(word, "is already a column", first, "named")
				panic(stop{})
			}
			seen[signal] = word.span
		}
		s.columns = append(s.columns, column{word.span, signals})
		if parted {
			t.Outputs = append(t.Outputs, signals...)
			s.defines = append(s.defines, word.span)
		} else {
			for _, signal := range signals {
				s.params[signal] = len(s.params)
			}
			t.Inputs = append(t.Inputs, signals...)
			s.declares = append(s.declares, word.span)
		}
		if err := truth.Excess(len(t.Inputs), len(t.Outputs)); err != nil {
			s.fail(finding.Limit, word.span, "%v", err)
		}
	}
	if len(t.Outputs) == 0 {
		s.fail(finding.Syntax, t.Head, "a table names its inputs, then `|`, then its outputs, as in `%s`", tableExample)
	}
	return t
}

// readRows fills a table, and returns the offset of its `end`.
func (s *statement) readRows(t *truth.Table, rows text.Span) (end int) {
	var words []text.Span
	var values []byte
	read := func(code text.Span, columns []column, inputs int) {
		var done bool
		values, done = s.columnValues(values[:0], code, columns)
		if !done {
			words = cells(words[:0], s.source, code)
			values = s.values(values, words, inputs)
		}
	}
	for r := range rowsIn(s.source, rows) {
		switch word := r.opener(s.source); {
		case r.code.Start == r.code.End:
		case word == "end" && r.code.End > r.code.Start+len(word):
			s.fail(finding.Syntax, r.code, "`end` stands alone on its line")
		case word == "end":
			return r.code.Start
		case t.Else != "":
			s.fail(finding.Syntax, r.code, "only `end` may follow `else`")
		case word == "else":
			read(text.Span{Start: r.code.Start + len(word), End: r.code.End}, s.columns[len(s.declares):], 0)
			t.Else = string(values)
			if len(values) == 1 {
				t.Else = strings.Repeat(t.Else, len(t.Outputs))
			} else if len(values) != len(t.Outputs) {
				s.fail(finding.Syntax, r.code, "`else` takes one value, as in `else -`, or one for each output")
			}
		default:
			read(r.code, s.columns, len(t.Inputs))
			if len(values) != len(t.Inputs)+len(t.Outputs) {
				s.fail(finding.Syntax, r.code, "this row has %s, but the table has %s and %s",
					text.Count(len(values), "cell"),
					text.Count(len(t.Inputs), "input"), text.Count(len(t.Outputs), "output"))
			}
			if err := t.Add(values, r.code.Start); err != nil {
				s.fail(finding.Limit, r.code, "%v", err)
			}
		}
	}
	if t.Else == "" {
		s.failWith(finding.Syntax, s.tokens[0].span, "this table has no `end`", fix("Add `end`",
			text.Insert(text.LineEnd(s.source, s.span.End), s.lineBreak()+"end")))
	}
	return rows.End
}

// values appends what the words of a row mean. A `|` may only follow the inputs.
func (s *statement) values(values []byte, words []text.Span, inputs int) []byte {
	for _, span := range words {
		switch word := text.Of(s.source, span); {
		case truth.Cell(word) != 0:
			values = append(values, truth.Cell(word))
		case word != "|":
			s.fail(finding.Syntax, span, "%s is no value for a table, which takes %s",
				s.describe(token{spelling{kind: tBad}, 0, span}), truth.Values)
		case len(values) != inputs:
			s.fail(finding.Syntax, span, "`|` follows %s here, but the table has %s", text.Count(len(values), "cell"),
				text.Count(inputs, "input"))
		}
	}
	return values
}

// outputAt returns the function of the column that an offset stands in, or the first.
func (s *statement) outputAt(offset int) *logic.Condition {
	if s.hasBusColumn() {
		return s.functions[min(s.busOutputAt(offset), len(s.functions)-1)]
	}
	columns, inputs := s.defines, 0
	if line := text.LineStart(s.source, offset); line > s.span.Start {
		words := cells(nil, s.source, text.Span{Start: line, End: text.LineEnd(s.source, line)})
		columns = slices.DeleteFunc(words, func(word text.Span) bool { return text.Of(s.source, word) == "|" })
		inputs = len(s.declares)
	}
	for k, c := range s.functions {
		if len(s.functions) == len(s.defines) && inputs+k < len(columns) && offset <= columns[inputs+k].End {
			return c
		}
	}
	return s.functions[0]
}
