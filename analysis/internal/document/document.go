// Package document is one version of a file once it is parsed: its findings, its fixes, and what stayed unread.
//
// A [Version] is a text with the way to read it. Opening one hands the text to the front end of its language. The
// [Document] then runs the rules on the conditions that the front end offers, lets comments and settings decide on the
// severity of each finding, and applies fixes. It reaches every language through the interfaces of package lang.
package document

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"weak"

	"github.com/boolsp/boolsp/analysis/internal/cache"
	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/suppress"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Workspace keeps what documents have in common. The zero value is ready, and may be used from several goroutines.
type Workspace struct {
	Store    lang.Store
	answers  cache.Cache
	retained atomic.Pointer[Document]
}

// A Version is a text with the way it is read.
type Version struct {
	Workspace *Workspace
	Path      string         // absolute, or empty
	Language  *lang.Language // nil only for an excerpt of a language that has no front end
	Text      string
	Options   config.Options
	// AllPure takes every call to have no effects. It is for reading logic alone, and never for a fix.
	AllPure bool
	trial   bool // see [lang.Source.Trial]
}

// A Document is a parsed version. It never changes, and may be used from several goroutines unless it has a backlog.
type Document struct {
	*parsed
	backlog *cache.Backlog // or nil if questions wait for their answers
}

// parsed is what a document has in common with its copies that have other backlogs.
type parsed struct {
	Version
	File lang.File
	// Excerpt is set if only some places of the text were read, and not as its own language.
	Excerpt bool

	excerpt    excerptAt
	lines      func() text.Lines
	directives func() *suppress.Directives
	digester   logic.Digester
	memos      sync.Map
}

// With returns the version of the same file that has another text.
func (v Version) With(source string) Version {
	v.Text = source
	return v
}

// Trying returns the version that some edits would give.
func (v Version) Trying(edits ...text.Edit) Version {
	v.Text, v.trial = text.Apply(v.Text, v.Whole(), edits), true
	return v
}

// Whole returns the span of all the text.
func (v Version) Whole() text.Span { return text.Span{End: len(v.Text)} }

// Open parses the text.
func (v Version) Open(ctx context.Context) (*Document, error) { return v.open(ctx, nil) }

// OpenEdit is Open for a caller who asks only about the [lang.Focus] of a span. It may fail with [lang.ErrUnfinished].
func (v Version) OpenEdit(ctx context.Context, span text.Span) (*Document, error) {
	return v.open(ctx, &span)
}

// OpenAround is OpenEdit for a caller who would rather wait than do without unfinished code.
func (v Version) OpenAround(ctx context.Context, span text.Span) (*Document, error) {
	d, err := v.OpenEdit(ctx, span)
	if errors.Is(err, lang.ErrUnfinished) {
		return v.Open(ctx)
	}
	return d, err
}

func (v Version) open(ctx context.Context, around *text.Span) (*Document, error) {
	if v.Language == nil {
		return nil, errors.New("boolsp reads only excerpts of this text")
	}
	if refusal := refuseHopeless(v.Language, v.Text); refusal != nil {
		return v.document(ctx, refusal)
	}
	settings := v.Options.Settings
	source := lang.Source{
		Path: v.Path, Text: v.Text, Pure: settings.Pure, Store: &v.Workspace.Store, Around: around, Trial: v.trial,
	}
	if v.AllPure {
		source.Pure = func(string) bool { return true }
	}
	file, err := v.Language.Frontend.Parse(ctx, source)
	if err != nil {
		return nil, err
	}
	if design, ok := file.(lang.DesignFile); ok {
		design.Prefer(settings.Notation)
	}
	return v.document(ctx, file)
}

// document fails if the context has ended, since the file may then be incomplete.
func (v Version) document(ctx context.Context, file lang.File) (*Document, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return &Document{parsed: &parsed{
		Version:    v,
		File:       file,
		lines:      sync.OnceValue(func() text.Lines { return text.LinesOf(v.Text) }),
		directives: sync.OnceValue(func() *suppress.Directives { return suppress.Read(v.Text, file.Comments) }),
	}}, nil
}

// FocusOf returns the [lang.Focus] of a change in an edited text, and the place that this code has in d.
func (d *Document) FocusOf(edited *Document, change text.Span) (was, is text.Span) {
	is = lang.Focus(edited.File, change, edited.Whole())
	return text.Span{Start: is.Start, End: is.End + len(d.Text) - len(edited.Text)}, is
}

// Retain keeps a document alive until the next one of the workspace is retained, and returns a pointer that does not.
// So only the file that is being typed in stays parsed, however many others are open.
func (d *Document) Retain() weak.Pointer[Document] {
	d.Workspace.retained.Store(d)
	return weak.Make(d)
}

// LineOf returns the number of the line of an offset, from 1.
func (d *Document) LineOf(offset int) int { return d.lines().Number(offset) }

// ConditionAt returns the innermost of the conditions that hold a span, else the first that touches it, or nil.
func (d *Document) ConditionAt(ctx context.Context, span text.Span) *logic.Condition {
	touching := d.File.Touching(ctx, span)
	for _, c := range slices.Backward(touching) {
		if text.Within(span, c.Extent) {
			return c
		}
	}
	if len(touching) == 0 {
		return nil
	}
	return touching[0]
}

// Shares returns the sets of functions that are minimized together.
func (d *Document) Shares() []*logic.Share {
	if design, ok := d.File.(lang.DesignFile); ok {
		return design.Shares()
	}
	return nil
}

// ShareAt returns the share whose statement or table touches a span, or nil.
func (d *Document) ShareAt(span text.Span) *logic.Share {
	for _, share := range d.Shares() {
		if text.Touch(share.Extent, span) {
			return share
		}
	}
	return nil
}

// ErrNothingThere reports a span that touches no condition.
var ErrNothingThere = errors.New("there is no condition at this place")

// WhyNothingAt says why a span has no condition. The error is the context's, or else it is ErrNothingThere, if possible
// with the message on the statement that stands there.
func (d *Document) WhyNothingAt(ctx context.Context, span text.Span) error {
	problems := d.File.Scan(ctx, span).Problems
	if err := ctx.Err(); err != nil {
		return err
	}
	for _, p := range d.numbered(problems) {
		if leavesUnread(p) {
			return statementError{p.Message, d.lines().Number(p.Span.Start)}
		}
	}
	return ErrNothingThere
}

// A statementError is what keeps a statement from being a condition.
type statementError struct {
	message string
	line    int
}

func (e statementError) Error() string { return fmt.Sprintf("line %d: %s", e.line, e.message) }
func (e statementError) Unwrap() error { return ErrNothingThere }

// numbered returns findings with the line numbers that their messages refer to.
func (d *Document) numbered(findings []finding.Finding) []finding.Finding {
	findings = slices.Clone(findings)
	number(findings, d.lines)
	return findings
}

// Number gives findings on a text the line numbers that their messages refer to.
func Number(findings []finding.Finding, source string) {
	number(findings, sync.OnceValue(func() text.Lines { return text.LinesOf(source) }))
}

func number(findings []finding.Finding, lines func() text.Lines) {
	for i := range findings {
		findings[i] = findings[i].Numbered(lines)
	}
}
