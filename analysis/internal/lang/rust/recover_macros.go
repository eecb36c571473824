package rust

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

const reasonMacro = "a macro takes this code as tokens"

// maxMacroNesting bounds the work, which for each macro grows with its length. Deeper ones stay tokens.
const maxMacroNesting = 16

// formatMacros are those of the standard library and of the log crate whose arguments are expressions, and may be
// named.
var formatMacros = []string{
	"assert", "assert_eq", "assert_ne", "debug_assert", "debug_assert_eq", "debug_assert_ne",
	"print", "println", "eprint", "eprintln", "format", "format_args", "write", "writeln",
	"panic", "unreachable", "todo", "unimplemented", "log", "trace", "debug", "info", "warn", "error",
}

// A macroPatcher has the grammar read the tokens of macros as the code that they will become. Each patch is an attempt:
// where the tokens are no such code, they stay a token tree.
type macroPatcher struct {
	*treesitter.Patcher
	defined map[string]bool // by the file's own macro_rules
}

func newMacroPatcher(p *treesitter.Patcher, code scan.Tokens) macroPatcher {
	m := macroPatcher{p, map[string]bool{}}
	for i, token := range code {
		if token.Is("macro_rules") {
			m.defined[code.At(i+2).Text] = true
		}
	}
	return m
}

// An invocation is a macro with its arguments, such as `tokio::join!(a, b)`.
type invocation struct {
	tokens scan.Tokens // from the start of its path to its closing bracket
	opener int
}

func (v invocation) name() string           { return v.tokens[v.opener-2].Text }
func (v invocation) head() text.Span        { return v.tokens[:v.opener].Span() }
func (v invocation) arguments() scan.Tokens { return v.tokens.Inside(v.opener) }

// patchAll patches the macros in some code, and those within the ones that it has patched.
func (m macroPatcher) patchAll(code scan.Tokens, depth int) {
	if depth == maxMacroNesting {
		return
	}
	for i := 0; i < len(code); i++ {
		if !code[i].Is("!") || code.At(i-1).Kind != scan.Word || code[i-1].End() != code[i].Start {
			continue
		}
		opener, start := i+1, i-1
		if code[start].Is("macro_rules") {
			opener++
		}
		if !code.At(opener).Opens() || code.Partner(opener) == opener || code[start].Is("if", "while", "return") {
			continue
		}
		for code.At(start-1).Is("::") && code.At(start-2).Kind == scan.Word {
			start -= 2
		}
		i = code.Partner(opener)
		v := invocation{code[start : i+1], opener - start}
		switch {
		case code[start].Is("macro_rules"):
			m.patchDefinition(v, depth)
		case m.patchInvocation(v, code.At(start-1).Is("$")):
			m.Attempt(v.tokens.Span(), nil)
			m.patchAll(v.arguments(), depth+1)
		}
	}
}

// patchInvocation reports whether it has patched a macro into code.
func (m macroPatcher) patchInvocation(v invocation, isMetavariable bool) bool {
	name, arguments := v.name(), v.arguments()
	braced := v.tokens[v.opener].Is("{")
	standardPath := !v.tokens[1].Is("::") || v.tokens[0].Is("std", "core", "alloc", "log")
	standard := !m.defined[name] && !braced && !isMetavariable && standardPath
	switch {
	case standard && slices.Contains(formatMacros, name):
		m.makeCall(v)
		for argument := range arguments.Split(",") {
			if argument.At(1).Is("=") || argument[0].Is("target") && argument.At(1).Is(":") {
				m.Blank(argument[:2].Span())
			}
		}
	case standard && (name == "vec" || name == "dbg"):
		m.makeCall(v)
		if semicolon := arguments.Index(";"); semicolon < len(arguments) {
			m.Write(arguments[semicolon].Start, ",")
		}
	case !hasCondition(arguments) || isMetavariable || strings.Contains(name, "quote") || name == "stringify":
		return false
	case standard && name == "matches":
		return m.patchMatches(v)
	case braced && startsItem(arguments):
		m.patchItems(v)
	case braced && name == "select":
		return m.patchSelect(v)
	case !braced && slices.ContainsFunc(arguments, func(t scan.Token) bool { return t.Is("{") }):
		m.patchBlocks(v)
	default:
		return false
	}
	return true
}

// makeCall turns `name![a, b]` into `name (a, b)`.
func (m macroPatcher) makeCall(v invocation) {
	m.Blank(v.tokens[v.opener-1].Span())
	m.Write(v.tokens[v.opener].Start, "(")
	m.Write(v.tokens[len(v.tokens)-1].Start, ")")
}

