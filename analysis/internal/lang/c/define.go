package c

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/preproc"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// The body of a macro is tokens, not code: it need not be a whole statement, and each parameter may be any expression.
// So its conditions are read apart from the tree, with nothing known of their atoms but their text.

const (
	defineCaveat = "assumes the macro's arguments and names are plain values with no side effects"

	reasonLooseParameter = "a parameter of the macro is not in brackets"
	reasonLooseBody      = "the body of the macro is not in brackets"
	reasonNoExpression   = "this part of the macro is not a whole expression"
)

// Defines reads the conditions in the bodies of the `#define` lines of C or C++.
func Defines(source string) *infix.File {
	f := &infix.File{Source: source}
	if !strings.Contains(source, "define") {
		return f
	}
	// A carriage return alone is a line break.
	lines := source
	if !strings.Contains(source, "\n") {
		lines = strings.ReplaceAll(source, "\r", "\n")
	}
	for _, token := range fileLexicon.Scan(lines, text.Span{End: len(lines)}) {
		hasJunction := strings.Contains(token.Text, "&&") || strings.Contains(token.Text, "||")
		if token.Kind == scan.Directive && hasJunction && preproc.Name(token) == "define" {
			readDefine(f, token.Span())
		}
	}
	return f
}

// A macro is one `#define` that is being read.
type macro struct {
	file       *infix.File
	parameters []string
	body       []infix.Token
}

func readDefine(f *infix.File, directive text.Span) {
	tokens, comments := defineSyntax.Scan(f.Source, directive)
	const name = 2 // after `#` and `define`
	if len(tokens) <= name+1 {
		return
	}
	m := macro{file: f}
	bodyStart := tokens[name].Span().End
	if opener := tokens[name+1]; opener.Text == "(" && opener.Start == bodyStart && opener.Closer > 0 {
		m.parameters = []string{"__VA_ARGS__"}
		for _, token := range tokens[name+2 : opener.Closer] {
			if token.Word {
				m.parameters = append(m.parameters, token.Text)
			}
		}
		bodyStart = tokens[opener.Closer].Span().End
	}
	m.body, _ = defineSyntax.Scan(f.Source, text.Span{Start: bodyStart, End: directive.End})
	f.Comments = append(f.Comments, comments...)
	m.search(0, len(m.body), 0)
}

// search finds the conditions among some tokens of the body, and within their brackets.
func (m macro) search(from, to, depth int) {
	if depth > logic.MaxDepth {
		m.skip(from, to, "the macro is nested too deeply")
		return
	}
	start := from
	for i := from; i <= to; i = skipPair(m.body, i) {
		if i < to && !m.separates(i) {
			continue
		}
		m.expression(start, i, depth)
		start = i + 1
		if i == to {
			return
		}
		if m.body[i].Closer > 0 {
			m.search(i+1, m.body[i].Closer, depth+1)
			start = m.body[i].Closer + 1
		}
	}
}

// separates reports whether a token cannot be a part of an AND or an OR that has no brackets around it.
func (m macro) separates(i int) bool {
	switch token := m.body[i].Text; token {
	case "{", "}", ")", "return", "else", "do", "case", "throw", "if", "while", "for", "switch":
		return true
	case "(":
		return m.body[i].Closer == 0 || m.isControlHead(i)
	default:
		return isBelowOr(token)
	}
}

func (m macro) isControlHead(i int) bool {
	return m.body[i].Text == "(" && m.body[i].Closer > 0 && i > 0 &&
		slices.Contains([]string{"if", "while", "for", "switch", "constexpr"}, m.body[i-1].Text)
}

// expression reads the tokens between two separators.
func (m macro) expression(from, to, depth int) {
	if from >= to {
		return
	}
	reader := expressionReader{m.file.Source, m.body, m.parameters}
	e := reader.read(from, to, 0)
	switch {
	case m.declaresReference(from, to):
		m.searchBrackets(from, to, depth)
	case e == nil:
		m.skip(from, to, reasonNoExpression)
	case gates[e.Op] != logic.Leaf:
		m.condition(e, m.unwritable(e, from, to), m.isTested(from, to), depth)
	default:
		m.searchAtom(e, depth)
	}
}

// declaresReference reports whether some tokens have the shape of C++'s `T&& x` or `T&&`.
func (m macro) declaresReference(from, to int) bool {
	for i := from + 1; i < to; i = skipPair(m.body, i) {
		if token := m.body[i]; token.Text == "&&" {
			attachedLeft := m.body[i-1].Span().End == token.Start && m.body[i-1].Text != ")"
			return attachedLeft && (i+1 == to || m.body[i+1].Start > token.Span().End || m.body[i+1].Text == ".")
		}
	}
	return false
}

