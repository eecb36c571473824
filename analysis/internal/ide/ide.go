// Package ide answers what an editor asks about a document: its diagnostics while the user types, hovers, inlay hints,
// code lenses, rewrites, conversions, and the model of the panel.
//
// It knows nothing of the Language Server Protocol. Questions come as spans of bytes, and answers go back as plain
// values. Those that an editor asks after every key go through the workspace's cache; see [document.Cached].
package ide

import (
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

// commandWork is the budget of a derivation or an export.
const commandWork = 10 * config.RequestWork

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
