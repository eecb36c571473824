package ide

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Lens tells what a function or a `share` costs, and whether that is minimal.
type Lens struct {
	finding.Note
	Form engine.Form
}

// Lenses returns one for each function and each `share` of a .bool file, but for those whose work is postponed.
func Lenses(ctx context.Context, d *document.Document) (lenses []Lens, err error) {
	file := d.BoolFile()
	if file == nil {
		return nil, nil
	}
	for _, c := range file.All(ctx) {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		lens := document.Cached(ctx, d, "cost", func(ctx context.Context) Lens {
			rc := d.RuleContext(ctx, c, config.RuleWork)
			return Lens{Note: finding.Note{Message: describeCost(ctx, rc, d.Options.Cost)}, Form: rc.WrittenForm()}
		}, c)
		if lens.Message == "" {
			continue
		}
		lens.Span = text.At(c.Extent.Start)
		if c.Design.Tabular {
			lens.Note = finding.Note{Span: file.NameOf(c), Message: c.Name + ": " + lens.Message}
		}
		lenses = append(lenses, lens)
	}
	for _, share := range d.Shares() {
		question := "cost of " + strings.Join(logic.Names(share.Inputs), " ")
		work := func(ctx context.Context) string { return describeSharedCost(ctx, share, d.Options.Cost) }
		if message := document.Cached(ctx, d, question, work, share.Members...); message != "" {
			note := finding.Note{Span: text.At(share.Extent.Start), Message: message}
			lenses = append(lenses, Lens{Note: note, Form: engine.SOP})
		}
	}
	slices.SortStableFunc(lenses, func(a, b Lens) int { return a.Span.Start - b.Span.Start })
	return lenses, ctx.Err()
}

func describeSharedCost(ctx context.Context, share *logic.Share, cost engine.Cost) string {
	g, err := design.OfShare(share)
	if err != nil {
		return ""
	}
	options := engine.Options{Cost: cost, Budget: config.RequestWork}
	result, err := g.Minimize(ctx, options)
	if err != nil {
		return ""
	}
	return g.Verdict(result, options)
}

// describeCost compares a function as it is written with a minimal form of the same kind.
func describeCost(ctx context.Context, rc *rewrite.RuleContext, cost engine.Cost) string {
	terms, literals := rc.WrittenTerms(), rc.Root.Size()
	twoLevel := terms >= 0
	written := text.Count(literals, "literal")
	if twoLevel {
		written = text.Count(terms, "term") + ", " + written
	}
	opening := written + "; "
	if rc.Design.Specified {
		opening = ""
	}

	options := engine.Options{Form: rc.WrittenForm(), Cost: cost, Budget: config.RuleWork, HazardFree: rc.Hazards}
	kind := options.Form.String()
	if rc.Hazards {
		kind = "hazard-free " + kind
	}
	result, err := minimizeWhole(ctx, rc, options)
	if err != nil {
		return opening + "too complex to minimize here"
	}

	least := result.Forms[0]
	// A list or the name of another function counts as one literal, however many it stands for.
	countable := twoLevel && !rc.Design.Specified && !rc.Root.Has(logic.Unit)
	isLeast := countable && terms == len(least) && literals == least.Literals()
	if isLeast && rc.Hazards {
		glitch, err := rc.Glitch(rc.Root, nil)
		isLeast = glitch == nil && err == nil
	}
	switch {
	case result.Proof != engine.Minimal:
		return fmt.Sprintf("%sthe best %s found has %s, not proven minimal", opening, kind, rewrite.Cost(least))
	case isLeast:
		return fmt.Sprintf("%s: minimal %s", rewrite.Cost(least), kind)
	case countable && !rc.Hazards:
		return fmt.Sprintf("%s: not minimal; %s are enough", written, rewrite.Cost(least))
	}
	return fmt.Sprintf("%sa minimal %s has %s", opening, kind, rewrite.Cost(least))
}

func minimizeWhole(ctx context.Context, rc *rewrite.RuleContext, options engine.Options) (engine.Result, error) {
	function, err := rc.Logic.Function(rc.Root)
	if err != nil {
		return engine.Result{}, err
	}
	return function.Minimize(ctx, options)
}
