package analysis

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// FixOptions widen what [File.Fix] applies. The zero value takes the safe fixes of warnings and infos that are no
// suspects.
type FixOptions struct {
	All    bool // also the fixes of hints and suspects
	Unsafe bool // also those that assume something of a call, but never one that may break the build or change a type
}

// Fix applies fixes until none is left, and returns the new text and the number of fixes. It never applies the fix of one
// of the [File.Mistakes], which would be a guess at what was meant.
//
// Every fix removes a hazard, or adds none and removes an atom, a constant or a row, so it comes to an end.
func (f *File) Fix(ctx context.Context, options FixOptions) (fixed string, fixes int, err error) {
	for {
		edits, count := f.round(ctx, options)
		if err := ctx.Err(); err != nil {
			return "", 0, err
		} else if count == 0 {
			return f.source, fixes, nil
		}
		fixes += count
		if f, err = f.with(text.Apply(f.source, Span{End: len(f.source)}, edits)).open(ctx); err != nil {
			return "", 0, err
		}
	}
}

// round returns the edits of the fixes that can be applied together. Those that do not fit wait for the next.
func (f *File) round(ctx context.Context, options FixOptions) (edits []Edit, count int) {
	if all, findings := f.redundantRows(ctx); all != nil {
		var rows []int
		for i, row := range all {
			if f.wanted(ctx, findings[i], options) {
				rows = append(rows, row)
			}
		}
		return f.array.pla.Delete(f.source, rows...), len(rows)
	}
	fixes, _ := f.Fixes(ctx, options)
	for _, fix := range fixes {
		edits = append(edits, fix.Edits...)
	}
	return text.Tidy(edits), len(fixes)
}

// Fixes returns what [File.Fix] first applies to the conditions: fixes that can all be applied together, by the Context of their findings.
func (f *File) Fixes(ctx context.Context, options FixOptions) (map[Span]Fix, error) {
	fixes := map[Span]Fix{}
	var b batch
	for _, c := range f.scan(ctx).Candidates {
		r := f.report(ctx, c)
		if r == nil || !f.wanted(ctx, r.Finding, options) {
			continue
		}
		i := slices.IndexFunc(r.Rewrites, func(o *rewrite.Verified) bool {
			return (o.Grade == rewrite.Safe || options.Unsafe && !o.MayBreak) && !b.starves(o)
		})
		if i >= 0 && b.add(r.Rewrites[i], r.Context) {
			fixes[r.Context] = r.Fixes[i]
		}
	}
	return fixes, ctx.Err()
}

func (f *File) wanted(ctx context.Context, one Finding, options FixOptions) bool {
	severity := f.severity(ctx, one)
	return severity != config.Off && (options.All || severity > Hint && !one.Suspect)
}

// A batch gathers rewrites of several conditions, in the order of the text.
type batch struct {
	edits      []Edit
	dropped    map[*logic.RequiredUse]int
	count, end int
}

// starves reports whether an offer would take the last use of a variable, once the others have taken theirs.
func (b *batch) starves(o *rewrite.Verified) bool {
	for need, drops := range o.Drops {
		if drops > 0 && !need.Optional && b.dropped[need]+drops >= need.Count {
			return true
		}
	}
	return false
}

// add takes the offer for the condition with the given extent, unless that lies within one that is rewritten already.
func (b *batch) add(o *rewrite.Verified, extent Span) bool {
	if min(extent.Start, o.Edits[0].Start) < b.end {
		return false
	}
	if b.dropped == nil {
		b.dropped = map[*logic.RequiredUse]int{}
	}
	for need, drops := range o.Drops {
		b.dropped[need] += drops
	}
	b.edits, b.end, b.count = append(b.edits, o.Edits...), extent.End, b.count+1
	return true
}
