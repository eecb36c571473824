// Package steps holds a derivation as data: headings, paragraphs and tables over terms that are not yet spelled in any
// notation. Whatever the function, a log stays small, since every table and list in it is cut short with a note.
package steps

import (
	"fmt"
	"iter"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/cube"
)

const (
	// maxRows is the most rows of a table, and maxNumbers the most of a list of minterms.
	maxRows, maxNumbers = 64, 64
	// A formula or a list is cut once it is about maxList characters long, and a table at maxTable.
	maxList, maxTable = 500, 12_000
)

type (
	// A Phrase is a run of strings, Formulas, Inputs, Outputs and Minterms.
	Phrase []any
	// A Formula is the sum of some cubes, or the product of the clauses that rule them out.
	Formula struct {
		Cubes []cube.Cube
		POS   bool
	}
	// An Input stands for the name of an input.
	Input int
	// An Output stands for the name of an output.
	Output int
	// Minterms stands for the list of a cube's minterms, whose numbers depend on how many inputs there are.
	Minterms cube.Cube
)

// P joins parts into a phrase. It splices phrases in, takes a cube for a product, and prints anything else.
func P(parts ...any) (p Phrase) {
	for _, part := range parts {
		switch part := part.(type) {
		case Phrase:
			p = append(p, part...)
		case cube.Cube:
			p = append(p, Formula{Cubes: []cube.Cube{slices.Clone(part)}})
		case Formula, Input, Output, Minterms:
			p = append(p, part)
		default:
			p = append(p, fmt.Sprint(part))
		}
	}
	return p
}

// Sum returns the sum of the cubes.
func Sum(cubes []cube.Cube) Phrase { return formula(cubes, false) }

// Clauses returns the product of the clauses that rule the cubes out.
func Clauses(cubes []cube.Cube) Phrase { return formula(cubes, true) }

// length estimates the characters that p takes.
func (p Phrase) length() (n int) {
	for _, part := range p {
		switch part := part.(type) {
		case string:
			n += len(part)
		case Formula:
			for _, c := range part.Cubes {
				n += termLength(c)
			}
		default:
			n += 2
		}
	}
	return n
}

func termLength(c cube.Cube) int { return 2 + 2*c.Size() }

func formula(cubes []cube.Cube, pos bool) Phrase {
	shown := 0
	for length := 0; shown < len(cubes) && length < maxList; shown++ {
		length += termLength(cubes[shown])
	}
	return P(Formula{slices.Clone(cubes[:shown]), pos}, rest(len(cubes), shown))
}

func rest(count, shown int) Phrase {
	if count <= shown {
		return nil
	}
	return P(" … (", count, " in all)")
}

// List joins the items, each as show gives it, or says "none".
func List[T any](items []T, separator string, show func(T) any) Phrase {
	if len(items) == 0 {
		return P("none")
	}
	p, shown := P(show(items[0])), 1
	for ; shown < len(items) && p.length() < maxList; shown++ {
		p = append(p, P(separator, show(items[shown]))...)
	}
	return P(p, rest(len(items), shown))
}

// Terms lists cubes as products.
func Terms(cubes []cube.Cube) Phrase { return List(cubes, ", ", func(c cube.Cube) any { return c }) }

// Numbers lists minterms, or says "none".
func Numbers(numbers iter.Seq[uint64]) Phrase {
	var text []byte
	count := 0
	for n := range numbers {
		count++
		if count <= maxNumbers {
			text = fmt.Append(text, " ", n)
		}
	}
	if count == 0 {
		return P("none")
	}
	return P(string(text[1:]), rest(count, maxNumbers))
}

// Count returns a number with its noun, as in "1 term" and "2 terms".
func Count(n int, noun string) Phrase {
	if n == 1 {
		return P("1 ", noun)
	}
	return P(n, " ", noun, "s")
}

// A Step is a heading, a paragraph or a table.
type Step struct {
	Heading string
	Text    Phrase
	Table   *Table
}

// A Log gathers steps. A method that is given none records nothing.
type Log struct{ Steps []Step }

// Heading opens a part of the derivation.
func (l *Log) Heading(title string) { l.Steps = append(l.Steps, Step{Heading: title}) }

// Say adds a paragraph.
func (l *Log) Say(parts ...any) { l.Steps = append(l.Steps, Step{Text: P(parts...)}) }

// Table adds a table with the given head. Rows may be added to it after later steps.
func (l *Log) Table(head ...any) *Table {
	t := &Table{Head: cells(head)}
	l.Steps = append(l.Steps, Step{Table: t})
	return t
}

// A Table keeps its first rows and counts the others.
type Table struct {
	Head    []Phrase
	Rows    [][]Phrase
	Omitted int
	length  int
	roomy   bool
}

// Roomy lets a table grow to four times the usual size, for a method whose next step rests on every row.
func (t *Table) Roomy() { t.roomy = true }

// Full reports whether further rows are only counted.
func (t *Table) Full() bool {
	if t.roomy {
		return len(t.Rows) == 4*maxRows || t.length >= 4*maxTable
	}
	return len(t.Rows) == maxRows || t.length >= maxTable
}

// Add adds a row. It asks for the cells only if there is room for them.
func (t *Table) Add(row func() []any) {
	if t.Full() {
		t.Omitted++
		return
	}
	t.Rows = append(t.Rows, cells(row()))
	for _, cell := range t.Rows[len(t.Rows)-1] {
		t.length += cell.length()
	}
}

func cells(row []any) []Phrase {
	phrases := make([]Phrase, len(row))
	for i, cell := range row {
		phrases[i] = P(cell)
	}
	return phrases
}
