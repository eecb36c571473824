package scan

import (
	"iter"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Tokens are those of a text, in order.
type Tokens []Token

// At returns a token, or one of kind None if there is no such index.
func (ts Tokens) At(i int) Token {
	if i < 0 || i >= len(ts) {
		return Token{}
	}
	return ts[i]
}

// Span returns the place from the first token to the last. There must be one.
func (ts Tokens) Span() text.Span { return text.Span{Start: ts[0].Start, End: ts[len(ts)-1].End()} }

// Pair finds the partners of the brackets. It must be called again after tokens are taken out.
//
// A round or square bracket that is not closed within its block has no partner, and does not upset the braces.
func (ts Tokens) Pair() {
	var open []int
	for i := range ts {
		ts[i].partner = 0
		if ts[i].Opens() {
			open = append(open, i)
		}
		if !ts[i].Closes() {
			continue
		}
		for ts[i].Is("}") && len(open) > 0 && !ts[open[len(open)-1]].Is("{") {
			open = open[:len(open)-1]
		}
		if last := len(open) - 1; last >= 0 && ts[i].Is("}") == ts[open[last]].Is("{") {
			opener := open[last]
			open = open[:last]
			ts[opener].partner, ts[i].partner = int32(i-opener), int32(opener-i)
		}
	}
}

// Partner returns the index of the other bracket of a pair. For any other token it returns i.
func (ts Tokens) Partner(i int) int {
	partner := i + int(ts.At(i).partner)
	if partner < 0 || partner >= len(ts) {
		return i
	}
	return partner
}

// Skip returns the index after a token, or after its partner if it opens a pair.
func (ts Tokens) Skip(i int) int { return max(i, ts.Partner(i)) + 1 }

// Inside returns the tokens between an opening bracket and its partner.
func (ts Tokens) Inside(opener int) Tokens { return ts[opener+1 : max(opener+1, ts.Partner(opener))] }

// Index returns that of the first token outside all pairs with one of the texts, or len(ts).
func (ts Tokens) Index(texts ...string) int {
	i := 0
	for i < len(ts) && !ts[i].Is(texts...) {
		i = ts.Skip(i)
	}
	return i
}

// Split yields the runs of tokens between the separators outside all pairs. It leaves out those that are empty.
func (ts Tokens) Split(separators ...string) iter.Seq[Tokens] {
	return func(yield func(Tokens) bool) {
		for rest := ts; len(rest) > 0; {
			end := rest.Index(separators...)
			if end > 0 && !yield(rest[:end]) {
				return
			}
			rest = rest[min(end+1, len(rest)):]
		}
	}
}
