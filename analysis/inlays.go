package analysis

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// An Inlay shows a shorter form after a condition.
type Inlay struct {
	Offset int
	Text   string
	Fix    Fix // writes that form; it is always safe, and has no edits for an output of a table
}

// A shorter form is an inlay as the cache has it. Its edits count from the start of its condition.
type shorter struct {
	text string
	fix  Fix
	tree *logic.Node
}

// Inlays returns the shortest safe form of each condition in a span that has a finding, and a minimal SOP for each
// function that is given by lists, as an interval or by a table.
func (f *File) Inlays(ctx context.Context, span Span) (inlays []Inlay, err error) {
	for _, c := range f.scan(ctx).Candidates {
		if !text.Touch(c.Extent, span) {
			continue
		}
		if !c.Design.Specified && !c.Design.Tabular {
			if found := f.diagnose(ctx, c); found == nil || found.Rule == finding.Limit || f.severity(ctx, *found) == config.Off {
				continue
			}
		}
		question := "inlay"
		for _, e := range c.Design.Declare {
			question += e.Text
		}
		s := recall(ctx, f, question, func(ctx context.Context) *shorter { return f.shorten(ctx, c) }, c)
		// The digest leaves out the text around the condition, so the edits have to be read back there.
		if s != nil && s.tree != nil && !s.fits(c) {
			s = f.shorten(ctx, c)
		}
		if s != nil {
			inlay := Inlay{c.Root.Outer.End, s.text, s.fix}
			inlay.Fix.Edits = shifted(s.fix.Edits, c.Extent.Start)
			inlays = append(inlays, inlay)
		}
	}
	return inlays, ctx.Err()
}

func (s *shorter) fits(c *logic.Condition) bool {
	edits := shifted(s.fix.Edits, c.Extent.Start)
	return !slices.ContainsFunc(edits, func(e Edit) bool { return !text.Within(e.Span, c.Extent) }) && c.Reparser.ParsesAs(edits, s.tree)
}

func shifted(edits []Edit, by int) (moved []Edit) {
	for _, e := range edits {
		moved = append(moved, Edit{Span: text.Shifted(e.Span, by), Text: strings.Clone(e.Text)})
	}
	return moved
}

func (f *File) shorten(ctx context.Context, c *logic.Condition) *shorter {
	var best *rewrite.Verified
	var title string
	if r := f.report(ctx, c); r != nil {
		for i, o := range r.Rewrites {
			if o.Grade == rewrite.Safe && (best == nil || o.Tree.Size() < best.Tree.Size()) {
				best, title = o, r.Fixes[i].Title
			}
		}
	} else if c.Design.Tabular && f.bool() != nil {
		if cover, proven := f.quickSOP(ctx, c); proven {
			return &shorter{text: text.Brief(c.Name + " = " + spell(c, cover, engine.SOP))}
		}
	} else if c.Design.Specified && !c.Design.Tabular {
		best, title = f.formula(ctx, c), rewriteTitle("Write as a formula", c)
	}
	if best == nil {
		return nil
	}
	s := &shorter{strings.Clone(text.Brief(best.Text)), best.Fix(title), best.Tree.Copy()}
	s.fix.Edits = shifted(best.Edits, -c.Extent.Start)
	return s
}

// formula offers a minimal SOP, or returns nil if a rule's budget does not suffice to prove one.
func (f *File) formula(ctx context.Context, c *logic.Condition) *rewrite.Verified {
	cover, proven := f.quickSOP(ctx, c)
	if !proven {
		return nil
	}
	if offers := f.bench(ctx, c, ruleWork).TwoLevel(c.Root, []engine.Cover{cover}, engine.SOP); len(offers) > 0 {
		return offers[0]
	}
	return nil
}

// quickSOP returns the best SOP that a rule's budget gives, if any, and whether it is proven minimal.
func (f *File) quickSOP(ctx context.Context, c *logic.Condition) (cover engine.Cover, proven bool) {
	result, err := f.bench(ctx, c, ruleWork).Minimize(c.Root, engine.SOP)
	if err != nil {
		return nil, false
	}
	return result.Forms[0], result.Proof == engine.Minimal
}
