package export

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/engine"
)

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

// PLA writes a design as a Berkeley PLA, with or without the labels of its inputs and of its outputs. A POS has the
// type r, whose rows are the zeros.
func PLA(d *Design, inputLabels, outputLabels bool) string {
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
	rows := d.rows('1', '0')
	if d.Form == engine.POS {
		rows = d.rows('0', '~')
	}
	return pla.Write(labels(d.inputs(), inputLabels), labels(d.outputs(), outputLabels), rows, d.Form == engine.POS)
}

// CSV writes a design as a table with a row for each term. An output that does not use a term has an empty cell. The
// rows of a POS are the zeros, so a last one says that all else is 1.
func CSV(d *Design) string {
	mark, rest := byte('1'), "0"
	if d.Form == engine.POS {
		mark, rest = '0', "1"
	}
	inputs := len(d.inputs())
	header := pla.Distinct(slices.Concat(d.inputs(), d.outputs()))
	for i, name := range header {
		// A spreadsheet would run it as a formula.
		if strings.ContainsAny(name[:1], "=+-@") {
			header[i] = "'" + name
		}
	}
	records := [][]string{header}
	for _, row := range d.rows(mark, ' ') {
		record := make([]string, len(row))
		for i, cell := range row {
			record[i] = strings.TrimSpace(strings.Replace(string(cell), "-", "X", 1))
		}
		records = append(records, record)
	}
	last := slices.Concat(slices.Repeat([]string{"X"}, inputs), slices.Repeat([]string{rest}, len(header)-inputs))
	if len(records) == 1 {
		records = append(records, last)
	} else if d.Form == engine.POS && inputs > 0 {
		clear(last[:inputs])
		last[0] = "else"
		records = append(records, last)
	}
	var out strings.Builder
	w := csv.NewWriter(&out)
	for _, record := range records {
		// Writing to memory does not fail.
		_ = w.Write(slices.Insert(record, inputs, ""))
	}
	w.Flush()
	return out.String()
}
