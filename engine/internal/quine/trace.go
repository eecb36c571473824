package quine

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// maxByHand is the most inputs at which the method is still one for paper, and no column is cut short.
const maxByHand = 6

// A trace records the columns. The nil trace records nothing.
type trace struct {
	log     *steps.Log
	width   minterm.Width
	on      []uint64
	columns int
}

func newTrace(log *steps.Log, width minterm.Width, on, dontCares []uint64) *trace {
	if log == nil {
		return nil
	}
	width.Describe(log, on, dontCares)
	return &trace{log: log, width: width, on: on}
}

// pattern spells a term with 0, 1 or a dash for each input.
func (t *trace) pattern(term minterm.Term) string {
	digits := make([]byte, t.width)
	for input := range digits {
		switch bit := t.width.Bit(input); {
		case term.Free&bit != 0:
			digits[input] = '-'
		case term.Base&bit != 0:
			digits[input] = '1'
		default:
			digits[input] = '0'
		}
	}
	return string(digits)
}

func (t *trace) column(terms []minterm.Term, ticked []bool) {
	if t == nil {
		return
	}
	t.columns++
	t.log.Heading(fmt.Sprint("Column ", t.columns))
	head := []any{"Ones", "Minterms", "Pattern", "From", "Merges"}
	switch t.columns {
	case 1:
		t.log.Say("The ON minterms and don't-cares are written in binary and grouped by their number of ones. ",
			"Two patterns merge if they differ in just one place, where one has 0 and the other 1, ",
			"so only neighbouring groups need comparing. ",
			"Both get a tick, and the next column gets their pattern with a dash in that place. ",
			"A pattern that merges with no other is a prime.")
		head = slices.Delete(head, 3, 4)
	case 2:
		t.log.Say("The same rule applies again, so two patterns merge only if their dashes are in the same places.")
	case 3:
		t.log.Say("From here on several pairs give the same pattern. It is written once, and all of them get ticks.")
	}
	table := t.log.Table(head...)
	if t.width <= maxByHand {
		table.Roomy()
	}
	for i, term := range terms {
		table.Add(func() []any {
			ones := bits.OnesCount64(term.Base)
			row := []any{ones, steps.Numbers(term.Vertices()), t.pattern(term)}
			if i > 0 && ones == bits.OnesCount64(terms[i-1].Base) {
				row[0] = ""
			}
			if t.columns > 1 {
				row = append(row, t.pairs(term))
			}
			if ticked[i] {
				return append(row, "✓")
			}
			return append(row, "no: prime")
		})
	}
}

// pairs lists the pairs of the last column that merge into a term.
func (t *trace) pairs(term minterm.Term) steps.Phrase {
	return steps.List(slices.Collect(minterm.Bits(term.Free)), ", ", func(bit uint64) any {
		low := minterm.Term{Base: term.Base, Free: term.Free &^ bit}
		high := minterm.Term{Base: term.Base | bit, Free: low.Free}
		return t.pattern(low) + " and " + t.pattern(high)
	})
}

func (t *trace) primes(primes []minterm.Term) {
	if t == nil || len(primes) == 0 {
		return
	}
	t.log.Heading("Primes")
	t.log.Say("The patterns without a tick are the primes. ",
		"A 1 stands for the variable of its place, a 0 for the complement of that, and a dash for no literal.")
	table := t.log.Table("Pattern", "Prime", "ON minterms")
	for _, prime := range primes {
		table.Add(func() []any {
			covered := slices.DeleteFunc(slices.Clone(t.on), func(m uint64) bool { return !prime.Has(m) })
			if len(covered) == 0 {
				return []any{t.pattern(prime), t.width.Cube(prime), "none, so it is dropped"}
			}
			return []any{t.pattern(prime), t.width.Cube(prime), steps.Numbers(slices.Values(covered))}
		})
	}
}
