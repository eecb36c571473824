package analysis

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/silence"
)

// Preview returns the findings in the first few statements or functions of a long text, for an editor to show until it has the
// Draft. Like those of [Draft.Revise], they may not stand.
func (w *Workspace) Preview(ctx context.Context, path string, language Language, source string, options Options) ([]Finding, error) {
	v, err := w.version(path, language, source, options)
	if err != nil || len(source) <= smallFile || language == PLA || language == CSV || strings.Contains(source, silence.FileWord) {
		return nil, err
	}
	end := 0
	for _, start := range topLevel.FindAllStringIndex(source[:min(len(source), 2*smallFile)], previewed) {
		end = start[0]
	}
	// Without a path, no front end takes the top for the whole file.
	v.source, v.path = source[:end], ""
	file, err := v.open(ctx)
	if err != nil {
		return nil, err
	}
	findings, err := file.Postponing(&Backlog{}).diagnoses(ctx, Span{End: end})
	if err != nil {
		return nil, err
	}
	mistakes := file.Mistakes()
	// What cannot be read may go on, or be named, further down.
	return slices.DeleteFunc(numbered(findings, file.lines), func(one Finding) bool {
		return slices.ContainsFunc(mistakes, func(m Finding) bool { return m.Span == one.Span }) || one.Context.End >= len(strings.TrimSpace(source[:end]))
	}), nil
}

// previewed is the most lines of a preview that start with a letter, as statements and functions do.
const previewed = 24

var topLevel = regexp.MustCompile(`\n[A-Za-z]`)
