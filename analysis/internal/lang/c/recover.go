package c

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/preproc"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var (
	fileLexicon = &scan.Lexicon{Literal: literalLength, Directives: true}
	lineLexicon = &scan.Lexicon{Literal: literalLength} // for the inside of a directive
)

// maxRawDelimiter is the standard's limit on the text between the quote and the bracket of R"x(…)x".
const maxRawDelimiter = 16

func literalLength(rest string) int {
	if strings.IndexByte(`"'RuUL`, rest[0]) < 0 {
		return 0
	}
	for _, prefix := range []string{`R"`, `u8R"`, `uR"`, `UR"`, `LR"`} {
		if after, ok := strings.CutPrefix(rest, prefix); ok {
			if delimiter, _, ok := strings.Cut(after[:min(len(after), maxRawDelimiter+1)], "("); ok {
				return scan.Through(rest, len(prefix), ")"+delimiter+`"`)
			}
		}
	}
	return scan.Quoted(rest)
}

func prepareCpp(p *treesitter.Patcher) { patchPreprocessing(p) }

// prepareC also patches GNU's statement expressions. The grammar of C takes a block only as an argument, so
// `x = ({ … })` becomes `x =_({ … })`.
func prepareC(p *treesitter.Patcher) {
	code := patchPreprocessing(p)
	for i, token := range code {
		before := code.At(i - 1)
		if token.Is("(") && code.At(i+1).Is("{") && before.Kind == scan.Symbol && before.End() < token.Start {
			p.Insert(token.Start-1, "_")
		}
	}
}

// patchPreprocessing patches what the preprocessor would have taken away. Nearly every real file has some of that,
// so it goes by the tokens and spares the parser the errors. It returns the tokens outside the directives.
func patchPreprocessing(p *treesitter.Patcher) scan.Tokens {
	source := p.Text()
	tokens := fileLexicon.Scan(source, text.Span{End: len(source)})
	for _, token := range tokens {
		if token.Kind == scan.Directive && strings.Contains(token.Text, "(") && isConditional(token) {
			patchHeaderNames(p, token)
		}
	}
	code := preproc.Flatten(p, tokens)
	patchDirectives(p, source, tokens, code)
	macroPatcher{p, code}.patch()
	return code
}

// patchDirectives mends the directives that are no part of a conditional group.
func patchDirectives(p *treesitter.Patcher, source string, tokens, code scan.Tokens) {
	next := 0 // in code
	for _, directive := range tokens {
		if directive.Kind != scan.Directive {
			continue
		}
		for next < len(code) && code[next].Start < directive.Start {
			next++
		}
		switch {
		case isConditional(directive):
		case withinStatement(code, next):
			p.Blank(directive.Span())
			p.Gap(directive.Span(), "")
		case strings.Contains(directive.Text, "/"):
			blankComments(p, source, directive)
		}
	}
}

func isConditional(directive scan.Token) bool {
	name := preproc.Name(directive)
	return strings.HasPrefix(name, "if") || strings.HasPrefix(name, "el") || name == "endif"
}

var headerName = text.Pattern(`\((?:<[\w./-]+>|"[\w./-]+"|\w+::\w+)\)`)

// patchHeaderNames makes a name of the argument in `#if __has_include(<file.h>)`.
func patchHeaderNames(p *treesitter.Patcher, directive scan.Token) {
	for _, match := range headerName().FindAllStringIndex(directive.Text, -1) {
		p.Write(directive.Start+match[0]+1, strings.Repeat("_", match[1]-match[0]-len("()")))
	}
}

// withinStatement reports whether a statement goes on across the place before a token.
func withinStatement(code scan.Tokens, next int) bool {
	before, after := code.At(next-1), code.At(next)
	if preproc.BetweenStatements(code[:next], after) {
		return before.Is("{") && code.At(next-2).Is("=")
	}
	// A word or a bracket may end a macro that needs no semicolon.
	mayEnd := before.Kind == scan.Word && !before.Is("else") || before.Is(":") ||
		before.Is(")") && !isControl(code.At(code.Partner(next-1)-1))
	return !mayEnd || continues(after)
}

func continues(t scan.Token) bool { return t.Kind == scan.Symbol && !t.Is("}") || t.Is("else") }

// blankComments blanks those in the middle of a directive, which the grammar takes for its end.
func blankComments(p *treesitter.Patcher, source string, directive scan.Token) {
	from := directive.Start
	for _, token := range lineLexicon.Scan(source, directive.Span()) {
		if between := (text.Span{Start: from, End: token.Start}); strings.Contains(text.Of(source, between), "/") {
			p.Blank(between)
		}
		if token.Kind == scan.Literal && strings.Contains(token.Text, "/*") {
			p.Write(token.Start, strings.ReplaceAll(token.Text, "/*", "/_"))
		}
		from = token.End()
	}
}
