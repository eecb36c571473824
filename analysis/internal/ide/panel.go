package ide

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/design/kmap"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// The most inputs of a function whose panel has a truth table, and a map.
const (
	maxPanelTable = 8
	maxPanelMap   = 12
)

// maxPanelLiterals is the size of the largest form whose gates a panel draws.
const maxPanelLiterals = 80

// A Panel is the model of an editor's panel: all that it shows of a condition or a `share` statement. Package analysis
// publishes it as Sheet, and documents the fields of these three types.
type Panel struct {
	Span       text.Span
	InProgram  bool
	Title      string
	Inputs     []string
	Legend     []string
	Outputs    []string
	Table      []string
	Primes     []PanelTerm
	PrimeCount int
	Forms      []PanelForm
	Notes      []string
	Fixed      string
	AsList     *finding.Fix
}

// A PanelForm is one best SOP or POS.
type PanelForm struct {
	Title, Cost string
	Terms       [][]PanelTerm
	Operator    string
	Maps        []string
	Circuit     string
	Current     bool
	Fix         *finding.Fix
	Text, Note  string
}

// A PanelTerm is a product or a clause.
type PanelTerm struct {
	Text, Cube string
	Essential  bool
	Loop       string
}

// PanelAt describes what stands at a span.
func PanelAt(ctx context.Context, d *document.Document, span text.Span) (*Panel, error) {
	g, err := groupAt(ctx, d, text.Trim(d.Text, span), design.NeedsLegend)
	if err != nil {
		return nil, err
	}
	p := panelBuilder{group: g, document: d}
	p.Panel = Panel{Span: g.Span, Title: text.Brief(panelTitle(g)), Inputs: g.Inputs, Outputs: g.Names}
	p.InProgram = g.Condition() != nil && g.Condition().InProgram()
	for _, v := range g.Legend {
		p.Legend = append(p.Legend, v.Text)
	}
	if len(g.Inputs) <= maxPanelTable {
		p.Table, err = g.Columns(ctx)
		if err != nil {
			return nil, err
		}
	} else {
		p.note("The truth table is shown for up to %d variables.", maxPanelTable)
	}
	if len(g.Inputs) > maxPanelMap {
		p.note("The map is shown for up to %d variables.", maxPanelMap)
	}
	if c := g.Condition(); c != nil {
		if c.HasConstraints() {
			p.note(relatedNote)
		}
		if c.PathConditions() != nil {
			p.note(contextNote)
		}
		// A form that rests on values would be written without their reasons, so only the table and the map know those.
		p.rc = d.RuleContext(ctx, d.ConditionAt(ctx, text.Trim(d.Text, span)), config.RequestWork)
		p.addPrimes()
	}
	p.addEditing(ctx)
	for _, form := range bothForms {
		p.addForms(ctx, form)
	}
	return &p.Panel, ctx.Err()
}

func panelTitle(g *design.Group) string {
	if len(g.Names) > 1 {
		return "share " + strings.Join(g.Names, ", ")
	}
	if c := g.Condition(); c != nil && c.InProgram() {
		return printer.Excerpt(c, c.Root.Span, nil)
	}
	return g.Heading(0)
}

type panelBuilder struct {
	Panel
	group    *design.Group
	document *document.Document
	rc       *rewrite.RuleContext // nil unless the group is one condition
}

// note adds a note, unless the panel has it.
func (p *panelBuilder) note(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(p.Notes, note) {
		p.Notes = append(p.Notes, note)
	}
}

// addEditing says why the cells of the map cannot be changed, if so, and for a formula how they could be.
func (p *panelBuilder) addEditing(ctx context.Context) {
	for k := range p.Outputs {
		if err := whyFixed(p.document, p.group, p.group.ConditionOf(k)); err != nil {
			p.Fixed = err.Error()
		}
	}
	file, c := p.document.BoolFile(), p.group.Condition()
	if p.Fixed == "" || file == nil || c == nil || len(c.Inputs) == 0 {
		return
	}
	statement := file.Convert(c)
	if columns := truthColumns(ctx, statement.Functions, kmap.MaxVariables); columns != nil {
		if edits := statement.AsLists(ctx, boolfile.Minterms, columns); edits != nil {
			p.AsList = &finding.Fix{Title: "Convert to a minterm list", Safety: finding.Safe, Edits: edits}
		}
	}
}

func (p *panelBuilder) addPrimes() {
	primes, err := p.rc.Primes()
	if err != nil {
		p.note("The primes are not listed: %v.", err)
	}
	p.PrimeCount = len(primes)
	speller := p.group.Speller()
	for _, prime := range shownPrimes(primes) {
		spelled := speller.Spell(engine.Cover{prime.Cube}, engine.SOP)
		p.Primes = append(p.Primes, PanelTerm{Text: spelled, Cube: prime.Cube.String(), Essential: prime.Essential})
	}
}

func (p *panelBuilder) addForms(ctx context.Context, form engine.Form) {
	choices, err := p.choices(ctx, form)
	if err != nil {
		p.note("No %s is shown, as %v.", form, withAdvice(err))
		return
	}
	grids := p.grids(ctx, form)
	for _, c := range choices {
		p.addForm(ctx, c, grids)
	}
}

