package analysis

import (
	"cmp"
	"context"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/engine"
)

// KMap returns the Karnaugh map of what stands at a span as text, with the loops of a minimal form.
func (f *File) KMap(ctx context.Context, span Span, form engine.Form) (string, error) {
	g, err := f.groupAt(ctx, span, unreadable)
	if err != nil {
		return "", err
	}
	maps, err := g.KMaps(ctx, f.options.request(form, len(g.Names)))
	texts := make([]string, len(maps))
	for i, m := range maps {
		texts[i] = m.Text()
	}
	return g.legendText() + strings.Join(texts, "\n\n"), cmp.Or(ctx.Err(), advised(err))
}

// Table returns the truth table of what stands at a span as text.
func (f *File) Table(ctx context.Context, span Span) (string, error) {
	g, err := f.groupAt(ctx, span, unreadable)
	if err != nil {
		return "", err
	}
	table, err := g.table(ctx)
	return g.legendText() + table, err
}

// Table returns the function's truth table as text, with - for a don't-care.
func (f *Function) Table(ctx context.Context) (string, error) { return f.alone.table(ctx) }

func (g *Group) legendText() string {
	if g.legend == nil {
		return ""
	}
	return strings.Join(legend(&page.Page{}, g.legend), "\n") + "\n\n"
}

// values returns the column of each output: 0, 1 or - for each minterm.
func (g *Group) values(ctx context.Context) (columns []string, err error) {
	for _, o := range g.outputs {
		column, err := o.logic.Table(ctx)
		if err != nil {
			return nil, err
		}
		columns = append(columns, string(column))
	}
	return columns, nil
}

func (g *Group) table(ctx context.Context) (string, error) {
	columns, err := g.values(ctx)
	if err != nil {
		return "", err
	}
	gaps := func(names []string) (all []string) {
		for _, name := range names {
			all = append(all, strings.Repeat(" ", max(1, runewidth.StringWidth(name))))
		}
		return all
	}
	inputs, outputs := gaps(g.Inputs), append([]string{" "}, gaps(g.Names)...)
	table := []byte(strings.TrimSpace(strings.Join(g.Inputs, " ") + " | " + strings.Join(g.Names, " ")))
	for minterm := range len(columns[0]) {
		table = append(table, '\n')
		for i, gap := range inputs {
			table = append(append(table, '0'+byte(minterm>>(len(inputs)-1-i)&1)), gap...)
		}
		table = append(table, '|')
		for k, column := range columns {
			table = append(append(table, outputs[k]...), column[minterm])
		}
	}
	return string(table), nil
}
