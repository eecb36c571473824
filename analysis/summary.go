package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/ide"
	"github.com/boolsp/boolsp/engine"
)

// A Summary describes the function of one condition, or the outputs of a `share` statement. All its texts but the map
// and the meaning are single lines.
type Summary struct {
	Span      Span
	Name      string // of the function, or "" in a program
	Variables []Variable
	Legend    bool // the formulas use the variables' symbols in place of their texts
	Related   bool // some values of the variables cannot occur together, and count as don't-cares
	InContext bool // so do some that the branches around the condition rule out

	Primes     []Prime // the first of them, the essential ones before the others
	PrimeCount int
	PrimesErr  error // why the primes are not known

	SOP, POS Minimum
	Map      string   // a Karnaugh map with the loops of the SOP, if there are few variables
	Outputs  []string // of a `share` statement, which has no name and lists no primes

	// Meaning says when a condition of a program holds, by the Markup of its lines. It may be empty.
	Meaning [2]string
	// Lettered is set if the map has the symbols of the variables in place of their texts.
	Lettered bool
}

// A Variable is an input of a condition.
type Variable struct{ Symbol, Text string }

// A Prime is a prime implicant.
type Prime struct {
	Text      string
	Essential bool
}

// A Minimum is the best form of one kind that was found.
type Minimum struct {
	Text, Cost string
	Proven     bool
	Err        error         // why there is none
	Method     engine.Method // that found it, if that is one of the published ones
}

// Summary describes the condition at an offset, or returns nil if there is none. In a program it answers only on
// Boolean operators and on findings, and leaves the atoms to the language's own tools.
func (f *File) Summary(ctx context.Context, offset int) (*Summary, error) {
	return publishSummary(ide.Summarize(ctx, f.doc, offset))
}

func publishSummary(s *ide.Summary, err error) (*Summary, error) {
	if s == nil {
		return nil, err
	}
	return &Summary{
		Span: s.Span, Name: s.Name, Legend: s.Legend, Related: s.Related, InContext: s.InContext,
		Variables:  convertAll(s.Variables, func(v design.Variable) Variable { return Variable(v) }),
		Primes:     convertAll(s.Primes, func(p ide.Prime) Prime { return Prime(p) }),
		PrimeCount: s.PrimeCount, PrimesErr: s.PrimesErr,
		SOP: Minimum(s.SOP), POS: Minimum(s.POS), Map: s.Map, Outputs: s.Outputs,
		Meaning: s.Meaning, Lettered: s.Lettered,
	}, err
}

// Markup is the way in which a page is written.
type Markup uint8

// The markups.
const (
	Plain Markup = iota
	Markdown
	LaTeX // for the parts of a [LaTeXDocument]; only [Group.Explain] writes it, and other pages stay plain
)

// Page writes the summary out, as an editor shows it on hover.
func (s *Summary) Page(markup Markup) string {
	shown := ide.Summary{
		Name: s.Name, Legend: s.Legend, Related: s.Related, InContext: s.InContext,
		Variables:  convertAll(s.Variables, func(v Variable) design.Variable { return design.Variable(v) }),
		Primes:     convertAll(s.Primes, func(p Prime) ide.Prime { return ide.Prime(p) }),
		PrimeCount: s.PrimeCount, PrimesErr: s.PrimesErr,
		SOP: ide.Minimum(s.SOP), POS: ide.Minimum(s.POS), Map: s.Map, Outputs: s.Outputs,
		Meaning: s.Meaning, Lettered: s.Lettered,
	}
	return shown.Hover(markup == Markdown)
}
