package analysis_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// simulate evaluates a formula over a, b, c and d with 0 for false, 2 for true and 1 for a signal that is changing.
// Go's parser has read it, with * for AND and + for XOR, which bind as those do in a .bool file.
func simulate(e ast.Expr, values [4]int) int {
	switch e := e.(type) {
	case *ast.ParenExpr:
		return simulate(e.X, values)
	case *ast.UnaryExpr:
		return 2 - simulate(e.X, values)
	case *ast.BinaryExpr:
		x, y := simulate(e.X, values), simulate(e.Y, values)
		if e.Op == token.ADD && (x == 1 || y == 1) {
			return 1
		}
		return map[token.Token]int{token.MUL: min(x, y), token.LOR: max(x, y), token.ADD: x ^ y}[e.Op]
	}
	return map[string]int{"a": values[0], "b": values[1], "c": values[2], "d": values[3],
		"true": 2}[e.(*ast.Ident).Name]
}

// glitches returns the truth table of a statement, and each point with one changing input at which it has a static
// hazard.
func glitches(statement string) (table []int, hazards [][4]int) {
	_, body, _ := strings.Cut(statement, " = ")
	e := must(parser.ParseExpr(strings.NewReplacer("1", "true", "0", "false", "&&", "*", "^", "+").Replace(body)))
	for point := range 16 {
		values := [4]int{point & 1 * 2, point & 2, point & 4 / 2, point & 8 / 4}
		table = append(table, simulate(e, values))
		for i := range values {
			during, after := values, values
			during[i], after[i] = 1, 2
			if values[i] == 0 && simulate(e, after) == simulate(e, values) && simulate(e, during) == 1 {
				hazards = append(hazards, during)
			}
		}
	}
	return table, hazards
}

// With the rule on, no fix adds a hazard, and the fixes together leave none.
func TestHazardsAgainstSimulation(t *testing.T) {
	t.Parallel()
	rng, found := rand.New(rand.NewPCG(7, 6)), 0
	n := notation{[4]string{"a", "b", "c", "d"}, " && ", " || ", "!@"}
	for round := range 900 {
		source := "f(a, b, c, d) = " + n.random(rng, 3+rng.IntN(8)).text
		if round%2 == 0 {
			// A multiplexer is the usual home of a hazard.
			shape := []string{"a && %s || !a && %s", "(a || %s) && (!a || %s)"}[round/2%2]
			source = fmt.Sprintf("f(a, b, c, d) = "+shape, n.random(rng, 1+rng.IntN(2)).within(2),
				n.random(rng, 1+rng.IntN(3)).within(2))
		}
		if strings.Contains(source, "->") || !strings.Contains(source, "&&") {
			continue
		}
		file := must(workspace.Open(t.Context(), "", analysis.Bool, source, analysis.Options{Hazards: true}))
		table, hazards := glitches(source)
		findings := must(file.Findings(t.Context()))
		if len(findings) == 0 && hazards != nil || len(findings) > 0 && findings[0].Rule == "hazard" && hazards == nil {
			t.Fatalf("%s has the hazards %v and the findings %+v", source, hazards, findings)
		}
		for _, f := range findings {
			if f.Rule == "hazard" {
				found++
			}
			for _, fix := range f.Fixes {
				after, left := glitches(apply(source, fix.Edits))
				if !slices.Equal(after, table) ||
					slices.ContainsFunc(left, func(h [4]int) bool { return !slices.Contains(hazards, h) }) {
					t.Fatalf("%s of %s leaves the hazards %v of %v", fix.Title, source, left, hazards)
				}
			}
		}
		steady := fixed(t, file, analysis.FixOptions{All: true})
		if after, left := glitches(steady); !slices.Equal(after, table) || left != nil {
			t.Fatalf("%s is fixed to %s, with the hazards %v", source, steady, left)
		}
	}
	if found < 50 {
		t.Errorf("only %d hazards were reported", found)
	}
}

func TestHazardFindings(t *testing.T) {
	t.Parallel()
	for _, c := range [][3]string{
		{"f = ab + a'c", "static-1 hazard: when `a` changes while b=1, c=1, the output should stay 1 but may glitch to 0", "f = ab + bc + a'c"},
		{"t = a'c\nf = ab + t", "static-1 hazard: when `a` changes while b=1, c=1", "t = a'c\nf = ab + t + bc"},
		{"t = a + b\nf = t(a' + c) ^ d", "hazard: when `a` changes", "t = a + b\nf = (t(a' + c) ^ d)(b + c + d) + b'c'd"},
		{"f = ab + a'c + bc + abc", "`abc` is redundant", "f = ab + a'c + bc"},
		{"f = ab + a'c + dc(a'bc)  # boolsp:ignore contradiction"},
		{"f = ab + a'c + bc"}, {"assume (bc)'\nf = ab + a'c"}, {"f = a ^ b"}, {"f = m(1, 3, 6, 7)"},
	} {
		file := must(workspace.Open(t.Context(), "", analysis.Bool, c[0], analysis.Options{Hazards: true}))
		findings := must(file.Findings(t.Context()))
		if c[1] == "" && len(findings) == 0 {
			continue
		}
		if got := fixed(t, file, analysis.FixOptions{}); len(findings) != 1 ||
			!strings.Contains(findings[0].Message, c[1]) || got != c[2] {
			t.Errorf("%q has the findings %+v, and is fixed to %q", c[0], findings, got)
		}
	}
}