// condition adds an expression whose operator is AND, OR or NOT. If there is a reason not to, it adds the parts of that
// which have brackets.
func (m macro) condition(e *infix.Expr, reason string, tested bool, depth int) {
	if reason == "" {
		reading := m.reading(tested)
		m.file.Add(reading, e, e)
		reading.Atoms(e, func(atom *infix.Expr) { m.searchAtom(atom, depth) })
		return
	}
	if e.Op != "!" {
		m.report(e.Span, reason)
	}
	for _, operand := range e.Args {
		switch {
		case gates[operand.Op] == logic.Leaf:
			m.searchAtom(operand, depth)
		case operand.Outer == operand.Span || m.hasLooseAtom(operand):
			m.condition(operand, reason, true, depth)
		default:
			m.condition(operand, "", true, depth)
		}
	}
}

// searchAtom finds the conditions within the brackets of an atom, such as those in the arguments of a call.
func (m macro) searchAtom(atom *infix.Expr, depth int) {
	first, _ := slices.BinarySearchFunc(m.body, atom.Span.Start, func(t infix.Token, start int) int {
		return t.Start - start
	})
	m.searchBrackets(first, first+len(atom.Tokens), depth)
}

func (m macro) searchBrackets(from, to, depth int) {
	for i := from; i < to; i = skipPair(m.body, i) {
		if m.body[i].Closer > 0 {
			m.search(i+1, m.body[i].Closer, depth+1)
		}
	}
}

func (m macro) skip(from, to int, reason string) {
	isJunction := func(t infix.Token) bool { return t.Text == "&&" || t.Text == "||" }
	if slices.ContainsFunc(m.body[from:to], isJunction) {
		m.report(text.To(m.body[from].Span(), m.body[to-1].Span()), reason)
	}
}

// report notes a span as unread, unless it is a part of the last that was.
func (m macro) report(span text.Span, reason string) {
	if last := len(m.file.Unread) - 1; last < 0 || !text.Within(span, m.file.Unread[last].Span) {
		m.file.Unread = append(m.file.Unread, lang.Unread{Span: span, Reason: reason})
	}
}

// unwritable says why a condition may not have the shape that it seems to have once the macro is expanded, or
// returns "".
func (m macro) unwritable(e *infix.Expr, from, to int) string {
	switch {
	case m.hasLooseAtom(e):
		return reasonLooseParameter
	case e.Outer == e.Span && (from == 0 || to == len(m.body)):
		return reasonLooseBody
	}
	return ""
}

// hasLooseAtom reports whether an atom of a condition has a parameter outside all brackets. In `x && a`, with `b || c`
// for x, the operands of the AND are not those that it seems to have.
func (m macro) hasLooseAtom(e *infix.Expr) bool {
	if gates[e.Op] != logic.Leaf {
		return slices.ContainsFunc(e.Args, m.hasLooseAtom)
	}
	return hasLooseParameter(e.Tokens, m.parameters)
}

func (m macro) isTested(from, to int) bool {
	inHead := from > 1 && m.isControlHead(from-1) && m.body[from-1].Closer == to && m.body[from-2].Text != "switch"
	return inHead || to < len(m.body) && m.body[to].Text == "?"
}

var gates = map[string]logic.Op{"&&": logic.And, "||": logic.Or, "!": logic.Not}

func (m macro) reading(tested bool) *infix.Reading {
	style := logic.Symbols
	style.True, style.False = "1", "0"
	use := logic.Converted
	if tested {
		use = logic.Tested
	}
	return &infix.Reading{
		Syntax:   defineSyntax,
		Gates:    gates,
		Describe: describeAtom,
		Read: func(source string, tokens []infix.Token) *infix.Expr {
			return expressionReader{source, tokens, m.parameters}.read(0, len(tokens), 0)
		},
		Accepts: func(written string, e, old *infix.Expr) bool {
			bracketed := e.Outer != e.Span || e.Tokens[0].Text == "(" && e.Tokens[0].Closer == len(e.Tokens)-1
			return (bracketed || old.Outer == old.Span) && staysInDirective(written)
		},
		Style:  style,
		Use:    use,
		Caveat: defineCaveat,
	}
}

// staysInDirective reports whether a backslash stands before each line break of a text.
func staysInDirective(written string) bool {
	joined := strings.NewReplacer("\\\r\n", "", "\\\n", "", "\\\r", "").Replace(written)
	return !strings.ContainsAny(joined, "\r\n") && !strings.Contains(joined, "//")
}
