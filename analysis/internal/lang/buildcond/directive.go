package buildcond

import (
	"fmt"
	"go/constant"
	"go/token"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var directiveSyntax = &infix.Syntax{
	Symbols:  []string{"&&", "||", "==", "!=", "<=", ">=", "<<", ">>"},
	Prefixes: []string{"!", "~", "-", "+"},
	Marks:    []string{"defined"},
	Levels: [][]string{
		{"||"},
		{"&&"},
		{"|"},
		{"^"},
		{"&"},
		{"==", "!="},
		{"<", "<=", ">", ">="},
		{"<<", ">>"},
		{"+", "-"},
		{"*", "/", "%"},
	},
}

// C reads the `#if` and `#elif` lines of C or C++.
func C(source string) *infix.File {
	style := logic.Symbols
	style.True, style.False = "1", "0"
	return directives(source, style)
}

// CSharp reads the `#if` and `#elif` lines of C#.
func CSharp(source string) *infix.File { return directives(source, logic.Symbols) }

var opening = text.Pattern(`^#[ \t]*(?:el)?if\b`)

func directives(source string, style logic.Style) *infix.File {
	f := &infix.File{Source: source}
	r := &infix.Reading{
		Syntax:    directiveSyntax,
		Gates:     symbolGates,
		Constants: map[string]bool{style.True: true, style.False: false},
		Describe:  describe,
		Style:     style,
		Origin:    logic.BuildCondition,
		// A rewrite must stay within one directive.
		Accepts: func(written string, _, _ *infix.Expr) bool { return lineEnd(written, 0) == len(written) },
	}
	for at := len(source) - len(strings.TrimPrefix(source, text.BOM)); at < len(source); at++ {
		start := at + len(source[at:]) - len(strings.TrimLeft(source[at:], " \t"))
		if !strings.HasPrefix(source[start:], "#") {
			at = text.LineEnd(source, start)
			continue
		}
		at = lineEnd(source, start)
		if line := source[start:at]; strings.Contains(line, "&&") || strings.Contains(line, "||") {
			if keyword := opening().FindString(line); keyword != "" {
				read(f, r, text.Span{Start: start + len(keyword), End: at})
			}
		}
	}
	return f
}

// lineEnd returns the end of a directive, which goes on after a backslash and through a comment.
func lineEnd(source string, at int) int {
	for {
		end := text.LineEnd(source, at)
		line, _, _ := strings.Cut(source[at:end], "//")
		open := strings.LastIndex(line, "/*")
		switch {
		case open >= 0 && !strings.Contains(source[at+open:end], "*/"):
			shut := strings.Index(source[end:], "*/")
			if shut < 0 {
				return len(source)
			}
			at = end + shut
		case end < len(source) && strings.HasSuffix(source[:end], `\`):
			at = text.NextLine(source, end)
		default:
			return end
		}
	}
}

// describe relates the comparisons of a macro with numbers, where a bare `A` is `A != 0`. Compilers warn of a macro
// that is not defined, so its use counts as a trap. That keeps it behind its test of `defined`.
func describe(e *infix.Expr, p *logic.Predicate, operands logic.Interner) {
	if e.Op == "" && e.Tokens[0].Text == "defined" {
		p.Value = operands.Operand("defined " + strings.Trim(e.Text[len("defined"):], "() \t"))
		return
	}
	x := &logic.Comparison{
		Left: p.Value, Relation: logic.NotEqual, Constant: constant.MakeInt64(0), Domain: logic.Integers,
	}
	if relation := logic.RelationOf(e.Op); relation != 0 && len(e.Args) == 2 {
		p.Atom.Opposite = infix.Opposite(e, logic.Total)
		x = comparison(e.Args[0], relation, e.Args[1], operands)
	}
	if x.Left != x.Right {
		p.Comparison = x
	}
	p.Atom.Pinned = true
	p.Atom.Traps = []logic.Trap{{Key: operands.Operand(fmt.Sprint("trap of ", x.Left, x.Right))}}
}

// comparison returns one that has its number, if any, on the right.
func comparison(left *infix.Expr, r logic.Relation, right *infix.Expr, operands logic.Interner) *logic.Comparison {
	if number(left) != nil {
		left, right = right, left
		r = r.Mirror()
	}
	x := &logic.Comparison{
		Left: operands.Operand(infix.Key(left)), Relation: r, Constant: number(right), Domain: logic.Integers,
	}
	if x.Constant == nil {
		x.Right = operands.Operand(infix.Key(right))
	}
	return x
}

// maxBits is the size of the literals that are sure to be signed.
const maxBits = 62

// number returns the value of a signed integer literal, or nil.
func number(e *infix.Expr) constant.Value {
	value := constant.MakeFromLiteral(strings.TrimRight(e.Text, "lL"), token.INT, 0)
	if e.Op != "" || value.Kind() != constant.Int || constant.BitLen(value) > maxBits {
		return nil
	}
	return value
}
