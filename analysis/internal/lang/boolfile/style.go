package boolfile

import (
	"slices"
	"strings"
	"unicode"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var styles = map[family]logic.Style{
	textbook: {Or: " + ", NotAfter: "'", True: "1", False: "0"},
	logical:  logic.Symbols,
	bitwise:  {And: " & ", Or: " | ", NotBefore: "~", True: "1", False: "0"},
	words:    {And: " and ", Or: " or ", NotBefore: "not ", True: "true", False: "false"},
	symbols:  {And: " ∧ ", Or: " ∨ ", NotBefore: "¬", True: "1", False: "0"},
	latex:    {And: ` \land `, Or: ` \lor `, NotBefore: `\neg `, True: "1", False: "0"},
}

// Textbook returns the notation for variables that come from no statement.
func Textbook(variables []string) logic.Style {
	style := styles[textbook]
	if slices.ContainsFunc(variables, func(variable string) bool { return strings.Contains(variable, " ") }) {
		style.And = " · "
	} else if !mayTouch(variables) {
		style.And = " "
	}
	return style
}

// Unmistakable returns a style in which no product of the parameters reads as don't-cares or as one of the defined
// names.
func Unmistakable(style logic.Style, params, defined []string) logic.Style {
	spelled := func(name string) bool { return spells(params, name) }
	switch {
	case strings.TrimSpace(style.And) != "":
	case slices.Contains(params, "dc"):
		style.And = " · "
	case !mayTouch(params) || slices.ContainsFunc(defined, spelled):
		style.And = " "
	}
	return style
}

// spells reports whether a name is also a product of some of the variables.
func spells(variables []string, name string) bool {
	pieces := lettersOf(name)
	unknown := func(piece string) bool { return !slices.Contains(variables, piece) }
	return len(pieces) > 1 && !slices.ContainsFunc(pieces, unknown)
}

// IsName reports whether a text can name a variable or a function.
func IsName(word string) bool {
	tokens, _ := lex(word, 0)
	isWord := len(tokens) == 1 && tokens[0].kind == tWord && tokens[0].span == text.Span{End: len(word)}
	return isWord && !slices.Contains(keywords, word)
}

// style returns the notation of the statement: the first spelling of each operator that it has, and for the others one
// that goes with those.
func (s *statement) style(inputs []string) logic.Style {
	style := s.baseStyle()
	juxtaposed, touching := false, false
	for i, t := range slices.Backward(s.body) {
		spelled := s.text(t)
		switch {
		case t.kind == tBinary && t.op == logic.And:
			style.And = " " + spelled + " "
			if t.family == textbook && spelled[0] != '\\' && s.touches(i) {
				style.And = spelled
			}
		case t.kind == tBinary && t.op == logic.Or:
			style.Or = " " + spelled + " "
		case t.kind == tPrime && strings.HasSuffix(spelled, `\prime`):
			// Without its braces, the command would take in a letter that follows it.
			style.NotBefore, style.NotAfter = "", `^{\prime}`
		case t.kind == tPrime:
			style.NotBefore, style.NotAfter = "", spelled
		case t.kind == tOverline:
			style.NotBefore = spelled + "{"
			style.NotAfter = "}"
		case t.kind == tNot:
			style.NotBefore, style.NotAfter = spelled, ""
			if t.family == words || t.family == latex {
				style.NotBefore += " "
			}
		case t.kind == tName && i > 0 && (s.body[i-1].kind == tName || s.body[i-1].kind == tPrime):
			juxtaposed = true
			touching = touching || s.touches(i)
		}
	}
	if style.And == "" && (s.programming || juxtaposed && !touching || !s.file.mayTouch(inputs)) {
		style.And = " "
	}
	return style
}

func (s *statement) touches(i int) bool { return i > 0 && s.body[i-1].span.End == s.body[i].span.Start }

// baseStyle returns the style of the first binary operator that belongs to a family, else of the first NOT.
func (s *statement) baseStyle() logic.Style {
	for _, k := range []kind{tBinary, tNot} {
		for _, t := range s.body {
			if t.kind != k || t.family == anyFamily {
				continue
			}
			style := styles[t.family]
			if t.family == words && !strings.ContainsFunc(s.text(t), unicode.IsLower) {
				style.And = " AND "
				style.Or = " OR "
				style.NotBefore = "NOT "
			}
			return style
		}
	}
	return styles[textbook]
}

// mayTouch reports whether products of the variables can be written without spaces, and none then spells the name of a
// function of the file.
func (f *File) mayTouch(variables []string) bool {
	for _, variable := range variables {
		if slices.ContainsFunc(f.spellable[variable], func(name string) bool { return spells(variables, name) }) {
			return false
		}
	}
	return mayTouch(variables)
}

// mayTouch reports whether products of the variables can be written without spaces: each is a single letter, and no run
// of them spells a word of the language.
func mayTouch(variables []string) bool {
	var bare string
	for _, variable := range variables {
		if !isSingleLetter(variable) || strings.Contains(variable, "_") {
			return false
		}
		if len(variable) == 1 {
			bare += strings.ToLower(variable)
		}
	}
	// Before a bracket, d and c would open don't-cares.
	if d := slices.Index(variables, "d"); d >= 0 && d < slices.Index(variables, "c") {
		return false
	}
	return !slices.ContainsFunc([]string{"and", "or", "not", "true", "false"}, func(word string) bool {
		return strings.Trim(word, bare) == ""
	})
}
