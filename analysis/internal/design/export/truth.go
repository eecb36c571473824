package export

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A Truth is a whole truth table.
type Truth struct {
	Inputs, Outputs []string
	Columns         []string // for each output, a 0, 1 or - for each minterm
	Buses           []logic.Bus
}

// rows returns the cells of each row, for the inputs in the given order and then the outputs.
func (t Truth) rows(order []string) [][]string {
	rows := make([][]string, 1<<len(t.Inputs))
	shifts := make([]int, len(order))
	for i, input := range order {
		shifts[i] = len(t.Inputs) - 1 - slices.Index(t.Inputs, input)
	}
	for number := range rows {
		minterm := 0
		for i, shift := range shifts {
			bit := number >> (len(order) - 1 - i) & 1
			minterm |= bit << shift
			rows[number] = append(rows[number], "01"[bit:bit+1])
		}
		for _, column := range t.Columns {
			rows[number] = append(rows[number], column[minterm:minterm+1])
		}
	}
	return rows
}

func (t Truth) names() []string { return pla.Distinct(slices.Concat(t.Inputs, t.Outputs)) }

// Markdown writes the table as GitHub shows one.
func (t Truth) Markdown() string {
	p := &page.Page{Markdown: true}
	head := t.names()
	for i, name := range head {
		if identifier(name) != name {
			head[i] = p.Code(strings.Join(strings.Fields(name), " "))
		}
	}
	p.Table(slices.Insert(t.rows(t.Inputs), 0, head))
	return p.String() + "\n"
}

// CSV writes the table with an empty column between its inputs and its outputs, as Digital and Logic Friday read it.
func (t Truth) CSV() string {
	rows := t.rows(t.Inputs)
	for _, row := range rows {
		for i, cell := range row {
			row[i] = strings.Replace(cell, "-", "X", 1)
		}
	}
	return writeCSV(t.names(), rows, len(t.Inputs))
}

func writeCSV(header []string, rows [][]string, inputs int) string {
	for i, name := range header {
		// A spreadsheet would run it as a formula.
		if strings.ContainsAny(name[:1], "=+-@") {
			header[i] = "'" + name
		}
	}
	var out strings.Builder
	w := csv.NewWriter(&out)
	for _, record := range slices.Insert(rows, 0, header) {
		// Writing to memory does not fail.
		_ = w.Write(slices.Insert(record, inputs, ""))
	}
	w.Flush()
	return out.String()
}

// Logisim writes the table as Logisim-evolution imports one.
func (t Truth) Logisim() string {
	// Its buses have two bits or more, and end at bit 0.
	rule := func(span logic.Bus, bits int) (logic.Bus, bool) {
		return span, bits > 1 && span.Last == 0 && span.Width() == bits
	}
	d := &Design{Buses: t.Buses}
	inputs, outputs := d.ports(t.Inputs, rule), d.ports(pla.Distinct(t.Outputs), rule)
	var order, changes []string
	for _, p := range inputs {
		order = append(order, p.bits()...)
	}
	places := map[string]int{} // of the cells of the outputs
	for k, name := range pla.Distinct(t.Outputs) {
		places[name] = len(order) + k
	}
	namePorts(&scope{legal: programName, changes: &changes}, inputs, outputs)
	ports := slices.Concat(inputs, outputs)
	head := make([]string, len(ports))
	for i, p := range ports {
		head[i] = p.name
		if p.bus != nil {
			head[i] += fmt.Sprintf("[%d..0]", p.bus.First)
		}
	}
	line := func(words []string) string {
		for i, word := range words {
			words[i] = fmt.Sprintf("%-*s", max(len(head[i]), len(ports[i].signals)), word)
		}
		return strings.TrimRight(strings.Join(slices.Insert(words, len(inputs), "|"), " "), " ") + "\n"
	}
	var out strings.Builder
	first := line(slices.Clone(head))
	out.WriteString(comments("#", changes...) + first + strings.Repeat("~", len(first)-1) + "\n")
	for _, row := range t.rows(order) {
		words, at := make([]string, len(ports)), 0
		for i, p := range ports {
			for _, bit := range p.bits() {
				if i >= len(inputs) {
					at = places[bit]
				}
				words[i] += row[at]
				at++
			}
		}
		// A line of nothing but dashes would pass for a rule, so a don't-care is an x.
		out.WriteString(strings.ReplaceAll(line(words), "-", "x"))
	}
	return out.String()
}
