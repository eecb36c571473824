package analysis

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/kmap"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// The most inputs of a function whose sheet has a truth table, and a map.
const (
	maxSheetTable = 8
	maxSheetMap   = 12
)

// A Sheet has all that an editor's panel shows of a condition or a `share` statement.
type Sheet struct {
	Span    Span     `json:"-"`
	Title   string   `json:"title"`
	Inputs  []string `json:"inputs"`
	Legend  []string `json:"legend"` // what each input stands for, if they are letters
	Outputs []string `json:"outputs"`
	// Table has for each output a 0, 1 or - for each minterm. It is empty if there are too many.
	Table      []string    `json:"table"`
	Primes     []SheetTerm `json:"primes"` // the first of them; a `share` lists none
	PrimeCount int         `json:"primeCount"`
	Forms      []SheetForm `json:"-"`
	Notes      []string    `json:"notes"` // on how to read it, and on what is left out
}

// A SheetForm is one best SOP or POS.
type SheetForm struct {
	Title    string        `json:"title"`
	Cost     string        `json:"cost"`
	Terms    [][]SheetTerm `json:"terms"`    // of each output
	Operator string        `json:"operator"` // between the terms
	Maps     []string      `json:"maps"`     // the SVG of each output's Karnaugh map with these loops, if it has one
	Current  bool          `json:"current"`  // the condition is written in this form
	Fix      *Fix          `json:"-"`        // writes it; nil if it is current or cannot be written
	Text     string        `json:"text"`     // what the fix writes, if the terms do not show that
	Note     string        `json:"note"`     // what the fix assumes, or why there is none
}

// A SheetTerm is a product or a clause.
type SheetTerm struct {
	Text string `json:"text"`
	// Cube has 0, 1 or - for each input: the ones of a product, or the zeros of a clause. It is empty for a text that is
	// no term.
	Cube      string `json:"cube"`
	Essential bool   `json:"essential,omitzero"`
	Loop      string `json:"loop,omitzero"` // the label of its loop on the map
}

// Sheet describes what stands at a span.
func (f *File) Sheet(ctx context.Context, span Span) (*Sheet, error) {
	g, err := f.groupAt(ctx, text.Trim(f.source, span), needsLegend)
	if err != nil {
		return nil, err
	}
	s := &Sheet{Span: g.Span, Inputs: g.Inputs, Outputs: g.Names, Title: g.heading(0)}
	if len(g.Names) > 1 {
		s.Title = "share " + strings.Join(g.Names, ", ")
	}
	for _, v := range g.legend {
		s.Legend = append(s.Legend, v.Text)
	}
	if len(g.Inputs) > maxSheetTable {
		s.note("The truth table is shown for up to %d variables.", maxSheetTable)
	} else if s.Table, err = g.values(ctx); err != nil {
		return nil, err
	}
	if len(g.Inputs) > maxSheetMap {
		s.note("The map is shown for up to %d variables.", maxSheetMap)
	}
	choices := func(form engine.Form) ([]choice, error) {
		result, err := g.Minimize(ctx, f.options.request(form, len(g.Names)))
		if err != nil {
			return nil, err
		}
		return []choice{bestOf(result, form)}, nil
	}
	if c := g.outputs[0].condition; len(g.Names) == 1 && c != nil {
		if c.InProgram() {
			s.Title = printer.Excerpt(c, c.Root.Span, nil)
		}
		if c.HasConstraints() {
			s.note(relatedNote)
		}
		if c.PathConditions() != nil {
			s.note(contextNote)
		}
		b := f.bench(ctx, c, requestWork)
		primes, err := b.Primes()
		s.addPrimes(g, primes, err)
		choices = func(form engine.Form) ([]choice, error) { return f.choices(b, c.Root, form, true) }
	}
	s.Title = text.Brief(s.Title)
	for _, form := range []engine.Form{engine.SOP, engine.POS} {
		all, err := choices(form)
		if err != nil {
			s.note("No %s is shown, as %v.", form, advised(err))
			continue
		}
		maps := s.blankMaps(ctx, g, form)
		for _, c := range all {
			s.addForm(g, c, maps)
		}
	}
	return s, ctx.Err()
}

