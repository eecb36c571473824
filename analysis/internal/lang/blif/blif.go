// Package blif reads a combinational model in the Berkeley Logic Interchange Format, which ABC, SIS and Yosys write.
// Each `.names` gives the last net that it names as a sum of cubes over the others:
//
//	.model majority
//	.inputs a b c
//	.outputs y
//	.names a b c y
//	11- 1
//	1-1 1
//	-11 1
//	.end
package blif

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/lang/nets"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var opening = text.Pattern(`(?m)(?:^|[\r\x{FEFF}])[ \t]*\.(?:model|inputs|outputs)[ \t]`)

// Recognize reports whether the start of a text declares a model or its ports.
func Recognize(source string) bool {
	return len(opening().FindAllStringIndex(source[:min(len(source), 1<<16)], 2)) == 2
}

// refused holds the keywords of what is no combinational logic, or is defined elsewhere.
var refused = map[string]string{
	".latch":      "a register",
	".mlatch":     "a register",
	".subckt":     "an instance of another model; flatten the design first",
	".gate":       "a cell of a library",
	".search":     "another file",
	".start_kiss": "the state table of a machine",
	".blackbox":   "a model without logic",
}

// harmless are the keywords that say nothing of the logic: delays, loads and Yosys's annotations.
var harmless = []string{
	".area", ".delay", ".wire_load_slope", ".wire", ".input_arrival", ".default_input_arrival", ".output_required",
	".default_output_required", ".input_drive", ".default_input_drive", ".max_input_load", ".default_max_input_load",
	".output_load", ".default_output_load", ".cname", ".attr", ".param",
}

// A statement is a line with those that a backslash joins to it.
type statement struct {
	words []string
	span  text.Span // of its first line
}

type reader struct {
	model      nets.Circuit
	part       *nets.Circuit // that the statements define: the model, or its don't-cares
	statements []statement
}

// Parse reads the first model of a text. Chosen says that the user has picked some outputs.
func Parse(source string, chosen bool) grid.File {
	r := &reader{statements: statementsOf(source)}
	r.model = nets.Circuit{Source: source, Undriven: "is no input, and no `.names` defines it"}
	r.part = &r.model
	// Lines above the first keyword are a title.
	for len(r.statements) > 0 && r.statements[0].words[0][0] != '.' {
		r.statements = r.statements[1:]
	}
	if len(r.statements) > 0 {
		r.model.Head = r.statements[0].span
	}
	if err := nets.Try(r.read); err != nil {
		return err.File()
	}
	r.model.Buses = logic.BusesOf(slices.Concat(r.model.Inputs, r.model.Outputs))
	return r.model.File(chosen)
}

func statementsOf(source string) (statements []statement) {
	joined := false
	for start := 0; start < len(source); {
		end := text.LineEnd(source, start)
		code, _, _ := strings.Cut(source[start:end], "#")
		code, continues := strings.CutSuffix(strings.TrimRightFunc(code, text.Blank), `\`)
		words := strings.FieldsFunc(code, text.Blank)
		if last := len(statements) - 1; joined {
			statements[last].words = append(statements[last].words, words...)
		} else if len(words) > 0 {
			statements = append(statements, statement{words, text.Trim(source, text.Span{Start: start, End: end})})
		}
		joined = continues && (joined || len(words) > 0)
		start = text.NextLine(source, end)
	}
	return statements
}

func (r *reader) read() {
	for len(r.statements) > 0 {
		s := r.statements[0]
		r.statements = r.statements[1:]
		switch keyword, args := s.words[0], s.words[1:]; {
		case keyword == ".end" || keyword == ".model" && s.span != r.model.Head:
			return
		case keyword == ".model" || slices.Contains(harmless, keyword):
		case keyword == ".inputs":
			r.part.Inputs = append(r.part.Inputs, args...)
		case keyword == ".outputs":
			r.part.Outputs = append(r.part.Outputs, args...)
		case keyword == ".names" && len(args) > 0:
			r.readCover(s)
		case keyword == ".conn" && len(args) == 2:
			part := r.part
			part.Drive(args[1], s.span, func() *logic.Node { return part.Value(args[0], s.span) })
		case keyword == ".exdc" && r.model.DontCares == nil:
			r.part = &nets.Circuit{Source: r.model.Source, Undriven: r.model.Undriven}
			r.model.DontCares = r.part
		case refused[keyword] != "":
			nets.Fail(s.span, "boolsp reads only combinational BLIF, and `%s` is %s", keyword, refused[keyword])
		default:
			nets.Fail(s.span, "cannot read %s here", text.Quote(strings.Join(s.words, " ")))
		}
	}
}

// readCover reads the rows below a `.names`. They list either the ones of its net or the zeros.
func (r *reader) readCover(s statement) {
	inputs, output := s.words[1:len(s.words)-1], s.words[len(s.words)-1]
	var cubes []string
	value := byte('1')
	for ; len(r.statements) > 0 && r.statements[0].words[0][0] != '.'; r.statements = r.statements[1:] {
		row := r.statements[0]
		cells := strings.Join(row.words, "")
		cube, own := cells[:len(cells)-1], cells[len(cells)-1]
		switch {
		case len(cube) != len(inputs) || strings.Trim(cube, "01-") != "" || own != '0' && own != '1':
			nets.Fail(row.span, "a row of this `.names` has a 0, 1 or - for each of its %s, and then a 0 or a 1",
				text.Count(len(inputs), "input"))
		case cubes != nil && own != value:
			nets.Fail(row.span, "the rows of a `.names` all end in 1, or all in 0")
		}
		cubes = append(cubes, cube)
		value = own
	}
	part := r.part
	part.Drive(output, s.span, func() *logic.Node {
		operands := make([]*logic.Node, len(inputs))
		for i, input := range inputs {
			operands[i] = part.Value(input, s.span)
		}
		if value == '0' {
			return logic.Negate(sum(cubes, operands))
		}
		return sum(cubes, operands)
	})
}

func sum(cubes []string, operands []*logic.Node) *logic.Node {
	terms := make([]*logic.Node, len(cubes))
	for k, cube := range cubes {
		var literals []*logic.Node
		for i, cell := range cube {
			switch cell {
			case '0':
				literals = append(literals, logic.Negate(operands[i]))
			case '1':
				literals = append(literals, operands[i])
			}
		}
		terms[k] = logic.Join(logic.And, literals...)
	}
	return logic.Join(logic.Or, terms...)
}
