package analysis_test

import (
	"encoding/csv"
	"fmt"
	"go/format"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// awkward has names that some language reserves or cannot spell, or that become alike once they are made legal.
var awkward = []string{
	"a", "A", "d", "c", "dc", "ad", "x1", "x_1", "x[1]", "x₁", "t1", "t2", "if", "or", "end", "wire", "int", "func", "None", "true", "bool", "main", "y0",
	"Tür", "α", "門", "door open", "2nd", "_", "a'", "=1+1", "-x", "@y", "*/ \\", `"`, "#", "v", "m", "in", "std_logic",
}

// A design is a random table with its minimized outputs.
type design struct {
	name          string
	round, inputs int
	tables        []string // of each output
	names         []string
	outcomes      []analysis.Outcome
	form          engine.Form
}

func randomDesign(t *testing.T, rng *rand.Rand, round int) design {
	t.Helper()
	d := design{name: fmt.Sprint("unit", round), round: round, inputs: 1 + rng.IntN(6),
		tables: make([]string, 1+rng.IntN(3)), form: engine.Form(round % 2)}
	for _, i := range rng.Perm(len(awkward))[:d.inputs+len(d.tables)] {
		d.names = append(d.names, awkward[i])
	}
	records, values := [][]string{slices.Insert(slices.Clone(d.names), d.inputs, "|")}, []string{"01", "0011-", "0-",
		"1-", "0001"}
	for minterm := range 1 << d.inputs {
		row := fmt.Sprintf("%0*b|", d.inputs, minterm)
		for k := range d.tables {
			from := values[(round/4+k)%len(values)]
			d.tables[k] += string(from[rng.IntN(len(from))])
			row += d.tables[k][minterm:]
		}
		records = append(records, strings.Split(row, ""))
	}
	var source strings.Builder
	_ = csv.NewWriter(&source).WriteAll(records)
	functions, problems, _ := open(t, analysis.CSV, source.String()).Functions(t.Context())
	if len(functions) != len(d.tables) {
		t.Fatalf("%s: %+v", &source, problems)
	}
	g := must(analysis.Groups(functions, true))[0]
	if round%4 >= 2 {
		g = g.AsGates()
	}
	options := engine.Options{Form: d.form, Budget: 1_000_000, HazardFree: round%7 == 0}
	result := must(g.Minimize(t.Context(), options))
	d.outcomes = []analysis.Outcome{{Group: g, Cover: result.Forms[0], Verdict: g.Verdict(result, options)}}
	return d
}

func (d design) export(format string) string {
	return must(analysis.Export(format, d.name, d.outcomes, d.form))
}

// check holds the values of each output, minterm by minterm, to the table.
func (d design) check(t *testing.T, got []string, written string) {
	t.Helper()
	matches := func(got, table string) bool {
		return regexp.MustCompile("^" + strings.ReplaceAll(table, "-", "[01]") + "$").MatchString(got)
	}
	if !slices.EqualFunc(got, d.tables, matches) {
		t.Fatalf("got %q, want %q from\n%s", got, d.tables, written)
	}
}

func TestExportsReadBack(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(7, 7))
	for round := range 600 {
		d := randomDesign(t, rng, round)
		for _, language := range []analysis.Language{analysis.Bool, analysis.CSV, analysis.PLA} {
			written := d.export(string(language))
			functions, _, _ := open(t, language, written).Functions(t.Context())
			var got []string
			for _, f := range functions {
				got = append(got, string(must(f.Logic.Table(t.Context()))))
				if f.Shared() != (len(d.tables) > 1) {
					t.Fatalf("the sharing is lost in\n%s", written)
				}
			}
			d.check(t, got, written)
		}
		for _, record := range must(csv.NewReader(strings.NewReader(d.export("csv"))).ReadAll()) {
			i := slices.IndexFunc(record, func(cell string) bool { return strings.IndexAny(cell, "=+-@") == 0 })
			if i >= 0 {
				t.Fatalf("a spreadsheet would take %q for a formula", record[i])
			}
		}
		if latex := regexp.MustCompile(`\\[^a-z]`).ReplaceAllString(d.export("latex"), ""); strings.Count(latex, "{") != strings.Count(latex, "}") || strings.Contains(latex, "#") {
			t.Fatalf("a name breaks the LaTeX:\n%s", latex)
		}
	}
}

