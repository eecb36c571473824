package vekm

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// columnInputs is the most map variables that run across a table. The others run down it.
const columnInputs = 2

// A trace records a procedure. The nil trace records nothing.
type trace struct {
	*procedure
	log          *steps.Log
	down, across []int // the map variables
	maps, loops  *steps.Table
}

func names(inputs []int, separator string) steps.Phrase {
	return steps.List(inputs, separator, func(input int) any { return steps.Input(input) })
}

func gray(i int) int { return i ^ i>>1 }

// digits spells an assignment of some variables.
func digits(assignment, variables int) string {
	if variables == 0 {
		return "the only cell"
	}
	return fmt.Sprintf("%0*b", variables, assignment)
}

func newTrace(log *steps.Log, p *procedure, entries [][]minterm.Term, asserted []minterm.Term) *trace {
	if log == nil {
		return nil
	}
	split := max(0, len(p.mapped.inputs)-columnInputs)
	t := &trace{procedure: p, log: log, down: p.mapped.inputs[:split], across: p.mapped.inputs[split:]}
	log.Heading("The map")
	log.Say("Map variables: ", names(p.mapped.inputs, ", "),
		". Entered variables: ", names(p.entered.inputs, ", "), ".")
	log.Say("The map has a cell for each value of the map variables, in Gray order, so that neighbours differ in one. ",
		"The entry of a cell is what is left of the function there, in the entered variables: ",
		"a minimum sum of products for its ON minterms, with its don't-cares in d(…).")
	t.grid(log.Table(t.head()...), "Entry", func(cell int) any { return t.spell(cell, entries[cell]) })

	log.Heading("Contributions")
	log.Say("A cell asserts the terms of its entry, apart from d(…). They are taken the longest first: ",
		steps.Terms(p.width.Cubes(asserted)), ".")
	log.Say("Each term gets a map of its own, with 1 where it has to be covered, d where it may be, and 0 where it ",
		"would cover an OFF minterm. Four rules of the paper fill that map in.")
	log.Say("Rules 1 to 3: a cell that does not assert the term is d if its entry, with d(…), is 1 wherever the term ",
		"is. The term may be a don't-care there (rule 1), lie within a shorter term (rule 2), ",
		"or lie within several terms together (rule 3). Otherwise the cell is 0.")
	log.Say("Rule 4: a cell that asserts the term is 1, or d if the primes chosen for earlier terms already cover ",
		"the term there. The next section shows those primes, term by term.")
	t.maps = log.Table(slices.Concat([]any{"Term"}, t.head()[1-min(1, split):], []any{"d by rule 4"})...)

	log.Heading("Loops")
	log.Say("A loop is a product of map variables whose cells are all 1 or d in the map of a term. ",
		"The loop times the term covers no OFF minterm. The table has each loop that holds a 1 and gives a prime.")
	log.Say("Rule 5: of the cheapest sets of primes whose loops hold every 1, choose the one that covers the most new ",
		"ON minterms, which no earlier choice covers. If that is a tie too, any will do.")
	log.Say("Rule 6: if the term can lose literals and still cover no OFF minterm in the cells of the loop, ",
		"it is enlarged to that shorter term.")
	t.loops = log.Table("Term", "Loop", "Enlarged to", "Prime", "New minterms", "Chosen")
	return t
}

// head returns the corner of a map, and the labels of its columns.
func (t *trace) head() []any {
	head := []any{steps.P("Cell ", names(t.across, " "))}
	if len(t.down) > 0 {
		head[0] = steps.P(names(t.down, " "), " \\ ", names(t.across, " "))
	} else if len(t.across) == 0 {
		head[0] = "Cell"
	}
	for i := range 1 << len(t.across) {
		head = append(head, digits(gray(i), len(t.across)))
	}
	return head
}

// line returns the cells of one row of a map.
func (t *trace) line(row int, show func(cell int) any) (cells []any) {
	for column := range 1 << len(t.across) {
		cells = append(cells, show(gray(row)<<len(t.across)|gray(column)))
	}
	return cells
}

func (t *trace) grid(table *steps.Table, label string, show func(cell int) any) {
	for row := range 1 << len(t.down) {
		if len(t.down) > 0 {
			label = digits(gray(row), len(t.down))
		}
		table.Add(func() []any { return append([]any{label}, t.line(row, show)...) })
	}
}

func (t *trace) spell(cell int, entry []minterm.Term) steps.Phrase {
	ones := steps.Sum(t.width.Cubes(entry))
	open := t.entry(cell, dontCare)
	switch {
	case len(open) == 0:
		return ones
	case len(entry) == 0:
		return steps.P("d(", steps.Sum(t.width.Cubes(open)), ")")
	}
	return steps.P(ones, " + d(", steps.Sum(t.width.Cubes(open)), ")")
}

// contribution records the map of a term, before the chosen primes join the result.
func (t *trace) contribution(term minterm.Term, asserting, ones []int, candidates, chosen []minterm.Term) {
	if t == nil {
		return
	}
	for row := range 1 << len(t.down) {
		t.maps.Add(func() []any {
			cells := []any{""}
			if row == 0 {
				cells[0] = t.width.Cube(term)
			}
			if len(t.down) > 0 {
				cells = append(cells, digits(gray(row), len(t.down)))
			}
			var covered []int
			cells = append(cells, t.line(row, func(cell int) any {
				switch {
				case slices.Contains(ones, cell):
					return 1
				case !t.allows(term)[cell]:
					return 0
				case slices.Contains(asserting, cell):
					covered = append(covered, cell)
				}
				return "d"
			})...)
			return append(cells, steps.List(covered, ", ", func(cell int) any {
				return digits(cell, len(t.mapped.inputs))
			}))
		})
	}
	if len(ones) == 0 {
		t.loops.Add(func() []any { return []any{t.width.Cube(term), "none needed", "", "", "", ""} })
	}
	for _, prime := range candidates {
		t.loops.Add(func() []any {
			loop := t.width.Cube(prime.Across(t.entered.bits))
			cells := []any{t.width.Cube(term), loop, "", t.width.Cube(prime), t.fresh(prime), "no"}
			if part := prime.Across(t.mapped.bits); part != term {
				cells[2] = t.width.Cube(part)
			}
			if slices.Contains(chosen, prime) {
				cells[5] = "yes"
			}
			return cells
		})
	}
}

// fresh lists the ones of a prime that the result does not cover yet.
func (t *trace) fresh(prime minterm.Term) steps.Phrase {
	covered := func(m uint64) bool { return !t.open(m) }
	return steps.Numbers(slices.Values(slices.DeleteFunc(slices.Collect(prime.Vertices()), covered)))
}

func (t *trace) sweep(swept []minterm.Term) {
	if t == nil {
		return
	}
	t.log.Heading("Sweep")
	t.log.Say("A later prime can make an earlier one redundant. So each, the longest first, "+
		"is removed if the rest cover all its ON minterms. Removed: ", steps.Terms(t.width.Cubes(swept)), ".")
}
