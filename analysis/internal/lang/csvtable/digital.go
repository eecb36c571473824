package csvtable

import (
	"context"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/engine"
)

// Digital exports a row for each term, with X for the inputs that it leaves out. A 0 there only says that the output
// does not use the term, so these rows agree although both hold at 1,1:
//
//	A,B,,Y,Z
//	1,X,,1,0
//	X,1,,0,1
//
// Nothing else tells such a file from a table. So it is read in this way only if its rows would disagree otherwise.
type digital struct {
	source string
	hasX   bool
}

func (d *digital) note(cells []string) {
	for i := 0; i < len(cells) && !d.hasX; i++ {
		d.hasX = cells[i] == "X" || cells[i] == "x"
	}
}

// settle takes the zeros out of the rows that are terms. If all rows look like Digital's own that needs no warning.
func (d *digital) settle(ctx context.Context, t *truth.Table) *finding.Finding {
	if !d.hasX {
		return nil
	}
	conflict := t.Conflict(ctx, d.source)
	if conflict == nil || conflict.Rule != finding.Contradiction {
		return nil
	}
	allTerms, someWide := true, false
	for _, row := range t.Rows() {
		allTerms = allTerms && strings.Contains(row.Outputs, "1") && !strings.Contains(row.Outputs, "-")
		someWide = someWide || strings.Contains(row.Inputs, "-")
	}
	allTerms = allTerms && someWide
	if !t.SilenceZeros(ctx, func(row engine.Row) bool { return allTerms || strings.Contains(row.Inputs, "-") }) {
		return nil
	}
	if t.Else == "" {
		t.Else = strings.Repeat("0", len(t.Outputs))
	}
	if allTerms {
		return nil
	}
	conflict.Severity = finding.Warning
	conflict.Message += "; the 1 holds, as in Digital, where a 0 beside an X only says that the output lacks the term"
	return conflict
}
