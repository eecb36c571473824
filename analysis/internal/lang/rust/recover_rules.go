package rust

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// patchDefinition makes a module of a macro_rules with conditions, and a function of each of its rules.
func (m macroPatcher) patchDefinition(v invocation, depth int) {
	if !hasCondition(v.arguments()) || !v.tokens[v.opener].Is("{") {
		return
	}
	m.Replace(v.head(), "mod _m")
	m.Attempt(v.tokens.Span(), nil)
	rules := v.arguments()
	for i := 0; i < len(rules); i = rules.Skip(i) {
		if rules[i].Is(";") {
			m.Blank(rules[i].Span())
		}
	}
	for rule := range rules.Split(";") {
		opener := rule.Skip(0) + 1
		hide := func() {
			m.Blank(rule.Span())
			if hasCondition(rule[min(opener, len(rule)):]) {
				m.Gap(rule.Span(), reasonMacro)
			}
		}
		if !rule.At(opener).Opens() || !hasCondition(rule[opener:]) {
			hide()
			continue
		}
		matcher := text.Span{Start: rule[0].Start, End: rule[opener].Start}
		if !m.Replace(matcher, "fn f()") {
			hide()
			continue
		}
		m.Gap(matcher, "")
		m.Write(rule[opener].Start, "{")
		m.Write(rule[rule.Partner(opener)].Start, "}")
		m.Attempt(rule.Span(), hide)
		m.patchAll(rule.Inside(opener), depth+1)
		m.patchTranscriber(rule.Inside(opener))
	}
}

// patchTranscriber patches the `$` that the grammar has no place for. It reads a repetition once, between gaps.
func (m macroPatcher) patchTranscriber(body scan.Tokens) {
	for i, token := range body {
		if !token.Is("$") {
			continue
		}
		next := body.At(i + 1)
		switch {
		case next.Is("("):
			closer := body.Partner(i + 1)
			end := closer + 1
			if !body.At(end).Is("*", "+", "?") {
				end++ // past the separator
			}
			for _, mark := range []scan.Tokens{body[i : i+2], body[closer:min(end+1, len(body))]} {
				m.Blank(mark.Span())
				m.Gap(mark.Span(), "")
			}
		case strings.HasPrefix(next.Text, "v") && body.At(i+2).Is("fn", "struct", "enum", "mod", "async", "const"):
			m.Blank(body[i : i+2].Span()) // a visibility
		case needsName(body, i):
			m.Write(token.Start, "_")
		}
	}
}

// needsName reports whether a metavariable stands where the grammar takes only a name, as in `x.$field`.
func needsName(body scan.Tokens, dollar int) bool {
	before, after := body.At(dollar-1), body.At(dollar+2)
	namesAttribute := before.Is("[") && body.At(dollar-2).Is("#")
	namesStruct := after.Is("{") && body.At(dollar+3).Kind == scan.Word && body.At(dollar+4).Is(",", ":")
	return namesAttribute || namesStruct || body.At(dollar+1).Is("crate") || after.Is("!", ":", "<") ||
		before.Is(".", "::", "let", "mut", "struct", "enum", "mod", "type")
}
