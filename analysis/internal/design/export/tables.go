package export

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/engine"
)

// The formats here have a row for each term, so they take only covers.

// rows returns a row for each distinct term of a design: a cell for each input, then one for each output. That is mark
// if the output uses the term, and silent otherwise.
func (d *Design) rows(mark, silent byte) (rows [][]byte) {
	inputs := d.inputs()
	outputs := len(d.outputs())
	places := map[string]int{}
	known := map[string][]byte{}
	first := len(inputs)
	for i, input := range inputs {
		places[input] = i
	}
	for _, b := range d.Blocks {
		cube := bytes.Repeat([]byte{'-'}, len(inputs))
		for _, term := range b.Cover {
			for i, cell := range []byte(term.String()) {
				cube[places[b.Inputs[i]]] = cell
			}
			row := known[string(cube)]
			if row == nil {
				row = slices.Concat(cube, bytes.Repeat([]byte{silent}, outputs))
				rows = append(rows, row)
				known[string(cube)] = row
			}
			for k := range b.Outputs {
				if term.Serves(k) {
					row[first+k] = mark
				}
			}
		}
		first += len(b.Outputs)
	}
	return rows
}

// inverted tells for each output whether its rows cover its complement.
func (d *Design) inverted() (inverted []bool) {
	for _, b := range d.Blocks {
		for k := range b.Outputs {
			inverted = append(inverted, b.inverts(k))
		}
	}
	return inverted
}

// PLA returns a design as a Berkeley PLA, with or without the labels of its inputs and of its outputs. A POS has the
// type r, whose rows are the zeros.
func PLA(d *Design, inputLabels, outputLabels bool) pla.Output {
	word := func(name string) string {
		name = strings.Join(strings.Fields(name), "_")
		if name == `\` || strings.HasPrefix(name, "#") {
			return "_" + name
		}
		return name
	}
	labels := func(names []string, given bool) pla.Labels {
		for i, name := range names {
			names[i] = word(name)
		}
		return pla.Labels{Names: pla.Distinct(names), Given: given}
	}
	out := pla.Output{Inputs: labels(d.inputs(), inputLabels), Outputs: labels(d.outputs(), outputLabels)}
	if slices.ContainsFunc(d.Blocks, func(b Block) bool { return b.Inverted != nil }) {
		out.Inverted = d.inverted()
	}
	if d.Form == engine.POS {
		out.Type = "r"
		out.Rows = d.rows('0', '~')
	} else {
		out.Rows = d.rows('1', '0')
	}
	return out
}

// CSV writes a design as a table with a row for each term. An output that does not use a term has an empty cell. The
// rows of a POS and of an inverted output are zeros, so a last row says where all else is 1.
func CSV(d *Design) string {
	inputs := len(d.inputs())
	var marks, rest []string // by output
	for _, inverted := range d.inverted() {
		if inverted != (d.Form == engine.POS) {
			marks, rest = append(marks, "0"), append(rest, "1")
		} else {
			marks, rest = append(marks, "1"), append(rest, "0")
		}
	}
	records := d.records(marks, "")
	last := slices.Concat(slices.Repeat([]string{"X"}, inputs), rest)
	switch {
	case len(records) == 0:
		records = append(records, last)
	case inputs == 0:
		for k, cell := range records[0] {
			records[0][k] = cmp.Or(cell, rest[k])
		}
	case slices.Contains(rest, "1"):
		clear(last[:inputs])
		last[0] = "else"
		records = append(records, last)
	}
	return writeCSV(pla.Distinct(slices.Concat(d.inputs(), d.outputs())), records, inputs)
}

// IsPlainSOP reports whether each output is the OR of its terms.
func (d *Design) IsPlainSOP() bool {
	hasNetlist := slices.ContainsFunc(d.Blocks, func(b Block) bool { return b.Netlist != nil })
	return d.Form == engine.SOP && !hasNetlist && !slices.Contains(d.inverted(), true)
}

// Digital writes a plain SOP as Digital does: like [CSV], but with a 0 where an output does not use a term.
func Digital(d *Design) string {
	inputs, outputs := len(d.inputs()), len(d.outputs())
	records := d.records(slices.Repeat([]string{"1"}, outputs), "0")
	if len(records) == 0 {
		records = append(records, slices.Concat(slices.Repeat([]string{"X"}, inputs),
			slices.Repeat([]string{"0"}, outputs)))
	}
	return writeCSV(pla.Distinct(slices.Concat(d.inputs(), d.outputs())), records, inputs)
}

// records returns the cells of each term. An output has its mark if it uses the term, and the unused cell otherwise.
func (d *Design) records(marks []string, unused string) (records [][]string) {
	for _, row := range d.rows('1', '0') {
		inputs := len(row) - len(marks)
		record := strings.Split(strings.ReplaceAll(string(row[:inputs]), "-", "X"), "")
		for k, cell := range row[inputs:] {
			if cell == '1' {
				record = append(record, marks[k])
			} else {
				record = append(record, unused)
			}
		}
		records = append(records, record)
	}
	return records
}