func (s *Sheet) note(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(s.Notes, note) {
		s.Notes = append(s.Notes, note)
	}
}

func (s *Sheet) addPrimes(g *Group, primes []engine.Prime, err error) {
	if s.PrimeCount = len(primes); err != nil {
		s.note("The primes are not listed: %v.", err)
	}
	speller := rewrite.NewSpeller(g.spelling)
	for _, p := range shownPrimes(primes) {
		s.Primes = append(s.Primes, SheetTerm{Text: speller.Spell(engine.Cover{p.Cube}, engine.SOP), Cube: p.Cube.String(), Essential: p.Essential})
	}
}

// blankMaps returns the map of each output without loops, or nil.
func (s *Sheet) blankMaps(ctx context.Context, g *Group, form engine.Form) (maps []blankMap) {
	for k := 0; k < len(g.Names) && len(g.Inputs) <= maxSheetMap; k++ {
		span := g.span(k, nil)
		m, err := g.cells(ctx, k, span, form)
		if err != nil {
			s.note("No map is shown, as %v.", err)
			return nil
		}
		for cell := range m.Cells {
			cube := []byte(strings.Repeat("-", len(g.Inputs)))
			for i, input := range span {
				cube[input] = '0' + byte(cell>>(len(span)-1-i)&1)
			}
			m.Cubes = append(m.Cubes, string(cube))
		}
		maps = append(maps, blankMap{*m, span})
	}
	return maps
}

type blankMap struct {
	kmap.Map
	span []int
}

func (s *Sheet) addForm(g *Group, c choice, maps []blankMap) {
	form := SheetForm{Operator: g.between(c.form), Current: c.kept}
	form.Title, form.Cost = c.minimum().caption(c.form)
	if c.offer != nil {
		c.cover = c.offer.InOrder()
	}
	for k := range g.Names {
		var loops []kmap.Loop
		if maps != nil {
			m := maps[k]
			m.Notes = slices.Clone(m.Notes)
			g.loop(&m.Map, m.span, c.cover, k, c.form)
			for _, note := range m.Notes {
				s.note("%s", note)
			}
			form.Maps, loops = append(form.Maps, m.Inline()), m.Loops
		}
		form.Terms = append(form.Terms, g.sheetTerms(c.cover.Of(k), c.form, loops))
	}
	switch {
	case c.kept || len(g.Names) > 1:
	case g.outputs[0].condition == nil || g.outputs[0].condition.Design.Tabular:
		form.Note = "rows are rewritten by a code action"
	case c.offer == nil:
		form.Note = "it " + unwritable(c.cover)
	default:
		form.Fix, form.Note = new(c.fix()), c.offer.Caveat
		if losesDontCares(c.of) {
			form.Note = strings.TrimPrefix(form.Note+"; applying it "+dropsDontCares, "; ")
		}
		if c.offer.Text != spell(g.spelling, c.cover, c.form) && g.outputs[0].condition.InProgram() {
			form.Text = c.offer.Text
		}
	}
	s.Forms = append(s.Forms, form)
}

func (g *Group) sheetTerms(cover engine.Cover, form engine.Form, loops []kmap.Loop) (terms []SheetTerm) {
	speller := rewrite.NewSpeller(g.spelling)
	if len(cover) == 0 {
		return []SheetTerm{{Text: speller.Spell(cover, form)}}
	}
	for i, term := range cover[:min(len(cover), maxShown)] {
		terms = append(terms, SheetTerm{Text: speller.Operand(term, form), Cube: term.String()})
		if i < len(loops) {
			terms[i].Loop = loops[i].Label
		}
	}
	if len(cover) == 1 {
		terms[0].Text = speller.Spell(cover, form)
	} else if len(cover) > maxShown {
		terms = append(terms, SheetTerm{Text: "…"})
	}
	return terms
}
