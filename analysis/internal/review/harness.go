package review

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/template"
	"unicode"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A harness is the data of the template of a table-driven test.
//
// The code around a condition cannot be called from outside, so the test has a copy of the condition as a function. Its
// parameters are the operands that have values, and a truth value for each other atom.
type harness struct {
	Notes      []string // the lines of a comment on the function
	Parameters []parameter
	Condition  string
	Rows       []harnessRow
}

type parameter struct{ Name, Type string }

type harnessRow struct {
	Values []string // a literal for each parameter
	Want   string
}

// Code returns the tests as a program in the language of their condition.
func (t *Tests) Code() (string, error) {
	if t.book == nil || len(t.Atoms) == 0 {
		return "", errors.New("a test is written only for a condition in a program that has an atom")
	}
	b := &harnessBuilder{Tests: t, names: map[*operand]string{}, style: t.Style}
	if b.style.True == "1" {
		b.style.True, b.style.False = logic.Symbols.True, logic.Symbols.False
	}
	b.Notes = []string{"A copy of the condition " + strconv.Quote(t.title) + ". Call the real code in its place."}
	for _, one := range t.suite {
		b.Rows = append(b.Rows, harnessRow{Want: b.style.Word(one.value)})
	}
	var atoms []*logic.Atom
	for v := range t.Inputs {
		atoms = append(atoms, b.atomFor(v))
	}
	b.Condition = newProblem(nil, atoms, b.style, nil).copied(t.Root)
	for _, unshown := range t.Unshown {
		b.Notes = append(b.Notes, strconv.Quote(unshown.Atom)+" has no pair of tests: "+unshown.Reason+".")
	}
	for i, note := range b.Notes {
		// A closing tag ends a comment, and all code with it, where code stands in markup.
		b.Notes[i] = strings.ReplaceAll(note, "?>", `?\x3e`)
	}
	parsed, err := template.New("test").Parse(t.book.Test)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	err = parsed.Execute(&out, b.harness)
	return out.String(), err
}

type harnessBuilder struct {
	harness
	*Tests
	style logic.Style
	names map[*operand]string
}

// atomFor returns an input in terms of the parameters, and adds those that it needs.
func (b *harnessBuilder) atomFor(v int) *logic.Atom {
	atom := &logic.Atom{Literal: b.Inputs[v].Literal}
	l := b.valuation.links[v]
	if l == nil || l.left.kind == word && b.book.String == "" {
		atom.Text = b.addParameter(b.Atoms[v], b.book.Bool, func(test int) string {
			return b.style.Word(b.suite[test].when[v] == '1')
		})
		return atom
	}
	operator := l.relation.Operator()
	if !l.relation.Ordering() {
		operator += b.style.Strict
	}
	left, right := b.nameOf(l.left), b.literal(l.left.spell(l.constant))
	if l.right != nil {
		right = b.nameOf(l.right)
	}
	atom.Text, atom.Precedence = left+" "+operator+" "+right, logic.BelowNot
	return atom
}

func (b *harnessBuilder) nameOf(o *operand) string {
	if b.names[o] == "" {
		types := map[kind]string{whole: b.book.Integer, character: b.book.Integer, fraction: b.book.Float,
			word: b.book.String}
		b.names[o] = b.addParameter(o.text, types[o.kind], func(test int) string {
			return b.literal(o.spell(b.valuation.values[test][o]))
		})
	}
	return b.names[o]
}

// literal keeps a string from naming a variable, in a language that would put its value there.
func (b *harnessBuilder) literal(spelled string) string {
	if sigil := b.book.Sigil; sigil != "" {
		return strings.ReplaceAll(spelled, sigil, `\`+sigil)
	}
	return spelled
}

// taken has the names that the templates use, and the words of an atom that cannot be a parameter.
var taken = strings.Fields("decide Decide test tests want row this self Self super true false True False " +
	"nil null None NULL errno assert undefined arguments i main")

// addParameter adds one that stands for some code, with its value in each test. It returns the name.
func (b *harnessBuilder) addParameter(written, typ string, valueIn func(test int) string) string {
	parts := strings.FieldsFunc(written, func(c rune) bool {
		return c > unicode.MaxASCII || !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_'
	})
	base, sigil := strings.Join(parts[:min(len(parts), 4)], "_"), b.book.Sigil
	if sigil+base != written && (len(parts) < 2 || unicode.IsDigit(rune(base[0]))) || strings.Trim(base, "_") == "" {
		// One word of an expression may be a keyword.
		base = "value_" + base
	}
	name := sigil + base
	isTaken := func(p parameter) bool { return p.Name == name }
	for n := 2; slices.Contains(taken, name[len(sigil):]) || slices.ContainsFunc(b.Parameters, isTaken); n++ {
		name = fmt.Sprint(sigil, base, n)
	}
	b.Parameters = append(b.Parameters, parameter{name, typ})
	if name != written {
		b.Notes = append(b.Notes, name+" stands for "+strconv.Quote(text.Brief(written))+".")
	}
	for i := range b.Rows {
		b.Rows[i].Values = append(b.Rows[i].Values, valueIn(i))
	}
	return name
}

// copied returns the text of a formula with the inputs of the problem for its atoms.
func (p *problem) copied(n *logic.Node) string { return p.spell(p.rebuilt(n)) }

func (p *problem) rebuilt(n *logic.Node) *logic.Node {
	if n.Atom != nil {
		return p.leaf(n.Atom.Literal)
	}
	built := &logic.Node{Op: n.Op, Value: n.Value}
	for _, arg := range n.Args {
		built.Args = append(built.Args, p.rebuilt(arg))
	}
	if n.Op != logic.Xor && n.Op != logic.Xnor {
		return built
	}
	// The printer knows only AND, OR and NOT, so a comparison of truth values becomes an atom.
	operator := map[logic.Op]string{logic.Xor: ") != (", logic.Xnor: ") == ("}[n.Op]
	written := p.spell(built.Args[0])
	for _, arg := range built.Args[1:] {
		written = "(" + written + operator + p.spell(arg) + ")"
	}
	return &logic.Node{Op: logic.Leaf, Atom: &logic.Atom{Text: written, Precedence: logic.BelowNot}}
}
