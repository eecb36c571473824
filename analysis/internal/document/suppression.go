package document

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/suppress"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Suppression returns the fix that turns a finding off with a comment. It has no edits if the finding is a parse error,
// or if there is no place where the comment is sure to be read as one.
func (d *Document) Suppression(ctx context.Context, f finding.Finding) (finding.Fix, error) {
	fix := finding.Fix{Title: "Suppress " + f.Rule + " here", Safety: finding.Safe}
	isParseError := slices.ContainsFunc(d.ParseErrors(), func(e finding.Finding) bool { return e.Span == f.Span })
	if d.Excerpt || d.Language.LineComment == "" || isParseError {
		return fix, nil
	}
	for _, insertion := range suppress.Insertions(d.Text, d.Language, f) {
		// A string may hold expressions, but not every version of a language lets those have line comments.
		if !insertion.Block && d.inString(insertion.Start) {
			continue
		}
		if d.suppresses(ctx, insertion.Edit, f) {
			fix.Edits = []text.Edit{insertion.Edit}
			break
		}
	}
	return fix, ctx.Err()
}

func (d *Document) inString(offset int) bool {
	atComment := func(comment text.Span) bool { return text.Touch(comment, text.At(offset)) }
	return !d.File.InCode(offset) && !slices.ContainsFunc(d.File.Comments(), atComment)
}

// suppresses tries an insertion. It must be read as a comment, turn the finding off, and leave the code readable.
func (d *Document) suppresses(ctx context.Context, insertion text.Edit, f finding.Finding) bool {
	added := len(insertion.Text)
	around := text.Span{Start: min(insertion.Start, f.Context.Start), End: max(insertion.Start, f.Context.End)}
	grown := text.Span{Start: around.Start, End: around.End + added}
	edited, err := d.Trying(insertion).OpenAround(ctx, grown)
	if err != nil {
		return false
	}
	moved := f
	if insertion.Start <= f.Context.Start {
		moved = f.Moved(func(s text.Span) text.Span { return text.Shifted(s, added) })
	}
	comment := text.Trim(edited.Text, text.Span{Start: insertion.Start, End: insertion.Start + added})
	if !slices.Contains(edited.File.Comments(), comment) || !edited.directives().Suppress(moved) {
		return false
	}
	before, after := d.File.Scan(ctx, around), edited.File.Scan(ctx, grown)
	focusBefore, focus := d.FocusOf(edited, grown)
	return len(after.Problems) == len(before.Problems) &&
		len(after.Unread) == len(before.Unread) &&
		len(lang.FindingsAt(edited.ParseErrors(), focus)) <= len(lang.FindingsAt(d.ParseErrors(), focusBefore)) &&
		(edited.File.SyntaxError() == nil || d.File.SyntaxError() != nil)
}

// unusedDirectives returns the findings on those that touch a span and suppress nothing.
func (d *Document) unusedDirectives(ctx context.Context, span text.Span, check checker) []finding.Finding {
	audit := suppress.Audit{Source: d.Text, Readable: d.Whole()}
	audit.IsOn = func(rule string) bool {
		severity := d.Options.Settings.Severity(finding.Finding{Rule: rule})
		return severity != config.Off && (rule != finding.Hazard || d.Options.Hazards)
	}
	// While an editor waits, only the functions around an edit are read, and large conditions are put off.
	hurried := d.backlog != nil
	if hurried {
		audit.Readable = span
	}
	audit.Findings = func(lines text.Span) (all []finding.Finding, unchecked []text.Span) {
		scan := d.File.Scan(ctx, lines)
		all = d.unfiltered(ctx, scan, check)
		for _, f := range all {
			if leavesUnread(f) {
				unchecked = append(unchecked, f.Context)
			}
		}
		for _, u := range scan.Unread {
			unchecked = append(unchecked, u.Span)
		}
		for _, c := range scan.Candidates {
			if hurried && Large(c) {
				unchecked = append(unchecked, c.Extent)
			}
		}
		return all, unchecked
	}
	return audit.Unused(d.directives(), span)
}
