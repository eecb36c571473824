package c

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
)

// isDeclarationMacro reports whether a macro stands for whole declarations, as Q_OBJECT and __BEGIN_DECLS do.
func (m macroPatcher) isDeclarationMacro(i, end int) bool {
	next := m.code.At(end)
	switch {
	case !isMacro(m.code[i]):
		return false
	case next.Kind == scan.None || next.Is("}"):
		return true
	case !next.StartsLine || next.Kind != scan.Word && !next.Is("~", "["):
		return false
	}
	// It may be the type of a function whose name starts the next line.
	isFunctionName := m.code.At(end+1).Is("(") && isPlainName(next)
	return !isFunctionName || strings.HasPrefix(m.code[i].Text, "Q_")
}

// isTemplateParameter reports whether a macro stands for one, as in `template <typename T, ENABLE_IF(is_small<T>)>`.
func (m macroPatcher) isTemplateParameter(i, end int, at level) bool {
	return isMacro(m.code[i]) && m.code.At(at.start).Is("template") && m.code.At(i-1).Is(",") &&
		m.code.At(end).Is(",", ">")
}

// isAttribute reports whether a macro is one word too many in a declaration, as in `API int f(int x UNUSED) NORETURN`.
func (m macroPatcher) isAttribute(i, end int, at level) bool {
	before, word, next := m.code.At(i-1), m.code[i], m.code.At(end)
	if !isMacro(word) || changesType(word) {
		return false
	}
	bare := end == i+1
	if before.Is("struct", "class", "union", "enum") {
		return next.Kind == scan.Word && !next.Is("final") && m.code.At(end+1).Is("{", ":", "final")
	}
	if next.Kind == scan.Word && isSpecifier(next) || bare && m.startsTypeAndName(end) {
		return true
	}
	if bare && at.region == inDeclarations && (next.Kind == scan.Word || next.Is("~")) && namesSpecifier(word) {
		return true
	}
	if at.region == inExpression || i == at.start {
		return false
	}
	if bare && (isBuiltinType(before) || before.Is("*", "&")) && next.Kind == scan.Word && !isKeyword(next) {
		return m.code.At(end+1).Is("(", "::") || !isMacro(next) // between the type and the name
	}
	if !next.Is(";", "{", "=", ",", ")", ":") && !isMacro(next) {
		return false
	}
	if before.Is(")", "const", "noexcept", "override") || isMacro(before) && m.code.At(i-2).Is(")") {
		return at.region == inDeclarations && m.followsParameters(i, at)
	}
	// After the name, which follows its type.
	typeEnd := m.code.At(i - 2)
	hasType := isBuiltinType(typeEnd) || typeEnd.Is("*") || isPlainName(typeEnd)
	return isPlainName(before) && hasType && i-2 >= at.start
}

// followsParameters reports whether a declaration has had the parameters of a function, and no initializer.
func (m macroPatcher) followsParameters(i int, at level) bool {
	head := m.code[max(at.start, i-maxHead):i]
	opener := head.Index("(")
	return opener > 0 && opener < len(head) && !head[opener-1].Is("__attribute__", "decltype", "typeof") &&
		head.Index("=", ":") == len(head)
}

// startsTypeAndName reports whether a type and a name start at a token, as in `ns::Type *name`.
func (m macroPatcher) startsTypeAndName(i int) bool {
	if m.code.At(i).Is("const") {
		i++
	}
	if first := m.code.At(i); first.Kind != scan.Word || isKeyword(first) && !isSpecifier(first) {
		return false
	}
	for m.code.At(i + 1).Is("::") {
		i += 2
	}
	if m.code.At(i + 1).Is("<") {
		return m.code.At(i).Kind == scan.Word
	}
	i++
	for m.code.At(i).Is("*", "&", "const") {
		i++
	}
	name := m.code.At(i)
	return isPlainName(name) || name.Is("operator")
}

func (m macroPatcher) blankAttribute(i, end int, at level) {
	span := m.code[i:end].Span()
	m.Blank(span)
	switch {
	case at.region == inStatements && at.start == i:
		// It may be a statement, or stand for `static`.
		rest := m.code[i:min(len(m.code), i+maxHead)]
		m.Gap(rest[:max(end-i, rest.Index("=", ";", "{"))].Span(), reasonMacro)
	case slices.ContainsFunc(m.code[i:end], func(t scan.Token) bool { return t.Is("&&", "||") }):
		m.Gap(span, reasonMacro)
	}
}
