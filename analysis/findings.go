package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

type (
	// A Span is the bytes from Start up to End.
	Span = text.Span
	// An Edit replaces a Span with new Text.
	Edit = text.Edit
	// A Finding is one diagnostic. It has a Rule, a Severity, a Message, Related notes, and Fixes, the preferred one
	// first. Its Span is the part at fault, and its Context the whole condition or statement. It is Suspect if it looks
	// like a typo, and Unnecessary if the part can be deleted.
	Finding = finding.Finding
	// A Fix is a change that a user can choose. It has a Title, a Safety, and Edits in order that do not overlap.
	Fix = finding.Fix
	// A Note is a Message about a Span.
	Note = finding.Note
	// Severity ranks findings.
	Severity = finding.Severity
	// Safety grades a fix.
	Safety = finding.Safety
	// A Rule is a kind of finding. It has a Name, a usual Severity and a Summary, and its method Help explains it.
	Rule = finding.Rule
)

// The severities, from the lowest.
const (
	Hint    = finding.Hint
	Info    = finding.Info
	Warning = finding.Warning
	Error   = finding.Error
)

// The grades of a fix.
const (
	Safe   = finding.Safe
	Review = finding.Review
)

// Rules returns all rules.
func Rules() []Rule { return rules.All() }

// RuleNamed returns a rule, or an error that names the nearest one.
func RuleNamed(name string) (Rule, error) { return rules.Named(name) }

// Findings returns all findings in the order of the text, but for those that a comment or the settings turn off. It
// fails only if the context ends.
func (f *File) Findings(ctx context.Context) ([]Finding, error) {
	return f.doc.Findings(ctx, f.doc.Whole())
}

// FindingsAt is Findings for the conditions and statements that touch a span.
func (f *File) FindingsAt(ctx context.Context, span Span) ([]Finding, error) {
	return f.doc.Findings(ctx, span)
}

// SyntaxError returns the first syntax error of a program, or nil. Reporting it is left to the language's own tools, so
// it is no finding. The rest of the file is analyzed all the same.
func (f *File) SyntaxError() *Note { return f.doc.File.SyntaxError() }

// Mistakes returns the errors that keep statements or rows from being read, whatever the settings and comments say.
func (f *File) Mistakes() []Finding { return f.doc.ParseErrors() }

// Coverage tells how much of a file its findings speak for.
type Coverage struct {
	// Conditions counts those that were read.
	Conditions int
	// Unread is the code that could not be parsed, or is past a limit, each stretch with the reason.
	Unread []Note
}

// Coverage returns what was read of the file and what was not, whatever the settings and comments turn off. It fails
// only if the context ends.
func (f *File) Coverage(ctx context.Context) (Coverage, error) {
	conditions, unread, err := f.doc.Coverage(ctx)
	return Coverage{Conditions: conditions, Unread: unread}, err
}

// FixOptions widen what [File.Fix] applies. The zero value takes the safe fixes of warnings and infos that are no
// suspects.
type FixOptions struct {
	All    bool // also the fixes of hints and suspects
	Unsafe bool // also those that assume something of a call, but never one that may break the build or change a type
}

// Fix applies fixes until none is left, and returns the new text and the number of fixes. It never applies the fix of
// one of the [File.Mistakes], which would be a guess at what was meant.
func (f *File) Fix(ctx context.Context, options FixOptions) (fixed string, fixes int, err error) {
	return f.FixChosen(ctx, options, nil)
}

// FixChosen is [File.Fix] for some findings only. Before each round of fixes, choose is given the text so far with its
// findings, and returns those that may be fixed.
func (f *File) FixChosen(
	ctx context.Context, options FixOptions, choose func(source string, findings []Finding) []Finding,
) (fixed string, fixes int, err error) {
	return f.doc.Fix(ctx, document.FixScope{All: options.All, Unsafe: options.Unsafe, Choose: choose})
}

// Fixes returns what [File.Fix] first applies to the conditions: fixes that can all be applied together, by the Context
// of their findings.
func (f *File) Fixes(ctx context.Context, options FixOptions) (map[Span]Fix, error) {
	return f.doc.Fixes(ctx, document.FixScope{All: options.All, Unsafe: options.Unsafe}), ctx.Err()
}

// Suppress returns the fix that turns a finding off with a comment. It has no edits if the finding is one of the
// [File.Mistakes], or if there is no place where the comment is sure to be read as one.
func (f *File) Suppress(ctx context.Context, one Finding) (Fix, error) {
	return f.doc.Suppression(ctx, one)
}
