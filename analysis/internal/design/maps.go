package design

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design/kmap"
	"github.com/boolsp/boolsp/analysis/internal/design/latex"
	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/engine"
)

const (
	// enteredMapVariables span the map of a function that has too many variables for an ordinary one.
	enteredMapVariables = 4
	// panelVariables span one panel. A map with more has several.
	panelVariables = 4
	// maxEnteredLoops is the most loops of a variable-entered map, in which many may lie on the same cells.
	maxEnteredLoops = 12
	// maxEntry is the most terms of a cell's formula that are spelled out.
	maxEntry = 8
	// entryWidth is the column at which a cell's formula wraps.
	entryWidth = 18
)

// KMaps minimizes the group and returns the map of each output. A term has the same label in all of them. With more
// than six inputs, or with the options' map, the cells hold formulas in the other inputs.
func (g *Group) KMaps(ctx context.Context, options engine.Options) ([]*kmap.Map, error) {
	if options.Map != nil && len(options.Map.Inputs) > kmap.MaxVariables {
		return nil, fmt.Errorf("a map is drawn with at most %d map variables, the limit", kmap.MaxVariables)
	}
	if err := g.checkExplosion(ctx, options.Form, false); err != nil {
		return nil, err
	}
	grids, err := g.Grids(ctx, options.Map, options.Form)
	if err != nil {
		return nil, err
	}
	if grids[0].blank.Entered {
		// A cover that is hard to find has too many terms to be looped.
		options.Budget = config.RequestWork
	}
	options.Forms = 0
	result, err := g.Minimize(ctx, options)
	if err != nil {
		return nil, err
	}
	cover := result.Forms[0]
	verdict := g.Verdict(result, options) + "."
	if len(grids) > 1 {
		verdict = "All outputs together have " + verdict
	}
	maps := make([]*kmap.Map, len(grids))
	for k, grid := range grids {
		m := grid.Looped(cover)
		m.Title = slices.Insert(g.pieces(cover.Of(k), options.Form, MaxShown), 0, g.brief(g.Heading(k))+" =")
		m.Notes = slices.Insert(m.Notes, 0, verdict)
		if options.Form == engine.POS && grid.hasRoomFor(cover) {
			m.Notes = append(m.Notes, "Each loop holds zeros that its clause rules out.")
		}
		maps[k] = m
	}
	return maps, nil
}

// A Grid is the map of one output before loops are drawn on it. One grid serves all covers of a form.
type Grid struct {
	group  *Group
	output int
	form   engine.Form
	axes   []int // the inputs that span it
	blank  kmap.Map
}

// Grids returns that of each output. They are spanned by the inputs of the given map, or by the best ones if it is nil.
func (g *Group) Grids(ctx context.Context, asked *engine.Map, form engine.Form) (grids []*Grid, err error) {
	for k, o := range g.outputs {
		grid := &Grid{group: g, output: k, form: form}
		switch {
		case asked != nil:
			grid.axes = asked.Inputs
		case len(g.Inputs) <= kmap.MaxVariables:
			grid.axes = o.logic.Map(len(g.Inputs)).Inputs
		default:
			grid.axes = o.logic.Map(enteredMapVariables).Inputs
		}
		if err := grid.fill(ctx); err != nil {
			return nil, err
		}
		grids = append(grids, grid)
	}
	return grids, nil
}

func (m *Grid) fill(ctx context.Context) error {
	m.blank = kmap.Map{Entered: len(m.axes) < len(m.group.Inputs), Cells: make([][]string, 1<<len(m.axes))}
	for _, input := range m.axes {
		m.blank.Variables = append(m.blank.Variables, m.group.brief(m.group.Inputs[input]))
	}
	if len(m.axes) > panelVariables {
		m.blank.Notes = append(m.blank.Notes, "Panels that differ in one variable are adjacent, cell by cell.")
	}
	if m.blank.Entered {
		note := "Each cell holds what is left of the function there, in the other variables."
		m.blank.Notes = append(m.blank.Notes, note)
		return m.fillFormulas(ctx)
	}
	return m.fillValues(ctx)
}

func (m *Grid) fillValues(ctx context.Context) error {
	// The table is tiny, and the map is worth drawing even if the time for minimizing is up.
	values, err := m.group.outputs[m.output].logic.Table(context.WithoutCancel(ctx))
	if err != nil {
		return err
	}
	width := len(m.axes)
	for cell := range m.blank.Cells {
		minterm := 0
		for i, input := range m.axes {
			minterm |= int(digit(cell, i, width)) << (width - 1 - input)
		}
		m.blank.Cells[cell] = []string{string(values[minterm])}
	}
	return nil
}

func (m *Grid) fillFormulas(ctx context.Context) error {
	for cell := range m.blank.Cells {
		literals := make([]engine.Expr, len(m.axes))
		for i, input := range m.axes {
			literals[i] = engine.Var(input)
			if digit(cell, i, len(m.axes)) == 0 {
				literals[i] = engine.Not(literals[i])
			}
		}
		lines, err := m.entry(ctx, engine.And(literals...))
		if err != nil {
			return err
		}
		m.blank.Cells[cell] = lines
	}
	return nil
}

