package engine

import (
	"errors"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/hwang"
	"github.com/boolsp/boolsp/engine/internal/prasad"
	"github.com/boolsp/boolsp/engine/internal/quine"
	"github.com/boolsp/boolsp/engine/internal/steps"
	"github.com/boolsp/boolsp/engine/internal/umezawa"
	"github.com/boolsp/boolsp/engine/internal/vekm"
)

// Method names a way to minimize.
type Method string

// The methods. Those after Heuristic each run a published algorithm.
const (
	Auto              Method = "auto"               // the best cover that the budget allows, with a proof if it can
	Exact             Method = "exact"              // a proof of the fewest terms, and then fewer literals
	Heuristic         Method = "heuristic"          // a quick search for a prime and irredundant cover
	Umezawa           Method = "umezawa"            // primes for one minterm at a time, and covers of a sample
	HwangDirect       Method = "hwang-direct"       // primes from the Simple Table, then their chart
	HwangIndirect     Method = "hwang-indirect"     // primes from the DA table and RAD trees, then their chart
	Prasad            Method = "prasad"             // primes by multiplying out, then their chart
	PrasadIrredundant Method = "prasad-irredundant" // primes by multiplying out, thinned in one pass
	VEKM              Method = "vekm"               // the variable-entered Karnaugh map
	QuineMcCluskey    Method = "quine-mccluskey"    // primes by merging minterms, then Petrick's method
)

// Methods returns all methods.
func Methods() []Method {
	return []Method{
		Auto, Exact, Heuristic, Umezawa, HwangDirect, HwangIndirect, Prasad, PrasadIrredundant, VEKM, QuineMcCluskey,
	}
}

// Proves reports whether m, given the time, ends with a proof. The others end with an irredundant form.
func (m Method) Proves() bool { return m != Heuristic && m != PrasadIrredundant && m != VEKM }

// Shares reports whether m can minimize several outputs together.
func (m Method) Shares() bool { return !m.published() || m == HwangDirect || m == HwangIndirect }

// ListsPrimes reports whether m finds all primes.
func (m Method) ListsPrimes() bool {
	return m.Shares() && m != Heuristic || m == Prasad || m == QuineMcCluskey
}

// Cost returns the cost that m was made for.
func (m Method) Cost() Cost {
	if m == Umezawa {
		return ByLiterals
	}
	return ByTerms
}

func (m Method) published() bool { return m != "" && m != Auto && m != Exact && m != Heuristic }

func (m Method) check() error {
	if m.published() && !slices.Contains(Methods(), m) {
		return fmt.Errorf("there is no method %q", m)
	}
	return nil
}

// ErrMethodLimit reports a function that is too large for the method that was asked for. Auto may still take it.
var ErrMethodLimit = errors.New("too large for the method")

// attempt runs the work of a published method. Whatever stops that, other than the meter, is a limit of the method.
func (m Method) attempt(meter *budget.Meter, work func()) error {
	err := budget.Try(work)
	if err != nil && meter.Err() == nil {
		return fmt.Errorf("it is %w %s: %s", ErrMethodLimit, m, err.Error())
	}
	return err
}

func (m Method) route() hwang.Route {
	if m == HwangIndirect {
		return hwang.Indirect
	}
	return hwang.Direct
}

// run runs a published method.
func (m Method) run(meter *budget.Meter, outputs []*Function, options Options, log *steps.Log) chart.Answer {
	f := outputs[0]
	goal := options.chartGoal()
	pos := options.Form == POS
	switch m {
	case Prasad:
		return prasad.Minimize(meter, f.logic, pos, goal, log)
	case PrasadIrredundant:
		return prasad.Irredundant(meter, f.logic, pos, log)
	}
	sayForm(log, options.Form)
	sides := make([]formula.Function, len(outputs))
	for k, output := range outputs {
		sides[k] = output.side(options.Form)
	}
	switch m {
	case QuineMcCluskey:
		return quine.Minimize(meter, sides[0], goal, log)
	case Umezawa:
		return umezawa.Minimize(meter, sides[0], goal, log)
	case VEKM:
		if options.Map == nil {
			options.Map = f.Map((f.Inputs() + 1) / 2)
		}
		return vekm.Minimize(meter, sides[0], options.Map.Inputs, goal, log)
	}
	return m.route().Minimize(meter, sides, goal, log)
}

// side returns the function whose ones the cubes of a form cover.
func (f *Function) side(form Form) formula.Function {
	if form == POS {
		return f.logic.Complement()
	}
	return f.logic
}

func sayForm(log *steps.Log, form Form) {
	if log != nil && form == POS {
		log.Say("For a product of sums, the steps below work on the complement, in which ON and OFF change places. ",
			"In the result each of their products becomes the sum of its complemented literals.")
	}
}

// A Map lists the inputs that span a variable-entered map. The others are entered in its cells.
type Map struct{ Inputs []int }

// Map returns the map of the count inputs that f writes most often. Ties go to the first.
func (f *Function) Map(count int) *Map { return &Map{vekm.Busiest(f.logic, max(0, count))} }

func (m *Map) check(inputs int) error {
	for i := 0; m != nil && i < len(m.Inputs); i++ {
		if input := m.Inputs[i]; input < 0 || input >= inputs || slices.Index(m.Inputs, input) < i {
			return fmt.Errorf("%v are not distinct inputs of a function of %d", m.Inputs, inputs)
		}
	}
	return nil
}
