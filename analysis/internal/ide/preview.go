package ide

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/cache"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/suppress"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// previewed is the most lines of a preview that start with a letter, as statements and functions do.
const previewed = 24

var topLevel = text.Pattern(`\n[A-Za-z]`)

// Preview returns the findings at the top of a long text, for an editor to show until it has the draft. It parses only
// that top, so what stands further down may still overturn them.
func Preview(ctx context.Context, v document.Version) ([]finding.Finding, error) {
	if len(v.Text) <= smallFile || strings.Contains(v.Text, suppress.FileKeyword) {
		return nil, nil
	}
	end := 0
	for _, match := range topLevel().FindAllStringIndex(v.Text[:min(len(v.Text), 2*smallFile)], previewed) {
		end = match[0]
	}
	top := v.With(v.Text[:end])
	// With the path, a front end would remember the top as the latest text of the file.
	top.Path = ""
	d, err := top.Open(ctx)
	if err != nil {
		return nil, err
	}
	draft, err := NewDraft(ctx, d.Postponing(&cache.Backlog{}))
	if err != nil {
		return nil, err
	}
	parseErrors := d.ParseErrors()
	codeEnd := len(strings.TrimSpace(top.Text))
	// The last statement may go on further down, and so may one that cannot be read.
	return slices.DeleteFunc(draft.Findings(), func(f finding.Finding) bool {
		isParseError := slices.ContainsFunc(parseErrors, func(e finding.Finding) bool { return e.Span == f.Span })
		return isParseError || f.Context.End >= codeEnd
	}), nil
}
