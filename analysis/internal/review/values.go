package review

import (
	"cmp"
	"go/constant"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A test says which atoms hold. To run it, one needs values: for `n > 3` true, 4 is better than 100, since a slip such
// as `n > 4` shows only at the boundary.

// A kind is that of the values of an operand.
type kind uint8

const (
	whole kind = iota
	fraction
	character
	word // a string
)

// An operand is a side of some comparisons that gets values. A string is its place among the constants.
type operand struct {
	text      string
	kind      kind
	constants []float64 // that it is compared with
	words     []string
	natural   bool
	links     []*link
}

// A link is an input as a relation of an operand to another, or to a constant.
type link struct {
	input       int
	left, right *operand // right may be nil
	relation    logic.Relation
	constant    float64
}

// A valuation has the values of the operands in each of some tests.
type valuation struct {
	operands []*operand
	links    map[int]*link // by input
	values   []map[*operand]float64
}

// valuate finds values for the operands that allow it. Characters says that 'a' is a number.
func (p *problem) valuate(tests suite, characters bool) *valuation {
	v := p.link(characters)
	for range tests {
		v.values = append(v.values, map[*operand]float64{})
	}
	for _, group := range v.groups() {
		solved := v.solve(group, tests)
		if !solved && !slices.ContainsFunc(group, func(o *operand) bool { return o.kind != whole }) {
			for _, o := range group {
				o.kind = fraction
			}
			solved = v.solve(group, tests)
		}
		if !solved {
			v.drop(group)
		}
	}
	return v
}

// link reads the comparisons that are plain enough to be given values.
func (p *problem) link(characters bool) *valuation {
	v := &valuation{links: map[int]*link{}}
	bySubject := map[string]*operand{}
	operandOf := func(input *logic.Atom, written string, k kind) *operand {
		subject := subjectOf(input, written)
		if bySubject[subject] == nil {
			bySubject[subject] = &operand{text: written, kind: k}
			v.operands = append(v.operands, bySubject[subject])
		}
		return bySubject[subject]
	}
	for i, input := range p.Inputs {
		c := comparisonOf(input)
		if c == nil || strings.IndexAny(c.Operator, "<>=!") != 0 {
			continue
		}
		l := &link{input: i, relation: c.Relation}
		contents, isQuoted := contentsOf(c.Right)
		switch {
		case c.number != nil:
			l.left = operandOf(input, c.Left, whole)
			l.constant, _ = constant.Float64Val(c.number)
			if c.number.Kind() == constant.Float && l.left.kind == whole {
				l.left.kind = fraction
			}
		case isQuoted && characters && c.Right[0] == '\'' && len(contents) == 1:
			l.left, l.constant = operandOf(input, c.Left, character), float64(contents[0])
		case isQuoted && !c.Relation.Ordering():
			l.left = operandOf(input, c.Left, word)
			if !slices.Contains(l.left.words, contents) {
				l.left.words = append(l.left.words, contents)
			}
			l.constant = float64(slices.Index(l.left.words, contents))
		case !isQuoted && c.Relation.Ordering() && c.Left != c.Right:
			l.left, l.right = operandOf(input, c.Left, whole), operandOf(input, c.Right, whole)
		default:
			continue
		}
		if (l.left.kind == word) != (isQuoted && l.left.words != nil) || l.right != nil && l.right.kind == word {
			continue
		}
		v.add(l, c.Domain == logic.Naturals)
	}
	v.operands = slices.DeleteFunc(v.operands, func(o *operand) bool { return o.links == nil })
	return v
}

func (v *valuation) add(l *link, natural bool) {
	v.links[l.input] = l
	l.left.links = append(l.left.links, l)
	if l.right != nil {
		l.right.links = append(l.right.links, l)
	} else {
		l.left.constants = append(l.left.constants, l.constant)
		l.left.natural = l.left.natural || natural
	}
}

// contentsOf returns the text of a quoted literal that has only plain characters.
func contentsOf(written string) (contents string, isQuoted bool) {
	if len(written) < 2 || written[0] != '"' && written[0] != '\'' || written[len(written)-1] != written[0] {
		return "", false
	}
	contents = written[1 : len(written)-1]
	return contents, !strings.ContainsFunc(contents, func(c rune) bool {
		return c < ' ' || c > '~' || strings.ContainsRune(`"'\`, c)
	})
}

// groups returns the operands by those that are compared with each other.
func (v *valuation) groups() (groups [][]*operand) {
	seen := map[*operand]bool{nil: true}
	for _, first := range v.operands {
		if seen[first] {
			continue
		}
		seen[first] = true
		group := []*operand{first}
		for i := 0; i < len(group); i++ {
			for _, l := range group[i].links {
				for _, o := range []*operand{l.left, l.right} {
					if !seen[o] {
						seen[o], group = true, append(group, o)
					}
				}
			}
		}
		if slices.ContainsFunc(group, func(o *operand) bool { return o.kind == fraction }) {
			for _, o := range group {
				o.kind = fraction
			}
		}
		groups = append(groups, group)
	}
	return groups
}

func (v *valuation) drop(group []*operand) {
	for _, o := range group {
		for _, l := range o.links {
			delete(v.links, l.input)
		}
	}
	v.operands = slices.DeleteFunc(v.operands, func(o *operand) bool { return slices.Contains(group, o) })
}

// maxTrials is the most values that are tried for the operands of one group in one test.
const maxTrials = 2000

// solve gives a group values in every test, and reports whether it could.
func (v *valuation) solve(group []*operand, tests suite) bool {
	for i, t := range tests {
		values, trials := v.values[i], 0
		for _, o := range group {
			delete(values, o)
		}
		var assign func(rest []*operand) bool
		assign = func(rest []*operand) bool {
			if len(rest) == 0 {
				return true
			}
			for _, x := range rest[0].candidates(t.when, values, len(group)) {
				values[rest[0]], trials = x, trials+1
				if trials < maxTrials && assign(rest[1:]) {
					return true
				}
			}
			delete(values, rest[0])
			return false
		}
		if !assign(group) {
			return false
		}
	}
	return true
}

// candidates returns the values that fit a test and the values of the other operands so far, those nearest to the
// boundary of its last comparison first.
func (o *operand) candidates(when row, values map[*operand]float64, reach int) []float64 {
	type bound struct {
		at       float64
		relation logic.Relation
	}
	var bounds []bound
	for _, l := range o.links {
		b, known := bound{l.constant, l.relation}, true
		if l.right == o {
			b.at, known = values[l.left]
			b.relation = b.relation.Mirror()
		} else if l.right != nil {
			b.at, known = values[l.right]
		}
		holds, evaluated := when.value(l.input)
		if !holds {
			b.relation = ^b.relation
		}
		if known && evaluated {
			bounds = append(bounds, b)
		}
	}
	var all []float64
	boundary := append(slices.Clone(o.constants), 0)[0]
	for _, b := range append(bounds, bound{at: boundary}) {
		for step := -reach; step <= reach; step++ {
			all = append(all, o.near(b.at, step)...)
		}
	}
	for _, b := range bounds {
		boundary = b.at
	}
	all = slices.DeleteFunc(all, func(x float64) bool {
		breaks := func(b bound) bool { return b.relation&(logic.Less<<(1+cmp.Compare(x, b.at))) == 0 }
		return slices.ContainsFunc(bounds, breaks) || x < 0 && (o.natural || o.kind == word)
	})
	slices.SortFunc(all, func(x, y float64) int {
		return cmp.Or(cmp.Compare(math.Abs(x-boundary), math.Abs(y-boundary)), cmp.Compare(y, x))
	})
	return slices.Compact(all)
}

// near returns the values some steps away from a boundary.
func (o *operand) near(boundary float64, steps int) []float64 {
	switch o.kind {
	case fraction:
		const digits = 1e7 // one more than a literal may have
		step := 0.1
		for _, c := range o.constants {
			if gap := math.Abs(c - boundary); gap > 0 {
				step = min(step, gap/2)
			}
		}
		return []float64{math.Round((boundary+float64(steps)*step)*digits) / digits}
	case word:
		return []float64{boundary, float64(len(o.words))}
	}
	return []float64{boundary + float64(steps)}
}

// spell returns a value as a literal.
func (o *operand) spell(x float64) string {
	number := strconv.FormatFloat(x+0, 'f', -1, 64)
	switch {
	case o.kind == word && int(x) < len(o.words):
		return `"` + o.words[int(x)] + `"`
	case o.kind == word:
		other := "other"
		for slices.Contains(o.words, other) {
			other += "s"
		}
		return `"` + other + `"`
	case o.kind == fraction && !strings.Contains(number, "."):
		return number + ".0"
	}
	return number
}

// show is spell for a reader, to whom a character says more than its number.
func (o *operand) show(x float64) string {
	if o.kind == character && x >= 0 {
		return strconv.QuoteRuneToASCII(rune(x))
	}
	return o.spell(x)
}
