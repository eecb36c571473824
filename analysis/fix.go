package analysis

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/cond"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// FixOptions widen what [File.Fix] applies. The zero value takes the safe fixes of warnings and infos that are no
// suspects.
type FixOptions struct {
	All    bool // also the fixes of hints and suspects
	Unsafe bool // also those that assume something of a call, but never one that would break the build
}

// Fix applies fixes until none is left, and returns the new text and the number of fixes. It never applies the fix of an
// error, which would be a guess at what was meant.
//
// Every fix removes an atom or a constant, so it comes to an end.
func (f *File) Fix(ctx context.Context, options FixOptions) (fixed string, fixes int, err error) {
	for {
		reports, err := f.reports(ctx)
		if err != nil {
			return "", 0, err
		}
		edits, count := chooseFixes(reports, options)
		if count == 0 {
			return f.source, fixes, nil
		}
		fixes += count
		source := text.Apply(f.source, Span{End: len(f.source)}, edits)
		if f, err = f.workspace.Open(ctx, f.path, f.language, source, f.options); err != nil {
			return "", 0, err
		}
	}
}

// chooseFixes returns the edits of fixes that can be applied together. A condition within one that is fixed waits for
// the next round, and so does one that would take the last use of a variable once the others have taken theirs.
func chooseFixes(reports []*rules.Report, options FixOptions) (edits []Edit, count int) {
	dropped, end := map[*cond.Need]int{}, 0
	starves := func(o *rewrite.Offer) bool {
		for need, drops := range o.Drops {
			if drops > 0 && dropped[need]+drops >= need.Supply {
				return true
			}
		}
		return false
	}
	for _, r := range reports {
		if !options.All && (r.Severity == Hint || r.Suspect) {
			continue
		}
		i := slices.IndexFunc(r.Offers, func(o *rewrite.Offer) bool {
			return (o.Grade == rewrite.Safe || options.Unsafe) && !starves(o)
		})
		if i < 0 || min(r.Context.Start, r.Offers[i].Edits[0].Start) < end {
			continue
		}
		for need, drops := range r.Offers[i].Drops {
			dropped[need] += drops
		}
		edits, end, count = append(edits, r.Offers[i].Edits...), r.Context.End, count+1
	}
	return text.Tidy(edits), count
}
