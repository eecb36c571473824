package ide

import (
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// maxChoices is the most equally minimal forms of one kind that are offered.
const maxChoices = 3

var bothForms = []engine.Form{engine.SOP, engine.POS}

// Rewrites offers to turn the condition at a span into a minimal SOP or POS. A rewrite that would evaluate an atom
// without its guard is included only if the user has asked for the list.
func Rewrites(ctx context.Context, d *document.Document, span text.Span, asked bool) (offers []Offer) {
	if array := d.Array(); array != nil {
		offer := Offer{Fixes: func(ctx context.Context) ([]finding.Fix, error) {
			return only(minimizeRows(ctx, d, engine.SOP))
		}}
		if len(array.File.Inputs.Names) > maxQuickInputs {
			offer.Title = "Minimize " + text.Count(len(array.File.Rows), "row")
		}
		return []Offer{offer}
	}
	c := d.ConditionAt(ctx, span)
	if c == nil || c.Design.Tabular && d.BoolFile() == nil {
		return nil
	}
	for _, form := range bothForms {
		fixes := func(ctx context.Context) (fixes []finding.Fix, err error) {
			request := d.Options.Request(form, 1)
			if c.Design.Tabular {
				return only(minimizeTable(ctx, d, c, request, nil))
			}
			choices, err := choicesFor(d.RuleContext(ctx, c, config.RequestWork), c.Root, request, asked)
			for _, choice := range choices {
				if choice.rewrite != nil {
					fixes = append(fixes, choice.fix())
				} else {
					err = fmt.Errorf("its %s %s", form, whyUnwritable(choice.cover))
				}
			}
			return fixes, withAdvice(err)
		}
		offers = append(offers, Offer{titleIfSlow(slowRewriteTitle("Minimize to "+form.String(), d, c), c), fixes})
	}
	return offers
}

// slowRewriteTitle is [rewriteTitle] for an offer, which may be of all outputs of a table.
func slowRewriteTitle(title string, d *document.Document, c *logic.Condition) string {
	if c.Design.Tabular {
		return rewriteTitle(title, d.BoolFile().Convert(c).Functions...)
	}
	return rewriteTitle(title, c)
}

// A choice is one best form of a condition, or of a part of it.
type choice struct {
	form   engine.Form
	cover  engine.Cover
	proven bool
	method engine.Method

	rewrite   *rewrite.Verified // or nil if the form cannot be written
	condition *logic.Condition  // that the rewrite is of
	current   bool              // the condition is written in this form
}

// choicesFor returns at least one form of a part of a condition, the best first.
func choicesFor(
	rc *rewrite.RuleContext, part *logic.Node, request engine.Options, unguardedToo bool,
) (choices []choice, err error) {
	result, err := rc.MinimizeBy(part, request)
	if err != nil {
		return nil, err
	}
	for _, v := range rc.TwoLevel(part, result.Forms, request.Form) {
		if len(choices) == maxChoices || v.Grade == rewrite.Unguarded && !unguardedToo {
			continue
		}
		c := firstChoice(result, request.Form)
		c.cover = v.Cover
		c.rewrite = v
		c.condition = rc.Condition
		c.current = logic.Same(v.Tree, rc.Root)
		choices = append(choices, c)
	}
	if choices == nil {
		return []choice{firstChoice(result, request.Form)}, nil
	}
	return choices, nil
}

// firstChoice returns the engine's first cover, without a rewrite.
func firstChoice(result engine.Result, form engine.Form) choice {
	return choice{form: form, cover: result.Forms[0], proven: result.Proof == engine.Minimal, method: result.Method}
}

func (c choice) fix() finding.Fix {
	v := *c.rewrite
	action := "Rewrite as minimal"
	switch {
	case !c.proven:
		action = "Rewrite as best found, not a proven minimal"
	case c.current:
		action = "Keep as minimal"
		v.Edits = nil
	}
	title := fmt.Sprintf("%s %s: %s, %s", action, c.form, text.Quote(v.Text), rewrite.Cost(c.cover))
	return v.Fix(rewriteTitle(title, c.condition))
}

// minimum describes the choice, but for its text.
func (c choice) minimum() Minimum {
	m := Minimum{Cost: rewrite.Cost(c.cover), Proven: c.proven}
	if c.method != engine.Exact {
		m.Method = c.method
	}
	return m
}

// whyUnwritable says why a cover has no rewrite.
func whyUnwritable(cover engine.Cover) string {
	if cover.Literals() > rewrite.MaxAtoms {
		return fmt.Sprintf("has more than %d literals, the limit of a rewrite", rewrite.MaxAtoms)
	}
	return "cannot be written here in a way that is verified to mean the same"
}

// A formula that takes the place of lists, an interval or a table has a value at every point. It is a correct
// implementation, but the file no longer says which points were free, so each such rewrite says that it drops them.
const dropsDontCares = "drops the don't-cares"

// losesDontCares reports whether a rewrite of a whole function replaces its don't-cares too.
func losesDontCares(c *logic.Condition) bool { return c.Design.Specified && c.DontCare != nil }

// rewriteTitle completes the title of a rewrite of some functions.
func rewriteTitle(title string, rewritten ...*logic.Condition) string {
	if slices.ContainsFunc(rewritten, losesDontCares) {
		return title + "; " + dropsDontCares
	}
	return title
}
