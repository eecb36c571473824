package engine

import (
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// A Step is one block of a derivation: a heading, a paragraph or a table.
type Step struct {
	Heading string
	Text    Phrase
	Table   [][]Phrase // the head, then the rows
	Omitted int        // the rows that a long table leaves out
}

// A Phrase is text in which formulas and names are still to be spelled. Each of its parts is a string, a [Formula], an
// [InputName] or an [OutputName].
type Phrase []any

type (
	// A Formula is a cover to be written in a form. Its terms are in the order in which to write them.
	Formula struct {
		Cover Cover
		Form  Form
	}
	// An InputName stands for the name of the input with that number.
	InputName int
	// An OutputName stands for the name of the output with that number.
	OutputName int
)

// derivation returns the steps of a log, which may be nil, for a function of the given number of inputs.
func derivation(log *steps.Log, inputs int) (all []Step) {
	if log == nil {
		return nil
	}
	for _, s := range log.Steps {
		step := Step{Heading: s.Heading, Text: phrase(s.Text, inputs)}
		if s.Table != nil {
			step.Omitted = s.Table.Omitted
			for _, row := range append([][]steps.Phrase{s.Table.Head}, s.Table.Rows...) {
				cells := make([]Phrase, len(row))
				for i, cell := range row {
					cells[i] = phrase(cell, inputs)
				}
				step.Table = append(step.Table, cells)
			}
		}
		all = append(all, step)
	}
	return all
}

func phrase(parts steps.Phrase, inputs int) (p Phrase) {
	for _, part := range parts {
		switch part := part.(type) {
		case steps.Input:
			p = append(p, InputName(part))
		case steps.Output:
			p = append(p, OutputName(part))
		case steps.Minterms:
			p = append(p, minterm.Width(inputs).Covered(cube.Cube(part))...)
		case steps.Formula:
			var f Formula
			if part.POS {
				f.Form = POS
			}
			for _, c := range part.Cubes {
				f.Cover = append(f.Cover, Cube{bits: c, inputs: inputs})
			}
			p = append(p, f)
		default:
			p = append(p, part)
		}
	}
	return p
}
