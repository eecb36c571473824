package boolfile

import (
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
			at = rows.End
			lineStart = len(tokens)
			comments = append(comments, within...)
		case rest[0] == '\r' || rest[0] == '\n':
			lineStart = len(tokens)
			before = max(before, nextLine)
			if lineIsEmpty {
				before = blankLine
			}
			at++
			lineIsEmpty = true
			if strings.HasPrefix(rest, "\r\n") {
				at++
			}
		case rest[0] == '#' || strings.HasPrefix(rest, "//"):
			end := text.LineEnd(source, at)
			comments = append(comments, text.Span{Start: at, End: end})
			at = end
			lineIsEmpty = false
		default:
			s, length := scan(rest)
			if len(tokens)-lineStart > 2*maxSymbols {
				// Its statement is refused, so the rest of the line needs no memory.
				s, length = spelling{kind: tBad}, text.LineEnd(source, at)-at
			}
			if len(tokens) == cap(tokens) {
				// Append would grow a long list by a quarter at a time.
				tokens = slices.Grow(tokens, min(len(rest), len(tokens)))
			}
			if s.kind != tSpace {
				tokens = append(tokens, token{s, before, text.Span{Start: at, End: at + length}})
				before = sameLine
				lineIsEmpty = false
			}
			at += length
		}
	}
	markLets(source, tokens)
	return tokens, comments
}

var (
	greekList = text.Pattern(`^[ΣΠ] ?[mMdD]? ?\(`)
	command   = text.Pattern(`^\\(?:(?:left|right)[()\[\]]|[A-Za-z]+)`)
	nameIndex = text.Pattern(`^(?:(?:\[[0-9]+\])+|\{[\pL\pN+-]+\})`)
	nameRange = text.Pattern(`^\[ *[0-9]+ *(?::|\.\.) *[0-9]+ *\]`)
	// raisedPrime matches the ways in which LaTeX spells out a prime.
	raisedPrime = text.Pattern(`^\^(?:\\prime\b|'|\{ *(?:\\prime|') *\})`)
	// basedNumber matches the numbers of Verilog and C that are not decimal, such as 4'b0101 and 0x1F.
	basedNumber = text.Pattern(`^(?i:[0-9]+'s?(?:b[01xz_]+|[od][0-9_]+|h[0-9a-f_]+)|0b[01_]+|0x[0-9a-f_]+)\b`)
	verilogBit  = text.Pattern(`^(?i:1'[bodh][01])$`)
)

// longestSymbol is the length in bytes of the longest spelling that is no word or command.
const longestSymbol = 3

// lone has the commonest symbols, none of which starts a longer one.
var lone = func() (table [utf8.RuneSelf]spelling) {
	for _, c := range "()[]{}'+*,;" {
		table[c] = spellings[string(c)]
	}
	return table
}()

// scan returns the token that opens s, and its length.
func scan(s string) (spelling, int) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case r == '^':
		return scanCaret(s)
	case r < utf8.RuneSelf && lone[r].kind != tEnd:
		return lone[r], 1
	case unicode.IsSpace(r):
		return spelling{kind: tSpace}, size
	case '0' <= r && r <= '9':
		return scanNumber(s)
	case r == 'Σ' && greekList().MatchString(s):
		return spelling{kind: tSum}, size
	case r == 'Π' && greekList().MatchString(s):
		return spelling{kind: tProduct}, size
	case r == '_' || isLetter(r):
		length := wordLength(s)
		if operator, ok := spellings[strings.ToLower(s[:length])]; ok {
			return operator, length
		}
		if strings.HasPrefix(s[length:], "[") && s[length-1] != ']' {
			if bits := nameRange().FindString(s[length:]); bits != "" {
				return spelling{kind: tSlice}, length + len(bits)
			}
		}
		return spelling{kind: tWord}, length
	case r == '\\':
		if name := command().FindString(s); name != "" {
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

// scanCaret tells XOR from LaTeX's raised prime and from Verilog's XNOR. That is `^~` only before a blank: in `a ^~b`
// the tilde negates b.
func scanCaret(s string) (spelling, int) {
	if rest, found := strings.CutPrefix(s, "^~"); found && unicode.IsSpace(initial(rest)) {
		return spellings["~^"], len("^~")
	}
	if prime := raisedPrime().FindString(s); prime != "" {
		return spelling{kind: tPrime}, len(prime)
	}
	return spellings["^"], len("^")
}

// scanNumber takes a number in another base as one token, so that `1'b1` never reads as the product of 1' and b1.
func scanNumber(s string) (spelling, int) {
	rest := strings.TrimLeft(s, "0123456789")
	var based string
	if strings.ContainsRune("'bBxX", initial(rest)) {
		based = basedNumber().FindString(s)
	}
	switch {
	case based == "":
		return spelling{kind: tNumber}, len(s) - len(rest)
	case !verilogBit().MatchString(based):
		return spelling{kind: tBased}, len(based)
	case strings.HasSuffix(based, "1"):
		return spelling{kind: tTrue}, len(based)
	}
	return spelling{kind: tFalse}, len(based)
}

// isLetter leaves out the modifier apostrophe, which Unicode counts as a letter and people type as a prime.
func isLetter(r rune) bool { return unicode.IsLetter(r) && r != 'ʼ' }

func isDigit(r rune) bool { return unicode.IsDigit(r) || '₀' <= r && r <= '₉' }

// wordLength returns the length of the word that opens s. An index such as [0] or _{in} ends a word.
func wordLength(s string) int {
	for at, r := range s {
		if r == '[' || r == '{' && s[at-1] == '_' {
			return at + len(nameIndex().FindString(s[at:]))
		}
		if r != '_' && !isLetter(r) && !isDigit(r) && (!unicode.IsMark(r) || spellings[string(r)].kind == tPrime) {
			return at
		}
	}
	return len(s)
}
