package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// Atoms that are related, guard each other or change each other stand together, so that they meet.
var atomGroups = [][]string{
	{"a", "b", "c"},
	{"a", "b", "call(1)", "call(2)"},
	{"a", "x > 1", "x > 2", "x <= 1", "x == 2", "3 != x", "x < y", "y <= x"},
	{"a", "u < 0.5", "u >= 0.5", "u == u", "u > 0", "u <= 0"},
	{"a", "b", "p != nil", "p == nil", "p.ok", "p.n > 0", "p.positive()"},
	{"a", "p != nil", "p.ok", "p.flip()", "shared", "toggle()"},
	{"a", "len(s) > 0", "len(s) == 0", "len(s) > 1", "s[0] == 1", "s[1] == 0", "s[0] > 0"},
	{"b", "y != 0", "y == 0", "x/y > 1", "x%y == 0", "odd(x)"},
	{"b", "c", "a == b", "a != c", "a == (x > 1)", "true", "a"},
	{"b", "b", "set()"},
	{"shared", "shared", "toggle()"},
	{"shared", "a"},
	{"a", "x == one", "x == two", "x != alsoTwo", "x != two", "x > one", "x == 2"},
	{"a", "i == nil", "i == 2", "i != 'b'", "i.(int) > 1", "i == i"},
}

func randomCondition(rng *rand.Rand, atoms []string, size int) string {
	if size == 1 {
		if atom := atoms[rng.IntN(len(atoms))]; rng.IntN(4) > 0 {
			return atom
		}
		return "!(" + atoms[rng.IntN(len(atoms))] + ")"
	}
	left := 1 + rng.IntN(size-1)
	operator := []string{" && ", " || ", " &&\n", " || // why\n"}[rng.IntN(2)+2*(rng.IntN(8)/7)]
	joined := randomCondition(rng, atoms, left) + operator + randomCondition(rng, atoms, size-left)
	return []string{joined, joined, "(" + joined + ")", "(" + joined + ")", "!(" + joined + ")"}[rng.IntN(5)]
}

const subjectHead = `package main

import "fmt"

const (
	one, two = 1, 2
	alsoTwo  = 2
)

type T struct {
	ok bool
	n  int
}

var (
	trace  string
	coins  int
	shared bool
)

func call(k int) bool       { trace += fmt.Sprint(k); coins >>= 1; return coins&1 == 1 }
func toggle() bool          { shared = !shared; return call(7) }
func odd(n int) bool        { return n&1 == 1 }
func (t *T) flip() bool     { t.ok = !t.ok; return call(8) }
func (t *T) positive() bool { return t.n > 0 }
func pair(v, _ bool) bool   { return v }
`

var subjectBodies = []string{
	"if @ {\nreturn true\n}\nreturn false",
	"return @",
	"return pair(@, toggle())",
}

const driver = `package main

import (
	"fmt"
	"math"
	"math/rand/v2"
)

type subject func(a, b, c bool, x, y int, u float64, p *T, s []int, i any) bool

func pick[V any](r *rand.Rand, values ...V) V { return values[r.IntN(len(values))] }

func run(f subject, seed uint64) (outcome string) {
	defer func() {
		if recover() != nil {
			outcome = "fails"
		}
	}()
	r := rand.New(rand.NewPCG(seed, 0))
	flag := func() bool { return r.IntN(2) == 0 }
	trace, coins, shared = "", r.Int(), flag()
	value := f(flag(), flag(), flag(), r.IntN(5), r.IntN(3), pick(r, 0, 0.25, 1, math.NaN()),
		pick(r, nil, &T{flag(), 0}, &T{flag(), 1}),
		[]int{r.IntN(3), r.IntN(2)}[:r.IntN(3)], pick[any](r, nil, 1, 2, 'b', []int{}))
	return fmt.Sprint(value, " after the calls ", trace)
}

func main() {
	for n, versions := range subjects {
		for seed := range uint64(400) {
			want := run(versions[0], seed)
			for v, f := range versions {
				if got := run(f, seed); got != want && want != "fails" {
					fmt.Printf("%d %d: %s, want %s\n", n, v, got, want)
					return
				}
			}
		}
	}
	fmt.Println("same")
}
`

// TestFixedGoBehavesTheSame compiles and runs random conditions beside every safe thing that boolsp would make of them.
// Wherever the condition does not panic, each must give its value and make its calls. SEED picks other conditions.
func TestFixedGoBehavesTheSame(t *testing.T) {
	t.Parallel()
	rng := seeded(7)
	const count = 700
	var subjects [][]string
	changed, rewrites := 0, 0
	for n := range count {
		condition := randomCondition(rng, atomGroups[n%len(atomGroups)], 3+rng.IntN(5))
		body := strings.Replace(subjectBodies[rng.IntN(len(subjectBodies))], "@", condition, 1)
		if strings.Contains(body, "set()") {
			body = "set := func() bool { b = !b; return call(9) }\n" + body
		}
		head := subjectHead + "var _ = "
		source := head + "func(a, b, c bool, x, y int, u float64, p *T, s []int, i any) bool {\n" + body + "\n}"
		file := open(t, analysis.Go, source)
		versions := []string{source}
		if after := fixed(t, file, analysis.FixOptions{All: true}); after != source {
			versions, changed = append(versions, after), changed+1
		}
		fixes := must(file.Rewrites(t.Context(), analysis.Span{Start: len(head), End: len(source)}, true))
		for _, f := range must(file.Findings(t.Context())) {
			fixes = append(fixes, f.Fixes...)
		}
		for _, fix := range fixes {
			if fix.Safety == analysis.Safe {
				versions, rewrites = append(versions, apply(source, fix.Edits)), rewrites+1
			}
		}
		for v, version := range versions {
			versions[v] = strings.TrimPrefix(version, head)
			if strings.Count(version, "// why") != strings.Count(source, "// why") {
				t.Fatalf("a comment of\n%s\nis lost in\n%s", versions[0], versions[v])
			}
		}
		subjects = append(subjects, versions)
	}
	program := subjectHead + "var subjects = [][]subject{\n"
	for _, versions := range subjects {
		program += "{" + strings.Join(versions, ",\n") + "},\n"
	}
	out := runGo(t, map[string]string{"driver.go": driver, "subjects.go": program + "}\n"}, "run", ".")
	if out != "same\n" {
		var n, v int
		_, _ = fmt.Sscanf(out, "%d %d:", &n, &v)
		t.Errorf("%s\nbefore: %s\nafter: %s", out, subjects[n][0], subjects[n][v])
	}
	t.Logf("%d of %d conditions fixed, and %d single fixes and rewrites run", changed, count, rewrites)
	if changed < count/2 || rewrites < count {
		t.Error("too few conditions were rewritten for the test to tell much")
	}
}
