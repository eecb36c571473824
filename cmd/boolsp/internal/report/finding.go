// Package report writes the findings of `check` for people, for code scanning and for CI.
//
// [Locate] copies from a file all that any format needs, so the file can be dropped before the findings are written.
package report

import (
	"strings"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

// A Finding is a finding with its lines and columns, apart from its file. Its fields with tags are the JSON of `check`.
type Finding struct {
	Path string `json:"path"`
	region
	Rule     string    `json:"rule"`
	Severity string    `json:"severity"`
	Suspect  bool      `json:"suspect"`
	Message  string    `json:"message"`
	Related  []related `json:"related"`
	Fixes    []fix     `json:"fixes"`

	Span      analysis.Span     `json:"-"`
	Rank      analysis.Severity `json:"-"`
	Condition string            `json:"-"` // tells it from the others of its file and rule, wherever it stands
	Ordinal   int               `json:"-"` // among those that it does not tell apart, from 1
	lineHash  string            // only for SARIF
	excerpt   excerpt
}

type region struct {
	Line      int `json:"line"`
	Column    int `json:"column"`
	EndLine   int `json:"end_line"`
	EndColumn int `json:"end_column"`
}

type related struct {
	region
	Message string `json:"message"`
}

type fix struct {
	Title  string          `json:"title"`
	Safety analysis.Safety `json:"safety"`
	Edits  []edit          `json:"edits"`
}

type edit struct {
	Start  int    `json:"start"`
	End    int    `json:"end"`
	Text   string `json:"text"`
	region region
}

func regionOf(file *files.File, span analysis.Span) region {
	start, end := file.Place(span.Start), file.Place(span.End)
	return region{start.Line, start.Column, end.Line, end.Column}
}

// longestCondition is the length of the longest text that stands for a finding. A longer one is a table or a page of
// terms, most of whose changes have nothing to do with the finding, so the part at fault stands in for it.
const longestCondition = 1000

// Locate returns a finding with its lines and columns.
func Locate(file *files.File, f analysis.Finding) Finding {
	condition := f.Context
	if condition.End-condition.Start > longestCondition {
		condition = analysis.Span{Start: f.Span.Start, End: min(f.Span.End, f.Span.Start+longestCondition)}
	}
	oneLine := strings.Join(strings.Fields(file.Text[condition.Start:condition.End]), " ")
	located := Finding{
		Path:      file.Path,
		region:    regionOf(file, f.Span),
		Rule:      f.Rule,
		Severity:  f.Severity.String(),
		Rank:      f.Severity,
		Span:      f.Span,
		Suspect:   f.Suspect,
		Message:   f.Message,
		Related:   []related{},
		Fixes:     []fix{},
		Condition: strings.Clone(strings.ToValidUTF8(oneLine, "\uFFFD")),
		excerpt:   excerptOf(file.Text, f.Span),
	}
	for _, note := range f.Related {
		located.Related = append(located.Related, related{regionOf(file, note.Span), note.Message})
	}
	for _, proposed := range f.Fixes {
		var edits []edit
		for _, e := range proposed.Edits {
			edits = append(edits, edit{
				Start:  file.Place(e.Start).Offset,
				End:    file.Place(e.End).Offset,
				Text:   strings.Clone(e.Text),
				region: regionOf(file, e.Span),
			})
		}
		located.Fixes = append(located.Fixes, fix{proposed.Title, proposed.Safety, edits})
	}
	return located
}

// Bare returns the text of a condition without white space, so that formatting does not change it.
func Bare(condition string) string { return strings.Join(strings.Fields(condition), "") }

// Count gives the findings of one file their ordinals.
func Count(findings []Finding) {
	seen := map[[2]string]int{}
	for i, f := range findings {
		alike := [2]string{f.Rule, Bare(f.Condition)}
		seen[alike]++
		findings[i].Ordinal = seen[alike]
	}
}
