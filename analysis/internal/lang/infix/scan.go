package infix

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Syntax describes the expressions of a language. Its lists are separated by spaces.
type Syntax struct {
	InWords  string   // the characters of words and numbers, beside letters, digits and _
	Symbols  string   // those of several characters, the longest first
	Levels   []string // the binary operators, from the loosest. A ? comes before them all.
	Prefixes string
	// Gates are the names whose arguments are expressions, and Marks those that take a word with or without brackets.
	// The arguments of other names are not read.
	Gates, Marks string
	OnePrefix    bool // a prefix operator cannot follow another
	NoBrackets   bool // brackets do not group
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
	return c == '_' || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z' || strings.IndexByte(s.InWords, c) >= 0
}

// Scan splits a region into tokens and comments. A backslash before a line break is white space.
func (s *Syntax) Scan(source string, region text.Span) (tokens []Token, comments []text.Span) {
	var open []int
	for at := region.Start; at < region.End; {
		rest := source[at:region.End]
		length, comment := s.measure(rest)
		switch c := rest[0]; {
		case comment:
			comments = append(comments, text.Span{Start: at, End: at + length})
		case c <= ' ' || strings.HasPrefix(rest, "\\\n") || strings.HasPrefix(rest, "\\\r") || strings.HasPrefix(rest, text.BOM):
		default:
			if last := len(open) - 1; c == '(' || c == '[' || c == '{' {
				open = append(open, len(tokens))
			} else if last >= 0 && (c == ')' || c == ']' || c == '}') {
				tokens[open[last]].Closer, open = len(tokens), open[:last]
			}
			tokens = append(tokens, Token{Text: rest[:length], Start: at, Word: s.inWord(c)})
		}
		at += length
	}
	return tokens, comments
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
		for length = 1; length < len(rest) && rest[length] != c && rest[length] != '\n' && rest[length] != '\r'; length++ {
			if rest[length] == '\\' {
				length++
			}
		}
		return min(length+1, len(rest)), false
	case len(rest) > 1 && rest[1] > ' ' && !s.inWord(rest[1]) && strings.Contains(s.Symbols, rest[:2]):
		for symbol := range strings.FieldsSeq(s.Symbols) {
			if strings.HasPrefix(rest, symbol) {
				return len(symbol), false
			}
		}
	}
	return 1, false
}
