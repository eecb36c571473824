package analysis

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/kmap"
	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

const (
	// enteredMapVariables span the map of a function that has too many variables for an ordinary one.
	enteredMapVariables = 4
	// maxEnteredLoops is the most loops of a variable-entered map, in which many may lie on the same cells.
	maxEnteredLoops = 12
	// maxEntry is the most terms of a cell's formula that are spelled out.
	maxEntry = 8
	// entryWidth is the column at which a cell's formula wraps.
	entryWidth = 18
)

// A KMap is the Karnaugh map of one output, with a loop for each term of its cover.
type KMap struct{ drawn *kmap.Map }

// Text returns the map for a terminal.
func (m KMap) Text() string { return m.drawn.Text() }

// SVG returns one picture of all the maps.
func SVG(maps []KMap) string {
	drawn := make([]*kmap.Map, len(maps))
	for i, m := range maps {
		drawn[i] = m.drawn
	}
	return kmap.SVG(drawn)
}

// KMaps minimizes the group and returns the map of each output. A term has the same label in all of them. With more than
// six inputs, or with the options' map, the cells hold formulas in the other inputs.
func (g *Group) KMaps(ctx context.Context, options engine.Options) ([]KMap, error) {
	if options.Map != nil && len(options.Map.Inputs) > kmap.MaxVariables {
		return nil, fmt.Errorf("a map is drawn with at most %d map variables, the limit", kmap.MaxVariables)
	}
	maps, spans := make([]KMap, len(g.outputs)), make([][]int, len(g.outputs))
	for k := range maps {
		var err error
		if spans[k] = g.span(k, options.Map); len(spans[k]) < len(g.Inputs) {
			// A cover that is hard to find has too many terms to be looped.
			options.Budget = requestWork
		}
		if maps[k].drawn, err = g.cells(ctx, k, spans[k], options.Form); err != nil {
			return nil, err
		}
	}
	options.Forms = 0
	result, err := g.Minimize(ctx, options)
	if err != nil {
		return nil, err
	}
	cover, verdict := result.Forms[0], g.Verdict(result, options)+"."
	if len(maps) > 1 {
		verdict = "All outputs together have " + verdict
	}
	for k, m := range maps {
		m.drawn.Title = slices.Insert(g.pieces(cover.Of(k), options.Form, maxShown), 0, text.Brief(g.heading(k))+" =")
		m.drawn.Notes = slices.Insert(m.drawn.Notes, 0, verdict)
		if g.loop(m.drawn, spans[k], cover, k, options.Form) && options.Form == engine.POS {
			m.drawn.Notes = append(m.drawn.Notes, "Each loop holds zeros that its clause rules out.")
		}
	}
	return maps, nil
}

// span returns the inputs that span the map of an output.
func (g *Group) span(output int, asked *engine.Map) []int {
	switch {
	case asked != nil:
		return asked.Inputs
	case len(g.Inputs) <= kmap.MaxVariables:
		return g.outputs[output].logic.Map(len(g.Inputs)).Inputs
	}
	return g.outputs[output].logic.Map(enteredMapVariables).Inputs
}

// cells returns the map of an output over some inputs, without loops.
func (g *Group) cells(ctx context.Context, output int, span []int, form engine.Form) (*kmap.Map, error) {
	m := &kmap.Map{Entered: len(span) < len(g.Inputs), Cells: make([][]string, 1<<len(span))}
	for _, input := range span {
		m.Variables = append(m.Variables, text.Brief(g.Inputs[input]))
	}
	if len(span) > 4 {
		m.Notes = append(m.Notes, "Panels that differ in one variable are adjacent, cell by cell.")
	}
	var values []byte
	var err error
	if m.Entered {
		m.Notes = append(m.Notes, "Each cell holds what is left of the function there, in the other variables.")
	} else if values, err = g.outputs[output].logic.Table(context.WithoutCancel(ctx)); err != nil {
		return nil, err
	}
	for cell := range m.Cells {
		minterm, literals := 0, make([]engine.Expr, len(span))
		for i, input := range span {
			if literals[i] = engine.Var(input); cell>>(len(span)-1-i)&1 == 0 {
				literals[i] = engine.Not(literals[i])
			} else if !m.Entered {
				minterm |= 1 << (len(span) - 1 - input)
			}
		}
		if !m.Entered {
			m.Cells[cell] = []string{string(values[minterm])}
		} else if m.Cells[cell], err = g.entry(ctx, g.outputs[output], engine.And(literals...), form); err != nil {
			return nil, err
		}
	}
	return m, nil
}

