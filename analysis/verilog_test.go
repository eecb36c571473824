package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

const ports = "input a, b, c, input [1:0] x, y, input signed [1:0] s, input [2:0] w, output z, output [1:0] v, output [3:0] wide, output reg q"

func randomCircuit(rng *rand.Rand, atoms, operators []string, size int) string {
	not := operators[2+3*rng.IntN(len(operators)/3)]
	if size == 1 {
		atom := atoms[rng.IntN(len(atoms))]
		return []string{atom, atom, not + atom}[rng.IntN(3)]
	}
	left := 1 + rng.IntN(size-1)
	operator := operators[rng.IntN(2)+3*rng.IntN(len(operators)/3)]
	joined := randomCircuit(rng, atoms, operators, left) + " " + operator + " " +
		randomCircuit(rng, atoms, operators, size-left)
	return []string{joined, "(" + joined + ")", "(" + joined + ")", not + "(" + joined + ")"}[rng.IntN(4)]
}

// TestFixedVerilogSimulatesTheSame simulates random expressions beside each rewrite that assumes only the absence of X
// and Z, on every input. SEED picks other expressions.
func TestFixedVerilogSimulatesTheSame(t *testing.T) {
	t.Parallel()
	rng := seeded(100)
	atoms := [][]string{
		{"a", "b", "c"}, {"a", "x[0]", "w[2]", "(&x)", "1'b1"}, {"x", "y", "w[1:0]"}, {"a", "x", "y", "w"}, {"x", "s", "y"}, {"s", "s", "a"},
		{"a", "(x == 2'd1)", "(x != 1)", "(x > 2'b01)", "(x <= y)", "(y < x)", "(x == 2'd5)"}, {"a", "(s > 0)", "(s == 2'd3)", "(s < 1)", "(s > 2'd1)"},
		{"a", "b", "(c ? a : b)", "(x + y)"},
	}
	operators := [][]string{{"&", "|", "~"}, {"&&", "||", "!"}, {"&", "|", "~", "&&", "||", "!"},
		{"&", "|", "~", "&", "^", "~"}}
	items := []string{"assign z = @;", "assign v = @;", "assign wide = @;", "assign wide = (@) ? w : 9;",
		"assign z = a ? @ : w;", "always @* if (@) q = 1; else q = 0;"}
	var design, bench strings.Builder
	var modules []string
	const count = 400
	for range count {
		expression := randomCircuit(rng, atoms[rng.IntN(len(atoms))], operators[rng.IntN(len(operators))],
			3+rng.IntN(4))
		item := items[rng.IntN(len(items))]
		at := strings.LastIndex(item, "@")
		source := "module NAME(" + ports + ");\n" + item[:at] + expression + item[at+1:] + "\nendmodule\n"
		file := open(t, "verilog", source)
		fixes := must(file.Rewrites(t.Context(), analysis.Span{End: len(source)}, true))
		for _, f := range must(file.Findings(t.Context())) {
			fixes = append(fixes, f.Fixes...)
		}
		versions := []string{source, fixed(t, file, analysis.FixOptions{All: true, Unsafe: true})}
		for _, fix := range fixes {
			if strings.HasSuffix(fix.Title, "(assumes no signal is X or Z)") {
				versions = append(versions, apply(source, fix.Edits))
			}
		}
		slices.Sort(versions[1:])
		original := len(modules)
		for _, version := range slices.Compact(versions) {
			n := len(modules)
			modules = append(modules, version)
			design.WriteString(strings.Replace(version, "NAME", fmt.Sprint("m", n), 1))
			fmt.Fprintf(&bench, "wire [7:0] o%[1]d; m%[1]d u%[1]d(i[0], i[1], i[2], i[4:3], i[6:5], i[8:7], i[11:9], o%[1]d[0], o%[1]d[2:1], o%[1]d[6:3], o%[1]d[7]);\n", n)
			fmt.Fprintf(&bench, "always @(posedge look) if (o%d !== o%d) begin $display(\"%[1]d %[2]d differ at %%b\", i); $finish; end\n", n, original)
		}
	}
	// A rewrite may be a constant, which wakes no `always @*`.
	program := strings.ReplaceAll(design.String(), "always @*", "always @(a, b, c, x, y, s, w)") +
		"module bench;\nreg [12:0] i; reg look;\n" + bench.String() +
		"initial begin #1 for (i = 0; i < 4096; i = i + 1) begin look = 0; #1 look = 1; #1; end $display(\"same\"); end\nendmodule\n"
	out := run(t, "all.v", program, []string{"iverilog", "-o", "all", "all.v"},
		[]string{filepath.Join(filepath.Dir(tool(t, "iverilog")), "vvp"), "all"})
	if out != "same\n" {
		var n, original int
		_, _ = fmt.Sscan(out, &n, &original)
		t.Fatalf("%.200s\nbefore: %s\nafter: %s", out, modules[original], modules[n])
	}
	t.Logf("%d versions of %d expressions simulated", len(modules)-count, count)
	if len(modules) < 2*count {
		t.Error("too few expressions were rewritten for the test to tell much")
	}
}
