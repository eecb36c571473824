package analysis

import (
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/cond"
	"github.com/boolsp/boolsp/analysis/internal/printer"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// maxForms is the most equally minimal forms of one kind that are offered.
const maxForms = 3

// Rewrites returns fixes that turn the condition at a span into a minimal SOP or POS, whether or not it has a finding.
// One that would evaluate an atom without its guard is included only if the user has asked for the list.
func (f *File) Rewrites(ctx context.Context, span Span, asked bool) ([]Fix, error) {
	c := f.at(ctx, span)
	if c == nil {
		return nil, ctx.Err()
	}
	var fixes []Fix
	b := f.bench(ctx, c, requestWork)
	for _, form := range []engine.Form{engine.SOP, engine.POS} {
		result, err := b.MinimizeBy(c.Root, f.options.request(form, 1))
		if err != nil {
			continue
		}
		offers := slices.DeleteFunc(b.TwoLevel(result.Forms, form), func(o *rewrite.Offer) bool {
			return o.Grade == rewrite.Unguarded && !asked
		})
		for _, o := range offers[:min(len(offers), maxForms)] {
			action := "Rewrite as minimal %s"
			if result.Proof != engine.Minimal {
				action = "Rewrite as best found, not a proven minimal %s"
			} else if cond.Same(o.Tree, c.Root) {
				action, o.Edits = "Keep as minimal %s", nil
			}
			title := fmt.Sprintf(action+": %s, %s", form, text.Quote(o.Text), Cost(result.Forms[0]))
			fixes = append(fixes, o.Fix(title))
		}
	}
	return fixes, ctx.Err()
}

// Cost spells out the size of a cover, as in "2 terms, 4 literals".
func Cost(cover engine.Cover) string {
	return text.Count(len(cover), "term") + ", " + text.Count(cover.Literals(), "literal")
}

// An Inlay shows a shorter form after a condition.
type Inlay struct {
	Offset int
	Text   string
	Fix    Fix // writes that form; it is always safe
}

// Inlays returns the shortest safe form of each condition in a span that has a finding, and a minimal SOP for each
// function that is given by lists or as an interval.
func (f *File) Inlays(ctx context.Context, span Span) (inlays []Inlay, err error) {
	for _, c := range f.front.tangled(ctx) {
		if !text.Touch(c.Extent, span) {
			continue
		}
		var best *rewrite.Offer
		var title string
		if r := f.report(ctx, c); r != nil {
			for i, o := range r.Offers {
				if o.Grade == rewrite.Safe && (best == nil || o.Tree.Size() < best.Tree.Size()) {
					best, title = o, r.Fixes[i].Title
				}
			}
		} else if c.Specified {
			best, title = f.formula(ctx, c), "Write as a formula"
		}
		if best != nil {
			inlays = append(inlays, Inlay{c.Root.Outer.End, text.Brief(best.Text), best.Fix(title)})
		}
	}
	return inlays, ctx.Err()
}

// formula offers a minimal SOP, or returns nil if a rule's budget does not suffice to prove one.
func (f *File) formula(ctx context.Context, c *cond.Condition) *rewrite.Offer {
	b := f.bench(ctx, c, ruleWork)
	result, err := b.Minimize(c.Root, engine.SOP)
	if err != nil || result.Proof != engine.Minimal {
		return nil
	}
	if offers := b.TwoLevel(result.Forms[:1], engine.SOP); len(offers) > 0 {
		return offers[0]
	}
	return nil
}

// spell returns a cover in the notation of a condition, in the engine's order.
func spell(c *cond.Condition, cover engine.Cover, form engine.Form) string {
	return text.OneLine(printer.Print("", c.Style, rewrite.Plain(c, cover, form)))
}
