package analysis_test

import (
	"math/rand/v2"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

func seeded(stream uint64) *rand.Rand {
	seed, _ := strconv.ParseUint(os.Getenv("SEED"), 10, 64)
	return rand.New(rand.NewPCG(stream, seed))
}

// An author writes random functions in one language, from the texts in testdata/run/LANGUAGE.txtar:
//
//	program     the frame, with FUNCTIONS and NAMES. It prints a line for each function: its outcomes, or `fails`.
//	prefix      what goes before each of the NAMES, if anything
//	function    one function, with NAME and its BODY
//	statements  one on each line, which branch and loop
//	positions   one on each line, which have a condition in each of the other places where one can stand
//	flows       one on each line, which repeat a test around a change, with loops, jumps or closures between
//	groups      on each line atoms that bear on each other, then ;; and statements that change or use them, then
//	            perhaps ;; and statements that declare them
//	breaks      on each line a presumption that the inputs break on purpose, so that what rests on it is not checked
//	words       pairs of what the atoms have and what the language has in its place, with ␣ for a blank
//
// A statement has @ for a condition, ◊ for a short one that is likely to be redundant, ¶ for a test that is the same
// throughout the statement, § for a block, ¤ for one of the statements of the group, % for a number and ⏎ for a line
// break.
type author struct {
	*rand.Rand
	texts                                map[string]string
	statements, positions, flows, groups []string
	words                                *strings.Replacer
	written                              int // functions

	// These belong to the function at hand.
	atoms, changes     []string
	number, conditions int
}

func newAuthor(t *testing.T, language string, rng *rand.Rand) *author {
	a := &author{Rand: rng, texts: sections(t, "testdata/run/"+language+".txtar")}
	a.statements, a.positions = a.lines("statements"), a.lines("positions")
	a.flows, a.groups = a.lines("flows"), a.lines("groups")
	var pairs []string
	for _, line := range a.lines("words") {
		pairs = append(pairs, strings.Split(strings.NewReplacer("␣", " ", "⏎", "\n").Replace(line), "→")...)
	}
	a.words = strings.NewReplacer(pairs...)
	return a
}

func (a *author) lines(section string) []string {
	return strings.FieldsFunc(a.texts[section], func(r rune) bool { return r == '\n' })
}

func (a *author) oneOf(choices []string) string { return choices[a.IntN(len(choices))] }

// A function is the text of one, with NAME for its name.
type function struct {
	text       string
	conditions int // those with an AND or an OR
}

func (a *author) function() function {
	group := strings.Split(a.groups[a.written%len(a.groups)], " ;; ")
	a.written++
	a.atoms, a.changes = strings.Split(group[0], "; "), strings.Split(group[1], " ; ")
	a.number, a.conditions = 0, 0
	body := strings.Join(append(group[2:], a.block(0)), "\n")
	text := strings.Replace(a.texts["function"], "BODY", strings.ReplaceAll(body, "\n", "\n    "), 1)
	return function{text, a.conditions}
}

func (a *author) block(depth int) string {
	var lines []string
	for range 1 + a.IntN(4-depth) {
		statement := a.oneOf(a.statements)
		switch kind := a.IntN(12); {
		case kind < 2:
			statement = a.oneOf(a.changes)
		case kind < 6:
			statement = a.oneOf(a.positions)
		case kind < 8:
			statement = a.oneOf(a.flows)
		case depth == 2 && strings.Contains(statement, "§"):
			statement = a.statements[0]
		}
		lines = append(lines, a.fill(statement, depth))
	}
	return strings.Join(lines, "\n")
}

var holes = regexp.MustCompile(`[@◊¶§¤%]`)

func (a *author) fill(statement string, depth int) string {
	a.number++
	number := strconv.Itoa(a.number)
	repeated := a.condition(a.atoms, 1)
	return holes.ReplaceAllStringFunc(strings.ReplaceAll(statement, "⏎", "\n"), func(hole string) string {
		switch hole {
		case "@":
			return a.condition(a.atoms, 1+a.IntN(2)*a.IntN(5))
		case "◊":
			return a.condition([]string{a.oneOf(a.atoms), a.oneOf(a.atoms)}, 2+a.IntN(3))
		case "¶":
			return repeated
		case "§":
			return "\n        " + strings.ReplaceAll(a.block(depth+1), "\n", "\n        ") + "\n"
		case "¤":
			return a.fill(a.oneOf(a.changes), depth)
		}
		return number
	})
}

func (a *author) condition(atoms []string, size int) string {
	if size > 1 {
		a.conditions++
	}
	written := a.words.Replace(randomCondition(a.Rand, atoms, size))
	if strings.Contains(written, "\n") {
		return "(" + written + ")"
	}
	return written
}
