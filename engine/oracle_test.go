package engine_test

import (
	"maps"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/engine"
)

// A spec is a truth table: '0', '1' or '-' for each minterm. The oracle works on nothing else, by brute force.
type spec string

func (s spec) inputs() int { return bits.Len(uint(len(s))) - 1 }

func randomSpec(rng *rand.Rand, inputs int, ones, open float64) spec {
	values := make([]byte, 1<<inputs)
	for m := range values {
		switch {
		case rng.Float64() < open:
			values[m] = '-'
		case rng.Float64() < ones:
			values[m] = '1'
		default:
			values[m] = '0'
		}
	}
	return spec(values)
}

func (s spec) list(value byte) engine.Expr {
	var ranges []engine.Range
	for m := range len(s) {
		if s[m] == value {
			ranges = append(ranges, engine.Range{First: uint64(m), Last: uint64(m)})
		}
	}
	return engine.Minterms(count(s.inputs()), ranges)
}

func count(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func newFunction(t testing.TB, inputs int, value, dontCare engine.Expr) *engine.Function {
	t.Helper()
	f, err := engine.NewFunction(inputs, value, dontCare)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// padding is the number of idle inputs that make a function too wide for truth tables.
const padding = 40

// function poses value and dontCare to the engine. If wide, it also reads padding more inputs, to no effect.
func function(t testing.TB, inputs int, value, dontCare engine.Expr, wide bool) *engine.Function {
	t.Helper()
	if !wide {
		return newFunction(t, inputs, value, dontCare)
	}
	never := []engine.Expr{engine.Const(false)}
	for i := range padding {
		never = append(never, engine.Var(inputs+i))
	}
	return newFunction(t, inputs+padding, value, engine.Or(dontCare, engine.And(never...)))
}

func (s spec) function(t testing.TB, wide bool) *engine.Function {
	t.Helper()
	return function(t, s.inputs(), s.list('1'), s.list('-'), wide)
}

// side returns the table whose ones the cubes of the form have to cover.
func (s spec) side(form engine.Form) spec {
	if form == engine.SOP {
		return s
	}
	return spec(strings.NewReplacer("0", "1", "1", "0").Replace(string(s)))
}

func minterms(row string) []int {
	points := []int{0}
	for _, c := range row {
		var longer []int
		for _, p := range points {
			if c != '1' {
				longer = append(longer, 2*p)
			}
			if c != '0' {
				longer = append(longer, 2*p+1)
			}
		}
		points = longer
	}
	return points
}

func (s spec) meets(row string, value byte) bool {
	return slices.ContainsFunc(minterms(row), func(m int) bool { return s[m] == value })
}

func everyCube(inputs int) []string {
	rows := []string{""}
	for range inputs {
		var longer []string
		for _, row := range rows {
			longer = append(longer, row+"0", row+"1", row+"-")
		}
		rows = longer
	}
	return rows
}

// primes tries every cube.
func (s spec) primes() []string {
	return slices.DeleteFunc(everyCube(s.inputs()), func(row string) bool {
		if s.meets(row, '0') || !s.meets(row, '1') {
			return true
		}
		for i := range row {
			if row[i] != '-' && !s.meets(row[:i]+"-"+row[i+1:], '0') {
				return true
			}
		}
		return false
	})
}

// holders maps each one of the table to the rows that hold it.
func (s spec) holders(rows []string) map[int][]string {
	holders := map[int][]string{}
	for _, row := range rows {
		for _, m := range minterms(row) {
			if s[m] == '1' {
				holders[m] = append(holders[m], row)
			}
		}
	}
	return holders
}

func (s spec) coveredBy(rows []string) bool {
	return len(s.holders(rows)) == strings.Count(string(s), "1") &&
		!slices.ContainsFunc(rows, func(row string) bool { return s.meets(row, '0') })
}

func costOf(rows []string, by engine.Cost) []int {
	all := strings.Join(rows, "")
	literals := len(all) - strings.Count(all, "-")
	if by == engine.ByLiterals {
		return []int{literals, len(rows)}
	}
	return []int{len(rows), literals}
}

// minimalForms returns the cheapest covers by primes. It gives up after the given number of steps.
func (s spec) minimalForms(by engine.Cost, steps int) (forms []string, least []int, ok bool) {
	holders := s.holders(s.primes())
	var needs [][]string
	for _, m := range slices.Sorted(maps.Keys(holders)) {
		needs = append(needs, holders[m])
	}
	return cheapestChoices(needs, by, steps)
}

// cheapestChoices tries every way to take a row of each need that is no dearer than the best so far.
func cheapestChoices(needs [][]string, by engine.Cost, steps int) (forms []string, least []int, ok bool) {
	slices.SortStableFunc(needs, func(a, b []string) int { return len(a) - len(b) })
	least = []int{1 << 30}
	state := map[string]rune{}
	var search func(needs [][]string, chosen []string)
	search = func(needs [][]string, chosen []string) {
		for len(needs) > 0 && slices.ContainsFunc(needs[0], func(row string) bool { return state[row] == '+' }) {
			needs = needs[1:]
		}
		order := slices.Compare(costOf(chosen, by), least)
		steps--
		if order > 0 || steps < 0 {
			return
		}
		if len(needs) == 0 {
			if order < 0 {
				forms = nil
				least = costOf(chosen, by)
			}
			forms = append(forms, formKey(chosen))
			return
		}
		for _, row := range needs[0] {
			if state[row] == 0 {
				state[row] = '+'
				search(needs, append(chosen, row))
				state[row] = '-'
				defer delete(state, row)
			}
		}
	}
	search(needs, nil)
	slices.Sort(forms)
	return forms, least, steps >= 0
}

func formKey(rows []string) string {
	return "(" + strings.Join(slices.Sorted(slices.Values(rows)), " ") + ")"
}

// rowOf returns a cube without its padding, which must be unused.
func rowOf(t *testing.T, c engine.Cube, inputs int) string {
	t.Helper()
	row := c.String()
	if strings.Trim(row[inputs:], "-") != "" {
		t.Fatalf("the cube %s uses an idle input", row)
	}
	return row[:inputs]
}

func rowsOf(t *testing.T, cover engine.Cover, inputs int) []string {
	t.Helper()
	rows := make([]string, len(cover))
	for i, c := range cover {
		rows[i] = rowOf(t, c, inputs)
	}
	return rows
}
