package boolfile

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Shape is a way to give a function.
type Shape uint8

// The shapes.
const (
	Mixed Shape = iota // an interval, or lists with a formula or with each other
	Formula
	Minterms
	Maxterms
	Table
)

func (s *statement) shapeOf() Shape {
	hasOnes, hasZeros := false, false
	for _, l := range s.lists {
		hasOnes = hasOnes || l.role == ones
		hasZeros = hasZeros || l.role == zeros
	}
	switch {
	case !hasOnes && !hasZeros && s.interval == nil:
		return Formula
	case len(s.used) > 0 || hasOnes == hasZeros:
		return Mixed
	case hasOnes:
		return Minterms
	}
	return Maxterms
}

// A Conversion writes the functions of one statement in other shapes. Its methods return nil where the new text is not
// verified to mean the same.
type Conversion struct {
	Functions []*logic.Condition
	Shape     Shape
	statement *statement
}

// Convert returns the conversion of the statement that defines a function.
func (f *File) Convert(c *logic.Condition) Conversion {
	s := f.statementOf(c)
	return Conversion{s.functions, s.shape, s}
}

func (v Conversion) name(output int) string {
	if len(v.statement.defines) == 0 {
		return v.statement.spareName()
	}
	if v.statement.helper {
		return "let " + v.Functions[output].Name
	}
	return v.Functions[output].Name
}

// define writes a statement for each function, with the first of its bodies that reads as intended.
func (v Conversion) define(ctx context.Context, settles bool, bodies ...func(output int) string) []text.Edit {
	s := v.statement
	params := []string{"(" + strings.Join(logic.Names(v.Functions[0].Inputs), ", ") + ")"}
	if !s.hasParams() && len(s.vars) > 0 {
		params = slices.Insert(params, 0, "")
	}
	for _, list := range params {
		for _, body := range bodies {
			lines := make([]string, len(v.Functions))
			for k := range lines {
				lines[k] = v.name(k) + list + " = " + body(k)
			}
			if edits := v.restate(ctx, settles, strings.Join(lines, "\n")); edits != nil {
				return edits
			}
		}
	}
	return nil
}

func (v Conversion) restate(ctx context.Context, settles bool, written string) []text.Edit {
	if s := v.statement; !s.failed && !s.doubtful() {
		return restatement{s, v.Functions, settles}.first(ctx, strings.ReplaceAll(written, "\n", s.lineBreak()))
	}
	return nil
}

// AsFormulas takes the formula of each function in a given style. If they settle the don't-cares, those are gone.
func (v Conversion) AsFormulas(ctx context.Context, settles bool, spell func(
	output int, style logic.Style,
) string) []text.Edit {
	var bodies []func(int) string
	for _, style := range v.Functions[0].Style.Spacings(" · ") {
		bodies = append(bodies, func(output int) string { return spell(output, style) })
	}
	return v.define(ctx, settles, bodies...)
}

// AsLists takes the truth table of each function, and writes its minterms or its maxterms.
func (v Conversion) AsLists(ctx context.Context, shape Shape, columns []string) []text.Edit {
	return v.define(ctx, false, func(output int) string { return listsOf(columns[output], shape) })
}

// listsOf writes a truth table by its maxterms, or for any other shape by its minterms.
func listsOf(column string, shape Shape) string {
	letter, value, join := "m", byte('1'), " + "
	if shape == Maxterms {
		letter = "M"
		value = '0'
		join = " · "
	}
	lists := letter + numbers(column, value)
	if strings.Contains(column, "-") {
		lists += join + "d" + numbers(column, '-')
	}
	return lists
}

const (
	// shortList is the length of the longest truth table whose numbers are all written out. Longer ones get ranges.
	shortList = 32
	// listWidth is the length past which a list goes on in the next line.
	listWidth = 100
)

// numbers returns in brackets the minterms at which a truth table has a value.
func numbers(column string, value byte) string {
	list, lineStart := []byte{'('}, 0
	for first := 0; first < len(column); first++ {
		if column[first] != value {
			continue
		}
		switch {
		case len(list)-lineStart > listWidth:
			lineStart = len(list)
			list = append(list, ",\n"+continuationIndent...)
		case len(list) > 1:
			list = append(list, ", "...)
		}
		list = strconv.AppendInt(list, int64(first), 10)
		run := len(column[first:]) - len(strings.TrimLeft(column[first:], string(value)))
		if run > 2 && len(column) > shortList {
			first += run - 1
			list = fmt.Appendf(list, "-%d", first)
		}
	}
	return string(list) + ")"
}

// AsTable takes the truth table of each function.
func (v Conversion) AsTable(ctx context.Context, columns []string) []text.Edit {
	outputs := make([]string, len(v.Functions))
	for k := range outputs {
		outputs[k] = v.name(k)
	}
	return v.restate(ctx, false, writeTable(logic.Names(v.Functions[0].Inputs), outputs, columns))
}

func writeTable(inputs, outputs, columns []string) string {
	grid := newGrid(inputs, outputs)
	lines := []string{grid.head()}
	row := make([]string, len(inputs)+len(outputs))
	for minterm := range len(columns[0]) {
		for i := range inputs {
			row[i] = strconv.Itoa(minterm >> (len(inputs) - 1 - i) & 1)
		}
		for k, column := range columns {
			row[len(inputs)+k] = column[minterm : minterm+1]
		}
		lines = append(lines, grid.line(rowIndent, row))
	}
	return strings.Join(append(lines, "end"), "\n")
}

// EmptyTable returns the edit that adds a table over the declared variables, in which every value is still open, and
// those variables. The offset must lie on a blank line or in a `vars`, and there must be at most the given number of
// them.
func (f *File) EmptyTable(offset, most int) (edit *text.Edit, inputs []string) {
	at, on := text.LineEnd(f.source, offset), false
	for _, s := range f.statements {
		if text.LineStart(f.source, s.span.Start) > offset {
			break
		}
		on = offset <= text.LineEnd(f.source, s.span.End)
		if on && (s.keyword != "vars" || s.failed) {
			return nil, nil
		}
		at = max(at, text.LineEnd(f.source, s.span.End))
		if s.keyword == "vars" {
			inputs = f.vars[:len(s.vars)+s.introduced]
		}
	}
	start := text.LineStart(f.source, offset)
	if len(inputs) == 0 || len(inputs) > most || !on && strings.TrimFunc(f.source[start:at], isBlank) != "" {
		return nil, nil
	}
	// A new name must not be a part of any word, which it might come to split.
	tokens, _ := lex(f.source, 0)
	name := "f"
	for n := 0; slices.ContainsFunc(tokens, func(t token) bool {
		return t.kind == tWord && strings.Contains(text.Of(f.source, t.span), name)
	}); n++ {
		name = fmt.Sprint("out_", n)
		if n == 0 {
			name = "y"
		}
	}
	table := writeTable(inputs, []string{name}, []string{strings.Repeat("-", 1<<len(inputs))})
	if on {
		table, start = "\n\n"+table, at
	}
	table = strings.ReplaceAll(table, "\n", text.LineBreak(f.source, 0))
	return &text.Edit{Span: text.Span{Start: start, End: at}, Text: table}, inputs
}
