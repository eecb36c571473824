package analysis

import (
	"context"
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// maxForms is the most equally minimal forms of one kind that are offered.
const maxForms = 3

// Rewrites returns fixes that turn the condition at a span into a minimal SOP or POS, whether or not it has a finding.
// In a PLA there is one fix, for all rows.
// One that would evaluate an atom without its guard is included only if the user has asked for the list.
func (f *File) Rewrites(ctx context.Context, span Span, asked bool) ([]Fix, error) {
	var fixes []Fix
	if f.array != nil {
		if fix, err := f.minimizeRows(ctx, engine.SOP); err == nil && fix.Edits != nil {
			fixes = append(fixes, fix)
		}
	}
	c := f.at(ctx, span)
	if c == nil {
		return fixes, ctx.Err()
	}
	b := f.bench(ctx, c, requestWork)
	for _, form := range []engine.Form{engine.SOP, engine.POS} {
		if c.Design.Tabular {
			if fix, err := f.minimizeTable(ctx, c, f.options.request(form, 1)); err == nil {
				fixes = append(fixes, fix)
			}
			continue
		}
		choices, _ := f.choices(b, c.Root, form, asked)
		for _, choice := range choices {
			if choice.offer != nil {
				fixes = append(fixes, choice.fix())
			}
		}
	}
	return fixes, ctx.Err()
}

// A choice is one best form of a condition, or of a part of it.
type choice struct {
	form   engine.Form
	cover  engine.Cover
	proven bool
	method engine.Method
	offer  *rewrite.Verified // or nil if it cannot be written
	kept   bool              // it is what stands there
	of     *logic.Condition  // that the offer rewrites
}

// choices returns at least one form of a part of the bench's condition, the best first.
func (f *File) choices(b *rewrite.RuleContext, part *logic.Node, form engine.Form, asked bool) (all []choice, err error) {
	result, err := b.MinimizeBy(part, f.options.request(form, 1))
	if err != nil {
		return nil, err
	}
	for _, o := range b.TwoLevel(part, result.Forms, form) {
		if len(all) < maxForms && (asked || o.Grade != rewrite.Unguarded) {
			c := bestOf(result, form)
			c.cover, c.offer, c.kept = o.Cover, o, logic.Same(o.Tree, b.Root)
			c.of = b.Condition
			all = append(all, c)
		}
	}
	if all == nil {
		all = []choice{bestOf(result, form)}
	}
	return all, nil
}

func bestOf(result engine.Result, form engine.Form) choice {
	return choice{form: form, cover: result.Forms[0], proven: result.Proof == engine.Minimal, method: result.Method}
}

func (c choice) fix() Fix {
	o, action := *c.offer, "Rewrite as minimal %s"
	if !c.proven {
		action = "Rewrite as best found, not a proven minimal %s"
	} else if c.kept {
		action, o.Edits = "Keep as minimal %s", nil
	}
	return o.Fix(rewriteTitle(fmt.Sprintf(action+": %s, %s", c.form, text.Quote(o.Text), Cost(c.cover)), c.of))
}

// Cost spells out the size of a cover, as in "2 terms, 4 literals".
func Cost(cover engine.Cover) string { return rewrite.Cost(cover) }

// spell returns a cover in the notation of a condition, in the engine's order.
func spell(c *logic.Condition, cover engine.Cover, form engine.Form) string {
	return rewrite.NewSpeller(c).Spell(cover, form)
}

// standIn returns a condition that only gives covers their notation.
func standIn(inputs []*logic.Atom, style logic.Style) *logic.Condition {
	return &logic.Condition{Root: logic.Gate(logic.And), Inputs: inputs, Style: style}
}
