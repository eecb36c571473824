package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/cond"
	"github.com/boolsp/boolsp/analysis/internal/csvtable"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Columns say what a CSV file leaves unsaid.
type Columns = csvtable.Columns

// IsCSV reports whether a text starts as a truth table in CSV does, with a header and a row.
func IsCSV(source string) bool { return csvtable.Recognize(source) }

func parseCSV(ctx context.Context, v version) (frontEnd, error) {
	var columns Columns
	if v.options.Columns != nil {
		columns = *v.options.Columns
	}
	share, problems := csvtable.Parse(ctx, v.source, columns)
	if share == nil {
		share = &cond.Share{}
	}
	front := frontEnd{problems: problems, tangled: func(context.Context) []*cond.Condition { return share.Members }}
	front.touching = func(_ context.Context, span Span) []*cond.Condition {
		if !text.Touch(share.Extent, span) {
			return nil
		}
		return share.Members
	}
	if len(share.Members) > 1 {
		front.shares = []*cond.Share{share}
	}
	boolfile.Prefer(v.options.Config.settings().Notation, share.Members, front.shares)
	return front, nil
}