// patchMatches makes a closure of a pattern with a guard, so that it still binds its names:
// `matches!(x, Some(n) if n > 0)` becomes `matches (x,|Some(n) |  n > 0)`. A pattern alone becomes a string.
func (m macroPatcher) patchMatches(v invocation) bool {
	arguments := v.arguments()
	comma := arguments.Index(",")
	if comma+1 >= len(arguments) {
		return false
	}
	rest := arguments[comma+1:]
	guard := rest.Index("if")
	span := rest.Span()
	switch {
	case guard < len(rest):
		if !m.Insert(arguments[comma].End(), "|") {
			return false
		}
		for i := 0; i < guard; i = rest.Skip(i) {
			if rest[i].Is("|") {
				m.Write(rest[i].Start, ",")
			}
		}
		m.Write(rest[guard].Start, "| ")
	case span.End-span.Start >= len(`""`):
		m.Write(span.Start, `"`+strings.Repeat("_", span.End-span.Start-len(`""`))+`"`)
	}
	m.makeCall(v)
	return true
}

func startsItem(tokens scan.Tokens) bool {
	return tokens.At(0).Is("#", "pub", "fn", "async", "unsafe", "impl", "mod", "use", "struct", "enum", "trait", "type",
		"const", "static", "macro_rules")
}

// patchItems makes a module of a macro around items. A parameter `x in 0..9`, as proptest has them, becomes `x :_`.
func (m macroPatcher) patchItems(v invocation) {
	m.Gap(v.head(), "")
	if !m.Replace(v.head(), "mod _m") {
		m.Blank(v.head())
	}
	items := v.arguments()
	for i := 0; i < len(items); i = items.Skip(i) {
		if !items.At(i-2).Is("fn") || !items[i].Is("(") {
			continue
		}
		for parameter := range items.Inside(i).Split(",") {
			if in := parameter.Index("in"); in < len(parameter) {
				m.Replace(parameter[in:].Span(), ":_")
				m.Gap(parameter[in:].Span(), reasonMacro)
			}
		}
	}
}

// patchBlocks reads the arguments of an unknown macro that are closures or blocks. The macro may run them in any order
// and do anything with the other arguments, so those are gaps.
func (m macroPatcher) patchBlocks(v invocation) {
	m.makeCall(v)
	from := v.tokens[0].Start
	arguments := v.arguments()
	for i := 0; i < len(arguments); i++ {
		if arguments[i].Is("{") {
			m.Gap(text.Span{Start: from, End: arguments[i].Start}, "")
			m.reportConditions(arguments, from, i)
			i = max(i, arguments.Partner(i))
			from = arguments[i].End()
		}
	}
	m.Gap(text.Span{Start: from, End: v.tokens.Span().End}, "")
	m.reportConditions(arguments, from, len(arguments))
}

// reportConditions gives a reason to the gap between an offset and a token, if a condition stands there.
func (m macroPatcher) reportConditions(tokens scan.Tokens, from, end int) {
	start := end
	for start > 0 && tokens[start-1].Start >= from {
		start--
	}
	if hasCondition(tokens[start:end]) {
		m.Gap(tokens[start:end].Span(), reasonMacro)
	}
}

// patchSelect makes a match of the `select!` of tokio and futures: the arm `v = future, if c => body` becomes
// `v if c => body`.
func (m macroPatcher) patchSelect(v invocation) bool {
	if !m.Replace(v.head(), "match m") {
		return false
	}
	m.Gap(v.head(), "")
	for rest := v.arguments(); len(rest) > 0; {
		if rest[0].Is("biased") && rest.At(1).Is(";") {
			m.Blank(rest[:2].Span())
			rest = rest[2:]
		}
		arrow := rest.Index("=>")
		if arrow == len(rest) {
			break
		}
		m.patchArmHead(rest[:arrow])
		rest = rest[arrow+1:]
		end := rest.Index(",")
		if rest.At(0).Is("{") {
			end = rest.Skip(0)
		}
		if rest.At(end).Is(",") {
			end++
		}
		rest = rest[end:]
	}
	return true
}

func (m macroPatcher) patchArmHead(head scan.Tokens) {
	equals := head.Index("=")
	if equals == len(head) {
		if len(head) > 0 {
			m.Replace(head.Span(), "_") // `else`
		}
		return
	}
	future := head[equals : equals+head[equals:].Index("if")]
	m.Blank(future.Span())
	m.Gap(future.Span(), "")
	if hasCondition(future) {
		m.Gap(future.Span(), reasonMacro)
	}
}
