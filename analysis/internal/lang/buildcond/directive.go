package buildcond

import (
	"fmt"
	"go/constant"
	"go/token"
	"regexp"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var directiveSyntax = &infix.Syntax{
	Symbols: "&& || == != <= >= << >>", Prefixes: "! ~ - +", Marks: "defined",
	Levels: []string{"||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %"},
}

// C reads the `#if` and `#elif` lines of C or C++.
func C(source string) *infix.File {
	style := logic.Symbols
	style.True, style.False = "1", "0"
	return directives(source, style)
}

// CSharp reads the `#if` and `#elif` lines of C#.
func CSharp(source string) *infix.File { return directives(source, logic.Symbols) }

var opening = regexp.MustCompile(`^#[ \t]*(?:el)?if\b`)

func directives(source string, style logic.Style) *infix.File {
	f := &infix.File{Source: source}
	r := &infix.Reading{
		Syntax: directiveSyntax, Gates: gates, Constants: map[string]bool{style.True: true, style.False: false},
		Describe: describe, Template: logic.Condition{Style: style, Program: &logic.Program{Origin: logic.BuildCondition}},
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
			if keyword := opening.FindString(line); keyword != "" {
				add(f, r, text.Span{Start: start + len(keyword), End: at}, "")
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
		if open := strings.LastIndex(line, "/*"); open >= 0 && !strings.Contains(source[at+open:end], "*/") {
			shut := strings.Index(source[end:], "*/")
			if shut < 0 {
				return len(source)
			}
			at = end + shut
		} else if end < len(source) && strings.HasSuffix(source[:end], `\`) {
			at = text.NextLine(source, end)
		} else {
			return end
		}
	}
}

// describe relates the comparisons of a macro with numbers. It keeps them behind their tests of `defined`, which compilers warn
// of otherwise.
func describe(e *infix.Expr, claim *logic.Predicate, operands logic.Interner) {
	if e.Op == "" && e.Tokens[0].Text == "defined" {
		claim.Value = operands.Operand("defined " + strings.Trim(e.Text[len("defined"):], "() \t"))
		return
	}
	x := &logic.Comparison{Left: claim.Value, Relation: logic.NotEqual, Constant: constant.MakeInt64(0), Domain: logic.Integers}
	if relation := logic.RelationOf(e.Op); relation != 0 && len(e.Args) == 2 {
		left, right := e.Args[0], e.Args[1]
		claim.Atom.Opposite = infix.Opposite(e, logic.Total)
		if number(left) != nil {
			left, right, relation = right, left, relation.Mirror()
		}
		if x.Left, x.Relation, x.Constant = operands.Operand(infix.Key(left)), relation, number(right); x.Constant == nil {
			x.Right = operands.Operand(infix.Key(right))
		}
	}
	if x.Left != x.Right {
		claim.Comparison = x
	}
	claim.Atom.Pinned, claim.Atom.Traps = true, []logic.Trap{{Key: operands.Operand(fmt.Sprint("trap ", x.Left, x.Right))}}
}

// number returns the value of a signed integer literal, or nil.
func number(e *infix.Expr) constant.Value {
	value := constant.MakeFromLiteral(strings.TrimRight(e.Text, "lL"), token.INT, 0)
	if e.Op != "" || value.Kind() != constant.Int || constant.BitLen(value) > 62 {
		return nil
	}
	return value
}
