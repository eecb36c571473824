package infix

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Syntax describes the expressions of a language.
type Syntax struct {
	InWords  string     // the characters of words and numbers, beside letters, digits and _
	Symbols  []string   // those of several characters, the longest first
	Levels   [][]string // the binary operators by precedence, from the loosest. A ? comes before them all.
	Prefixes []string
	// Gates are the names whose arguments are expressions, as in `all(a, b)`. Those of other names are not read.
	Gates []string
	// Marks are the names that take a word with or without brackets, as in `defined A`.
	Marks      []string
	OnePrefix  bool // a prefix operator cannot follow another
	NoBrackets bool // brackets do not group
	// Escapes makes a backslash open a word that runs up to the next blank.
	Escapes bool
	// MaxOperands is the most names and numbers in an expression, or 0 for as many as a condition can have.
	MaxOperands int
}

// A Token is a word, a number, a quotation or a symbol.
type Token struct {
	Text  string
	Start int
	Word  bool // or a number
	// Closer is the index of the token that closes this one, if it is a bracket that is closed.
	Closer int
}

// Span returns the place of the token.
func (t Token) Span() text.Span { return text.Span{Start: t.Start, End: t.Start + len(t.Text)} }

func (s *Syntax) inWord(c byte) bool {
	letter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
	return letter || '0' <= c && c <= '9' || c == '_' || strings.IndexByte(s.InWords, c) >= 0
}

// Scan splits a region into tokens and comments. A backslash before a line break is white space.
func (s *Syntax) Scan(source string, region text.Span) (tokens []Token, comments []text.Span) {
	var open []int // the brackets that are not closed yet
	for at := region.Start; at < region.End; {
		rest := source[at:region.End]
		length, comment := s.measure(rest)
		if comment {
			comments = append(comments, text.Span{Start: at, End: at + length})
		} else if !startsWithSpace(rest) {
			switch rest[0] {
			case '(', '[', '{':
				open = append(open, len(tokens))
			case ')', ']', '}':
				if last := len(open) - 1; last >= 0 {
					tokens[open[last]].Closer = len(tokens)
					open = open[:last]
				}
			}
			isWord := s.inWord(rest[0]) || s.Escapes && rest[0] == '\\'
			tokens = append(tokens, Token{Text: rest[:length], Start: at, Word: isWord})
		}
		at += length
	}
	return tokens, comments
}

func startsWithSpace(rest string) bool {
	continuesLine := strings.HasPrefix(rest, "\\\n") || strings.HasPrefix(rest, "\\\r")
	return rest[0] <= ' ' || continuesLine || strings.HasPrefix(rest, text.BOM)
}

// measure returns the length of the token, comment or blank that a text starts with.
func (s *Syntax) measure(rest string) (length int, comment bool) {
	switch c := rest[0]; {
	case c <= ' ':
		return 1, false
	case s.inWord(c):
		for length < len(rest) && s.inWord(rest[length]) {
			length++
		}
		return length, false
	case c == '\\' && s.Escapes:
		for length < len(rest) && rest[length] > ' ' {
			length++
		}
		return length, false
	case strings.HasPrefix(rest, "//"):
		return text.LineEnd(rest, 0), true
	case strings.HasPrefix(rest, "/*"):
		if end := strings.Index(rest[2:], "*/"); end >= 0 {
			return end + len("/**/"), true
		}
		return len(rest), true
	case strings.HasPrefix(rest, text.BOM):
		return len(text.BOM), false
	case c == '"' || c == '\'':
		return quotationLength(rest), false
	case len(rest) > 1 && rest[1] > ' ' && !s.inWord(rest[1]):
		for _, symbol := range s.Symbols {
			if symbol[0] == c && strings.HasPrefix(rest, symbol) {
				return len(symbol), false
			}
		}
	}
	return 1, false
}

// quotationLength returns the length of the string or character that a text starts with. One that is not closed ends
// with its line.
func quotationLength(rest string) int {
	at := 1
	for at < len(rest) && rest[at] != rest[0] && rest[at] != '\n' && rest[at] != '\r' {
		if rest[at] == '\\' {
			at++
		}
		at++
	}
	return min(at+1, len(rest))
}
