package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/ide"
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
	// InProgram is set for a condition in source code, whose don't-cares cannot occur.
	InProgram bool `json:"program,omitzero"`
	// Fixed says why [File.SetCell] cannot change the cells of the map. AsList, if not nil, would mend that.
	Fixed  string `json:"fixed,omitzero"`
	AsList *Fix   `json:"-"`
}

// A SheetForm is one best SOP or POS.
type SheetForm struct {
	Title    string        `json:"title"`
	Cost     string        `json:"cost"`
	Terms    [][]SheetTerm `json:"terms"`    // of each output
	Operator string        `json:"operator"` // between the terms
	Maps     []string      `json:"maps"`     // the SVG of each output's Karnaugh map with these loops, if it has one
	Circuit  string        `json:"circuit"`  // the SVG of its gates, unless they are too many
	Current  bool          `json:"current"`  // the condition is written in this form
	Fix      *Fix          `json:"-"`        // writes it; nil if it is current or cannot be written
	Text     string        `json:"text"`     // what the fix writes, if the terms do not show that
	Note     string        `json:"note"`     // what the fix assumes, or why there is none
}

// A SheetTerm is a product or a clause.
type SheetTerm struct {
	Text string `json:"text"`
	// Cube has 0, 1 or - for each input: the ones of a product, or the zeros of a clause. It is empty for a text that
	// is no term.
	Cube      string `json:"cube"`
	Essential bool   `json:"essential,omitzero"`
	Loop      string `json:"loop,omitzero"` // the label of its loop on the map
}

// Sheet describes what stands at a span.
func (f *File) Sheet(ctx context.Context, span Span) (*Sheet, error) {
	p, err := ide.PanelAt(ctx, f.doc, span)
	if p == nil {
		return nil, err
	}
	return &Sheet{
		Span: p.Span, Title: p.Title, Inputs: p.Inputs, Legend: p.Legend, Outputs: p.Outputs, Table: p.Table,
		Primes: sheetTerms(p.Primes), PrimeCount: p.PrimeCount, Forms: convertAll(p.Forms, sheetForm), Notes: p.Notes,
		InProgram: p.InProgram, Fixed: p.Fixed, AsList: p.AsList,
	}, err
}

func sheetForm(f ide.PanelForm) SheetForm {
	return SheetForm{
		Title: f.Title, Cost: f.Cost, Terms: convertAll(f.Terms, sheetTerms), Operator: f.Operator, Maps: f.Maps,
		Circuit: f.Circuit, Current: f.Current, Fix: f.Fix, Text: f.Text, Note: f.Note,
	}
}

func sheetTerms(terms []ide.PanelTerm) []SheetTerm {
	return convertAll(terms, func(t ide.PanelTerm) SheetTerm { return SheetTerm(t) })
}
