//go:build linux

package main

import (
	"fmt"
	"strings"
	"testing"
)

// An excess is a file at or past a limit, with what a command has to say of it.
type excess struct{ name, content, command, want string }

func excesses() []excess {
	nested := func(inner string) string { return strings.Repeat("(", 1e6) + inner + strings.Repeat(")", 1e6) }
	million := func(term, between string) string { return strings.Repeat(term+between, 1e6) + term }
	const deep, wide = "nested more than 1000 deep, the limit", "more than 1024 operands, the limit"
	return []excess{
		{"brackets.bool", nested("a"), "min", deep},
		{"brackets.go", "package p\nvar x = " + nested("a && a"), "check", deep},
		{"brackets.js", "x = " + nested("a && a"), "fix", deep},
		{"brackets.v", "module m; assign x = " + nested("a & a") + "; endmodule", "check", deep},
		{"some-brackets.c", "int x = " + strings.Repeat("(", 5000) + "a && a" + strings.Repeat(")", 5000) + ";",
			"check", deep},
		{"negations.bool", strings.Repeat("!", 1e6) + "a", "check", deep},
		{"parity.bool", series(40, " ^ ", "x<i>"), "min", "more than 100,000 terms, the limit"},
		{"parity-primes.bool", series(40, " ^ ", "x<i>"), "primes", "100,000"},
		{"parity-table.bool", series(40, " ^ ", "x<i>"), "table", "16"},
		{"range.bool", "m(0-4000000000)", "min", "needs 32 variables"},
		{"declared-range.bool", "f(" + series(32, ", ", "x<i>") + ") = m(0-4000000000)", "min",
			"14 terms, 70 literals: minimal SOP, proven"},
		{"address.bool", "vars a[31:0]\ny = a in 0x12345678..0x9ABCDEF0", "min --form gates", "60 gates"},
		{"comparator.bool", "vars p[15:0], q[15:0]\ny = p < q", "min --form gates", "61 gates"},
		{"comparator-sop.bool", "vars p[15:0], q[15:0]\ny = p < q", "min", "or `min --form gates`"},
		{"drawing.bool", "vars p[127:0], q[127:0]\ny = p < q", "circuit --form gates", "at most 400 gates, the limit"},
		{"vector.v", "module m(input [999999:0] a, output y); endmodule", "min", "more than 4096 bits, the limit"},
		{"copies.v", "module m(input a, output y); assign y = {999999999{a}}; endmodule", "min",
			"4096 bits, the limit"},
		{"parameter.v", "module m(output y); parameter P = P; assign y = P; endmodule", "min", "defined by itself"},
		{"chain.blif", ".inputs n0\n.outputs n60000\n" + series(60_000, "", ".names n<i> n<next>\n0 1\n"), "min",
			"more than 50000 gates deep, the limit"},
		{"header.pla", ".i 2000000000\n.o 1\n.e\n", "min", "at most 1024 inputs, the limit"},
		{"doubling.bool", "d0 = a && b\n" + series(200, "\n", "d<next> = d<i> || d<i>"), "min", "d200(a, b) = a && b"},
		{"widening.bool", "d0 = a\n" + series(200, "\n", "d<next> = d<i> && x<i> || !d<i> && y<i>") +
			"\nz = d200 || d200", "check", "`d200` is redundant"},
		{"widening-min.bool", "d0 = a\n" + series(200, "\n", "d<next> = d<i> && x<i> || !d<i> && y<i>"), "min",
			"100,000 terms, the limit; 8 more functions do too"},
		{"terms.bool", "f = " + million("ab'", " + "), "min", "more than 1100000 symbols, the limit"},
		{"terms-on-lines.bool", "f = " + million("a", " +\n"), "check", "more than 1100000 symbols, the limit"},
		{"terms.js", "x = " + million("a && b", " ||\n"), "check", "this file is not checked: it has " + wide},
		{"terms.py", "x = (" + million("a and b", "\n  or ") + ")", "check", "is not checked: it has " + wide},
		{"statements.py", strings.Repeat("a&b|c\n", 51_000), "check", "nothing unread"},
		{"definitions.bool", "d0 = a\n" + series(1001, "\n", "d<next> = d<i> && a"), "check --severity error",
			"definitions " + deep},
		{"variables.bool", series(1025, " + ", "x<i>"), "min", "more than 1024 variables, the limit"},
		{"comparisons.go", "package p\nvar b = " + series(5000, " || ", "x == <i>"), "check", wide},
		{"comparisons.py", "if " + series(5000, " or ", "x == <i>") + ": pass", "check", wide},
		{"branches.js", series(2000, " else ", "if (x === <i>) f();") + " else if (x === 1999) g();", "check",
			"unreachable-branch"},
		{"literals.bool", series(50_001, " + ", "a"), "check", "more than 50000 literals, the limit"},
		{"large.bool", strings.Repeat(" ", 16<<20+1), "check", "larger than 16 MiB, the limit"},
	}
}

// try runs the command in 2 GiB of address space, and returns the most memory that it used.
func (e excess) try(p project) (megabytes float64) {
	cmd := p.command("ulimit -v 2097152 && exec measured " + e.command + " " + e.name)
	out, _ := cmd.CombinedOutput()
	if !strings.Contains(string(out), e.want) || strings.Contains(string(out), "goroutine ") {
		p.Errorf("got %.500s, want %s", out, e.want)
	}
	return p.peakIn(out)
}

// peakIn returns the most megabytes that a run of [measured] has used, from its output.
func (p project) peakIn(out []byte) float64 {
	var kilobytes float64
	_, field, _ := strings.Cut(string(out), "VmHWM:")
	if _, err := fmt.Sscan(field, &kilobytes); err != nil {
		p.Fatalf("the run has not come to its end: %.500s", out)
	}
	return kilobytes * 1024 / 1e6
}

func TestLimits(t *testing.T) {
	t.Parallel()
	for _, e := range excesses() {
		t.Run(e.name, func(t *testing.T) { e.try(newProject(t, map[string]string{e.name: e.content})) })
	}
}

func BenchmarkLimits(b *testing.B) {
	for _, e := range excesses() {
		b.Run(e.name, func(b *testing.B) {
			for p := newProject(b, map[string]string{e.name: e.content}); b.Loop(); {
				b.ReportMetric(e.try(p), "MB")
			}
		})
	}
}
