package server_test

import (
	"bytes"
	"fmt"
	"go/build"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/uri"
)

// A sample is a file to type in.
type sample struct {
	language, name, text string
	mark, typed          string // the typing starts before a mark
}

// hardFunction returns a statement whose check uses up the work budget.
func hardFunction(name string, seed uint64) string {
	r := rand.New(rand.NewPCG(seed, 0))
	terms := make([]string, 150)
	for i := range terms {
		var literals []string
		for _, v := range r.Perm(24)[:5] {
			literals = append(literals, fmt.Sprint([]string{"", "!"}[r.IntN(2)], "v", v))
		}
		terms[i] = strings.Join(literals, " && ")
	}
	return name + " = " + strings.Join(terms, " || ") + "\n"
}

// boolSample has random formulas of six variables, many of which have a finding, lists, uses of definitions and
// assertions.
func boolSample(lines int, seed uint64) sample {
	r := rand.New(rand.NewPCG(seed, 1))
	var text strings.Builder
	for i := range lines {
		terms := make([]string, 3+r.IntN(2))
		for k := range terms {
			for _, v := range r.Perm(6)[:2+r.IntN(2)] {
				terms[k] += string("abcxyz"[v]) + []string{"", "'"}[r.IntN(2)]
			}
		}
		switch sum := strings.Join(terms, " + "); i % 10 {
		case 3:
			fmt.Fprintf(&text, "f%d(a, b, c, x) = m(%d, %d, %d, 15)\n", i, r.IntN(5), 5+r.IntN(5), 10+r.IntN(5))
		case 6:
			fmt.Fprintf(&text, "f%d = f%d a + f%d' b\n", i, i-1, i-2)
		case 9:
			fmt.Fprintf(&text, "assert f%d + f%[1]d f%d == f%[1]d\n", i-1, i-2)
		default:
			fmt.Fprintf(&text, "f%d(a, b, c, x, y, z) = %s\n", i, sum)
		}
	}
	return sample{"bool", "logic.bool", text.String(), " + ", " + (ab' + xy)"}
}

var functions = map[string]struct{ name, head, body string }{
	"go": {"code.go", "package code\n\nimport \"strings\"\n\n",
		`func score%[1]d(name string, size int, open, shared bool) int {
	total := size * %[1]d
	if name == "" || size < 0 {
		return 0
	}
	for i := range size {
		if i%%3 == 0 && strings.HasPrefix(name, "x") {
			total += len(name)
		}
	}
	if open && size > 10 || %[2]s {
		total++
	}
	return total
}

`},
	"typescript": {"code.ts", "",
		`export function score%[1]d(name: string, size: number, open: boolean, shared: boolean): number {
  let total = size * %[1]d;
  if (name === "" || size < 0) {
    return 0;
  }
  for (let i = 0; i < size; i++) {
    if (i %% 3 === 0 && name.startsWith("x")) {
      total += name.length;
    }
  }
  if (open && size > 10 || %[2]s) {
    total++;
  }
  return total;
}

`},
	"python": {"code.py", "", `def score%[1]d(name: str, size: int, open: bool, shared: bool) -> int:
    total = size * %[1]d
    if name == "" or size < 0:
        return 0
    for i in range(size):
        if i %% 3 == 0 and name.startswith("x"):
            total += len(name)
    if open and size > 10 or %[2]s:
        total += 1
    return total

`},
	"c": {"code.c", "#include <string.h>\n\n", `int score%[1]d(const char *name, int size, int open, int shared) {
  int total = size * %[1]d;
  if (name == 0 || size < 0) {
    return 0;
  }
  for (int i = 0; i < size; i++) {
    if (i %% 3 == 0 && name[0] == 'x') {
      total += strlen(name);
    }
  }
  if (open && size > 10 || %[2]s) {
    total++;
  }
  return total;
}

`},
}

// programSample has functions with three conditions each. Every fourth has a finding.
func programSample(language string, lines, first int) sample {
	f := functions[language]
	s := sample{language, f.name, f.head, " || ", " || (total > 1 && shared)"}
	if language == "python" {
		s.mark, s.typed = " or ", " or (total > 1 and shared)"
	}
	for i := range lines / strings.Count(f.body, "\n") {
		s.text += fmt.Sprintf(f.body, first+i, []string{"open", "shared", "shared", "shared"}[i%4])
	}
	return s
}

