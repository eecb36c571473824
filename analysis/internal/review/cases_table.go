package review

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// maxColumns is the most columns of a table. With more, each row is written as a condition.
const maxColumns = 12

// A column is one atom, or a subject that is compared with several constants.
type column struct {
	head   string
	inputs []int
}

func (p *problem) columns() (columns []*column) {
	bySubject := map[string]*column{}
	for v, input := range p.Inputs {
		own := &column{head: input.Text}
		if c := comparisonOf(input); c != nil && c.withConstant() {
			subject := subjectOf(input, c.Left)
			if shared := bySubject[subject]; shared != nil {
				shared.head, shared.inputs = c.Left, append(shared.inputs, v)
				continue
			}
			bySubject[subject] = own
		}
		own.inputs = []int{v}
		columns = append(columns, own)
	}
	return columns
}

// withConstant reports whether the right side is a literal, or is named like a constant.
func (c *comparison) withConstant() bool {
	name := c.Right[strings.LastIndexAny(c.Right, ".:")+1:]
	isCapital := name != "" && 'A' <= name[0] && name[0] <= 'Z' && !strings.ContainsAny(c.Right, "( ")
	return c.ToConstant || c.number != nil || isCapital || strings.IndexAny(c.Right, `"'`) == 0
}

// cell says what a row asks of a column.
func (p *problem) cell(of *column, r row) Prose {
	if len(of.inputs) == 1 {
		return words(cellOf[r[of.inputs[0]]])
	}
	var bounds []Prose
	var excluded []string
	for _, v := range of.inputs {
		c := comparisonOf(p.Inputs[v])
		switch value, known := r.value(v); {
		case !known:
		case c.equates(value):
			return code(c.Right)
		case !c.Relation.Ordering():
			excluded = append(excluded, c.Right)
		case value:
			bounds = append(bounds, code(c.Operator+" "+c.Right))
		default:
			bounds = append(bounds, code(c.Relation.Opposite(logic.Total)+" "+c.Right))
		}
	}
	switch {
	case len(excluded) == len(of.inputs):
		return words("other")
	case excluded != nil:
		bounds = append(bounds, words("not ").then(code(strings.Join(excluded, ", "))))
	case bounds == nil:
		return words("-")
	}
	return joinProse(bounds, ", ")
}

func (c *Cases) outcome(line *int) Prose {
	switch {
	case c.function:
		return words(fmt.Sprint(line != nil))
	case line == nil:
		return words("none")
	}
	return words(fmt.Sprint("line ", *line))
}

// Table returns the cases for a reader.
func (c *Cases) Table() *Table {
	table := &Table{Title: words("Cases of ").then(c.title), Notes: append(c.notes(), c.assumptions()...)}
	columns := c.columns()
	table.Rows = c.grid(columns)
	if table.Rows != nil {
		return table
	}
	spelled := len(columns) > maxColumns || slices.ContainsFunc(c.Rows, func(r Case) bool { return r.Condition != "" })
	var head []Prose
	if spelled {
		head, columns = []Prose{words("when")}, nil
	}
	for _, of := range columns {
		head = append(head, code(of.head))
	}
	table.Rows = [][]Prose{append(head, words(map[bool]string{false: "branch", true: "value"}[c.function]))}
	for _, one := range c.Rows {
		var cells []Prose
		if spelled {
			cells = []Prose{code(cmp.Or(one.Condition, c.spell(c.sum(row(one.When).literals()))))}
		}
		for _, of := range columns {
			cells = append(cells, c.cell(of, row(one.When)))
		}
		table.Rows = append(table.Rows, append(cells, c.outcome(one.Line)))
	}
	return table
}

func (c *Cases) notes() (notes []Prose) {
	if c.Ordered {
		notes = append(notes, words("The first row that fits is taken. Rows that stand alone would be too many."))
	}
	if c.function {
		return notes
	}
	for _, line := range c.Unreached {
		notes = append(notes, words(fmt.Sprintf("The branch on line %d is never taken.", line)))
	}
	switch {
	case c.Missing == "":
		return append(notes, words("All cases are covered."))
	case c.Ordered:
		return append(notes, words("Some cases reach no branch, such as ").then(code(c.Missing), words(".")))
	}
	return append(notes, words("No branch is taken when ").then(code(c.Missing), words(".")))
}

// maxGridValues is the most values of a subject on one side of a grid.
const maxGridValues = 6

// grid returns the table of two subjects with one across and the other down, or nil if they are not that.
func (c *Cases) grid(columns []*column) (rows [][]Prose) {
	if len(columns) != 2 || len(c.Inputs) == 2 || len(c.Inputs) > 2*maxGridValues {
		return nil
	}
	w := c.walker()
	down, across := w.valuesOf(columns[0]), w.valuesOf(columns[1])
	if len(down) > maxGridValues || len(across) > maxGridValues {
		return nil
	}
	label := func(of *column, value []logic.Literal) Prose {
		return c.cell(of, rowOf(len(c.Inputs), w.shortest(value)))
	}
	head := []Prose{code(columns[0].head).then(words(" \\ "), code(columns[1].head))}
	for _, right := range across {
		head = append(head, label(columns[1], right))
	}
	rows = append(rows, head)
	for _, left := range down {
		cells := []Prose{label(columns[0], left)}
		for _, right := range across {
			cells = append(cells, c.outcomeAt(w, slices.Concat(left, right)))
		}
		rows = append(rows, cells)
	}
	return rows
}

// outcomeAt says where some values of all inputs lead. It says nothing if they cannot occur.
func (c *Cases) outcomeAt(w *walker, point []logic.Literal) Prose {
	for _, b := range c.branches {
		if taken, _ := evaluate(b.test, rowOf(len(c.Inputs), point).value); taken && w.possible(point...) {
			return c.outcome(b.number())
		}
	}
	return nil
}

// valuesOf returns the ways in which the atoms of a column can come out together.
func (w *walker) valuesOf(of *column) [][]logic.Literal {
	values := [][]logic.Literal{nil}
	for _, v := range of.inputs {
		var longer [][]logic.Literal
		for _, start := range values {
			for _, value := range []bool{true, false} {
				if next := append(slices.Clone(start), logic.Literal{Var: v, Value: value}); w.possible(next...) {
					longer = append(longer, next)
				}
			}
		}
		values = longer
	}
	return values
}

// shortest returns a product without the literals that follow from the others.
func (w *walker) shortest(product []logic.Literal) []logic.Literal {
	for i := len(product) - 1; i >= 0 && len(product) > 1; i-- {
		if fewer := slices.Delete(slices.Clone(product), i,
			i+1); !w.possible(append(slices.Clone(fewer), product[i].Not())...) {
			product = fewer
		}
	}
	return product
}
