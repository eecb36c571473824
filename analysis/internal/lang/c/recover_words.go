package c

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
)

// isMacro reports whether a word is spelled as macros are: in upper case, or with two underscores in front.
func isMacro(t scan.Token) bool {
	if t.Kind != scan.Word || len(t.Text) < 2 || isKeyword(t) {
		return false
	}
	if strings.HasPrefix(t.Text, "__") {
		return !strings.HasSuffix(t.Text, "_t")
	}
	return !strings.ContainsFunc(t.Text, func(c rune) bool { return c >= 'a' })
}

// isPlainName reports whether a token is a word that is neither a keyword nor spelled as a macro.
func isPlainName(t scan.Token) bool { return t.Kind == scan.Word && !isKeyword(t) && !isMacro(t) }

// changesType reports whether a macro is named like a word without which a declaration would mean something else.
func changesType(t scan.Token) bool {
	return hasPart(t, "VOLATILE", "ATOMIC", "SIGNED", "COMPLEX", "LONG", "INT64", "FLOAT", "DOUBLE")
}

// namesSpecifier reports whether a macro is named like a word that may stand before a constructor, which has no type.
func namesSpecifier(t scan.Token) bool {
	return hasPart(t, "CONSTEXPR", "CONSTEVAL", "INLINE", "EXPLICIT", "NODISCARD", "DEPRECATED")
}

func hasPart(t scan.Token, parts ...string) bool {
	name := strings.ToUpper(t.Text)
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(name, part) })
}

func isControl(t scan.Token) bool { return t.Is("if", "while", "for", "switch", "constexpr", "catch") }

func startsStatement(t scan.Token) bool {
	switch t.Text {
	case "if", "else", "while", "for", "do", "switch", "case", "default", "return", "break", "continue", "goto", "try":
		return true
	}
	return false
}

func isBuiltinType(t scan.Token) bool {
	switch t.Text {
	case "void", "bool", "char", "short", "int", "long", "float", "double", "signed", "unsigned", "auto":
		return true
	}
	return false
}

// isSpecifier reports whether a keyword starts a declaration and cannot follow the name of a type.
func isSpecifier(t scan.Token) bool {
	switch t.Text {
	case "static", "extern", "inline", "typedef", "struct", "union", "enum", "class", "namespace", "template", "using",
		"typename", "virtual", "explicit", "friend", "constexpr", "public", "protected", "private":
		return true
	}
	return isBuiltinType(t)
}

// isKeyword reports whether the grammars know a word that may be followed by a bracket or another word.
func isKeyword(t scan.Token) bool {
	switch t.Text {
	case "const", "volatile", "register", "restrict", "mutable", "sizeof", "alignof", "alignas", "decltype", "typeof",
		"new", "delete", "throw", "catch", "operator", "noexcept", "override", "final", "requires", "static_assert",
		"and", "or", "not", "xor", "bitand", "bitor", "co_await", "co_return", "co_yield", "asm", "offsetof",
		"_Atomic", "_Alignas", "_Generic", "__attribute__", "__attribute", "__declspec", "__asm__", "__asm",
		"__typeof__", "__extension__", "__inline", "__inline__", "__restrict", "__restrict__", "__volatile__",
		"__thread", "__int128", "__try", "__except", "__finally":
		return true
	}
	return isSpecifier(t) || startsStatement(t)
}
