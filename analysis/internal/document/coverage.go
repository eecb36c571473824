package document

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Coverage returns the number of conditions that were read, and the code that was not read or not checked to the end,
// in the order of the text. Neither depends on the comments or on which rules are turned on.
func (d *Document) Coverage(ctx context.Context) (conditions int, unread []finding.Note, err error) {
	scan := d.File.Scan(ctx, d.Whole())
	for _, u := range scan.Unread {
		unread = append(unread, finding.Note{Span: u.Span, Message: u.Reason})
	}
	// In a file without statements of its own, such as a table, an error costs all of it.
	lostWhole := scan.Conditions == 0 && len(d.ParseErrors()) > 0 && len(d.File.Functions()) == 0
	for _, p := range d.numbered(scan.Problems) {
		if !leavesUnread(p) {
			continue
		}
		if lostWhole {
			p.Context = d.Whole()
		}
		unread = append(unread, finding.Note{Span: p.Context, Message: p.Message})
	}
	for _, f := range d.checkAll(ctx, scan.Candidates) {
		if f.Rule == finding.Limit {
			unread = append(unread, finding.Note{Span: f.Context, Message: f.Message})
		}
	}
	if cause := d.redundantRows(ctx).err; cause != nil {
		message := "this is too complex to check for redundant rows: " + cause.Error()
		unread = append(unread, finding.Note{Span: d.Whole(), Message: message})
	}
	if err := ctx.Err(); err != nil {
		return 0, nil, err
	}
	slices.SortStableFunc(unread, func(a, b finding.Note) int { return a.Span.Start - b.Span.Start })
	// A statement may have several errors.
	unread = slices.CompactFunc(unread, func(a, b finding.Note) bool { return a.Span == b.Span })
	for i := range unread {
		unread[i].Span = text.Trim(d.Text, unread[i].Span)
	}
	return scan.Conditions, unread, nil
}

// leavesUnread reports whether a problem of a front end keeps its condition or statement from being checked.
func leavesUnread(problem finding.Finding) bool {
	return problem.Severity == finding.Error || problem.Rule == finding.Limit
}

// unreadHints tells an editor of the code that a front end could not read. Other unread code has a finding already.
func unreadHints(unread []lang.Unread) (hints []finding.Finding) {
	for _, u := range unread {
		hints = append(hints, finding.Finding{
			Span: u.Span, Context: u.Span, Rule: finding.UnreadCode, Severity: finding.Hint,
			Message: "conditions here are not checked: " + u.Reason,
		})
	}
	return hints
}
