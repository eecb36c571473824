package analysis_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// A formula is a text with its truth table over four variables, worked out as it is written.
type formula struct {
	text  string
	table uint16
	level int // how tightly it binds: 0 for a sum, 1 for a product, 2 for anything that needs no brackets
}

type notation struct {
	names        [4]string
	and, or, not string // not has a @ for its operand
}

var notations = []notation{
	{[4]string{"a", "b", "c", "d"}, "", " + ", "@'"},
	{[4]string{"n", "o", "r", "v"}, "·", "+", "~@"},
	{[4]string{"A", "B", "C", "D"}, " ", " +\n  ", `\overline{@}`},
	{[4]string{"x1", "x2", "x10", "x11"}, "", " + # note\n", "@’"},
	{[4]string{"clk", "door", "en", "valid"}, " && ", " || ", "!@"},
	{[4]string{"p", "q", "rst", "s_1"}, " and ", " or ", "not @"},
}

func (f formula) within(level int) string {
	if f.level < level {
		return "(" + f.text + ")"
	}
	return f.text
}

func (n notation) random(rng *rand.Rand, size int) formula {
	i := rng.IntN(4)
	f := formula{n.names[i], [4]uint16{0xFF00, 0xF0F0, 0xCCCC, 0xAAAA}[i], 2}
	if size > 1 {
		left := 1 + rng.IntN(size-1)
		a, b := n.random(rng, left), n.random(rng, size-left)
		switch rng.IntN(12) {
		case 0:
			f = formula{"(" + a.within(2) + " ^ " + b.within(2) + ")", a.table ^ b.table, 2}
		case 1:
			f = formula{"(" + a.text + " -> " + b.text + ")", ^a.table | b.table, 2}
		case 2, 3, 4, 5, 6:
			f = formula{a.within(1) + n.and + b.within(1), a.table & b.table, 1}
		default:
			f = formula{a.text + n.or + b.text, a.table | b.table, 0}
		}
	}
	if rng.IntN(4) == 0 {
		f = formula{strings.Replace(n.not, "@", f.within(2), 1), ^f.table, 2}
	}
	return f
}

// tableOf returns the table of a text's function over the notation's names, or false if it is not read with those.
func (n notation) tableOf(t *testing.T, source string) (table uint16, ok bool) {
	t.Helper()
	functions, _, _ := open(t, analysis.Bool, source).Functions(t.Context())
	if len(functions) != 1 {
		return 0, false
	}
	values := must(functions[0].Logic.Table(t.Context()))
	for point := range 16 {
		minterm := 0
		for _, input := range functions[0].Inputs {
			i := slices.Index(n.names[:], input)
			if i < 0 {
				return 0, false
			}
			minterm = 2*minterm + point>>(3-i)&1
		}
		table |= uint16(values[minterm]-'0') << point
	}
	return table, true
}

// Whatever the notation, every fix, hint and rewrite keeps the function, its names and its comments.
func TestBoolEditsKeepTheFunction(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(8, 0))
	const rounds = 1200
	read := 0
	for round := range rounds {
		n := notations[round%len(notations)]
		f := n.random(rng, 2+rng.IntN(8))
		source := []string{"", "y = ", "y(" + strings.Join(n.names[:], ", ") + ") = "}[rng.IntN(3)] + f.text + "\n"
		_, ok := n.tableOf(t, source)
		if !ok && strings.HasPrefix(source, "y(") {
			t.Fatalf("%q is not read, although its names are declared", source)
		} else if !ok {
			continue
		}
		read++
		file, whole := open(t, analysis.Bool, source), analysis.Span{End: len(source)}
		fixes := must(file.Rewrites(t.Context(), whole, true))
		if len(fixes) < 2 || !strings.Contains(fixes[0].Title, "minimal SOP") ||
			!strings.Contains(fixes[len(fixes)-1].Title, "minimal POS") {
			t.Fatalf("%q lacks a rewrite: %+v", source, fixes)
		}
		for _, finding := range must(file.Findings(t.Context())) {
			fixes = append(fixes, finding.Fixes...)
		}
		for _, inlay := range must(file.Inlays(t.Context(), whole)) {
			fixes = append(fixes, inlay.Fix)
		}
		versions := []string{source, fixed(t, file, analysis.FixOptions{All: true})}
		for _, left := range must(open(t, analysis.Bool, versions[1]).Findings(t.Context())) {
			if left.Rule != "shorter-with-xor" || left.Severity != analysis.Hint {
				t.Fatalf("%q is fixed to %q, which still has %s", source, versions[1], left.Rule)
			}
		}
		for _, fix := range fixes {
			versions = append(versions, apply(source, fix.Edits))
		}
		for _, version := range versions {
			if table, ok := n.tableOf(t, version); !ok || table != f.table ||
				strings.Count(version, "# note") != strings.Count(source, "# note") {
				t.Fatalf("%q has become %q, with the table %04x for %04x", source, version, table, f.table)
			}
		}
	}
	if read < rounds*3/4 {
		t.Errorf("only %d of %d formulas were read", read, rounds)
	}
}
