package c

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var loopName = text.Pattern(`(?i)each|loop|iterate|forever|(^|_)for($|_|all)`)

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
		hasArguments && nextIsStatement && loopName().MatchString(name.Text),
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
	return m.code.At(i+1).Is(";", ",") && isPlainName(m.code[i])
}

func (m macroPatcher) indent(i int) int {
	const maxIndent, tabWidth = 200, 8
	start := m.code[i].Start
	before := m.Source[max(0, start-maxIndent):start]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return len(line) - len(strings.TrimLeft(line, " \t")) + (tabWidth-1)*strings.Count(line, "\t")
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
