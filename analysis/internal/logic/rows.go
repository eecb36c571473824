package logic

import (
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/engine"
)

// A Column is one output of a table or a PLA, as [engine.NewFunctions] reads it.
type Column struct {
	Rows     []engine.Row
	Output   int
	Unlisted byte
}

// Where returns the node that is true on the rows that give the output one of the values, given the variable of each
// input.
func (c Column) Where(values string, digits []int) *Node {
	return &Node{Op: List, Digits: digits, Cubes: func(yield func(string) bool) {
		for _, row := range c.Rows {
			if strings.IndexByte(values, row.Outputs[c.Output]) >= 0 && !yield(row.Inputs) {
				return
			}
		}
	}}
}

// Onto returns the output with its inputs moved to the given places among more.
func (c Column) Onto(places []int, inputs int) (*engine.Function, error) {
	var rows []engine.Row
	move := mover(places, inputs)
	for _, row := range c.Rows {
		if value := row.Outputs[c.Output]; value == '-' || value != '~' && value != c.Unlisted {
			rows = append(rows, engine.Row{Inputs: move(row.Inputs), Outputs: row.Outputs[c.Output : c.Output+1]})
		}
	}
	functions, err := engine.NewFunctions(context.Background(), inputs, 1, rows, c.Unlisted)
	if err != nil {
		return nil, err
	}
	return functions[0], nil
}

// mover returns the function that moves the cells of a cube to the given places among more.
func mover(places []int, inputs int) func(string) string {
	if len(places) == inputs && slices.IsSorted(places) {
		return func(cube string) string { return cube }
	}
	moved := []byte(strings.Repeat("-", inputs))
	return func(cube string) string {
		for i, place := range places {
			moved[place] = cube[i]
		}
		return string(moved)
	}
}

// sumPart is a number of cubes that the engine takes at any width.
const sumPart = 1 << 18

// sum returns the formula that is 1 on some cubes, whose cells go to the given places.
func sum(cubes iter.Seq[string], places []int, inputs int) engine.Expr {
	count, move := 0, mover(places, inputs)
	for range cubes {
		count++
	}
	rows := make([]engine.Row, 0, count)
	for cube := range cubes {
		rows = append(rows, engine.Row{Inputs: move(cube), Outputs: "1"})
	}
	var parts []engine.Expr
	for part := range slices.Chunk(rows, sumPart) {
		functions, err := engine.NewFunctions(context.Background(), inputs, 1, part, '0')
		if err != nil {
			// There are too many inputs, which every use of the formula reports.
			break
		}
		value, _ := functions[0].Formulas()
		parts = append(parts, value)
	}
	return engine.Or(parts...)
}