// series joins a text for each number below count, which takes the place of every § in it.
func series(text string, count int, between string) string {
	parts := make([]string, count)
	for i := range parts {
		parts[i] = strings.ReplaceAll(text, "§", fmt.Sprint(i))
	}
	return strings.Join(parts, between)
}

// Each driver prints a line for each minterm of a design, with a digit for each output. The first input is bit 0 of m.
var drivers = map[string]func(d design, function string) string{
	"verilog": func(d design, _ string) string {
		return fmt.Sprintf("module run_%s; reg [6:0] m; wire [2:0] o; %[1]s u(%s, %s);\ninitial begin #%d; for (m = 0; m < %d; m = m + 1) #1 $display(%s); end endmodule\n",
			d.name, series("m[§]", d.inputs, ", "), series("o[§]", len(d.tables),
				", "), 100*d.round, 1<<d.inputs, series("o[§]", len(d.tables), ", "))
	},
	"c": func(d design, function string) string {
		call := fmt.Sprintf("%s(%s, %s)", function, series("m_ >> § & 1", d.inputs, ", "),
			series("&o[§]", len(d.tables), ", "))
		if len(d.tables) == 1 {
			call = fmt.Sprintf("o[0] = %s(%s)", function, series("m_ >> § & 1", d.inputs, ", "))
		}
		return fmt.Sprintf("for (int m_ = 0; m_ < %d; m_++) { %s; %s putchar(10); }\n", 1<<d.inputs, call,
			series("putchar(48 + o[§]);", len(d.tables), " "))
	},
	"go": func(d design, function string) string {
		return fmt.Sprintf("func init() { for m_ := range %d { show(%s(%s)) } }\n", 1<<d.inputs, function,
			series("m_>>§&1 == 1", d.inputs, ", "))
	},
	"python": func(d design, function string) string {
		return fmt.Sprintf("for m_ in range(%d): show(%s(%s))\n", 1<<d.inputs, function,
			series("m_ >> § & 1 == 1", d.inputs, ", "))
	},
}

func TestExportsRunOnEveryRow(t *testing.T) {
	t.Parallel()
	defined := regexp.MustCompile(`(?m)^(?:bool|void|func|def) (\w+)\(`)
	for language, driver := range drivers {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			rng, functions := rand.New(rand.NewPCG(7, 8)), map[string]bool{}
			var designs []design
			var code, calls string
			for round := range 160 {
				d := randomDesign(t, rng, round)
				written, function := d.export(language), d.name
				if match := defined.FindStringSubmatch(written); match != nil {
					function = match[1]
				}
				if language == "go" && string(must(format.Source([]byte(written)))) != written {
					t.Fatalf("gofmt would change\n%s", written)
				}
				if !functions[function] {
					designs, functions[function] = append(designs, d), true
					code, calls = code+strings.TrimPrefix(written, "package "+d.name), calls+driver(d, function)
				}
			}
			var out string
			switch language {
			case "verilog":
				out = run(t, "all.v", code+calls, []string{"iverilog", "-g2012", "-o", "all", "all.v"},
					[]string{"./all"})
			case "c":
				out = run(t, "all.c", code+"int putchar(int);\nint main(void) { bool o[3];\n"+calls+"}",
					[]string{"cc", "-Wall", "-Werror", "-o", "all", "all.c"}, []string{"./all"})
			case "go":
				out = run(t, "all.go", "package main\nimport \"fmt\"\n"+code+calls+
					"func show(all ...bool) { for _, b := range all { fmt.Print(map[bool]int{true: 1}[b]) }; fmt.Println() }\nfunc main() {}", []string{"go", "run", "all.go"})
			default:
				out = run(t, "all.py", code+"def show(r): print(''.join('1' if b is True else '0' if b is False else '?' for b in (r if type(r) is tuple else [r])))\n"+calls,
					[]string{"python3", "all.py"})
			}
			lines := strings.Fields(out)
			for _, d := range designs {
				got := make([]string, len(d.tables))
				for minterm := range 1 << d.inputs {
					m := 0
					for i := range d.inputs {
						m |= minterm >> (d.inputs - 1 - i) & 1 << i
					}
					for k := range got {
						got[k] += lines[m][k : k+1]
					}
				}
				d.check(t, got, d.export(language))
				lines = lines[1<<d.inputs:]
			}
		})
	}
}