func (p *panelBuilder) choices(ctx context.Context, form engine.Form) ([]choice, error) {
	request := p.document.Options.Request(form, len(p.Outputs))
	if p.rc != nil {
		return choicesFor(p.rc, p.rc.Root, request, true)
	}
	result, err := p.group.Minimize(ctx, request)
	if err != nil {
		return nil, err
	}
	return []choice{firstChoice(result, form)}, nil
}

// grids returns that of each output, or nil if no maps are shown.
func (p *panelBuilder) grids(ctx context.Context, form engine.Form) []*design.Grid {
	if len(p.Inputs) > maxPanelMap {
		return nil
	}
	grids, err := p.group.Grids(ctx, nil, form)
	if err != nil {
		p.note("No map is shown, as %v.", err)
	}
	for _, grid := range grids {
		grid.NameCells()
	}
	return grids
}

func (p *panelBuilder) addForm(ctx context.Context, c choice, grids []*design.Grid) {
	form := PanelForm{Operator: p.group.Operator(c.form), Current: c.current}
	form.Title, form.Cost = c.minimum().caption(c.form)
	if c.rewrite != nil {
		c.cover = c.rewrite.InOrder()
	}
	for k := range p.Outputs {
		var loops []kmap.Loop
		if grids != nil {
			m := grids[k].Looped(c.cover)
			for _, note := range m.Notes {
				p.note("%s", note)
			}
			form.Maps = append(form.Maps, m.Inline())
			loops = m.Loops
		}
		form.Terms = append(form.Terms, p.terms(c.cover.Of(k), c.form, loops))
	}
	form.Circuit = p.circuit(c)
	switch {
	case p.group.FromPLA() || p.rc != nil && p.rc.Design.Tabular:
		p.addRowsFix(ctx, &form, c)
	case !c.current && p.rc != nil:
		p.addFix(&form, c)
	}
	p.Forms = append(p.Forms, form)
}

// circuit returns the picture of the gates of a form, or "" if they are too many.
func (p *panelBuilder) circuit(c choice) string {
	if c.cover.Literals() > maxPanelLiterals {
		p.note("The circuit is drawn for up to %d literals.", maxPanelLiterals)
		return ""
	}
	drawing, err := design.Draw([]*design.Circuit{p.group.Covered(c.cover, c.form, "")}, design.Library{})
	if err != nil {
		p.note("No circuit is drawn, as %v.", err)
		return ""
	}
	return drawing.Inline()
}

// addRowsFix is [panelBuilder.addFix] for the rows of a PLA or a table.
func (p *panelBuilder) addRowsFix(ctx context.Context, form *PanelForm, c choice) {
	var fix finding.Fix
	var err error
	if p.group.FromPLA() {
		fix, err = minimizeRows(ctx, p.document, c.form)
		form.Note = "applying it replaces all rows"
	} else {
		request := p.document.Options.Request(c.form, 1)
		fix, err = minimizeTable(ctx, p.document, p.rc.Condition, request, &c)
		form.Note = "applying it replaces the table by a formula for each output"
	}
	switch {
	case err != nil:
		form.Note = err.Error()
	case fix.Edits == nil:
		form.Current = true
		form.Note = ""
	default:
		form.Fix = &fix
		if slices.ContainsFunc(p.Table, func(column string) bool { return strings.Contains(column, "-") }) {
			form.Note += ", and " + dropsDontCares
		}
	}
}

// addFix gives a form the fix that writes it, or a note on why there is none.
func (p *panelBuilder) addFix(form *PanelForm, c choice) {
	if c.rewrite == nil {
		form.Note = "it " + whyUnwritable(c.cover)
		return
	}
	form.Fix = new(c.fix())
	form.Note = c.rewrite.Caveat
	if losesDontCares(c.condition) {
		form.Note = strings.TrimPrefix(form.Note+"; applying it "+dropsDontCares, "; ")
	}
	if p.rc.InProgram() && c.rewrite.Text != p.group.Speller().Spell(c.cover, c.form) {
		form.Text = c.rewrite.Text
	}
}

func (p *panelBuilder) terms(cover engine.Cover, form engine.Form, loops []kmap.Loop) (terms []PanelTerm) {
	speller := p.group.Speller()
	if len(cover) == 0 {
		return []PanelTerm{{Text: speller.Spell(cover, form)}}
	}
	for i, cube := range cover[:min(len(cover), design.MaxShown)] {
		term := PanelTerm{Text: speller.Operand(cube, form), Cube: cube.String()}
		if i < len(loops) {
			term.Loop = loops[i].Label
		}
		terms = append(terms, term)
	}
	if len(cover) == 1 {
		// A clause that stands alone needs no brackets.
		terms[0].Text = speller.Spell(cover, form)
	}
	if len(cover) > design.MaxShown {
		terms = append(terms, PanelTerm{Text: "…"})
	}
	return terms
}
