package ide

import (
	"cmp"
	"context"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/design/latex"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Derivation is a page for an editor's view.
type Derivation struct {
	Span text.Span `json:"-"` // of what it is about
	Name string    `json:"name"`
	// Method is the one that was asked for, or else that of the settings. It is auto where that cannot take several
	// outputs.
	Method engine.Method `json:"method"`
	// Text is Markdown, or a whole LaTeX document. It is empty if the method has refused the function, as Problem
	// then says.
	Text    string `json:"text"`
	Problem string `json:"problem,omitzero"`
	// Figures are better pictures for some code blocks of the Markdown.
	Figures []Figure `json:"figures"`
}

// A Figure is a Karnaugh map.
type Figure struct {
	Block string   `json:"block"` // the content of the code block that it stands for
	SVG   string   `json:"svg"`
	Key   []string `json:"key"` // the label and the term of each loop
}

// Explain returns the derivation of what stands at a span. An empty method is that of the options. If only the method
// is at fault, it returns the error together with a derivation that has no text.
func Explain(
	ctx context.Context, d *document.Document, span text.Span, asked engine.Options, markup design.Markup,
) (*Derivation, error) {
	g, err := groupAt(ctx, d, span, design.CrowdsPage)
	if err != nil {
		return nil, err
	}
	options := d.Options
	options.Method = cmp.Or(asked.Method, options.Method, engine.Auto)
	request := options.Request(asked.Form, len(g.Names))
	request.Budget = commandWork
	derivation := &Derivation{Span: g.Span, Name: text.Brief(subjectOf(g)), Method: request.Method}
	page, err := g.Explain(ctx, request, markup)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		derivation.Problem = err.Error()
		return derivation, withAdvice(err)
	case markup == design.LaTeX:
		derivation.Text = latex.Document([]string{page.Text})
		return derivation, nil
	}
	derivation.Text = page.Text
	for block, m := range page.Maps {
		derivation.Figures = append(derivation.Figures, Figure{Block: block, SVG: m.Inline(), Key: m.Key()})
	}
	return derivation, nil
}

// subjectOf names the outputs of a group. A condition in a program has no name, and is quoted.
func subjectOf(g *design.Group) string {
	if c := g.Condition(); c != nil && c.InProgram() {
		return panelTitle(g)
	}
	return strings.Join(g.Names, ", ")
}
