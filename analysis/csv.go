package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/csvtable"
	"github.com/boolsp/boolsp/analysis/internal/logic"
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
		share = &logic.Share{}
	}
	front := frontEnd{problems: problems, tangled: func(context.Context) []*logic.Condition { return share.Members }}
	front.touching = func(_ context.Context, span Span) []*logic.Condition {
		if !text.Touch(share.Extent, span) {
			return nil
		}
		return share.Members
	}
	if len(share.Members) > 1 {
		front.shares = []*logic.Share{share}
	}
	boolfile.Prefer(v.options.Config.settings().Notation, share.Members, front.shares)
	return front, nil
}
