package analysis

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Minimize returns the fix that puts a selection into a minimal form. That is the condition that holds the span, or the
// operands of it that the span covers exactly. Of several conditions it rewrites those whose rewrite is safe. The fix has no
// edits if there is nothing to change.
func (f *File) Minimize(ctx context.Context, span Span, form engine.Form) (Fix, error) {
	if f.array != nil {
		return f.minimizeRows(ctx, form)
	}
	span = text.Trim(f.source, span)
	c := f.at(ctx, span)
	if c == nil {
		if f.shareAt(span) != nil {
			return Fix{}, errors.New("a `share` statement is not rewritten; `boolsp min` prints its forms")
		}
		return Fix{}, cmp.Or(ctx.Err(), f.nothingAt(ctx, span))
	}
	if all := f.front.Touching(ctx, span); !text.Within(span, c.Extent) && !text.Within(all[len(all)-1].Extent, c.Extent) {
		return f.minimizeEach(ctx, all, form)
	}
	if c.Design.Tabular {
		return f.minimizeTable(ctx, c, f.options.request(form, 1))
	}
	c, part := c.Part(span)
	best, err := f.best(ctx, c, part, form)
	if err != nil {
		return Fix{}, cmp.Or(ctx.Err(), err)
	}
	if !best.kept {
		if part != c.Root {
			best.offer.Text = spell(c, best.offer.InOrder(), form)
		}
		return best.fix(), ctx.Err()
	}
	title := "Already a minimal %s: %s"
	if !best.proven {
		title = "Already the best %s found, which is not proven minimal: %s"
	}
	return Fix{Title: fmt.Sprintf(title, form, Cost(best.cover)), Safety: Safe}, ctx.Err()
}

// best returns the best form of a part that can be written.
func (f *File) best(ctx context.Context, c *logic.Condition, part *logic.Node, form engine.Form) (choice, error) {
	choices, err := f.choices(f.bench(ctx, c, requestWork), part, form, true)
	switch {
	case err != nil:
		return choice{}, advised(err)
	case choices[0].offer == nil:
		return choice{}, fmt.Errorf("its %s of %s %s", form, Cost(choices[0].cover), unwritable(choices[0].cover))
	}
	return choices[0], nil
}

// unwritable says why a cover has no offer.
func unwritable(cover engine.Cover) string {
	if cover.Literals() > rewrite.MaxAtoms {
		return fmt.Sprintf("has more than %d literals, the limit of a rewrite", rewrite.MaxAtoms)
	}
	return "cannot be written here in a way that is verified to mean the same"
}

func (f *File) minimizeEach(ctx context.Context, conditions []*logic.Condition, form engine.Form) (Fix, error) {
	var b batch
	var kept, unproven, left int
	var rewritten []*logic.Condition
	for _, c := range conditions {
		switch best, err := f.best(ctx, c, c.Root, form); {
		case ctx.Err() != nil:
			return Fix{}, ctx.Err()
		case err == nil && best.kept:
			kept++
		case err != nil || best.offer.Grade != rewrite.Safe || b.starves(best.offer) || !b.add(best.offer, c.Extent):
			left++
		case !best.proven:
			unproven++
			fallthrough
		default:
			rewritten = append(rewritten, c)
		}
	}
	title := []string{fmt.Sprintf("Rewrite %s as minimal %s", text.Count(b.count, "condition"), form)}
	if unproven > 0 {
		title[0] = fmt.Sprintf("Rewrite %s as %s, %d of them not proven minimal", text.Count(b.count, "condition"), form, unproven)
	}
	if kept > 0 {
		title = append(title, fmt.Sprintf("%d in that form already", kept))
	}
	if left > 0 {
		title = append(title, fmt.Sprintf("%d without a safe rewrite, to be selected alone", left))
	}
	all := rewrite.Verified{Edits: text.Tidy(b.edits)}
	if b.count > 0 && !f.language.Known() {
		// Among the formulas of a text, `n + 1` may be arithmetic.
		all.Doubt(rewrite.Assuming, "assumes that each formula is Boolean")
	}
	return all.Fix(rewriteTitle(strings.Join(title, "; "), rewritten...)), nil
}
