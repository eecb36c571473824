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
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/silence"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Workspace keeps what files have in common, such as the types of imported packages. It may be used from several
// goroutines.
type Workspace struct {
	goFiles gotypes.Files
	goTypes func() *gotypes.Loader
	// Each remembers few texts, so skeletons have their own.
	parser, skeletons *treesitter.Parser
	configs           config.Finder
	answers           cache
}

// NewWorkspace returns a workspace that has read nothing yet.
func NewWorkspace() *Workspace {
	w := &Workspace{parser: treesitter.NewParser(), skeletons: treesitter.NewParser()}
	w.goTypes = sync.OnceValue(func() *gotypes.Loader { return gotypes.NewLoader(&w.goFiles) })
	return w
}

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
	abridged  bool // the text is a skeleton of the file
}

type parsed struct {
	version
	front    frontEnd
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
	return version{w, path, language, source, options, false}, nil
}

func (v version) open(ctx context.Context) (*File, error) {
	if refusal := v.language.tooDeep(v.source); refusal != nil {
		return v.file(ctx, withoutConditions(refusal))
	}
	front, err := languages[v.language].parse(ctx, v)
	if err != nil {
		return nil, err
	}
	return v.file(ctx, front)
}

// with returns the version of the same file that has another text.
func (v version) with(source string) version {
	v.source = source
	return v
}

func (v version) file(ctx context.Context, front frontEnd) (*File, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return &File{parsed: &parsed{
		version: v, front: front, settings: v.options.Config.settings(), checked: map[*logic.Condition]*rules.Report{},
		lines: sync.OnceValue(func() text.Lines { return text.LinesOf(v.source) }),
	}}, nil
}

// SyntaxError returns the first syntax error of a program, or nil. Reporting it is left to the language's own tools, so
// it is no finding. The rest of the file is analyzed all the same.
func (f *File) SyntaxError() *Note { return f.front.syntaxError }

// Mistakes returns the errors that keep statements or rows from being read, whatever the settings and comments say.
func (f *File) Mistakes() []Finding {
	return slices.DeleteFunc(f.problems(), func(p Finding) bool { return p.Severity < Error })
}

func (f *File) problems() []Finding {
	return numbered(slices.Clone(f.front.problems), f.lines)
}

func (f *File) bench(ctx context.Context, c *logic.Condition, work int64) *rewrite.RuleContext {
	b := rewrite.NewRuleContext(ctx, c, f.options.Cost, work)
	b.Hazards = f.options.Hazards && (!c.InProgram() || c.From(logic.Circuit))
	return b
}

// at returns the innermost of the conditions that hold the span, else the first that touches it, or nil.
func (f *File) at(ctx context.Context, span Span) *logic.Condition {
	touching := f.front.touching(ctx, span)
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
func (f *File) nothingAt(span Span) error {
	for _, p := range f.problems() {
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