// entry returns the lines of a cell: a short form of its ones, and a short SOP of its don't-cares.
func (g *Group) entry(ctx context.Context, o output, cell engine.Expr, form engine.Form) ([]string, error) {
	cover := func(points engine.Expr, form engine.Form) (engine.Cover, error) {
		// With all other cells open, no prime has a literal of the map variables.
		f, err := engine.NewFunction(len(g.Inputs), points, engine.Not(cell))
		if err != nil {
			return nil, err
		}
		result, err := f.Minimize(ctx, engine.Options{Form: form, Budget: ruleWork})
		if err != nil {
			return nil, err
		}
		return result.Forms[0], nil
	}
	value, dontCare := o.logic.Formulas()
	ones, err := cover(engine.And(cell, value, engine.Not(dontCare)), form)
	if err != nil {
		return nil, err
	}
	open, err := cover(engine.And(cell, dontCare), engine.SOP)
	if err != nil {
		return nil, err
	}
	var pieces []string
	switch {
	case len(open) == 1 && open.Literals() == 0:
		pieces, open = []string{kmap.DontCare}, nil
	case ones.Literals() > 0:
		pieces = g.pieces(ones, form, maxEntry)
	case (len(ones) == 1) == (form == engine.SOP):
		pieces = []string{"1"}
	case len(open) == 0:
		pieces = []string{"0"}
	}
	if len(open) > 0 {
		rest := g.pieces(open, engine.SOP, maxEntry)
		if rest[0] = "dc(" + rest[0]; pieces != nil {
			rest[0] = g.operator(engine.SOP) + rest[0]
		}
		rest[len(rest)-1] += ")"
		pieces = append(pieces, rest...)
	}
	return page.Wrap(pieces, entryWidth), nil
}

// between returns what parts the terms of a form, with its spacing.
func (g *Group) between(form engine.Form) string {
	if form == engine.POS {
		return g.spelling.Style.And
	}
	return g.spelling.Style.Or
}

// operator returns what goes before a term of a form other than its first.
func (g *Group) operator(form engine.Form) string { return strings.TrimLeft(g.between(form), " ") }

// pieces spells up to some terms of a cover one by one, each after its operator.
func (g *Group) pieces(cover engine.Cover, form engine.Form, most int) []string {
	if len(cover) < 2 {
		return []string{spell(g.spelling, cover, form)}
	}
	var pieces []string
	speller := rewrite.NewSpeller(g.spelling)
	for i, term := range cover[:min(len(cover), most)] {
		piece := speller.Operand(term, form)
		if i > 0 {
			piece = g.operator(form) + piece
		}
		pieces = append(pieces, piece)
	}
	if len(cover) > most {
		pieces = append(pieces, fmt.Sprintf("… (%d terms)", len(cover)))
	}
	return pieces
}

// loop marks the terms that an output takes from a cover, and reports whether they are few enough for that.
func (g *Group) loop(m *kmap.Map, span []int, cover engine.Cover, output int, form engine.Form) bool {
	labels, own := kmap.Labels(slices.Concat(g.Inputs, g.Names)), cover.Of(output)
	if len(cover) > len(labels) {
		cover = own
	}
	if len(own) > len(labels) || m.Entered && len(own) > maxEnteredLoops {
		m.Notes = append(m.Notes, "There are too many terms to draw their loops.")
		return false
	}
	for i, term := range cover {
		if !term.Serves(output) {
			continue
		}
		row, cells := term.String(), make([]byte, len(span))
		for k, input := range span {
			cells[k] = row[input]
		}
		m.Loops = append(m.Loops, kmap.Loop{
			Label: labels[i], Style: i, Cells: string(cells), Term: text.Brief(spell(g.spelling, engine.Cover{term}, form)),
		})
	}
	return true
}

// maxHovered is the most variables of a condition whose summary has a map.
const maxHovered = 4

// smallMap returns the figure of a condition's map with the loops of an SOP, or "" if it is too large or a single row.
func smallMap(ctx context.Context, c *logic.Condition, lettered bool, cover engine.Cover) string {
	if len(c.Inputs) < 2 || len(c.Inputs) > maxHovered {
		return ""
	}
	g, err := alone(c)
	if err != nil {
		return ""
	}
	if lettered {
		g.withLetters()
	}
	span := g.span(0, nil)
	m, err := g.cells(ctx, 0, span, engine.SOP)
	if err != nil {
		return ""
	}
	g.loop(m, span, cover, 0, engine.SOP)
	return m.Figure()
}
