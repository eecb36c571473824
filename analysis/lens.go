package analysis

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Lens tells what a function or a `share` costs, and whether that is minimal.
type Lens struct {
	Note
	Form engine.Form // that the message speaks of
}

// Costs returns the notes of the [File.Lenses].
func (f *File) Costs(ctx context.Context) (notes []Note, err error) {
	lenses, err := f.Lenses(ctx)
	for _, lens := range lenses {
		notes = append(notes, lens.Note)
	}
	return notes, err
}

// Lenses tells of each function of a .bool file what it costs and whether that is minimal, and of each `share` what its
// functions cost together. Each lens stands at the start of its statement, or at its column of a table.
func (f *File) Lenses(ctx context.Context) (lenses []Lens, err error) {
	if f.bool() == nil {
		return nil, nil
	}
	for _, c := range f.bool().All(ctx) {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		lens := recall(ctx, f, "cost", func(ctx context.Context) Lens {
			b := f.bench(ctx, c, ruleWork)
			return Lens{Note: Note{Message: f.cost(ctx, b)}, Form: b.WrittenForm()}
		}, c)
		if lens.Message == "" {
			continue
		}
		lens.Span = text.At(c.Extent.Start)
		if c.Design.Tabular {
			lens.Note = Note{Span: f.bool().NameOf(c), Message: c.Name + ": " + lens.Message}
		}
		lenses = append(lenses, lens)
	}
	for _, share := range f.shares() {
		question := "cost of " + strings.Join(logic.Names(share.Inputs), " ")
		work := func(ctx context.Context) string { return f.sharedCost(ctx, share) }
		cost := recall(ctx, f, question, work, share.Members...)
		if cost != "" {
			lenses = append(lenses, Lens{Note: Note{Span: text.At(share.Extent.Start), Message: cost}, Form: engine.SOP})
		}
	}
	slices.SortStableFunc(lenses, func(a, b Lens) int { return a.Span.Start - b.Span.Start })
	return lenses, ctx.Err()
}

func (f *File) sharedCost(ctx context.Context, share *logic.Share) string {
	g, err := together(share, nil)
	if err != nil {
		return ""
	}
	options := engine.Options{Cost: f.options.Cost, Budget: requestWork}
	result, err := g.Minimize(ctx, options)
	if err != nil {
		return ""
	}
	return g.Verdict(result, options)
}

func (f *File) cost(ctx context.Context, b *rewrite.RuleContext) string {
	form := b.WrittenForm()
	terms, literals := b.WrittenTerms(), b.Root.Size()
	written := text.Count(literals, "literal") + "; "
	switch {
	case b.Design.Specified:
		written = ""
	case terms >= 0:
		written = text.Count(terms, "term") + ", " + written
	}
	options, kind := engine.Options{Form: form, Cost: f.options.Cost, Budget: ruleWork}, form.String()
	if b.Hazards {
		options.HazardFree, kind = true, "hazard-free "+kind
	}
	function, err := b.Logic.Function(b.Root)
	var result engine.Result
	if err == nil {
		result, err = function.Minimize(ctx, options)
	}
	if err != nil {
		return written + "too complex to minimize here"
	}
	least := result.Forms[0]
	same := !b.Design.Specified && !b.Root.Has(logic.Unit) && terms == len(least) && literals == least.Literals()
	if same && b.Hazards {
		g, err := b.Glitch(b.Root, nil)
		same = g == nil && err == nil
	}
	switch {
	case result.Proof != engine.Minimal:
		return fmt.Sprintf("%sthe best %s found has %s, not proven minimal", written, kind, Cost(least))
	case same:
		return fmt.Sprintf("%s: minimal %s", Cost(least), kind)
	case terms >= 0 && !b.Design.Specified && !b.Root.Has(logic.Unit) && !b.Hazards:
		return fmt.Sprintf("%s: not minimal; %s are enough", strings.TrimSuffix(written, "; "), Cost(least))
	}
	return fmt.Sprintf("%sa minimal %s has %s", written, kind, Cost(least))
}
