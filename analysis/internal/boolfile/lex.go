package boolfile

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A gap is what parts a token from the one before.
type gap uint8

const (
	sameLine gap = iota
	nextLine
	blankLine // a line with nothing on it, not even a comment
)

type token struct {
	spelling
	gap  gap
	span text.Span
}

// lex reads from an offset to the end. It never fails: what it does not know becomes a tBad.
func lex(source string, at int) (tokens []token, comments []text.Span) {
	tokens = make([]token, 0, min(len(source)-at, 1<<14)/2+1)
	before, lineIsEmpty, lineStart := blankLine, true, 0
	for at < len(source) {
		rest := source[at:]
		switch {
		case (rest[0] == '\r' || rest[0] == '\n') && opensTable(source, tokens[lineStart:]):
			rows, within := skipRows(source, at)
			if rows.End > at {
				tokens = append(tokens, token{spelling{kind: tRows}, sameLine, rows})
			}
			at, lineStart, comments = rows.End, len(tokens), append(comments, within...)
		case rest[0] == '\r' || rest[0] == '\n':
			lineStart = len(tokens)
			if before = max(before, nextLine); lineIsEmpty {
				before = blankLine
			}
			if at, lineIsEmpty = at+1, true; strings.HasPrefix(rest, "\r\n") {
				at++
			}
		case rest[0] == '#' || strings.HasPrefix(rest, "//"):
			end := text.LineEnd(source, at)
			comments = append(comments, text.Span{Start: at, End: end})
			at, lineIsEmpty = end, false
		default:
			s, length := scan(rest)
			if len(tokens) == cap(tokens) {
				// Append would grow a long list by a quarter at a time.
				tokens = slices.Grow(tokens, min(len(rest), len(tokens)))
			}
			if s.kind != tSpace {
				tokens = append(tokens, token{s, before, text.Span{Start: at, End: at + length}})
				before, lineIsEmpty = sameLine, false
			}
			at += length
		}
	}
	return tokens, comments
}

var (
	greekList = regexp.MustCompile(`^[ΣΠ] ?[mMdD]? ?\(`)
	command   = regexp.MustCompile(`^\\(?:(?:left|right)[()\[\]]|[A-Za-z]+)`)
	nameIndex = regexp.MustCompile(`^(?:\[[0-9]+\]|\{[0-9]+\})`)
)

// longestSymbol is the length in bytes of the longest spelling that is no word or command.
const longestSymbol = 3

// lone has the commonest symbols, none of which starts a longer one.
var lone = func() (table [utf8.RuneSelf]spelling) {
	for _, c := range "()[]{}'+*,;^~" {
		table[c] = spellings[string(c)]
	}
	return table
}()

// scan returns the token that opens s, and its length.
func scan(s string) (spelling, int) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case r < utf8.RuneSelf && lone[r].kind != tEnd:
		return lone[r], 1
	case unicode.IsSpace(r):
		return spelling{kind: tSpace}, size
	case '0' <= r && r <= '9':
		return spelling{kind: tNumber}, len(s) - len(strings.TrimLeft(s, "0123456789"))
	case r == 'Σ' && greekList.MatchString(s):
		return spelling{kind: tSum}, size
	case r == 'Π' && greekList.MatchString(s):
		return spelling{kind: tProduct}, size
	case r == '_' || isLetter(r):
		length := wordLength(s)
		if operator, ok := spellings[strings.ToLower(s[:length])]; ok {
			return operator, length
		}
		return spelling{kind: tWord}, length
	case r == '\\':
		if name := command.FindString(s); name != "" {
			if known, ok := spellings[name]; ok {
				return known, len(name)
			}
			return spelling{kind: tBad}, len(name)
		}
	}
	for length := min(len(s), longestSymbol); length > 0; length-- {
		if symbol, ok := spellings[s[:length]]; ok {
			return symbol, length
		}
	}
	return spelling{kind: tBad}, size
}

// isLetter leaves out the modifier apostrophe, which Unicode counts as a letter and people type as a prime.
func isLetter(r rune) bool { return unicode.IsLetter(r) && r != 'ʼ' }

func isDigit(r rune) bool { return unicode.IsDigit(r) || '₀' <= r && r <= '₉' }

// wordLength returns the length of the word that opens s. An index such as [0] or _{10} ends a word.
func wordLength(s string) int {
	for at, r := range s {
		if r == '[' || r == '{' && s[at-1] == '_' {
			return at + len(nameIndex.FindString(s[at:]))
		}
		if r != '_' && !isLetter(r) && !isDigit(r) && (!unicode.IsMark(r) || spellings[string(r)].kind == tPrime) {
			return at
		}
	}
	return len(s)
}
