// Package latex sets names, prose and tables for LaTeX. It needs only packages that every installation has.
//
// A user's text goes through Escape or Symbols and nowhere else, so that it never becomes a command.
package latex

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Symbols gives the signals of one formula their mathematics. The zero value is ready for use.
type Symbols struct {
	taken map[string]bool
	words bool // an input is set as a word
}

// Input is [Symbols.Name] for a signal that stands in products.
func (s *Symbols) Input(name string) string {
	math := s.Name(name)
	s.words = s.words || strings.HasPrefix(math, `\mathit`) || strings.HasPrefix(math, `\text`)
	return math
}

// Name returns the mathematics for a name. Of two that would look alike, as x1 and x_1 do, the second is set as text.
func (s *Symbols) Name(name string) string {
	math := mathName(name)
	if s.taken[math] {
		math = `\text{` + Escape(name) + "}"
	}
	if s.taken == nil {
		s.taken = map[string]bool{}
	}
	s.taken[math] = true
	return math
}

// Style returns the operators that go with the inputs: letters stand side by side, and words have a dot between them.
func (s *Symbols) Style() logic.Style {
	style := logic.Style{And: `\,`, Or: " + ", NotBefore: `\overline{`, NotAfter: "}", True: "1", False: "0"}
	if s.words {
		style.And = ` \cdot `
	}
	return style
}

var indexed = text.Pattern(`^(\pL+)(?:_?([0-9]+)|_\{([0-9]+)\}|\[([0-9]+)\])?$`)

// mathName sets a name of letters with its index lowered, and any other as text.
func mathName(name string) string {
	match := indexed().FindStringSubmatch(norm.NFKC.String(name))
	if match == nil {
		return `\text{` + Escape(name) + "}"
	}
	math := match[1]
	switch letters := []rune(math); {
	case len(letters) == 1 && greekCommand(letters[0]) != "":
		math = greekCommand(letters[0])
	case len(letters) < len(math):
		math = `\text{` + Escape(math) + "}"
	case len(letters) > 1:
		math = `\mathit{` + math + "}"
	}
	if index := match[2] + match[3] + match[4]; index != "" {
		math += "_{" + index + "}"
	}
	return math
}

// greekCommand returns the mathematics for a Greek letter, or "" for any other.
func greekCommand(r rune) string {
	lower := unicode.ToLower(r)
	name := text.GreekName(r)
	switch {
	case name == "":
		return ""
	case strings.ContainsRune("ΓΔΘΛΞΠΣΥΦΨΩ", r):
		return `\` + strings.ToUpper(name[:1]) + name[1:]
	case r != lower || r == 'ο':
		// LaTeX has no command for those that look like Latin letters.
		return `\mathrm{` + string([]rune("AB  EZH IK MN O P  T  X")[lower-'α']) + "}"
	}
	return `\` + name
}

// textCommands spells the characters that a backslash before them does not escape.
var textCommands = map[rune]string{
	'\\': `\textbackslash{}`,
	'^':  `\textasciicircum{}`,
	'~':  `\textasciitilde{}`,
	'<':  `\textless{}`,
	'>':  `\textgreater{}`,
	'|':  `\textbar{}`,
	'`':  "{`}", // after ! or ?, it would turn that upside down
	'-':  "{-}", // two would join in one dash
	'’':  "'",
	'′':  "'",
}

// mathCommands spells the signs of logic.
var mathCommands = map[rune]string{
	'¬': `\neg`, '∧': `\land`, '∨': `\lor`, '⊕': `\oplus`, '⊻': `\veebar`, '⊙': `\odot`, '↑': `\uparrow`,
	'↓': `\downarrow`, '→': `\to`, '⇒': `\Rightarrow`, '↔': `\leftrightarrow`, '⇔': `\Leftrightarrow`, '≡': `\equiv`,
	'⊤': `\top`, '⊥': `\bot`, '·': `\cdot`, '⋅': `\cdot`, '∑': `\Sigma`, '∏': `\Pi`, '×': `\times`, '✓': `\checkmark`,
}

// Escape returns LaTeX that shows a line of text as it is.
func Escape(line string) string {
	var out strings.Builder
	for _, r := range norm.NFKC.String(line) {
		switch {
		case strings.ContainsRune(`#$%&_{}`, r):
			out.WriteString(`\` + string(r))
		case textCommands[r] != "":
			out.WriteString(textCommands[r])
		case mathCommands[r] != "":
			out.WriteString("${" + mathCommands[r] + "}$")
		case greekCommand(r) != "":
			out.WriteString("$" + greekCommand(r) + "$")
		case unicode.IsGraphic(r):
			out.WriteRune(r)
		}
	}
	return out.String()
}
