package document

import (
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Diagnostics is [Document.Findings] for an editor. They come from the cache, have no fixes, and include a hint on
// each stretch of unread code. They may still move with the text, so their messages have no line numbers yet.
func (d *Document) Diagnostics(ctx context.Context, span text.Span) ([]finding.Finding, error) {
	findings, err := d.present(ctx, span, func(scan lang.Scan) []finding.Finding {
		d.Workspace.answers.Reserve(len(scan.Candidates))
		found := unreadHints(scan.Unread)
		for _, c := range scan.Candidates {
			found = append(found, d.diagnoseAll(ctx, c)...)
		}
		return found
	})
	for i := range findings {
		findings[i].Fixes = nil
	}
	return findings, err
}

// Diagnose returns the gravest finding on a condition without its fixes, or nil. If boolsp itself fails on the
// condition, that is the finding.
func (d *Document) Diagnose(ctx context.Context, c *logic.Condition) *finding.Finding {
	if all := d.diagnoseAll(ctx, c); len(all) > 0 {
		return &all[0]
	}
	return nil
}

func (d *Document) diagnoseAll(ctx context.Context, c *logic.Condition) (findings []finding.Finding) {
	if !isAssertion(c) && !c.MayHaveFinding() {
		return nil
	}
	cached := Cached(ctx, d, "finding", func(ctx context.Context) (placed []placedFinding) {
		for _, f := range d.checkSafely(ctx, c) {
			f.Fixes = nil
			placed = append(placed, placedFinding{finding: f, start: c.Extent.Start, outer: c.OuterSpans()})
		}
		return placed
	}, c)
	for _, p := range cached {
		findings = append(findings, p.movedTo(c))
	}
	return findings
}

func (d *Document) checkSafely(ctx context.Context, c *logic.Condition) (found []finding.Finding) {
	defer func() {
		if cause := recover(); cause != nil {
			message := fmt.Sprint("boolsp failed on this, which is a bug: ", cause)
			found = []finding.Finding{{Span: c.Extent, Context: c.Extent, Rule: finding.Limit, Message: message}}
		}
	}()
	for _, r := range d.check(ctx, c).All() {
		found = append(found, r.Finding)
	}
	return found
}

// A placedFinding is a finding in the cache, with the places that its condition had when it was found.
type placedFinding struct {
	finding finding.Finding
	start   int         // of the condition
	outer   []text.Span // what it may point at outside the condition, such as an earlier test
}

// movedTo returns the finding for an equal condition that may stand elsewhere. The places within the condition move
// with it. Those outside may have moved apart from it, so each is matched by its position in the list.
func (p *placedFinding) movedTo(c *logic.Condition) finding.Finding {
	outer := c.OuterSpans()
	return p.finding.Moved(func(s text.Span) text.Span {
		if i := slices.Index(p.outer, s); i >= 0 {
			return outer[i]
		}
		return text.Shifted(s, c.Extent.Start-p.start)
	})
}
