package c

import (
	"regexp"
	"slices"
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
		word.Is("emit", "Q_EMIT") && after.Kind == scan.Word && !isKeyword(after) && m.code.At(i+2).Is("(", "->", ".", "::"):
		m.Blank(word.Span())
		return true
	}
	return false
}

var loopName = regexp.MustCompile(`(?i)each|loop|iterate|forever|(^|_)for($|_|all)`)

// patchStatement patches a macro that is a statement with no semicolon, or the head of one. It reports whether it did.
func (m macroPatcher) patchStatement(i, end int) bool {
	name, next := m.code[i], m.code.At(end)
	hasArguments := end > i+1
	if !hasArguments && !isMacro(name) && !name.Is("forever") {
		return false
	}
	nextIsStatement := next.Kind == scan.Word && !next.Is("and", "or") || next.Is("++", "--", "*", "(")
	switch {
	case next.Is("{") && !hasArguments && m.code.At(m.code.Skip(end)).Is(";"):
		return false // a temporary, as in `T{1};`
	case next.Is("{"),
		hasArguments && nextIsStatement && loopName.MatchString(name.Text),
		hasArguments && next.Kind == scan.Word && next.StartsLine && m.indent(end) > m.indent(i) && nextIsStatement:
		m.patchHead(i, end)
	case next.Is("}") || startsStatement(next),
		next.Kind == scan.Word && next.StartsLine && nextIsStatement && !m.declaresWithType(end):
		m.terminate(i, end)
	default:
		return false
	}
	return true
}

// declaresWithType reports whether a word is a declared name whose type stands on the line before.
func (m macroPatcher) declaresWithType(i int) bool {
	return m.code.At(i+1).Is(";", ",") && !isMacro(m.code[i]) && !isKeyword(m.code[i])
}

func (m macroPatcher) indent(i int) int {
	const maxIndent = 200
	start := m.code[i].Start
	before := m.Source[max(0, start-maxIndent):start]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return len(line) - len(strings.TrimLeft(line, " \t")) + 7*strings.Count(line, "\t")
}

// patchHead makes a loop of a macro that governs a statement, as in `LIST_FOREACH(e, list) { … }`.
func (m macroPatcher) patchHead(i, end int) {
	span := m.code[i:end].Span()
	m.Gap(span, reasonMacro)
	for _, head := range []string{"while(_)", "if(_)", ""} {
		if m.Replace(span, head) {
			return
		}
	}
}

// terminate gives a macro the semicolon that it lacks.
func (m macroPatcher) terminate(i, end int) {
	span := m.code[i:end].Span()
	if end > i+1 && m.Insert(span.End, ";") {
		m.Gap(m.code[i].Span(), "")
		m.patchArguments(i)
		return
	}
	m.Replace(span, ";")
	m.Gap(span, reasonMacro)
}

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
	isFunctionName := m.code.At(end+1).Is("(") && !isMacro(next) && !isKeyword(next)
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
	isName := before.Kind == scan.Word && !isKeyword(before) && !isMacro(before)
	hasType := isBuiltinType(typeEnd) || typeEnd.Is("*") || typeEnd.Kind == scan.Word && !isKeyword(typeEnd) && !isMacro(typeEnd)
	return isName && hasType && i-2 >= at.start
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
	if m.code.At(i).Kind != scan.Word || isKeyword(m.code[i]) && !m.code[i].Is("const") {
		return false
	}
	if m.code[i].Is("const") {
		i++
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
	return name.Kind == scan.Word && !isMacro(name) && (!isKeyword(name) || name.Is("operator"))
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

// patchArguments makes a name of each argument that is a type or an operator, as in `va_arg(ap, char *)`.
func (m macroPatcher) patchArguments(i int) {
	before := m.code.At(i - 1)
	mayDeclare := before.Kind == scan.Word && !before.Is("return", "else") || before.Is("*", "&", ">", "::", "~")
	isConstructor := m.code.At(m.code.Skip(i+1)).Is("{", ":", "=") || before.Is(";", "{", "}", ":") && !isMacro(m.code[i])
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
