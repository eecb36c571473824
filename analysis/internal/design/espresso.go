package design

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/engine"
)

// Complement returns the group with the other phase for each output, so that a cover is that of its complement.
func (g *Group) Complement() *Group {
	other := *g
	other.outputs = slices.Clone(g.outputs)
	for k := range other.outputs {
		other.outputs[k].inverted = !other.outputs[k].inverted
	}
	return &other
}

// WriteAsEspresso returns the SOPs of the outputs of one PLA in one of Espresso's output types: f, fd, fr, fdr or
// eqntott. A d adds rows for the don't-cares, and an r for the zeros.
func WriteAsEspresso(ctx context.Context, outputType string, circuits []*Circuit) (string, error) {
	out := plaOf(circuits)
	switch outputType {
	case "eqntott":
		return out.Equations(), nil
	case "f":
		return out.String(), nil
	}
	out.Type = outputType
	out.Rows = marked(out.Rows, len(out.Inputs.Names), '1')
	for _, set := range []struct {
		letter string
		mark   byte
	}{{"d", '-'}, {"r", '0'}} {
		if !strings.Contains(outputType, set.letter) {
			continue
		}
		covers := make([]*Circuit, len(circuits))
		for i, c := range circuits {
			cover, err := c.coverOf(ctx, set.mark)
			if err != nil {
				return "", err
			}
			covers[i] = c.Group.Covered(cover, engine.SOP, "")
		}
		out.Rows = append(out.Rows, marked(plaOf(covers).Rows, len(out.Inputs.Names), set.mark)...)
	}
	return out.String(), nil
}

// marked rewrites the rows of an SOP such that they give a value to the outputs that use them, and none to the others.
func marked(rows [][]byte, inputs int, mark byte) [][]byte {
	for _, row := range rows {
		for k, cell := range row[inputs:] {
			row[inputs+k] = map[byte]byte{'0': '~', '1': mark}[cell]
		}
	}
	return rows
}

// coverOf returns a cover of just the don't-cares, if the value is '-', or else of just the zeros of what the circuit's
// own cover stands for.
func (c *Circuit) coverOf(ctx context.Context, value byte) (engine.Cover, error) {
	functions := c.Group.functions()
	for k, f := range functions {
		ones, points := f.Formulas()
		if value == '0' {
			if c.Inverted == nil || !c.Inverted[k] {
				ones = engine.Not(ones)
			}
			points = engine.And(ones, engine.Not(points))
		}
		var err error
		functions[k], err = engine.NewFunction(f.Inputs(), points, engine.Const(false))
		if err != nil {
			return nil, err
		}
	}
	result, err := engine.MinimizeShared(ctx, functions, engine.Options{Method: engine.Heuristic})
	if err != nil {
		return nil, err
	}
	return result.Forms[0], nil
}
