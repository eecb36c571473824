package csvtable

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// maxTitles is the most records that may stand above the header.
const maxTitles = 100

// A header is the record that names the columns.
type header struct {
	names []string // empty for a column without one
	span  text.Span
}

// findHeader returns the header and the records after it, the first of them at hand, with the separator that makes most
// columns of the header. It returns nil if there is none.
func findHeader(source string) (best header, rest *records) {
	for _, separator := range separators {
		r := newRecords(source, separator)
		var above header
		for titles := 0; titles <= maxTitles && r.next(); titles++ {
			if !isRow(r.cells, above) {
				above = header{slices.Clone(r.cells), r.line()}
				continue
			}
			if named(above.names) > named(best.names) && len(above.names) > 1 {
				best, rest = above, r
			}
			break
		}
	}
	for i, name := range best.names {
		best.names[i] = cleanName(name)
	}
	return best, rest
}

func isBar(cell string) bool { return strings.Trim(cell, "|") == "" }

func named(cells []string) (count int) {
	for _, cell := range cells {
		if !isBar(cell) {
			count++
		}
	}
	return count
}

// isRow reports whether most cells of a record are values. Letters such as x and F are names too, so a record of those
// is a row only below a header of its width.
func isRow(cells []string, above header) bool {
	if named(above.names) > 1 && cells[0] == "else" {
		return true
	}
	values, letters := 0, 0
	for _, cell := range cells {
		if meaning(cell) == 0 {
			continue
		}
		values++
		if len(cell) == 1 && cell[0] >= 'A' {
			letters++
		}
	}
	if named(above.names) == named(cells) && len(cells) > 1 {
		return 2*values > named(cells) || values > letters && values > 1
	}
	return 2*values > named(cells) && values > letters && len(cells) > 1
}

// guarded matches a name that has an apostrophe before it so that a spreadsheet does not take it for a formula.
var guarded = regexp.MustCompile(`^'[-=+@]`)

func cleanName(name string) string {
	if isBar(name) || !utf8.ValidString(name) {
		return strings.Trim(name, "|")
	}
	name = strings.Join(strings.FieldsFunc(strings.NewReplacer("’", "'", "‘", "'").Replace(name), text.Blank), " ")
	if guarded.MatchString(name) {
		return name[1:]
	}
	return name
}

// bus matches a name such as A[3..0], which Logisim writes over the first column of several.
var bus = regexp.MustCompile(`^(.+)\[([0-9]{1,4})(?:\.\.|:)([0-9]{1,4})\]$`)

// spreadBuses gives each bit of a bus its name.
func (h *header) spreadBuses() {
	for i := 0; i < len(h.names) && len(h.names) <= engine.MaxInputs+engine.MaxOutputs; i++ {
		match := bus.FindStringSubmatch(h.names[i])
		if match == nil {
			continue
		}
		high, _ := strconv.Atoi(match[2])
		low, _ := strconv.Atoi(match[3])
		if high < low || named(h.names[i:min(len(h.names), i+1+high-low)]) > 1 {
			continue
		}
		h.names = append(h.names, make([]string, max(0, i+1+high-low-len(h.names)))...)
		for bit := high; bit >= low; bit-- {
			h.names[i+high-bit] = fmt.Sprintf("%s[%d]", match[1], bit)
		}
	}
}

// A layout has the numbers of the columns that are inputs, and of those that are outputs.
type layout struct {
	inputs, outputs []int
	guessed         bool // only its place has made the last column the output
}

func (h *header) layout(wanted Columns) (l layout, err error) {
	var all, gaps []int
	seen := map[string]bool{}
	for i, name := range h.names {
		switch {
		case name == "":
			continue
		case !utf8.ValidString(name):
			return l, fmt.Errorf("the name %s is not UTF-8; save the file as UTF-8", text.Quote(name))
		case seen[name]:
			return l, fmt.Errorf("two columns are named %s", text.Quote(name))
		case all != nil && h.names[i-1] == "":
			gaps = append(gaps, len(all))
		}
		all = append(all, i)
		seen[name] = true
	}
	l.inputs, err = h.find(wanted.Inputs)
	if err != nil {
		return l, err
	}
	l.outputs, err = h.find(wanted.Outputs)
	if err != nil {
		return l, err
	}
	left, right := all, all[len(all)-1:]
	if len(gaps) == 1 {
		left, right = all[:gaps[0]], all[gaps[0]:]
	} else if l.outputs == nil && len(gaps) > 1 {
		return l, fmt.Errorf("%d empty columns could part the inputs from the outputs; name the outputs with --outputs",
			len(gaps))
	}
	if l.outputs == nil {
		l.outputs = right
		l.guessed = len(gaps) == 0
	}
	isOutput := func(i int) bool { return slices.Contains(l.outputs, i) }
	if l.inputs == nil {
		l.inputs = slices.DeleteFunc(slices.Clone(left), isOutput)
	} else if i := slices.IndexFunc(l.inputs, isOutput); i >= 0 {
		return l, fmt.Errorf("%s cannot be both an input and an output", text.Quote(h.names[l.inputs[i]]))
	}
	return l, truth.Excess(len(l.inputs), len(l.outputs))
}

// find returns the columns that have the names. A name such as a..g stands for a run of them.
func (h *header) find(names []string) (columns []int, err error) {
	for _, name := range names {
		name = cleanName(name)
		first := slices.Index(h.names, name)
		last := first
		if from, to, isRun := strings.Cut(name, ".."); first < 0 && isRun && from != "" && to != "" {
			first, last = slices.Index(h.names, from), slices.Index(h.names, to)
		}
		if name == "" || first < 0 || last < first {
			all := text.Brief(strings.Join(h.named(), ", "))
			return nil, fmt.Errorf("there is no column %s; the header has %s", text.Quote(name), all)
		}
		for i := first; i <= last; i++ {
			if h.names[i] != "" && !slices.Contains(columns, i) {
				columns = append(columns, i)
			}
		}
	}
	return columns, nil
}

func (h *header) named() []string { return slices.DeleteFunc(slices.Clone(h.names), isBar) }

func (h *header) pick(columns []int) (names []string) {
	for _, i := range columns {
		names = append(names, h.names[i])
	}
	return names
}
