package boolfile

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

var keywords = []string{"vars", "assume", "assert", "share", "table"}

// keyword returns the keyword that opens the tokens, or "". A keyword that is used as a name is none.
func keyword(source string, tokens []token) string {
	word := text.Of(source, tokens[0].span)
	if !slices.Contains(keywords, word) || headerLength(tokens) > 0 {
		return ""
	}
	if len(tokens) > 1 && tokens[1].gap == sameLine && (tokens[1].kind == tBinary || tokens[1].kind == tPrime) {
		return ""
	}
	return word
}

// headerLength returns the number of tokens in a leading `name =` or `name(a, b) =`, with the `let` and the NOT
// before it, or 0.
func headerLength(tokens []token) int {
	at := prefixLength(tokens)
	if len(tokens) < at+2 || !isNamed(tokens[at]) {
		return 0
	}
	at++
	if tokens[at].kind == tOpen {
		for at++; at < len(tokens) && (isNamed(tokens[at]) || tokens[at].kind == tComma); {
			at++
		}
		if at == len(tokens) || tokens[at].kind != tClose {
			return 0
		}
		at++
	}
	if at < len(tokens) && tokens[at].kind == tAssign {
		return at + 1
	}
	return 0
}

// isNamed reports whether a token is a word, with or without a range.
func isNamed(t token) bool { return t.kind == tWord || t.kind == tSlice }

// split parts the tokens into statements. A line that can only open a statement always does, and a bracket that is
// never closed joins no lines, so a half-typed line leaves the others as they are.
func split(source string, tokens []token) (statements [][]token) {
	opens := func(i int) bool {
		return tokens[i].gap != sameLine && (headerLength(tokens[i:]) > 0 || keyword(source, tokens[i:]) != "")
	}
	closer := make([]int32, len(tokens))
	var unclosed []int
	for i, t := range tokens {
		if opens(i) {
			unclosed = unclosed[:0]
		}
		if last := len(unclosed) - 1; t.kind == tClose && last >= 0 {
			closer[unclosed[last]] = int32(i)
			unclosed = unclosed[:last]
		} else if t.kind == tOpen {
			unclosed = append(unclosed, i)
		}
	}
	start, bracketed, inTable := 0, -1, false
	for i, t := range tokens {
		if i > 0 && (opens(i) || inTable && t.gap != sameLine || i > bracketed && !continues(tokens[i-1], tokens[i:])) {
			statements = append(statements, tokens[start:i])
			start = i
		}
		if i == start {
			inTable = keyword(source, tokens[i:]) == "table"
		}
		bracketed = max(bracketed, int(closer[i]))
	}
	if start < len(tokens) {
		statements = append(statements, tokens[start:])
	}
	return statements
}

// continues reports whether the first of the tokens, which is outside brackets, belongs to the statement of the one
// before.
func continues(before token, tokens []token) bool {
	switch t := tokens[0]; {
	case t.gap == sameLine || isInfix(t):
		return true
	case t.gap == blankLine:
		return false
	}
	return isInfix(before) || before.kind == tAssign || before.kind == tComma && onlyNames(tokens)
}

func isInfix(t token) bool {
	return t.kind == tBinary || t.kind == tQuestion || t.kind == tColon
}

// onlyNames reports whether the line that the tokens open could be the rest of a `vars`.
func onlyNames(tokens []token) bool {
	for i, t := range tokens {
		if i > 0 && t.gap != sameLine {
			break
		}
		if !isNamed(t) && t.kind != tComma {
			return false
		}
	}
	return true
}

// openEnds are what half-typed neighbours leave open, and what could take in part of a statement after an edit.
type openEnds struct {
	comma  bool // ends the line before, and takes a line of mere names
	assign bool // starts the next statement, and takes a line that could be a header
	binary bool // starts the next statement, which only a table does not take in
}

func openEndsAt(statements [][]token, i int) openEnds {
	return openEnds{
		comma:  i > 0 && statements[i-1][len(statements[i-1])-1].kind == tComma && statements[i][0].gap != blankLine,
		assign: i+1 < len(statements) && statements[i+1][0].kind == tAssign,
		binary: i+1 < len(statements) && isInfix(statements[i+1][0]),
	}
}

// spare reports whether the tokens are one statement, and stay one between the open ends.
func (l openEnds) spare(source string, tokens []token) bool {
	if l.binary || l.comma && onlyNames(tokens) {
		return false
	}
	whole := len(tokens)
	if l.assign {
		tokens = append(slices.Clip(tokens), token{spelling: spelling{kind: tAssign}, gap: blankLine})
	}
	statements := split(source, tokens)
	return len(statements) > 0 && len(statements[0]) == whole
}
