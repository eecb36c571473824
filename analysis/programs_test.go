package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// A dialect is how random programs are written and run in one language. Its texts are in testdata/run/NAME.txtar:
//
//	program     the frame, with FUNCTIONS and NAMES. It prints a line for each function: its outcomes, or `fails`.
//	prefix      what goes before each of the NAMES, if anything
//	function    one function, with NAME and its BODY
//	statements  one on each line, with @ for a condition, § for a block, % for a number and ⏎ for a line break
//	groups      on each line atoms that bear on each other, then ;; and statements that change them
//	words       pairs of what the atoms have and what the language has in its place
type dialect struct {
	name     string
	language analysis.Language
	file     string
	commands [][]string
}

var dialects = []dialect{
	{"c", "c", "main.c", [][]string{{"cc", "-w", "-o", "main", "main.c"}, {"./main"}}},
	{"cpp", "cpp", "main.cpp", [][]string{{"c++", "-w", "-std=c++17", "-o", "main", "main.cpp"}, {"./main"}}},
	{"go", "go", "main.go", [][]string{{"go", "run", "main.go"}}},
	{"java", "java", "Main.java", [][]string{{"java", "Main.java"}}},
	{"javascript", "javascript", "main.js", [][]string{{"node", "main.js"}}},
	{"python", "python", "main.py", [][]string{{"python3", "main.py"}}},
	{"rust", "rust", "main.rs", [][]string{{"rustc", "--edition=2021", "-Awarnings", "main.rs"}, {"./main"}}},
}

// tool returns the path of a program. `make test` installs them all and names them; without it, a missing one skips the test.
func tool(t *testing.T, name string) string {
	t.Helper()
	if path := os.Getenv("BOOLSP_TEST_" + strings.ToUpper(strings.ReplaceAll(name, "+", "X"))); path != "" {
		return path
	}
	path, err := exec.LookPath(name)
	if err != nil {
		t.Skipf("%s is not on PATH; `make test` installs it", name)
	}
	return path
}

// run runs commands in a folder with one file, and returns the output of the last.
func run(t *testing.T, file, content string, commands ...[]string) (out string) {
	t.Helper()
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{file: content})
	for _, command := range commands {
		program := filepath.Join(dir, command[0])
		if !strings.HasPrefix(command[0], "./") {
			program = tool(t, command[0])
		}
		cmd := exec.CommandContext(t.Context(), program, command[1:]...)
		var complaints strings.Builder
		cmd.Dir, cmd.Stderr = dir, &complaints
		printed, err := cmd.Output()
		if out = string(printed); err != nil {
			t.Fatalf("%v: %v\n%.3000s", command, err, complaints.String())
		}
	}
	return out
}

func seeded(stream uint64) *rand.Rand {
	seed, _ := strconv.ParseUint(os.Getenv("SEED"), 10, 64)
	return rand.New(rand.NewPCG(stream, seed))
}

type author struct {
	*rand.Rand
	statements, atoms, changes []string
	words                      *strings.Replacer
	number                     int
}

var holes = regexp.MustCompile(`[@§%]`)

func (a *author) block(depth int) string {
	var lines []string
	for range 1 + a.IntN(4-depth) {
		statement := a.statements[a.IntN(len(a.statements))]
		if a.IntN(6) == 0 && a.changes != nil {
			statement = a.changes[a.IntN(len(a.changes))]
		} else if depth == 2 && strings.Contains(statement, "§") {
			statement = a.statements[0]
		}
		a.number++
		number := strconv.Itoa(a.number)
		lines = append(lines, holes.ReplaceAllStringFunc(strings.ReplaceAll(statement, "⏎", "\n"), func(hole string) string {
			switch hole {
			case "@":
				written := a.words.Replace(randomCondition(a.Rand, a.atoms, 1+a.IntN(2)*a.IntN(5)))
				if strings.Contains(written, "\n") {
					return "(" + written + ")"
				}
				return written
			case "§":
				return "\n        " + strings.ReplaceAll(a.block(depth+1), "\n", "\n        ") + "\n"
			}
			return number
		}))
	}
	return strings.Join(lines, "\n")
}

// binder matches the variables that a condition gives to its branch, which it cannot do from within a call.
var binder = regexp.MustCompile(`\b[tz]\d`)