// entry returns the lines of a cell: a short form of its ones, and a short SOP of its don't-cares.
func (m *Grid) entry(ctx context.Context, cell engine.Expr) ([]string, error) {
	g := m.group
	value, dontCare := g.outputs[m.output].logic.Formulas()
	ones, err := m.coverWithin(ctx, cell, engine.And(cell, value, engine.Not(dontCare)), m.form)
	if err != nil {
		return nil, err
	}
	free, err := m.coverWithin(ctx, cell, engine.And(cell, dontCare), engine.SOP)
	if err != nil {
		return nil, err
	}
	if len(free) == 1 && free.Literals() == 0 {
		return []string{kmap.DontCare}, nil
	}
	var pieces []string
	switch {
	case ones.Literals() > 0:
		pieces = g.pieces(ones, m.form, maxEntry)
	case (len(ones) == 1) == (m.form == engine.SOP):
		// The empty product is 1, and so is the product of no clauses.
		pieces = []string{"1"}
	case len(free) == 0:
		pieces = []string{"0"}
	}
	if len(free) > 0 {
		rest := g.pieces(free, engine.SOP, maxEntry)
		rest[0] = "dc(" + rest[0]
		if pieces != nil {
			rest[0] = g.leadingOperator(engine.SOP) + rest[0]
		}
		rest[len(rest)-1] += ")"
		pieces = append(pieces, rest...)
	}
	if g.typeset {
		return page.WrapBy(latex.Width, pieces, entryWidth), nil
	}
	return page.Wrap(pieces, entryWidth), nil
}

// coverWithin covers some points of a cell. All other cells are don't-cares, so no term has a literal of the axes.
func (m *Grid) coverWithin(ctx context.Context, cell, points engine.Expr, form engine.Form) (engine.Cover, error) {
	f, err := engine.NewFunction(len(m.group.Inputs), points, engine.Not(cell))
	if err != nil {
		return nil, err
	}
	result, err := f.Minimize(ctx, engine.Options{Form: form, Budget: config.RuleWork})
	if err != nil {
		return nil, err
	}
	return result.Forms[0], nil
}

// NameCells gives each cell its cube over all inputs, by which a panel can light it.
func (m *Grid) NameCells() {
	for cell := range m.blank.Cells {
		cube := []byte(strings.Repeat("-", len(m.group.Inputs)))
		for i, input := range m.axes {
			cube[input] = '0' + digit(cell, i, len(m.axes))
		}
		m.blank.Cubes = append(m.blank.Cubes, string(cube))
	}
}

// Looped returns the map with a loop for each term that its output takes from a cover, if those are few enough.
func (m *Grid) Looped(cover engine.Cover) *kmap.Map {
	looped := m.blank
	looped.Notes = slices.Clone(looped.Notes)
	if !m.hasRoomFor(cover) {
		looped.Notes = append(looped.Notes, "There are too many terms to draw their loops.")
		return &looped
	}
	labels := m.labels()
	if len(cover) > len(labels) {
		// The outputs have to use the same labels for different terms.
		cover = cover.Of(m.output)
	}
	speller := m.group.Speller()
	for i, term := range cover {
		if !term.Serves(m.output) {
			continue
		}
		row := term.String()
		cells := make([]byte, len(m.axes))
		for k, input := range m.axes {
			cells[k] = row[input]
		}
		spelled := m.group.brief(speller.Spell(engine.Cover{term}, m.form))
		looped.Loops = append(looped.Loops, kmap.Loop{Label: labels[i], Style: i, Cells: string(cells), Term: spelled})
	}
	return &looped
}

func (m *Grid) labels() []string { return kmap.Labels(slices.Concat(m.group.Inputs, m.group.Names)) }

func (m *Grid) hasRoomFor(cover engine.Cover) bool {
	loops := len(cover.Of(m.output))
	return loops <= len(m.labels()) && (!m.blank.Entered || loops <= maxEnteredLoops)
}

// pieces spells the first terms of a cover one by one, each after its operator, so that a line may break between them.
func (g *Group) pieces(cover engine.Cover, form engine.Form, most int) (pieces []string) {
	speller := g.Speller()
	if len(cover) < 2 {
		return []string{speller.Spell(cover, form)}
	}
	for i, term := range cover[:min(len(cover), most)] {
		piece := speller.Operand(term, form)
		if i > 0 {
			piece = g.leadingOperator(form) + piece
		}
		pieces = append(pieces, piece)
	}
	if len(cover) > most {
		pieces = append(pieces, g.symbol(fmt.Sprintf("… (%d terms)", len(cover))))
	}
	return pieces
}

func (g *Group) leadingOperator(form engine.Form) string {
	return strings.TrimLeft(g.Operator(form), " ")
}
