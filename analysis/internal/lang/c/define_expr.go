package c

import (
	"fmt"
	"go/constant"
	gotoken "go/token"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var defineSyntax = &infix.Syntax{
	Symbols: []string{
		"<<=", ">>=", "&&", "||", "==", "!=", "<=", ">=", "<<", ">>", "->", "::", "++", "--",
		"+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "##",
	},
}

// An expressionReader splits tokens at &&, || and !. It takes whatever lies between those for an atom, so it needs to
// know no more of C, such as which names are types.
type expressionReader struct {
	source     string
	tokens     []infix.Token
	parameters []string
}

// read returns the expression that some tokens are, or nil if an operand is missing.
func (r expressionReader) read(from, to, depth int) *infix.Expr {
	if from >= to || depth > logic.MaxDepth {
		return nil
	}
	for _, op := range []string{"||", "&&"} {
		var operands []*infix.Expr
		start := from
		for i := from; i < to; i = skipPair(r.tokens, i) {
			if r.tokens[i].Text == op {
				operands = append(operands, r.read(start, i, depth))
				start = i + 1
			}
		}
		if operands != nil {
			return r.node(op, from, to, append(operands, r.read(start, to, depth))...)
		}
	}
	first := r.tokens[from]
	switch {
	case slices.Contains([]string{"##", "#", "...", "."}, first.Text) || r.tokens[to-1].Text == "##":
		return nil
	case first.Text == "!" && !hasOperator(r.tokens[from+1:to]):
		return r.node("!", from, to, r.read(from+1, to, depth+1))
	case first.Text == "(" && first.Closer == to-1 && !r.hasBelowOr(from+1, to-1):
		inner := r.read(from+1, to-1, depth+1)
		// The brackets around an atom with a parameter are a part of it.
		if inner != nil && (gates[inner.Op] != logic.Leaf || !hasLooseParameter(inner.Tokens, r.parameters)) {
			inner.Outer = text.To(first.Span(), r.tokens[to-1].Span())
			return inner
		}
	}
	return r.atom(from, to)
}

// atom returns a comparison with its two sides, or else a run of tokens. It returns nil for what looks like the end of
// a template's arguments, as in `enable_if<a && b>::type`.
func (r expressionReader) atom(from, to int) *infix.Expr {
	var relations []int
	bitwise := false
	for i := from; i < to; i = skipPair(r.tokens, i) {
		switch token := r.tokens[i].Text; {
		case logic.RelationOf(token) != 0:
			relations = append(relations, i)
		case token == "&" || token == "|" || token == "^":
			bitwise = true
		}
	}
	if len(relations) != 1 || bitwise {
		return r.node("", from, to)
	}
	at := relations[0]
	if at == from || at+1 == to || r.tokens[at+1].Text == "::" {
		return nil
	}
	return r.node(r.tokens[at].Text, from, to, r.node("", from, at), r.node("", at+1, to))
}

func (r expressionReader) node(op string, from, to int, operands ...*infix.Expr) *infix.Expr {
	if slices.Contains(operands, nil) {
		return nil
	}
	span := text.To(r.tokens[from].Span(), r.tokens[to-1].Span())
	return &infix.Expr{
		Op: op, Args: operands, Tokens: r.tokens[from:to], Text: text.Of(r.source, span), Span: span, Outer: span,
	}
}

func (r expressionReader) hasBelowOr(from, to int) bool {
	for i := from; i < to; i = skipPair(r.tokens, i) {
		if isBelowOr(r.tokens[i].Text) || r.tokens[i].Text == "{" {
			return true
		}
	}
	return false
}

// skipPair returns the index after a token, or after its closing bracket.
func skipPair(tokens []infix.Token, i int) int {
	if i >= len(tokens) {
		return i + 1
	}
	return max(i, tokens[i].Closer) + 1
}

// isBelowOr reports whether a token binds more loosely than ||.
func isBelowOr(token string) bool {
	return token == "," || token == ";" || token == "?" || token == ":" || isAssignment(token)
}

func isAssignment(token string) bool {
	return slices.Contains([]string{"=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="}, token)
}

// outsideBrackets returns the tokens that lie within no pair of brackets, and the closing ones of the outermost pairs.
func outsideBrackets(tokens []infix.Token) (outside []infix.Token) {
	depth := 0
	for _, token := range tokens {
		switch token.Text {
		case "(", "[", "{":
			depth++
		case ")", "]", "}":
			depth--
		}
		if depth == 0 {
			outside = append(outside, token)
		}
	}
	return outside
}

// hasOperator reports whether an operand may have a binary operator outside its brackets. That of `(x) - 1` may be the
// sign of what is cast, but then the worst is a pair of brackets too many.
func hasOperator(tokens []infix.Token) bool {
	afterOperand := false
	for _, token := range outsideBrackets(tokens) {
		switch c := token.Text[0]; {
		case token.Word, c == ')', c == ']', c == '}', c == '"', c == '\'':
			afterOperand = true
		case slices.Contains([]string{".", "->", "::", "##", "++", "--"}, token.Text):
		case afterOperand:
			return true
		}
	}
	return false
}

// hasLooseParameter reports whether a parameter stands outside all brackets, and is not the name of a member.
func hasLooseParameter(tokens []infix.Token, parameters []string) bool {
	before := ""
	for _, token := range outsideBrackets(tokens) {
		if slices.Contains(parameters, token.Text) && before != "." && before != "->" {
			return true
		}
		before = token.Text
	}
	return false
}

// describeAtom takes every call for an effect, and every access to memory or division for something that may trap.
func describeAtom(e *infix.Expr, predicate *logic.Predicate, operands logic.Interner) {
	atom := predicate.Atom
	// Any name may stand for memory that an effect changes.
	operand := func(e *infix.Expr) logic.Operand {
		return operands.Operand(fmt.Sprint(atom.MemoryVersion, " ", infix.Key(e)))
	}
	atom.Pinned = true
	atom.Raw = e.Op == ""
	atom.Precedence = logic.Primary
	if hasOperator(e.Tokens) {
		atom.Precedence = logic.BelowNot
	}
	for i, token := range e.Tokens {
		switch {
		case isCall(e.Tokens, i), isAssignment(token.Text), slices.Contains([]string{"++", "--", "{"}, token.Text):
			atom.Effect = e.Text
		case slices.Contains([]string{"->", "[", "*", "/", "%"}, token.Text):
			atom.Traps = []logic.Trap{{Key: operands.Operand("trap " + infix.Key(e))}}
		}
	}
	predicate.Value = operand(e)
	if e.Op == "" {
		return
	}
	// The operand may be a NaN, so the order is partial.
	atom.Opposite = infix.Opposite(e, logic.Partial)
	if number := plainInteger(e.Args[1]); number != nil {
		predicate.Comparison = &logic.Comparison{
			Left: operand(e.Args[0]), Relation: logic.RelationOf(e.Op), Constant: number, Domain: logic.Partial,
		}
	}
}

// isCall reports whether a token may open the arguments of a call. That of `(f)(x)` may as well follow a cast.
func isCall(tokens []infix.Token, i int) bool {
	if i == 0 || tokens[i].Text != "(" {
		return false
	}
	before := tokens[i-1]
	return before.Word && before.Text != "sizeof" || before.Text == ")" || before.Text == "]" ||
		before.Text == ">" && before.Span().End == tokens[i].Start
}

// maxExactBits is the size of the integers that every arithmetic type holds exactly or compares rightly with.
const maxExactBits = 24

// plainInteger returns the value of a small literal without a sign or a suffix, or nil.
func plainInteger(e *infix.Expr) constant.Value {
	if len(e.Tokens) != 1 {
		return nil
	}
	value := constant.MakeFromLiteral(e.Text, gotoken.INT, 0)
	if value.Kind() != constant.Int || constant.BitLen(value) > maxExactBits {
		return nil
	}
	return value
}
