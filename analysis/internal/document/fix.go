package document

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A FixScope widens what is fixed. The zero value takes the safe fixes of warnings and infos that are no suspects.
type FixScope struct {
	All    bool // also the fixes of hints and suspects
	Unsafe bool // also those graded for review, unless they may break the build
	// Choose, unless it is nil, returns those findings of a version that may be fixed.
	Choose func(source string, findings []finding.Finding) []finding.Finding
}

// Fix applies fixes until none is left, and returns the new text and the number of fixes. Each round applies the fixes
// that do not overlap and parses the result. That comes to an end, since every fix removes a hazard, or adds none and
// removes an atom, a constant, a row, a NOT or a branch.
func (d *Document) Fix(ctx context.Context, scope FixScope) (fixed string, fixes int, err error) {
	for !d.Excerpt {
		edits, count := d.nextRound(ctx, scope)
		if err := ctx.Err(); err != nil {
			return "", 0, err
		}
		if count == 0 {
			break
		}
		fixes += count
		d, err = d.Trying(edits...).Open(ctx)
		if err != nil {
			return "", 0, err
		}
	}
	return d.Text, fixes, nil
}

func (d *Document) nextRound(ctx context.Context, scope FixScope) (edits []text.Edit, count int) {
	if array := d.Array(); array != nil {
		check := d.redundantRows(ctx)
		var rows []int
		inScope := d.within(ctx, scope)
		for i, row := range check.rows {
			if inScope(check.findings[i]) {
				rows = append(rows, row)
			}
		}
		return array.File.Delete(d.Text, rows...), len(rows)
	}
	fixes := d.Fixes(ctx, scope)
	for _, fix := range fixes {
		edits = append(edits, fix.Edits...)
	}
	return text.Tidy(edits), len(fixes)
}

// Fixes returns fixes of conditions that can all be applied together, by the Context of their findings.
func (d *Document) Fixes(ctx context.Context, scope FixScope) map[text.Span]finding.Fix {
	fixes := map[text.Span]finding.Fix{}
	var batch Batch
	inScope := d.within(ctx, scope)
	for _, c := range d.File.Scan(ctx, d.Whole()).Candidates {
		for _, r := range d.Report(ctx, c).All() {
			i := slices.IndexFunc(r.Rewrites, func(v *rewrite.Verified) bool {
				allowed := v.Grade == rewrite.Safe || scope.Unsafe && !v.MayBreak
				return allowed && !batch.takesLastUse(v)
			})
			if i >= 0 && inScope(r.Finding) && batch.Admits(r.Rewrites[i], r.Context) {
				batch.Add(r.Rewrites[i], r.Context)
				fixes[r.Context] = r.Fixes[i]
			}
		}
	}
	return fixes
}

// within returns the test of whether a finding is to be fixed.
func (d *Document) within(ctx context.Context, scope FixScope) func(finding.Finding) bool {
	chosen := map[text.Span]bool{}
	if scope.Choose != nil {
		all, _ := d.Findings(ctx, d.Whole()) // The caller notices that the context has ended.
		for _, f := range scope.Choose(d.Text, all) {
			chosen[f.Span] = true
		}
	}
	return func(f finding.Finding) bool {
		severity := d.Severity(f)
		wanted := severity != config.Off && (scope.All || severity > finding.Hint && !f.Suspect)
		return wanted && (scope.Choose == nil || chosen[f.Span])
	}
}

// A Batch gathers rewrites of several conditions, in the order of the text. Each is verified on its own, so the batch
// minds what they do together: no two may overlap, and some use of a variable must stay where the compiler needs one.
type Batch struct {
	edits   []text.Edit
	dropped map[*logic.RequiredUse]int
	end     int // of the last condition
}

// Admits reports whether a rewrite of the condition with the given extent may be added.
func (b *Batch) Admits(v *rewrite.Verified, extent text.Span) bool {
	return min(extent.Start, v.Edits[0].Start) >= b.end && !b.takesLastUse(v)
}

func (b *Batch) takesLastUse(v *rewrite.Verified) bool {
	for use, drops := range v.Drops {
		if drops > 0 && !use.Optional && b.dropped[use]+drops >= use.Count {
			return true
		}
	}
	return false
}

// Add takes a rewrite that the batch admits.
func (b *Batch) Add(v *rewrite.Verified, extent text.Span) {
	if b.dropped == nil {
		b.dropped = map[*logic.RequiredUse]int{}
	}
	for use, drops := range v.Drops {
		b.dropped[use] += drops
	}
	b.edits = append(b.edits, v.Edits...)
	b.end = extent.End
}

// Edits returns those of all rewrites, in order.
func (b *Batch) Edits() []text.Edit { return text.Tidy(b.edits) }
