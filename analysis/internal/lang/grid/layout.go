package grid

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// IsBar reports whether a cell is empty, or only parts the columns beside it.
func IsBar(cell string) bool { return strings.Trim(cell, "|") == "" }

// guarded matches a name that has an apostrophe before it so that a spreadsheet does not take it for a formula.
var guarded = text.Pattern(`^'[-=+@]`)

// CleanName returns the name of a column without what editors and spreadsheets do to it.
func CleanName(name string) string {
	if IsBar(name) || !utf8.ValidString(name) {
		return strings.Trim(name, "|")
	}
	name = strings.Join(strings.FieldsFunc(strings.NewReplacer("’", "'", "‘", "'").Replace(name), text.Blank), " ")
	if guarded().MatchString(name) {
		return name[1:]
	}
	return name
}

// A layout has the numbers of the columns that are inputs, and of those that are outputs.
type layout struct {
	inputs, outputs []int
	guessed         bool // only its place has made the last column the output
}

func (t *Table) layout(wanted Columns) (l layout, err error) {
	var all, gaps []int
	seen := map[string]bool{}
	for i, name := range t.Names {
		switch {
		case name == "":
			continue
		case !utf8.ValidString(name):
			return l, fmt.Errorf("the name %s is not UTF-8; save the file as UTF-8", text.Quote(name))
		case seen[name]:
			return l, fmt.Errorf("two columns are named %s", text.Quote(name))
		case all != nil && t.Names[i-1] == "":
			gaps = append(gaps, len(all))
		}
		all = append(all, i)
		seen[name] = true
	}
	if len(all) == 0 {
		return l, errors.New("no column has a name")
	}
	l.inputs, err = t.find(wanted.Inputs)
	if err != nil {
		return l, err
	}
	l.outputs, err = t.find(wanted.Outputs)
	if err != nil {
		return l, err
	}
	left, right := all, all[len(all)-1:]
	if len(all) == len(t.Names) && t.Inputs > 0 && l.outputs == nil {
		gaps = []int{t.Inputs}
	}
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
		return l, fmt.Errorf("%s cannot be both an input and an output", text.Quote(t.Names[l.inputs[i]]))
	}
	return l, truth.Excess(len(l.inputs), len(l.outputs))
}

// Has reports whether the table has the columns that a name stands for.
func (t *Table) Has(name string) bool {
	_, err := t.find([]string{name})
	return err == nil
}

// Others returns the names of the columns that some names do not stand for.
func (t *Table) Others(names []string) (others []string) {
	// A name that is no column is reported when the table is read.
	taken, _ := t.find(names)
	for i, name := range t.Names {
		if !slices.Contains(taken, i) {
			others = append(others, name)
		}
	}
	return others
}

// find returns the columns that have the names. A name such as a..g stands for a run of them, and that of a bus for its
// bits.
func (t *Table) find(names []string) (columns []int, err error) {
	for _, name := range names {
		name = CleanName(name)
		first := slices.Index(t.Names, name)
		last := first
		if from, to, isRun := strings.Cut(name, ".."); first < 0 && isRun && from != "" && to != "" {
			first, last = slices.Index(t.Names, from), slices.Index(t.Names, to)
		}
		if bits := t.bitsOf(name); first < 0 && bits != nil {
			columns = append(columns, bits...)
			continue
		}
		if name == "" || first < 0 || last < first {
			all := text.Brief(strings.Join(t.named(), ", "))
			return nil, fmt.Errorf("there is no column %s; the header has %s", text.Quote(name), all)
		}
		for i := first; i <= last; i++ {
			if t.Names[i] != "" && !slices.Contains(columns, i) {
				columns = append(columns, i)
			}
		}
	}
	return columns, nil
}

func (t *Table) named() []string { return slices.DeleteFunc(slices.Clone(t.Names), IsBar) }

func (t *Table) pick(columns []int) (names []string) {
	for _, i := range columns {
		names = append(names, t.Names[i])
	}
	return names
}

func (t *Table) bitsOf(bus string) (columns []int) {
	for i, name := range t.Names {
		if base, _, isBit := logic.ParseBit(name); isBit && base == bus {
			columns = append(columns, i)
		}
	}
	return columns
}
