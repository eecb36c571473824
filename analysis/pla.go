package analysis

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/cond"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/pla"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// MaxPLASize is the length of the longest PLA that is read.
const MaxPLASize = 256 << 20

// ErrPLATooLarge reports a PLA past MaxPLASize.
var ErrPLATooLarge = fmt.Errorf("the PLA is larger than %d MiB, the limit", MaxPLASize>>20)

// IsPLA reports whether a text starts as a Berkeley PLA does, with the lines that give its size.
func IsPLA(source string) bool { return pla.Recognize(source) }

// ReadPLA returns the outputs of a Berkeley PLA, which share their terms, and the problems with it. A PLA with an error
// gives no function.
func ReadPLA(ctx context.Context, source string) (functions []*Function, problems []Finding, err error) {
	if len(source) > MaxPLASize {
		return nil, nil, ErrPLATooLarge
	}
	file := pla.Parse(source)
	if file.Failed() {
		return nil, file.Problems, nil
	}
	inputs, names := file.Inputs.Names, file.Outputs.Names
	logic, err := engine.NewFunctions(ctx, len(inputs), len(names), file.Rows, file.Unlisted)
	if ctx.Err() != nil {
		return nil, nil, ctx.Err()
	} else if err != nil {
		return nil, append(file.Problems, refusal(source, file, err)), nil
	}
	spelling := &cond.Condition{Root: cond.Gate(cond.And), Style: boolfile.Textbook(inputs)}
	for i, name := range inputs {
		spelling.Inputs = append(spelling.Inputs, &cond.Atom{Literal: cond.Literal{Var: i, Value: true}, Text: name})
	}
	all := &Group{Names: names, Inputs: inputs, Span: file.Header, spelling: spelling, pla: file}
	for k, name := range names {
		all.outputs = append(all.outputs, output{logic: logic[k]})
		one := *all
		one.Names, one.outputs = names[k:k+1:k+1], all.outputs[k:k+1:k+1]
		f := &Function{Name: name, Inputs: slices.Clone(inputs), Span: file.Header, Logic: logic[k], alone: &one}
		f.onto = func(places []int, width int) (*engine.Function, error) { return column(ctx, file, k, places, width) }
		if len(names) > 1 {
			f.share = all
		}
		functions = append(functions, f)
	}
	return functions, file.Problems, nil
}

// refusal says why the rows of a PLA make no functions.
func refusal(source string, file *pla.File, err error) Finding {
	conflict, ok := errors.AsType[engine.ConflictError](err)
	if !ok {
		return Finding{Span: file.Header, Context: file.Header, Rule: finding.Limit, Severity: Error, Message: err.Error()}
	}
	value, here, there := 1, file.Starts[conflict.One], file.Starts[conflict.Zero]
	if here < there {
		value, here, there = 0, there, here
	}
	row := Span{Start: here, End: text.LineEnd(source, here)}
	return Finding{Span: row, Context: row, Rule: finding.Contradiction, Severity: Error, Message: fmt.Sprintf(
		"this row makes %s %d at a point where the row on line %d makes it %d",
		text.Quote(file.Outputs.Names[conflict.Output]), value, text.LineNumber(source, there), 1-value)}
}

// column returns one output of a PLA with its inputs moved to other places among more.
func column(ctx context.Context, file *pla.File, output int, places []int, width int) (*engine.Function, error) {
	var rows []engine.Row
	moved := []byte(strings.Repeat("-", width))
	for _, row := range file.Rows {
		if value := row.Outputs[output]; value == '-' || value != '~' && value != file.Unlisted {
			for i, place := range places {
				moved[place] = row.Inputs[i]
			}
			rows = append(rows, engine.Row{Inputs: string(moved), Outputs: row.Outputs[output : output+1]})
		}
	}
	functions, err := engine.NewFunctions(context.WithoutCancel(ctx), width, 1, rows, file.Unlisted)
	if err != nil {
		return nil, err
	}
	return functions[0], nil
}

// FromPLA reports whether the group was read from a PLA.
func (g *Group) FromPLA() bool { return g.pla != nil }

// WritePLA returns one Berkeley PLA with a cover of each group. Inputs of the same name are one, and so are equal terms.
// A POS becomes a PLA of type r, whose rows are the zeros. It has labels unless the groups came from a PLA without them.
func WritePLA(groups []*Group, covers []engine.Cover, form engine.Form) string {
	var inputs, outputs []string
	places := map[string]int{}
	for _, g := range groups {
		for _, name := range g.Inputs {
			if _, seen := places[name]; !seen {
				places[name], inputs = len(inputs), append(inputs, name)
			}
		}
		outputs = append(outputs, g.Names...)
	}
	sheet := pla.NewWriter(pla.Labels{Names: inputs, Given: true}, pla.Labels{Names: pla.Distinct(outputs), Given: true}, form == engine.POS)
	if len(groups) > 0 && groups[0].pla != nil {
		sheet.Inputs.Given, sheet.Outputs.Given = groups[0].pla.Inputs.Given, groups[0].pla.Outputs.Given
	}
	first := 0
	for n, g := range groups {
		row := []byte(strings.Repeat("-", len(inputs)))
		for _, term := range covers[n] {
			for i, cell := range []byte(term.String()) {
				row[places[g.Inputs[i]]] = cell
			}
			for k := range g.Names {
				if term.Serves(k) {
					sheet.Mark(row, first+k)
				}
			}
		}
		first += len(g.Names)
	}
	return sheet.String()
}
