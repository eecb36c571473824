package analysis

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Markup is the way in which a page is written.
type Markup uint8

// The markups.
const (
	Plain Markup = iota
	Markdown
)

const (
	// pageWidth is the column at which a plain derivation wraps.
	pageWidth = 110
	// maxExplained is the most minimal forms that a derivation lists.
	maxExplained = 16
	// maxTitled is the most outputs that the title of a derivation names.
	maxTitled = 8
	// maxResult is the most terms, of all forms together, that a derivation ends with.
	maxResult = 256
	// explainWork is the budget of a derivation in the editor.
	explainWork = 10 * requestWork
)

var methodTitles = map[engine.Method]string{
	engine.Exact:             "the exact search",
	engine.Heuristic:         "the heuristic search",
	engine.Umezawa:           "Umezawa's method",
	engine.HwangDirect:       "Hwang's direct method",
	engine.HwangIndirect:     "Hwang's indirect method",
	engine.Prasad:            "Prasad's Method I",
	engine.PrasadIrredundant: "Prasad's Methods I and II",
	engine.VEKM:              "the variable-entered map of Rushdi and Al-Yahya",
}

// ErrNothingThere reports a span that touches no condition.
var ErrNothingThere = errors.New("there is no condition at this place")

// Explainable reports whether a span touches a condition, a `share` statement or a PLA.
func (f *File) Explainable(ctx context.Context, span Span) bool {
	return f.array != nil || f.shareAt(span) != nil || f.at(ctx, span) != nil
}

// Explain returns the derivation of what stands at a span, as Markdown. An empty method is the one of the file's options.
func (f *File) Explain(ctx context.Context, span Span, method engine.Method, form engine.Form) (string, error) {
	g, err := f.groupAt(ctx, span, unreadable)
	if err != nil {
		return "", err
	}
	options := f.options
	options.Method = cmp.Or(method, options.Method)
	request := options.request(form, len(g.Names))
	request.Budget = explainWork
	explained, err := g.Explain(ctx, request, Markdown)
	return explained, cmp.Or(ctx.Err(), advised(err))
}

// Explain minimizes the group and returns the derivation, step by step. If the context or the budget ends first, that goes
// as far as the method came.
func (g *Group) Explain(ctx context.Context, options engine.Options, markup Markup) (string, error) {
	options.Explain, options.Forms = true, maxExplained
	result, err := g.Minimize(ctx, options)
	if err != nil {
		return "", err
	}
	d := derivation{g, &page.Page{Markdown: markup == Markdown, Width: pageWidth}}
	d.opening(result.Method, options)
	for _, step := range result.Steps {
		d.step(step)
	}
	d.result(ctx, result, options)
	return d.String() + "\n", nil
}

// A derivation is a page in the notation of a group.
type derivation struct {
	*Group
	*page.Page
}

func (d derivation) opening(method engine.Method, options engine.Options) {
	var headings []string
	for k := range min(len(d.Names), maxTitled) {
		headings = append(headings, d.Code(text.Brief(d.heading(k))))
	}
	if len(d.Names) > maxTitled {
		headings = []string{text.Count(len(d.Names), "output") + " of " + text.Count(len(d.Inputs), "input")}
	}
	d.Heading(1, strings.Join(headings, ", ")+" by "+methodTitles[method])
	var given []string
	for _, o := range d.outputs {
		if o.condition == nil {
			given = []string{"a PLA of " + text.Count(len(d.pla.Rows), "row")}
			break
		}
		written := o.condition.Extent
		if o.condition.InProgram() {
			written = o.condition.Root.Span
		}
		given = append(given, text.Brief(printer.Excerpt(o.condition, written, nil)))
	}
	d.Block(strings.Join(given, "\n"))
	form := map[engine.Form]string{engine.SOP: "sum of products", engine.POS: "product of sums"}[options.Form]
	if method.Proves() {
		d.Say("The goal is a %s with the fewest %s, and among those the fewest %s.", form, options.Cost, engine.ByTerms+engine.ByLiterals-options.Cost)
	} else {
		d.Say("The goal is a %s from which no term and no literal can go.", form)
	}
	if d.legend != nil {
		d.Say("Letters stand for the parts of the condition. Values that those cannot have together count as don't-cares.")
		d.List(legend(d.Page, d.legend))
	}
}

func (d derivation) step(s engine.Step) {
	switch {
	case s.Heading != "":
		d.Heading(2, s.Heading)
	case s.Table == nil:
		d.Say("%s", d.phrase(s.Text))
	case len(s.Table) > 1:
		rows := make([][]string, len(s.Table))
		for i, row := range s.Table {
			for _, cell := range row {
				rows[i] = append(rows[i], d.phrase(cell))
			}
		}
		if d.Table(rows); s.Omitted > 0 {
			d.Say("The table is cut short: %s left out.", text.Count(s.Omitted, "row"))
		}
	}
}

func (d derivation) phrase(parts engine.Phrase) string {
	var spelled strings.Builder
	for _, part := range parts {
		switch part := part.(type) {
		case engine.Formula:
			spelled.WriteString(d.Code(spell(d.spelling, part.Cover, part.Form)))
		case engine.InputName:
			spelled.WriteString(d.Code(d.Inputs[part]))
		case engine.OutputName:
			spelled.WriteString(d.Code(d.Names[part]))
		default:
			fmt.Fprint(&spelled, part)
		}
	}
	return spelled.String()
}

func (d derivation) result(ctx context.Context, result engine.Result, options engine.Options) {
	d.Heading(2, "Result")
	finished := result.Proof == engine.Minimal || !result.Method.Proves() && result.Finished
	if !finished {
		d.Say("The time or a limit has cut the work short. This form is correct, but the steps above do not lead all the way to it.")
	}
	var forms []string
	terms := len(result.Forms[0])
	for _, cover := range result.Forms[:min(len(result.Forms), max(1, maxResult/max(1, terms)))] {
		forms = append(forms, strings.Join(d.Statements(cover[:min(terms, maxResult)], options.Form), "\n"))
	}
	if d.Block(strings.Join(forms, strings.Repeat("\n", min(2, len(d.Names))))); terms*len(result.Forms) > maxResult {
		d.Say("That is cut short after at most %d terms. %s prints every form whole.", maxResult, d.Code("boolsp min --all"))
	}
	d.Say("%s.", d.Verdict(result, options))
	if !finished || result.Proof == engine.Minimal {
		return
	}
	exact, err := d.Minimize(ctx, engine.Options{Form: options.Form, Cost: options.Cost, Budget: requestWork})
	switch {
	case err != nil || exact.Proof != engine.Minimal:
	case Cost(exact.Forms[0]) == Cost(result.Forms[0]):
		d.Say("A separate exact search proves that this form is minimal all the same.")
	default:
		d.Say("A separate exact search finds a minimal form of %s.", Cost(exact.Forms[0]))
	}
}
