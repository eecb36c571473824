// Package infixtest makes conditions for the tests of the rules and the rewrites, in a tiny language of its own.
//
// It has `&&`, `||`, `!` and brackets over four kinds of atom:
//
//	a       a truth value
//	x < 3   a comparison of an integer with a number
//	f()     a call with effects
//	NEXT    a name in capitals, which is presumed to have no effects
package infixtest

import (
	"fmt"
	"go/constant"
	"go/token"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var reading = &infix.Reading{
	Syntax: &infix.Syntax{
		Symbols:  []string{"&&", "||", "==", "!=", "<=", ">="},
		Levels:   [][]string{{"||"}, {"&&"}, {"==", "!=", "<", "<=", ">", ">="}},
		Prefixes: []string{"!"},
	},
	Gates:     map[string]logic.Op{"&&": logic.And, "||": logic.Or, "!": logic.Not},
	Constants: map[string]bool{"true": true, "false": false},
	Describe:  describe,
	Style:     logic.Symbols,
}

func describe(e *infix.Expr, p *logic.Predicate, operands logic.Interner) {
	if name := e.Tokens[0].Text; name == strings.ToUpper(name) {
		p.Atom.Presumes = "assumes `" + name + "` is no macro"
	}
	if strings.HasSuffix(e.Text, "()") {
		p.Atom.Effect = e.Text
	}
	if relation := logic.RelationOf(e.Op); relation != 0 {
		p.Atom.Opposite = infix.Opposite(e, logic.Integers)
		p.Comparison = &logic.Comparison{
			Left: operands.Operand(e.Args[0].Text), Relation: relation, Domain: logic.Integers,
			Constant: constant.MakeFromLiteral(e.Args[1].Text, token.INT, 0),
		}
	}
}

// Parse returns the condition that a source is. It must have at least two atoms.
func Parse(t testing.TB, source string) *logic.Condition {
	t.Helper()
	whole := text.Span{End: len(source)}
	tokens, comments := reading.Scan(source, whole)
	f := &infix.File{Source: source, Comments: comments}
	if e := f.Parse(&infix.Parser{Syntax: reading.Syntax, Source: source, Tokens: tokens}); e != nil {
		f.Add(reading, e, e)
	}
	conditions := f.Touching(t.Context(), whole)
	if len(conditions) != 1 {
		t.Fatalf("%q is no condition", source)
	}
	return conditions[0]
}

// Random returns the source of a formula with some number of atoms, over a, b, c, x and f().
func Random(rng *rand.Rand, size int) string {
	if size == 1 {
		if rng.IntN(3) == 0 {
			return fmt.Sprint("x ", []string{"==", "!=", "<", ">="}[rng.IntN(4)], " ", rng.IntN(3))
		}
		return []string{"a", "a", "b", "b", "c", "!a", "!b", "!c", "f()"}[rng.IntN(9)]
	}
	left := 1 + rng.IntN(size-1)
	source := Random(rng, left) + []string{" && ", " || "}[rng.IntN(2)] + Random(rng, size-left)
	return fmt.Sprintf([]string{"%s", "%s", "(%s)", "!(%s)"}[rng.IntN(4)], source)
}
