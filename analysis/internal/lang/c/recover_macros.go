package c

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

const reasonMacro = "a macro takes this code as its arguments"

// A macroPatcher finds the uses of macros that stand where the grammar has no place for a name or a call.
// Their definitions are not at hand, so it goes by what follows them, and by their names being in upper case.
type macroPatcher struct {
	*treesitter.Patcher
	code scan.Tokens
}

// A region is what a pair of brackets holds.
type region uint8

const (
	inDeclarations region = iota // a file, namespace or class
	inStatements
	inParameters // round brackets in a declaration
	inExpression
)

// A level is an open pair of brackets.
type level struct {
	region
	start int // the first token of the statement or declaration that it has come to
	next  int // where the statement after a macro starts, which no token marks
}

func (m macroPatcher) patch() {
	levels := []level{{region: inDeclarations}}
	for i := 0; i < len(m.code); i++ {
		token, top := m.code[i], &levels[len(levels)-1]
		if i > 0 && i == top.next {
			top.start = i
		}
		switch {
		case token.Opens():
			levels = append(levels, level{region: m.regionAt(i, *top), start: i + 1})
		case token.Closes() && len(levels) > 1:
			levels = levels[:len(levels)-1]
			if m.endsHead(i, top.region) {
				levels[len(levels)-1].start = i + 1
			}
		case token.Is(";", "else", "do") || token.Is(":") && m.endsLabel(i, *top):
			top.start = i + 1
		case token.Kind == scan.Word:
			if end := m.patchWord(i, top); end > i {
				if top.start == i {
					top.start = end
				}
				i = end - 1
			}
		}
	}
}

// endsHead reports whether a new statement or declaration starts after a closing bracket.
func (m macroPatcher) endsHead(closer int, closed region) bool {
	if m.code[closer].Is("}") {
		return closed != inExpression
	}
	return isControl(m.code.At(m.code.Partner(closer) - 1))
}

func (m macroPatcher) endsLabel(colon int, at level) bool {
	return colon == at.start+1 || m.code.At(at.start).Is("case", "public", "protected", "private")
}

// maxHead is the most tokens before a bracket that are looked at to tell what it holds.
const maxHead = 200

// regionAt returns what an opening bracket holds.
func (m macroPatcher) regionAt(opener int, outer level) region {
	head := m.code[max(outer.start, opener-maxHead):opener]
	before := m.code.At(opener - 1)
	if !m.code[opener].Is("{") {
		if outer.region == inDeclarations && head.Index("=") == len(head) {
			return inParameters
		}
		return inExpression
	}
	// The name that a pair of round brackets follows tells a function or a lambda from a literal, as in `(T){0}`.
	callee := m.code.At(m.code.Partner(opener-1) - 1)
	afterCall := before.Is(")") && (callee.Kind == scan.Word && !callee.Is("return") || callee.Is("]", ")", ">"))
	hasParameters := head.Index("(") < len(head)
	switch {
	case len(head) == 0 && outer.region != inExpression, before.Is("("), afterCall:
		return inStatements
	case before.Is("const", "noexcept", "override", "mutable", "try"), hasParameters && head.Index("->") < len(head):
		return inStatements
	case head.Index("=", "enum", "return") < len(head) && !head.At(0).Is("template"):
		return inExpression
	case hasParameters && outer.region == inDeclarations && (isMacro(before) || before.Is(")", "}")):
		return inStatements
	case head.Index("struct", "class", "union", "namespace", "extern") < len(head):
		return inDeclarations
	}
	return inExpression
}

