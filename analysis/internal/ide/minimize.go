package ide

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Minimize returns the fix that puts a selection into a minimal form. The selection is a PLA, a table, a condition,
// some operands of one, or several conditions. The fix has no edits if there is nothing to change.
func Minimize(ctx context.Context, d *document.Document, span text.Span, form engine.Form) (finding.Fix, error) {
	if d.Array() != nil {
		return minimizeRows(ctx, d, form)
	}
	span = text.Trim(d.Text, span)
	c := d.ConditionAt(ctx, span)
	if c == nil && d.ShareAt(span) != nil {
		return finding.Fix{}, errors.New("a `share` statement is not rewritten; `boolsp min` prints its forms")
	}
	if c == nil {
		return finding.Fix{}, d.WhyNothingAt(ctx, span)
	}
	all := d.File.Touching(ctx, span)
	if err := ctx.Err(); err != nil {
		return finding.Fix{}, err
	}
	switch last := all[len(all)-1]; {
	case !text.Within(span, c.Extent) && !text.Within(last.Extent, c.Extent):
		return minimizeEach(ctx, d, all, form)
	case c.Design.Tabular:
		return minimizeTable(ctx, d, c, d.Options.Request(form, 1), nil)
	}
	fix, err := minimizePart(ctx, d, c, span, form)
	return fix, cmp.Or(ctx.Err(), err)
}

// minimizePart rewrites the operands of a condition that a span covers exactly, or else all of it.
func minimizePart(
	ctx context.Context, d *document.Document, c *logic.Condition, span text.Span, form engine.Form,
) (finding.Fix, error) {
	c, part := c.Part(span)
	best, err := bestWritable(ctx, d, c, part, form)
	if err != nil {
		return finding.Fix{}, err
	}
	if best.current {
		title := "Already a minimal %s: %s"
		if !best.proven {
			title = "Already the best %s found, which is not proven minimal: %s"
		}
		return finding.Fix{Title: fmt.Sprintf(title, form, rewrite.Cost(best.cover)), Safety: finding.Safe}, nil
	}
	if part != c.Root {
		// The title quotes only what was selected.
		best.rewrite.Text = design.Spell(c, best.rewrite.InOrder(), form)
	}
	return best.fix(), nil
}

// bestWritable returns the best form of a part of a condition, or says why that cannot be written.
func bestWritable(
	ctx context.Context, d *document.Document, c *logic.Condition, part *logic.Node, form engine.Form,
) (choice, error) {
	choices, err := choicesFor(d.RuleContext(ctx, c, config.RequestWork), part, d.Options.Request(form, 1), true)
	if err != nil {
		return choice{}, withAdvice(err)
	}
	best := choices[0]
	if best.rewrite == nil {
		return choice{}, fmt.Errorf("its %s of %s %s", form, rewrite.Cost(best.cover), whyUnwritable(best.cover))
	}
	return best, nil
}

// minimizeEach rewrites those of several conditions whose rewrite is safe, since one title cannot state all caveats.
func minimizeEach(
	ctx context.Context, d *document.Document, conditions []*logic.Condition, form engine.Form,
) (finding.Fix, error) {
	var batch document.Batch
	var rewritten []*logic.Condition
	var current, unproven, unsafe int
	for _, c := range conditions {
		best, err := bestWritable(ctx, d, c, c.Root, form)
		switch {
		case ctx.Err() != nil:
			return finding.Fix{}, ctx.Err()
		case err == nil && best.current:
			current++
		case err != nil || best.rewrite.Grade != rewrite.Safe || !batch.Admits(best.rewrite, c.Extent):
			unsafe++
		default:
			batch.Add(best.rewrite, c.Extent)
			rewritten = append(rewritten, c)
			if !best.proven {
				unproven++
			}
		}
	}
	count := text.Count(len(rewritten), "condition")
	title := fmt.Sprintf("Rewrite %s as minimal %s", count, form)
	if unproven > 0 {
		title = fmt.Sprintf("Rewrite %s as %s, %d of them not proven minimal", count, form, unproven)
	}
	if current > 0 {
		title += fmt.Sprintf("; %d in that form already", current)
	}
	if unsafe > 0 {
		title += fmt.Sprintf("; %d without a safe rewrite, to be selected alone", unsafe)
	}
	all := rewrite.Verified{Edits: batch.Edits()}
	if len(rewritten) > 0 && d.Language == nil {
		// Among the formulas of a text, `n + 1` may be arithmetic.
		all.Doubt(rewrite.Assuming, "assumes that each formula is Boolean")
	}
	return all.Fix(rewriteTitle(title, rewritten...)), nil
}