// versionsOf returns a text, then what each safe fix and rewrite makes of it, then one that checks each claim that something is constant.
func versionsOf(t *testing.T, rng *rand.Rand, language analysis.Language, source string, body analysis.Span) (versions []string, contextual int) {
	file := open(t, language, source)
	versions = []string{source, fixed(t, file, analysis.FixOptions{All: true})}
	var fixes []analysis.Fix
	for _, f := range must(file.Findings(t.Context())) {
		if fixes = append(fixes, f.Fixes...); strings.Contains(f.Message, " here") {
			contextual++
		}
		if _, claim, constant := strings.Cut(f.Message, "` is always "); constant && !binder.MatchString(source[f.Span.Start:f.Span.End]) {
			checker := map[bool]string{true: "sure(", false: "never("}[strings.ContainsAny(claim[:1], "tT1")]
			versions = append(versions, source[:f.Span.Start]+checker+source[f.Span.Start:f.Span.End]+")"+source[f.Span.End:])
		}
	}
	at := body.Start + rng.IntN(body.End-body.Start)
	for _, fix := range append(fixes, must(file.Rewrites(t.Context(), analysis.Span{Start: at, End: body.End}, true))...) {
		if fix.Safety == analysis.Safe {
			versions = append(versions, apply(source, fix.Edits))
		}
	}
	slices.Sort(versions[1:])
	return slices.Compact(versions), contextual
}

// TestFixedProgramsBehaveTheSame compiles and runs random functions beside every safe thing that boolsp would make of them.
// Wherever a function does not fail, each version must give its result and make its calls, and what is called constant must be.
// SEED picks other functions.
func TestFixedProgramsBehaveTheSame(t *testing.T) {
	t.Parallel()
	for stream, d := range dialects {
		t.Run(d.name, func(t *testing.T) {
			t.Parallel()
			texts := sections(t, "testdata/run/"+d.name+".txtar")
			lines := func(name string) []string { return strings.Split(strings.TrimSpace(texts[name]), "\n") }
			a := &author{Rand: seeded(uint64(stream)), statements: lines("statements"), words: strings.NewReplacer()}
			if texts["words"] != "" {
				a.words = strings.NewReplacer(strings.Split(strings.ReplaceAll(strings.Join(lines("words"), "→"), "␣", " "), "→")...)
			}
			head, tail, _ := strings.Cut(texts["program"], "FUNCTIONS")
			var functions, names []string
			var originals []int // of each function
			const count = 120
			contextual := 0
			for n := range count {
				atoms, changes, _ := strings.Cut(lines("groups")[n%len(lines("groups"))], " ;; ")
				a.atoms, a.changes, a.number = strings.Split(atoms, "; "), strings.Split(changes, " ; "), 0
				function := strings.Replace(texts["function"], "BODY", strings.ReplaceAll(a.block(0), "\n", "\n    "), 1)
				source := head + function + strings.Replace(tail, "NAMES", "NAME", 1)
				versions, found := versionsOf(t, a.Rand, d.language, source, analysis.Span{Start: len(head), End: len(head) + len(function)})
				contextual += found
				for original, v := len(functions), 0; v < len(versions); v++ {
					name := fmt.Sprint("f", len(functions))
					function := versions[v][len(head) : len(versions[v])-len(source)+len(head)+len(function)]
					functions, names, originals = append(functions, strings.Replace(function, "NAME", name, 1)), append(names, name), append(originals, original)
				}
			}
			prefix := texts["prefix"]
			program := head + strings.Join(functions, "\n") + strings.Replace(tail, "NAMES", strings.TrimSpace(prefix)+strings.Join(names, ", "+strings.TrimSpace(prefix)), 1)
			outcomes := strings.Split(strings.TrimSpace(run(t, d.file, program, d.commands...)), "\n")
			if len(outcomes) != len(functions) {
				t.Fatalf("%d lines for %d functions", len(outcomes), len(functions))
			}
			for i, original := range originals {
				got := strings.Fields(outcomes[i])
				for seed, want := range strings.Fields(outcomes[original]) {
					if got[seed] != want && want != "fails" || strings.Count(functions[i], "why") != strings.Count(functions[original], "why") {
						t.Fatalf("input %d gives %s and not %s\nbefore: %s\nafter: %s", seed, got[seed], want, functions[original], functions[i])
					}
				}
			}
			t.Logf("%d versions of %d functions run, with %d findings that rest on branches", len(functions)-count, count, contextual)
			if len(functions) < 3*count || contextual < count/4 {
				t.Error("too few conditions were rewritten for the test to tell much")
			}
		})
	}
}
