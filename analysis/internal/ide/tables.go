package ide

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// minimizeTable returns the fix that puts a formula for each output in the place of the table that has c. The form
// of c itself may have been chosen already.
func minimizeTable(
	ctx context.Context, d *document.Document, c *logic.Condition, options engine.Options, chosen *choice,
) (finding.Fix, error) {
	file := d.BoolFile()
	if file == nil {
		const message = "only in a .bool file can formulas take the place of a table; `boolsp min` prints them"
		return finding.Fix{}, errors.New(message)
	}
	table := file.Convert(c)
	form := options.Form
	options.Budget /= int64(len(table.Functions))
	var covers []engine.Cover
	proven := true
	literals := 0
	for _, output := range table.Functions {
		best := chosen
		if chosen == nil || output.Name != c.Name {
			result, err := d.RuleContext(ctx, output, options.Budget).MinimizeBy(output.Root, options)
			if err != nil {
				return finding.Fix{}, withAdvice(err)
			}
			best = new(firstChoice(result, form))
		}
		covers = append(covers, best.cover)
		proven = proven && best.proven
		literals += best.cover.Literals()
		if literals > rewrite.MaxAtoms {
			return finding.Fix{}, fmt.Errorf("its %s %s", form, whyUnwritable(slices.Concat(covers...)))
		}
	}
	edits := table.AsFormulas(ctx, true, func(k int, style logic.Style) string {
		return design.Spell(design.Notation(table.Functions[k].Inputs, style), covers[k], form)
	})
	all := slices.Concat(covers...)
	cost := rewrite.Cost(all)
	if edits == nil {
		return finding.Fix{}, fmt.Errorf("its %s of %s %s", form, cost, whyUnwritable(all))
	}
	kind := "minimal " + form.String()
	if options.HazardFree {
		kind = "least hazard-free " + form.String()
	}
	if !proven {
		kind = "best found, not a proven " + kind
	}
	title := fmt.Sprintf("Rewrite each output as %s: %s in all", kind, cost)
	if len(covers) == 1 {
		title = fmt.Sprintf("Rewrite as %s: %s, %s", kind, text.Quote(design.Spell(c, all, form)), cost)
	}
	return finding.Fix{Title: rewriteTitle(title, table.Functions...), Safety: finding.Safe, Edits: edits}, nil
}

type minimalRowsKey struct{ form engine.Form }

// minimizeRows returns the fix that puts a minimal form in the place of the rows of a PLA. It has no edits if they cost
// no more. An editor asks for it whenever the cursor moves, so the document keeps it.
func minimizeRows(ctx context.Context, d *document.Document, form engine.Form) (finding.Fix, error) {
	type outcome struct {
		fix finding.Fix
		err error
	}
	kept := document.Memo(ctx, d, minimalRowsKey{form}, func() outcome {
		fix, err := replaceRows(ctx, d, form)
		return outcome{fix, err}
	})
	if err := ctx.Err(); err != nil {
		return finding.Fix{}, err
	}
	return kept.fix, kept.err
}

func replaceRows(ctx context.Context, d *document.Document, form engine.Form) (finding.Fix, error) {
	g := design.OfRows(d.Array())
	options := d.Options.Request(form, len(g.Names))
	result, err := g.Minimize(ctx, options)
	if err != nil {
		return finding.Fix{}, withAdvice(err)
	}
	verdict := g.Verdict(result, options)
	old := d.Array().File
	least := pla.Parse(design.WritePLA([]*design.Circuit{g.Covered(result.Forms[0], form, "")}))
	if len(old.Rows) == 0 || old.Unlisted == least.Unlisted && !least.Cheaper(old, options.Cost) {
		return finding.Fix{Title: "The rows cost no more than " + verdict, Safety: finding.Safe}, nil
	}
	edits := old.Replace(d.Text, least)
	if !old.Admits(ctx, pla.Parse(text.Apply(d.Text, d.Whole(), edits))) {
		const message = "the minimized rows are too many to be verified here; `boolsp min` prints them"
		return finding.Fix{}, errors.New(message)
	}
	title := fmt.Sprintf("Minimize %s to %s", text.Count(len(old.Rows), "row"), verdict)
	return finding.Fix{Title: title, Safety: finding.Safe, Edits: edits}, nil
}
