// Package finding describes what boolsp has to say about a file. It is plain data, which the front ends and the rules
// both make, and which the public API hands out as it is.
package finding

import (
	"slices"
	"strconv"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Severity ranks findings.
type Severity int

// The severities, from the lowest.
const (
	Hint    Severity = iota // true, but often deliberate
	Info                    // a rewrite has fewer atoms
	Warning                 // a part can be deleted, or the condition is constant
	Error                   // the statement cannot be read, or does not hold
)

// String returns the severity's name in flags and output.
func (s Severity) String() string { return [...]string{"hint", "info", "warning", "error"}[s] }

// Safety grades a fix.
type Safety string

// The grades.
const (
	Safe   Safety = "safe"   // verified to keep the value and the evaluation
	Review Safety = "review" // rests on something that the title states
)

// A Fix is a change that a user can choose. Its edits are in order and do not overlap.
type Fix struct {
	Title  string
	Safety Safety
	Edits  []text.Edit
}

// A Note points at another place that explains a finding.
type Note struct {
	Span    text.Span
	Message string
}

// Unchecked returns the finding on a condition in a program that is past a limit, given how it is.
func Unchecked(span text.Span, excess string) Finding {
	return Finding{
		Span: span, Context: span, Rule: Limit, Severity: Hint,
		Message: "this condition is not checked: " + excess + ", the limit",
	}
}

// A Finding is one diagnostic.
type Finding struct {
	Span        text.Span // the part at fault
	Context     text.Span // the whole condition or statement
	Rule        string
	Severity    Severity
	Suspect     bool // it looks like a typo, which a fix would hide
	Unnecessary bool // the part can be deleted
	Message     string
	Related     []Note
	Fixes       []Fix // the preferred one first

	lineCitations []citation
}

// A citation is an offset in a message at which the line number of a related note is still to go.
type citation struct{ offset, note int }

// CiteLine ends the message so far with the number of a line: the first call with that of the first related note, and
// so on. The number is left out until [Finding.Numbered], so that a cached finding can move with its text.
func (f *Finding) CiteLine() {
	f.lineCitations = append(f.lineCitations, citation{len(f.Message), len(f.lineCitations)})
}

// Cite adds a note to a finding, and ends its message so far with the number of that note's line.
func Cite(f *Finding, note Note) {
	f.lineCitations = append(f.lineCitations, citation{len(f.Message), len(f.Related)})
	f.Related = append(f.Related, note)
}

// Numbered returns the finding with the numbers of the lines that it cites in its message.
func (f Finding) Numbered(lines func() text.Lines) Finding {
	for _, c := range slices.Backward(f.lineCitations) {
		number := lines().Number(f.Related[c.note].Span.Start)
		f.Message = f.Message[:c.offset] + strconv.Itoa(number) + f.Message[c.offset:]
	}
	f.lineCitations = nil
	return f
}

// Moved returns the finding at other places, without its fixes.
func (f Finding) Moved(move func(text.Span) text.Span) Finding {
	moved := f
	moved.Span = move(f.Span)
	moved.Context = move(f.Context)
	moved.Related = nil
	moved.Fixes = nil
	for _, note := range f.Related {
		moved.Related = append(moved.Related, Note{move(note.Span), note.Message})
	}
	return moved
}

// SyntaxError returns the error that keeps a file of tables or gates from being read.
func SyntaxError(at text.Span, message string) Finding {
	return Finding{Span: at, Context: at, Rule: Syntax, Severity: Error, Message: message}
}
