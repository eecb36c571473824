package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

var keywordDetails = map[string]string{
	"vars":   "declare variables and their order",
	"let":    "name a helper that is no output",
	"assume": "make the other cases don't-cares, from here on",
	"assert": "check that a formula always holds",
	"share":  "minimize functions together",
	"table":  "give functions by rows",
	"else":   "the value where no row gives one",
	"end":    "close the table",
}

// Completions returns what may be typed at an offset. The span of each is the start of a word that it replaces. A word
// that is finished as it stands gets none.
func (f *File) Completions(offset int) []Symbol {
	s, all := f.candidates(offset)
	if len(all) == 0 || f.isFinished(s, all[0].Span, all) {
		return nil
	}
	return all
}

// withoutRange returns `op` for `op[6:0]`, and any other name as it is.
func withoutRange(name string) string {
	if strings.ContainsAny(name, ":.") {
		return baseName(name)
	}
	return name
}

// candidates returns the statement at an offset, and the names and keywords that may stand there.
func (f *File) candidates(offset int) (s *statement, all []Symbol) {
	lineStart := text.LineStart(f.source, offset)
	before := strings.TrimRightFunc(f.source[lineStart:offset], func(r rune) bool { return inWord(r, 0) })
	word := text.Span{Start: lineStart + len(before), End: offset}
	opensLine := strings.TrimFunc(before, isBlank) == ""
	if slices.ContainsFunc(f.comments, func(c text.Span) bool { return c.Start < offset && offset <= c.End }) ||
		strings.IndexAny(text.Of(f.source, word), "0123456789") == 0 {
		return nil, nil
	}
	seen := map[string]bool{}
	suggest := func(kind Kind, detail string, names ...string) {
		for _, name := range names {
			if !seen[name] {
				if kind == kindKeyword {
					detail = keywordDetails[name]
				}
				all = append(all, Symbol{Name: name, Kind: kind, Detail: detail, Span: word})
				seen[name] = true
			}
		}
	}
	s, above := &statement{span: word}, f.statements
	if i := slices.IndexFunc(above, func(s *statement) bool { return s.span.End >= lineStart }); i >= 0 {
		above = above[:i]
		if f.statements[i].span.Start <= offset {
			s = f.statements[i]
		}
	}
	switch {
	case s.keyword == "table" && s.span.Start < lineStart:
		if opensLine && strings.HasPrefix(text.Of(f.source, word), "e") {
			suggest(kindKeyword, "", "else", "end")
		}
		return s, all
	case s.keyword == "share":
		above = f.statements
	case s.hasParams() && s.keyword == "" && offset > s.paramsEnd:
		for _, name := range s.spelled(s.declares) {
			suggest(kindParameter, "", withoutRange(name))
		}
	default:
		for _, u := range f.index().uses {
			if !u.symbol.function && !text.Touch(u.span, word) && (!u.parameter || s.keyword != "" || s.hasParams()) {
				suggest(kindVariable, "", u.symbol.name)
			}
		}
	}
	for i := 0; i < len(above) && s.keyword != "vars" && s.keyword != "table"; i++ {
		for _, name := range above[i].spelled(above[i].defines) {
			suggest(kindFunction, f.signatureOf(name), withoutRange(name))
		}
	}
	if opensLine && s.span.Start >= lineStart {
		suggest(kindKeyword, "", keywords...)
		suggest(kindKeyword, "", "let")
	}
	return s, all
}
