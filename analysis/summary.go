package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/ide"
)

// A Summary describes the function of one condition, or the outputs of a `share` statement. All its texts but the map
// are single lines.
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
}

type (
	// A Variable is an input of a condition. It has a Text, and a Symbol that may stand for that in formulas.
	Variable = design.Variable
	// A Prime is a prime implicant. It has a Text, and may be Essential.
	Prime = ide.Prime
	// A Minimum is the best form of one kind that was found. It has a Text and a Cost, and may be Proven minimal. If
	// there is no form, Err says why. Method is set if one of the published methods has found it.
	Minimum = ide.Minimum
)

// Summary describes the condition at an offset, or returns nil if there is none. In a program it answers only on
// Boolean operators and on findings, and leaves the atoms to the language's own tools.
func (f *File) Summary(ctx context.Context, offset int) (*Summary, error) {
	summary, err := ide.Summarize(ctx, f.doc, offset)
	return (*Summary)(summary), err
}

// Markup is the way in which a page is written.
type Markup uint8

// The markups.
const (
	Plain Markup = iota
	Markdown
)

// Page writes the summary out, as an editor shows it on hover.
func (s *Summary) Page(markup Markup) string { return (*ide.Summary)(s).Hover(markup == Markdown) }
