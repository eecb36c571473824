// Package pla reads, writes and edits the Berkeley PLA format, in which Espresso takes its input. Keywords give the
// numbers of inputs and outputs, and each row gives a cube and the outputs that it belongs to:
//
//	.i 3
//	.o 1
//	1-0 1
//	-11 1
//	.e
//
// A file may have millions of rows, so they go to the engine as they are, without a tree of nodes for each.
package pla

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// maxRows is the most rows that a PLA may have.
const maxRows = 1 << 21

// A File is a PLA as it was read. If it has an error, that is its last problem, and the rest is of no use.
type File struct {
	Inputs, Outputs Labels
	Rows            []engine.Row
	Starts          []int     // of each row in the text
	Unlisted        byte      // the value of a point that no row gives one
	Header          text.Span // the line that gives the number of inputs
	Problems        []finding.Finding
	// Phase marks the outputs whose complement is to be covered, and Complemented those whose rows are those of their
	// complement. Each is nil if the file does not say.
	Phase, Complemented []bool

	ends   []int     // of the last line of each row
	count  text.Span // the number after `.p`, if any
	kindAt text.Span // `.type` and its word, if any
}

// Labels name the inputs or the outputs.
type Labels struct {
	Names []string // one for each, all different
	Given bool     // the file has a line for them
}

// Failed reports whether the file has an error.
func (f *File) Failed() bool {
	return len(f.Problems) > 0 && f.Problems[len(f.Problems)-1].Severity == finding.Error
}

// Cheaper reports whether the rows of f cost less than those of another PLA.
func (f *File) Cheaper(other *File, by engine.Cost) bool {
	cost := func(rows []engine.Row) []int {
		literals := 0
		for _, row := range rows {
			literals += len(row.Inputs) - strings.Count(row.Inputs, "-")
		}
		if by == engine.ByLiterals {
			return []int{literals, len(rows)}
		}
		return []int{len(rows), literals}
	}
	return slices.Compare(cost(f.Rows), cost(other.Rows)) < 0
}

// Recognize reports whether the start of a text has the lines that give the size of a PLA.
func Recognize(source string) bool {
	var hasInputs, hasOutputs bool
	r := reader{source: source[:min(len(source), 1<<20)]}
	for r.next() && (!hasInputs || !hasOutputs) {
		if words := r.words(); len(words) > 1 && r.number(words[1]) >= 0 {
			keyword := r.text(words[0])
			hasInputs = hasInputs || keyword == ".i" || keyword == ".mv"
			hasOutputs = hasOutputs || keyword == ".o" || keyword == ".mv"
		}
	}
	return hasInputs && hasOutputs
}

// A reader goes through a text line by line.
type reader struct {
	File
	source string
	line   text.Span // without its leading blanks and its line break
	end    int       // where the next line starts

	inputs, outputs int         // or -1 until they are given
	names           [2][]string // of the inputs and of the outputs, as given
	namesAt         [2]text.Span
	kind            string // as `.type` gives it
	promised        int    // the rows that `.p` announces, or -1
	promisedAt      text.Span
	rows
}

// Parse reads a PLA up to its first error.
func Parse(source string) *File {
	r := &reader{source: source, inputs: -1, outputs: -1, promised: -1, kind: "fd"}
	for !r.Failed() && r.next() {
		switch first := r.source[r.line.Start]; {
		case first == '#':
			r.readComment()
		case first != '.':
			r.cells()
		case r.whole() && r.keyword():
			r.trailer()
		}
	}
	if !r.Failed() && r.whole() && r.sized(text.At(len(source)), "the file ends") {
		r.finish()
	}
	return &r.File
}

// next goes to the next line that is not blank.
func (r *reader) next() bool {
	rest := strings.TrimLeftFunc(r.source[r.end:], text.Blank)
	start := len(r.source) - len(rest)
	length := strings.IndexByte(rest[:min(len(rest), 4096)], '\n')
	if length < 0 {
		length = text.LineEnd(rest, 0)
	} else if cr := strings.IndexByte(rest[:length], '\r'); cr >= 0 {
		length = cr
	}
	r.line = text.Span{Start: start, End: start + length}
	r.end = start + length
	return rest != ""
}

func (r *reader) text(s text.Span) string { return text.Of(r.source, s) }

// words returns the words of the line, up to one that starts a comment. It stops past the most that a line can need.
func (r *reader) words() (words []text.Span) {
	for at := r.line.Start; len(words) <= 2+max(engine.MaxInputs, engine.MaxOutputs); {
		rest := strings.TrimLeftFunc(r.source[at:r.line.End], text.Blank)
		if rest == "" || rest[0] == '#' {
			break
		}
		length := strings.IndexFunc(rest, text.Blank)
		if length < 0 {
			length = len(rest)
		}
		at = r.line.End - len(rest) + length
		words = append(words, text.Span{Start: at - length, End: at})
	}
	return words
}

func (r *reader) report(severity finding.Severity, rule string, at text.Span, format string, args ...any) {
	r.Problems = append(r.Problems, finding.Finding{
		Span:     at,
		Context:  at,
		Rule:     rule,
		Severity: severity,
		Message:  fmt.Sprintf(format, args...),
	})
}

// maxWarnings is the most warnings of one file.
const maxWarnings = 20

func (r *reader) warn(at text.Span, format string, args ...any) {
	if len(r.Problems) < maxWarnings {
		r.report(finding.Warning, finding.Syntax, at, format, args...)
	}
}

func (r *reader) fail(at text.Span, format string, args ...any) {
	r.report(finding.Error, finding.Syntax, at, format, args...)
}

// sized reports whether the numbers of inputs and outputs are known, and fails if not.
func (r *reader) sized(at text.Span, what string) bool {
	switch {
	case r.inputs < 0:
		r.fail(at, "%s before `.i` has given the number of inputs", what)
	case r.outputs < 0:
		r.fail(at, "%s before `.o` has given the number of outputs", what)
	}
	return r.inputs >= 0 && r.outputs >= 0
}

// trailer skips what follows the end of the PLA.
func (r *reader) trailer() {
	for r.next() {
		if r.source[r.line.Start] != '#' {
			r.warn(r.line, "this stands after the end of the PLA, and is not read")
			r.end = len(r.source)
		}
	}
}

func (r *reader) finish() {
	if r.promised >= 0 && r.promised != len(r.Starts) {
		r.warn(r.promisedAt, "`.p` announces %s, but the file has %d", text.Count(r.promised, "row"), len(r.Starts))
	}
	r.Inputs = r.labels(0, r.inputs)
	r.Outputs = r.labels(1, r.outputs)
	switch ones, zeros := strings.Contains(r.kind, "f"), strings.Contains(r.kind, "r"); {
	case ones && zeros:
		r.Unlisted = '-'
	case zeros:
		r.Unlisted = '1'
	default:
		r.Unlisted = '0'
	}
	all, width := r.store.String(), r.inputs+r.outputs
	r.Rows = make([]engine.Row, len(r.Starts))
	for i := range r.Rows {
		r.Rows[i] = engine.Row{Inputs: all[i*width:][:r.inputs], Outputs: all[i*width:][r.inputs:width]}
	}
}
