package review

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// maxInputs is the most atoms of a condition or a chain that gets tests or cases.
const maxInputs = 200

var errTooLarge = fmt.Errorf("it has more than %d atoms, the limit for tests and cases", maxInputs)

// Tests are those that give a condition MC/DC. The exported fields are their JSON.
type Tests struct {
	Atoms []string `json:"atoms"`
	Tests []Test   `json:"tests"`
	// Fewest is set if no fewer tests show the same atoms to decide.
	Fewest  bool      `json:"fewest"`
	Unshown []Unshown `json:"unshown"`
	Assumes []string  `json:"assumes"`

	*problem  `json:"-"`
	title     string
	suite     suite
	valuation *valuation
	book      *lang.Phrasebook // or nil
}

// A Test is one of [Tests].
type Test struct {
	// When has 0 or 1 for each atom, or - if it is not evaluated.
	When  string `json:"when"`
	Value bool   `json:"value"`
	// Values has a literal for each operand that is evaluated, as far as one is known.
	Values map[string]string `json:"values,omitzero"`
}

// An Unshown is an atom for which there is no pair of tests.
type Unshown struct {
	Atom   string `json:"atom"`
	Reason string `json:"reason"`
}

// TestsAt returns those of the condition at a span.
func TestsAt(ctx context.Context, d *document.Document, span text.Span) (*Tests, error) {
	c, err := ConditionAt(ctx, d, span)
	if err != nil {
		return nil, err
	}
	if len(c.Inputs) > maxInputs {
		return nil, errTooLarge
	}
	p, err := problemOf(ctx, c)
	if err != nil {
		return nil, err
	}
	t := &Tests{problem: p.ordered(), title: titleOf(c), Atoms: p.atoms(), Unshown: []Unshown{}}
	if !d.Excerpt {
		t.book = d.Language.Phrasebook
	}
	var reasons map[int]string
	t.suite, reasons = t.fewestTests()
	t.valuation = t.valuate(t.suite, t.book != nil && t.book.Characters)
	for v, atom := range t.Atoms {
		if reason, unshown := reasons[v]; unshown {
			t.Unshown = append(t.Unshown, Unshown{atom, reason})
		}
	}
	t.Fewest, t.Assumes = len(t.suite) == len(t.Atoms)-len(t.Unshown)+1, append([]string{}, t.assumes...)
	for i, one := range t.suite {
		var values map[string]string
		for _, given := range t.givens(i) {
			if values == nil {
				values = map[string]string{}
			}
			values[given[0]] = given[1]
		}
		t.Tests = append(t.Tests, Test{When: string(one.when), Value: one.value, Values: values})
	}
	return t, ctx.Err()
}

func titleOf(c *logic.Condition) string {
	if c.Name != "" {
		return c.Name
	}
	return text.Brief(printer.Excerpt(c, c.Root.Span, nil))
}

// givens returns the operands that a test evaluates, each with its value.
func (t *Tests) givens(test int) (givens [][2]string) {
	evaluated := t.suite[test].when.literals()
	add := func(operand, value string) {
		// In `s != "" && valid(s)`, a value for the comparison might not suit the call.
		usesToo := func(l logic.Literal) bool {
			atom := t.Inputs[l.Var]
			return atom.Sides == nil && mentionsOperand(atom.Text, operand)
		}
		if given := [2]string{operand, value}; !slices.Contains(givens, given) &&
			!slices.ContainsFunc(evaluated, usesToo) {
			givens = append(givens, given)
		}
	}
	for _, l := range evaluated {
		if link := t.valuation.links[l.Var]; link != nil {
			for _, o := range []*operand{link.left, link.right} {
				if o != nil {
					add(o.text, o.show(t.valuation.values[test][o]))
				}
			}
		} else if c := comparisonOf(t.Inputs[l.Var]); c != nil && c.equates(l.Value) {
			add(c.Left, c.Right)
		}
	}
	return givens
}

// mentionsOperand reports whether some code has an operand in it, other than as a part of a longer name.
func mentionsOperand(code, operand string) bool {
	code = " " + code + " "
	for at := 1; at+len(operand) < len(code); at++ {
		before, after := code[at-1], code[at+len(operand)]
		if strings.HasPrefix(code[at:], operand) && before != '.' && !text.InIdentifier(before) &&
			!text.InIdentifier(after) {
			return true
		}
	}
	return false
}

// equates reports whether a comparison that has a value says that its sides are equal.
func (c *comparison) equates(value bool) bool {
	return !c.Relation.Ordering() && value == (c.Relation == logic.Equal)
}

var cellOf = map[byte]string{'0': "F", '1': "T", '-': "-"}

// Table returns the tests for a reader.
func (t *Tests) Table() *Table {
	table := &Table{Title: words("MC/DC tests of ").then(code(t.title))}
	valued := slices.ContainsFunc(t.Tests, func(one Test) bool { return one.Values != nil })
	head := []Prose{words("#")}
	for _, atom := range t.Atoms {
		head = append(head, code(atom))
	}
	head = append(head, words("result"))
	if valued {
		head = append(head, words("for example"))
	}
	table.Rows = append(table.Rows, head)
	for i, one := range t.suite {
		cells := []Prose{words(strconv.Itoa(i + 1))}
		for _, cell := range one.when {
			cells = append(cells, words(cellOf[cell]))
		}
		cells = append(cells, words(strconv.FormatBool(one.value)))
		if valued {
			var examples []Prose
			for _, given := range t.givens(i) {
				examples = append(examples, code(given[0]+" = "+given[1]))
			}
			cells = append(cells, joinProse(examples, ", "))
		}
		table.Rows = append(table.Rows, cells)
	}
	table.Notes = append(t.notes(), t.assumptions()...)
	return table
}

func (t *Tests) notes() (notes []Prose) {
	count := text.Count(len(t.Tests), "test") + ", the fewest possible."
	if !t.Fewest {
		count = fmt.Sprintf("%d tests, the fewest found. At least %d are needed.", len(t.Tests),
			len(t.Atoms)-len(t.Unshown)+1)
	}
	if !t.eager {
		count += " A dash marks an atom that is not evaluated."
	}
	notes = append(notes, words(count))
	var pairs []Prose
	for v, atom := range t.Atoms {
		if one, other, found := t.suite.pair(v); found {
			pairs = append(pairs, code(atom).then(words(fmt.Sprintf(" by %d and %d", one+1, other+1))))
		}
	}
	if pairs != nil {
		notes = append(notes, words("Each atom is shown to decide: ").then(joinProse(pairs, "; "), words(".")))
	}
	for _, unshown := range t.Unshown {
		notes = append(notes, code(unshown.Atom).then(words(" has no pair of tests: "+unshown.Reason+".")))
	}
	return notes
}
