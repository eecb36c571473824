package analysis_test

import (
	"context"
	"encoding/csv"
	"fmt"
	"go/format"
	"math/rand/v2"
	"os"
	"path/filepath"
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
	form          analysis.Form
	circuits      []*analysis.Circuit
}

func randomDesign(t *testing.T, rng *rand.Rand, round int) design {
	t.Helper()
	d := design{name: fmt.Sprint("unit", round), round: round, inputs: 1 + rng.IntN(6),
		tables: make([]string, 1+rng.IntN(3)), form: analysis.Forms()[round%len(analysis.Forms())]}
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
	plan := analysis.Plan{Form: d.form, Options: engine.Options{Budget: 5_000_000, HazardFree: round%7 == 0}}
	plan.FreePolarity = round%3 == 0 && !plan.Options.HazardFree
	d.circuits = []*analysis.Circuit{must(g.Build(t.Context(), plan))}
	return d
}

func (d design) export(format string) string {
	return must(analysis.WriteCircuits(context.Background(), format, d.name, d.circuits))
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

// readable has the extension of each format that boolsp both writes and reads.
var readable = map[string]string{
	"bool": "bool", "pla": "pla", "csv": "csv", "digital": "csv", "logisim": "txt", "markdown": "md", "blif": "blif",
	"verilog": "v",
}

func readFunctions(t testing.TB, path, source string) ([]*analysis.Function, []analysis.Finding) {
	t.Helper()
	format, err := analysis.FormatOf(path, source)
	if err != nil {
		t.Fatalf("%v:\n%s", err, source)
	}
	functions, problems, err := analysis.ReadFunctions(t.Context(), path, format, source, analysis.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return functions, problems
}

// tableOver returns the truth table of a function. In a list of gates that is over all of its `vars`.
func tableOver(t *testing.T, f *analysis.Function, source string) string {
	t.Helper()
	own := string(must(f.Logic.Table(t.Context())))
	vars := regexp.MustCompile(`(?m)^vars (.*)`).FindStringSubmatch(source)
	if vars == nil {
		return own
	}
	all, table := strings.Split(vars[1], ", "), ""
	for minterm := range 1 << len(all) {
		m := 0
		for _, input := range f.Inputs {
			m = m<<1 | minterm>>(len(all)-1-slices.Index(all, input))&1
		}
		table += own[m : m+1]
	}
	return table
}

func TestExportOfAGivenCover(t *testing.T) {
	t.Parallel()
	functions, _ := readFunctions(t, "a.bool", "f = ab + c")
	g := must(analysis.Groups(functions, true))[0]
	cover := must(g.Minimize(t.Context(), engine.Options{Form: engine.POS})).Forms[0]
	got := must(analysis.Export("bool", "unit", []analysis.Outcome{{Group: g, Cover: cover, Verdict: "so"}},
		engine.POS))
	if want := "f(a, b, c) = (a + c)(b + c)\n# so\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestYosysReadsBLIF(t *testing.T) {
	t.Parallel()
	rng, files, script := rand.New(rand.NewPCG(7, 9)), map[string]string{}, ""
	for round := range 40 {
		d := randomDesign(t, rng, round)
		files[d.name+".blif"] = d.export("blif")
		script += fmt.Sprintf("read_blif %s.blif; synth; write_blif %[1]s.out; design -reset; ", d.name)
	}
	functions, _ := readFunctions(t, "wide.bool", "vars a[19:0]\ny = a == 0xABCDE")
	wide := must(must(analysis.Groups(functions, true))[0].Build(t.Context(), analysis.Plan{Form: "sop"}))
	files["wide.blif"] = must(analysis.WriteCircuits(t.Context(), "blif", "wide", []*analysis.Circuit{wide}))
	dir := t.TempDir()
	writeFiles(t, dir, files)
	if out, err := execute(t, dir, "yosys", "-q", "-p",
		script+"read_blif wide.blif; synth; write_blif wide.out"); err != nil {
		t.Fatal(err, out)
	}
	for name, ours := range files {
		theirs := string(must(os.ReadFile(filepath.Join(dir, strings.TrimSuffix(name, "blif")+"out"))))
		// The comments with the names are left out, since Yosys does not keep them.
		before, _ := readFunctions(t, name, regexp.MustCompile(`(?m)^#.*`).ReplaceAllString(ours, ""))
		after, problems := readFunctions(t, name, strings.ReplaceAll(theirs, `\2nd`, "2nd"))
		for _, f := range before {
			i := slices.IndexFunc(after, func(g *analysis.Function) bool { return g.Name == f.Name })
			if i < 0 || must(f.Compare(t.Context(), after[i])) != nil {
				t.Fatalf("%s is not kept: %v\n%s\n%s", f.Name, problems, ours, theirs)
			}
		}
	}
}

func TestExportsReadBack(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(7, 7))
	for round := range 600 {
		d := randomDesign(t, rng, round)
		for format, extension := range readable {
			if (format == "pla" || format == "csv") && !d.form.Minimized() && d.form != "canonical" {
				continue
			}
			written := d.export(format)
			// The text alone tells the format, unless a name makes the header of a CSV file look like a statement.
			path := "unit." + extension
			if round%2 == 0 && (extension != "csv" || !strings.Contains(written, "=")) {
				path = "<stdin>"
			}
			functions, problems := readFunctions(t, path, written)
			var got []string
			for _, f := range functions {
				got = append(got, tableOver(t, f, written))
				if f.Shared() != (len(d.tables) > 1) {
					t.Fatalf("the sharing is lost in\n%s", written)
				}
			}
			d.check(t, got, fmt.Sprint(written, problems))
		}
		for _, record := range must(csv.NewReader(strings.NewReader(d.export("digital"))).ReadAll()) {
			i := slices.IndexFunc(record, func(cell string) bool { return strings.IndexAny(cell, "=+-@") == 0 })
			if i >= 0 {
				t.Fatalf("a spreadsheet would take %q for a formula", record[i])
			}
		}
		if latex := regexp.MustCompile(`\\[^a-z]`).ReplaceAllString(d.export("latex"), ""); strings.Count(latex,
			"{") != strings.Count(latex, "}") || strings.Contains(latex, "#") {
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
