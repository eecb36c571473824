package design

import (
	"context"
	"strings"

	"github.com/mattn/go-runewidth"
)

// Columns returns that of each output in the truth table: 0, 1 or - for each minterm.
func (g *Group) Columns(ctx context.Context) (columns []string, err error) {
	for _, o := range g.outputs {
		column, err := o.logic.Table(ctx)
		if err != nil {
			return nil, err
		}
		columns = append(columns, string(column))
	}
	return columns, nil
}

// Table returns the truth table as text. Each value stands below the first character of its name. A condition
// in a program has no row for what cannot occur.
func (g *Group) Table(ctx context.Context) (string, error) {
	columns, err := g.Columns(ctx)
	if err != nil {
		return "", err
	}
	afterInput := gapsBelow(g.Inputs)
	beforeOutput := append([]string{" "}, gapsBelow(g.Names)...)
	var table strings.Builder
	table.WriteString(strings.TrimSpace(strings.Join(g.Inputs, " ") + " | " + strings.Join(g.Names, " ")))
	inProgram := g.Condition() != nil && g.Condition().InProgram()
	for minterm := range len(columns[0]) {
		if inProgram && columns[0][minterm] == '-' {
			continue
		}
		table.WriteByte('\n')
		for i, gap := range afterInput {
			table.WriteByte('0' + digit(minterm, i, len(g.Inputs)))
			table.WriteString(gap)
		}
		table.WriteByte('|')
		for k, column := range columns {
			table.WriteString(beforeOutput[k])
			table.WriteByte(column[minterm])
		}
	}
	return table.String(), nil
}

// gapsBelow returns for each name the blanks between its value and the next.
func gapsBelow(names []string) (gaps []string) {
	for _, name := range names {
		gaps = append(gaps, strings.Repeat(" ", max(1, runewidth.StringWidth(name))))
	}
	return gaps
}

// digit returns a binary digit of a number that has the given width. The most significant is at place 0.
func digit(number, place, width int) byte { return byte(number >> (width - 1 - place) & 1) }