// crowdedSample has a finding on two of every five lines.
func crowdedSample(language string, lines int) sample {
	s := boolSample(0, 0)
	if language != "bool" {
		s = programSample(language, 0, 0)
	}
	body := map[string]string{
		"bool": "f%d = ab + a'c + bc\ng%[1]d = x%[1]d + x%[1]d y\nh%[1]d = a + b\nk%[1]d = f%[1]d c\n\n",
		"go":   "func f%d(a, b bool, n int) (x, y bool) {\n\tx = a || a && n > %[1]d\n\ty = b || b && n < %[1]d\n\treturn\n}\n",
		"typescript": "function f%d(a: boolean, b: boolean, n: number) {\n  if (a || a && n > %[1]d) g();\n" +
			"  if (b || b && n < %[1]d) g();\n}\n\n",
		"python": "def f%d(a: bool, b: bool, n: int):\n    if a or a and n > %[1]d: g()\n" +
			"    if b or b and n < %[1]d: g()\n    return n\n\n",
	}[language]
	var text strings.Builder
	for i := range lines / 5 {
		fmt.Fprintf(&text, body, i)
	}
	s.text += text.String()
	return s
}

// hardTable has three random outputs, whose minimization uses up the work budget.
func hardTable(language string, inputs int) sample {
	r := rand.New(rand.NewPCG(1, 1))
	var text strings.Builder
	if language == "pla" {
		fmt.Fprintf(&text, ".i %d\n.o 3\n", inputs)
	} else {
		fmt.Fprintf(&text, "table %s | x y z\n", strings.Join(strings.Split("abcdefghijkl"[:inputs], ""), " "))
	}
	for point := range 1 << inputs {
		outputs := []byte{"01-"[r.IntN(3)], "01-"[r.IntN(3)], "01-"[r.IntN(3)]}
		row := fmt.Sprintf("%0*b %s", inputs, point, outputs)
		if language == "bool" {
			row = strings.Join(strings.Split(strings.Replace(row, " ", "|", 1), ""), " ")
		}
		text.WriteString(row + "\n")
	}
	if language == "bool" {
		text.WriteString("end\n")
	}
	return sample{language: language, name: "table." + language, text: text.String()}
}

var realFiles = []string{"server.go", "ssa.go", "_pydecimal.py"}

// realSample returns one of those where it is installed, with its URI.
func realSample(t testing.TB, name string) (string, sample) {
	t.Helper()
	s := sample{"go", name, "", " && ", " && (err == nil || err != nil)"}
	folder := filepath.Join(build.Default.GOROOT, "src", "net", "http")
	switch name {
	case "ssa.go":
		folder = filepath.Join(build.Default.GOROOT, "src", "cmd", "compile", "internal", "ssagen")
	case "_pydecimal.py":
		s = sample{"python", name, "", " and ", " and (self or self and other)"}
		const script = "import sysconfig; print(sysconfig.get_path('stdlib'), end='')"
		printed, _ := exec.CommandContext(t.Context(), "python3", "-c", script).Output()
		folder = string(printed)
	}
	text, err := os.ReadFile(filepath.Join(folder, name))
	if err != nil {
		t.Skip(err)
	}
	s.text = string(text)
	return string(uri.File(filepath.Join(folder, name))), s
}

// save writes a file, and returns its URI.
func save(t testing.TB, folder, name, text string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	err := os.MkdirAll(filepath.Dir(path), 0o700)
	if err == nil {
		err = os.WriteFile(path, []byte(text), 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	return string(uri.File(path))
}

var ifLine = regexp.MustCompile(`^\s*(\} else |el)?if .*[:{]$`)

// places returns the line and the column of each mark. A real file has marks in its prose too, so there only the
// line of an `if` counts.
func (s sample) places() (places [][2]int) {
	for number, line := range strings.Split(s.text, "\n") {
		if slices.Contains(realFiles, s.name) && !ifLine.MatchString(line) {
			continue
		}
		if column := strings.Index(line, s.mark); column >= 0 && len(line) < 200 {
			places = append(places, [2]int{number, column})
		}
	}
	return places
}

// A typist goes to a random place, types a term there key by key, and takes it back.
type typist struct {
	*client
	sample
	uri     string
	places  [][2]int
	random  *rand.Rand
	version int
	at      [2]int
}

func (c *client) typist(uri string, s sample) *typist {
	c.openAt(uri, s.language, s.text)
	return &typist{client: c, sample: s, uri: uri, places: s.places(), random: rand.New(rand.NewPCG(1, 2)), version: 1}
}

func (t *typist) key() {
	step := (t.version - 1) % (len(t.typed) + 1)
	t.version++
	if step == 0 {
		t.at = t.places[t.random.IntN(len(t.places))]
	}
	if line, column := t.at[0], t.at[1]; step < len(t.typed) {
		t.changeAt(t.uri, t.version, onLine(line, column+step, column+step), t.typed[step:step+1])
	} else {
		t.changeAt(t.uri, t.version, onLine(line, column, column+step), "")
	}
}

// isCurrent reports whether a message has the diagnostics of the last version.
func (t *typist) isCurrent(m message) bool {
	head := fmt.Sprintf(`{"uri":%q,"version":%d,`, t.uri, t.version)
	return m.Method == "textDocument/publishDiagnostics" && bytes.HasPrefix(m.Params, []byte(head))
}

// published returns the first of those, and forgets all that came before.
func (t *typist) published() message {
	m := t.await(t.isCurrent)
	t.backlog = nil
	return m
}
