// Package analysis takes the text of a file and gives findings, rewrites and summaries of its Boolean expressions.
// The command line and the language server both work through it, so they cannot disagree.
//
// All offsets are bytes in the text, from 0.
package analysis

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/csvtable"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/silence"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Workspace keeps what files have in common, such as the types of imported packages. It may be used from several
// goroutines.
type Workspace struct {
	store   lang.Store
	configs config.Finder
	answers cache
}

// NewWorkspace returns a workspace that has read nothing yet.
func NewWorkspace() *Workspace { return &Workspace{} }

// A File is one version of a file's text. It never changes, and may be used from several goroutines.
type File struct {
	*parsed
	backlog *Backlog // or nil if questions wait for their answers
}

// A version is a text with the way it is read.
type version struct {
	workspace *Workspace
	path      string
	language  Language
	source    string
	options   Options
}

type parsed struct {
	version
	front    lang.File
	array    *array
	excerpt  bool
	settings *config.Settings
	lines    func() text.Lines
	digester logic.Digester

	mu      sync.Mutex
	orders  *silence.Orders
	checked map[*logic.Condition]*rules.Report // nil for a condition without a finding
}

// Open parses a text. The path tells where the files that it builds on lie, and may be empty.
func (w *Workspace) Open(ctx context.Context, path string, language Language, source string, options Options) (*File, error) {
	v, err := w.version(path, language, source, options)
	if err != nil {
		return nil, err
	}
	return v.open(ctx)
}

func (w *Workspace) version(path string, language Language, source string, options Options) (version, error) {
	switch {
	case !language.Known():
		return version{}, fmt.Errorf("boolsp does not read the language %q", language)
	case language.Admit(len(source)) != nil:
		return version{}, language.Admit(len(source))
	}
	if absolute, err := filepath.Abs(path); path != "" && err == nil {
		path = absolute
	}
	return version{w, path, language, source, options}, nil
}

func (v version) open(ctx context.Context) (*File, error) { return v.openAround(ctx, nil) }

func (v version) openAround(ctx context.Context, span *Span) (*File, error) {
	if refusal := v.language.tooDeep(v.source); refusal != nil {
		return v.file(ctx, lang.Bare{Problems: refusal})
	}
	frontend := lang.ByID(string(v.language)).Frontend
	if v.language == CSV && v.options.Columns != nil {
		frontend = csvtable.Frontend{Columns: *v.options.Columns}
	}
	settings := v.options.Config.settings()
	source := lang.Source{Path: v.path, Text: v.source, Pure: settings.Pure, Store: &v.workspace.store}
	var front lang.File
	var err error
	if partial, ok := frontend.(lang.PartialFrontend); ok && span != nil {
		front, err = partial.ParseAround(ctx, source, *span)
	} else {
		front, err = frontend.Parse(ctx, source)
	}
	if err != nil {
		return nil, err
	}
	if design, ok := front.(lang.DesignFile); ok {
		design.Prefer(settings.Notation)
	}
	return v.file(ctx, front)
}

func (f *File) scan(ctx context.Context) lang.Scan {
	return f.front.Scan(ctx, Span{End: len(f.source)})
}

func (f *File) bool() *boolfile.File {
	if adapter, ok := f.front.(boolfile.Adapter); ok && !f.excerpt {
		return adapter.File
	}
	return nil
}

func (f *File) shares() []*logic.Share {
	if design, ok := f.front.(lang.DesignFile); ok {
		return design.Shares()
	}
	return nil
}

// with returns the version of the same file that has another text.
func (v version) with(source string) version {
	v.source = source
	return v
}

func (v version) file(ctx context.Context, front lang.File) (*File, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return &File{parsed: &parsed{
		version: v, front: front, array: arrayOf(front, v.source), settings: v.options.Config.settings(), checked: map[*logic.Condition]*rules.Report{},
		lines: sync.OnceValue(func() text.Lines { return text.LinesOf(v.source) }),
	}}, nil
}

// SyntaxError returns the first syntax error of a program, or nil. Reporting it is left to the language's own tools, so
// it is no finding. The rest of the file is analyzed all the same.
func (f *File) SyntaxError() *Note { return f.front.SyntaxError() }

// Mistakes returns the errors that keep statements or rows from being read, whatever the settings and comments say.
func (f *File) Mistakes() []Finding {
	if checked, ok := f.front.(lang.CheckedFile); ok {
		return numbered(checked.ParseErrors(), f.lines)
	}
	return nil
}

func (f *File) bench(ctx context.Context, c *logic.Condition, work int64) *rewrite.RuleContext {
	b := rewrite.NewRuleContext(ctx, c, f.options.Cost, work)
	b.Hazards = f.options.Hazards && (!c.InProgram() || c.From(logic.Circuit))
	return b
}

// at returns the innermost of the conditions that hold the span, else the first that touches it, or nil.
func (f *File) at(ctx context.Context, span Span) *logic.Condition {
	touching := f.front.Touching(ctx, span)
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

// nothingAt says why a span has no condition: ErrNothingThere, or the error of the statement that stands there.
func (f *File) nothingAt(ctx context.Context, span Span) error {
	for _, p := range numbered(f.front.Scan(ctx, span).Problems, f.lines) {
		if text.Touch(p.Context, span) && (p.Severity == Error || p.Rule == finding.Limit) {
			return unread{p.Message, f.lines().Number(p.Span.Start)}
		}
	}
	return ErrNothingThere
}

// An unread error is the mistake that keeps a statement from being a condition.
type unread struct {
	message string
	line    int
}

func (e unread) Error() string { return fmt.Sprintf("line %d: %s", e.line, e.message) }
func (e unread) Unwrap() error { return ErrNothingThere }
