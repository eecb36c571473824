// Package ide answers what an editor asks about a document: its diagnostics while the user types, hovers, inlay hints,
// code lenses, rewrites, conversions, and the model of the panel.
//
// It knows nothing of the Language Server Protocol. Questions come as spans of bytes, and answers go back as plain
// values. Those that an editor asks after every key go through the workspace's cache; see [document.Cached].
package ide

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/review"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// explainWork is the budget of a derivation.
const explainWork = 10 * config.RequestWork

// Explainable reports whether a span touches a condition, a `share` statement or a PLA.
func Explainable(ctx context.Context, d *document.Document, span text.Span) bool {
	return d.Array() != nil || d.ShareAt(span) != nil || d.ConditionAt(ctx, span) != nil
}

// groupAt returns the outputs of a PLA, or the `share` statement or the condition at a span. The atoms of a condition
// give way to letters if it needs them.
func groupAt(
	ctx context.Context, d *document.Document, span text.Span, needsLetters func(*logic.Condition) bool,
) (*design.Group, error) {
	if array := d.Array(); array != nil {
		return design.OfArray(array), nil
	}
	if share := d.ShareAt(span); share != nil {
		return design.OfShare(share)
	}
	c := d.ConditionAt(ctx, span)
	if c == nil {
		return nil, d.WhyNothingAt(ctx, span)
	}
	g, err := design.OfCondition(review.Informed(c))
	if err == nil && needsLetters(c) {
		g.UseLetters()
	}
	return g, err
}

// Explain returns the derivation of what stands at a span, as Markdown. An empty method is that of the options.
func Explain(
	ctx context.Context, d *document.Document, span text.Span, method engine.Method, form engine.Form,
) (string, error) {
	g, err := groupAt(ctx, d, span, design.CrowdsPage)
	if err != nil {
		return "", err
	}
	options := d.Options
	options.Method = cmp.Or(method, options.Method)
	request := options.Request(form, len(g.Names))
	request.Budget = explainWork
	derivation, err := g.Explain(ctx, request, design.Markdown)
	return derivation, cmp.Or(ctx.Err(), withAdvice(err))
}

// KMap returns the Karnaugh map of what stands at a span as text, with the loops of a minimal form.
func KMap(ctx context.Context, d *document.Document, span text.Span, form engine.Form) (string, error) {
	g, err := groupAt(ctx, d, span, design.CrowdsPage)
	if err != nil {
		return "", err
	}
	maps, err := g.KMaps(ctx, d.Options.Request(form, len(g.Names)))
	texts := make([]string, len(maps))
	for i, m := range maps {
		texts[i] = m.Text()
	}
	return legendText(g) + strings.Join(texts, "\n\n"), cmp.Or(ctx.Err(), withAdvice(err))
}

// Table returns the truth table of what stands at a span as text.
func Table(ctx context.Context, d *document.Document, span text.Span) (string, error) {
	g, err := groupAt(ctx, d, span, design.CrowdsPage)
	if err != nil {
		return "", err
	}
	table, err := g.Table(ctx)
	return legendText(g) + table, err
}

func legendText(g *design.Group) string {
	if g.Legend == nil {
		return ""
	}
	return strings.Join(design.LegendLines(&page.Page{}, g.Legend), "\n") + "\n\n"
}

// withAdvice adds to an error what the user of an editor can do about it.
func withAdvice(err error) error {
	if errors.Is(err, engine.ErrMethodLimit) {
		return fmt.Errorf("%w; set the method to auto", err)
	}
	return err
}
