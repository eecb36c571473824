package ide

import (
	"context"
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

// An Inlay shows a shorter form after a condition.
type Inlay struct {
	Offset int
	Text   string
	Fix    finding.Fix
}

// Inlays returns the shortest safe form of each condition in a span that has a finding, and a minimal SOP for each
// function that is given by lists, as an interval or by a table.
func Inlays(ctx context.Context, d *document.Document, span text.Span) (inlays []Inlay, err error) {
	for _, c := range d.File.Scan(ctx, span).Candidates {
		if !wantsInlay(ctx, d, c) {
			continue
		}
		question := "inlay"
		for _, e := range c.Design.Declare {
			question += e.Text
		}
		s := document.Cached(ctx, d, question, func(ctx context.Context) *shortForm { return shorten(ctx, d, c) }, c)
		// The cache's key leaves out the text around the condition, so the edits have to be checked against that.
		if s != nil && s.tree != nil && !s.fits(c) {
			s = shorten(ctx, d, c)
		}
		if s != nil {
			inlay := Inlay{Offset: c.Root.Outer.End, Text: s.text, Fix: s.fix}
			inlay.Fix.Edits = shifted(s.fix.Edits, c.Extent.Start)
			if edits := inlay.Fix.Edits; c.InProgram() && len(edits) > 0 {
				// The form may take the place of more than the condition, as of a whole ladder of returns.
				inlay.Offset = max(inlay.Offset, edits[len(edits)-1].End)
			}
			if c.Design.Tabular {
				inlay.Offset = besideTable(d, c)
			}
			inlays = append(inlays, inlay)
		}
	}
	return inlays, ctx.Err()
}

// besideTable returns the place for the form of a table's output. Editors allow the hints of a line little room, so the
// first goes after the head and each further one a line lower, as far as the table reaches.
func besideTable(d *document.Document, c *logic.Condition) int {
	at := c.Root.Outer.End
	for range slices.Index(d.BoolFile().Convert(c).Functions, c) {
		if next := text.NextLine(d.Text, at); next < c.Extent.End {
			at = text.LineEnd(d.Text, next)
		}
	}
	return at
}

func wantsInlay(ctx context.Context, d *document.Document, c *logic.Condition) bool {
	if c.Design.Specified || c.Design.Tabular {
		return true
	}
	f := d.Diagnose(ctx, c)
	return f != nil && f.Rule != finding.Limit && d.Severity(*f) != config.Off
}

// A shortForm is an inlay as the cache has it.
type shortForm struct {
	text string
	fix  finding.Fix // its edits count from the start of the condition
	tree *logic.Node // what the edits should parse as, or nil if there are none
}

func (s *shortForm) fits(c *logic.Condition) bool {
	edits := shifted(s.fix.Edits, c.Extent.Start)
	reachesOut := slices.ContainsFunc(edits, func(e text.Edit) bool { return !text.Within(e.Span, c.Extent) })
	return !reachesOut && c.Reparser.ParsesAs(edits, s.tree)
}

func shifted(edits []text.Edit, by int) (moved []text.Edit) {
	for _, e := range edits {
		moved = append(moved, text.Edit{Span: text.Shifted(e.Span, by), Text: strings.Clone(e.Text)})
	}
	return moved
}

// shorten returns the short form of a condition, or nil.
func shorten(ctx context.Context, d *document.Document, c *logic.Condition) *shortForm {
	if r := d.Report(ctx, c); r != nil {
		var best *rewrite.Verified
		var title string
		for i, v := range r.Rewrites {
			if v.Grade == rewrite.Safe && (best == nil || v.Tree.Size() < best.Tree.Size()) {
				best, title = v, r.Fixes[i].Title
			}
		}
		if best != nil {
			return newShortForm(c, best, title)
		}
	}
	switch {
	case c.Design.Tabular && d.BoolFile() == nil:
		return nil
	case !c.Design.Tabular && !c.Design.Specified:
		return nil
	}
	rc := d.RuleContext(ctx, c, config.RuleWork)
	result, err := rc.Minimize(c.Root, engine.SOP)
	if err != nil || result.Proof != engine.Minimal {
		return nil
	}
	if c.Design.Tabular {
		return &shortForm{text: text.Brief(c.Name + " = " + design.Spell(c, result.Forms[0], engine.SOP))}
	}
	rewrites := rc.TwoLevel(c.Root, result.Forms[:1], engine.SOP)
	if len(rewrites) == 0 {
		return nil
	}
	return newShortForm(c, rewrites[0], rewriteTitle("Write as a formula", c))
}

func newShortForm(c *logic.Condition, v *rewrite.Verified, title string) *shortForm {
	s := &shortForm{text: strings.Clone(text.Brief(v.Text)), fix: v.Fix(title), tree: v.Tree.Copy()}
	s.fix.Edits = shifted(v.Edits, -c.Extent.Start)
	return s
}