// patchWord patches the macro that a word may be. It returns the token after what it has blanked, or i.
func (m macroPatcher) patchWord(i int, top *level) int {
	at := *top
	end := i + 1 // of the macro with its arguments
	if m.code.At(end).Is("(") {
		end = m.code.Skip(end)
	}
	if m.code.At(i-1).Is("if") && strings.Contains(m.code[i].Text, "CONSTEXPR") {
		m.Replace(m.code[i].Span(), "constexpr")
		return i
	}
	if m.patchQt(i) {
		return i + 1
	}
	if m.code[i].Is("unsigned", "long", "short") && m.isFunctionalCast(i, at) {
		m.name(m.code[i].Span())
	}
	if isKeyword(m.code[i]) {
		return i
	}
	if at.region == inStatements && at.start == i && m.patchStatement(i, end) {
		top.next = end
		if m.IsPatched(m.code[i].Span()) {
			return end
		}
		return i
	}
	isItem := at.region == inDeclarations && at.start == i && m.isDeclarationMacro(i, end)
	if isItem || m.isAttribute(i, end, at) {
		m.blankAttribute(i, end, at)
		return end
	}
	if end > i+1 && m.isTemplateParameter(i, end, at) {
		m.Replace(m.code[i:end].Span(), "int")
		m.Gap(m.code[i:end].Span(), reasonMacro)
		return end
	}
	if end > i+1 && at.region != inParameters {
		m.patchArguments(i)
	}
	return i
}

// isFunctionalCast reports whether a type is called, as in `unsigned(n)`.
func (m macroPatcher) isFunctionalCast(i int, at level) bool {
	before := m.code.At(i - 1)
	inValue := at.region == inExpression || at.region == inStatements && i > at.start
	return inValue && (before.Kind == scan.Symbol || before.Is("return")) &&
		m.code.At(i+1).Is("(") && !m.code.At(i+2).Is("*", "&", ")")
}

// patchQt patches the keywords that Qt adds to C++. It reports whether it has blanked the word.
func (m macroPatcher) patchQt(i int) bool {
	before, word, after := m.code.At(i-1), m.code[i], m.code.At(i+1)
	switch {
	case word.Is("signals", "Q_SIGNALS") && after.Is(":") && before.Is(";", "}", ")", "Q_OBJECT"):
		m.Replace(word.Span(), "public")
	case word.Is("slots", "Q_SLOTS") && before.Is("public", "protected", "private"),
		word.Is("emit", "Q_EMIT") && isPlainName(after) && m.code.At(i+2).Is("(", "->", ".", "::"):
		m.Blank(word.Span())
		return true
	}
	return false
}

// patchArguments makes a name of each argument that is a type or an operator, as in `va_arg(ap, char *)`.
func (m macroPatcher) patchArguments(i int) {
	before := m.code.At(i - 1)
	mayDeclare := before.Kind == scan.Word && !before.Is("return", "else") || before.Is("*", "&", ">", "::", "~")
	isConstructor := m.code.At(m.code.Skip(i+1)).Is("{", ":", "=") ||
		before.Is(";", "{", "}", ":") && !isMacro(m.code[i])
	if mayDeclare || isConstructor {
		return
	}
	for argument := range m.code.Inside(i + 1).Split(",") {
		if isTypeName(argument) || len(argument) == 1 && argument[0].Kind == scan.Symbol && !argument[0].Is("...") {
			m.name(argument.Span())
		}
	}
}

func (m macroPatcher) name(span text.Span) {
	m.Write(span.Start, strings.Repeat("_", span.End-span.Start))
}

// isTypeName reports whether tokens are a type that cannot be an expression, such as `struct node` or `Node *`.
func isTypeName(tokens scan.Tokens) bool {
	if len(tokens) < 2 || tokens[0].Kind != scan.Word {
		return false
	}
	names := 0
	for _, token := range tokens {
		switch {
		case token.Is("*", "const", "struct", "union", "enum") || isBuiltinType(token):
		case token.Kind == scan.Word && !isKeyword(token):
			names++
		default:
			return false
		}
	}
	last := tokens[len(tokens)-1]
	return names == 0 || names == 1 && (last.Is("*") || tokens[len(tokens)-2].Is("struct", "union", "enum", "const"))
}
