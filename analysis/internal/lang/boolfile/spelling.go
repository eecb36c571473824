package boolfile

import "github.com/boolsp/boolsp/analysis/internal/logic"

type kind uint8

const (
	tEnd kind = iota
	tBad
	tSpace
	tWord
	tNumber
	tTrue
	tFalse
	tBinary
	tNot      // prefix
	tPrime    // postfix
	tOverline // prefix, with its operand in braces
	tOpen
	tClose
	tAssign
	tComma
	tSemicolon
	tDash // between the ends of a range
	tSum
	tProduct
	tRows  // all that follows the head of a table
	tSlice // a name with a range, as in op[6:0]
	tBased // a number that is not decimal
	tOrder // < <= > >=
	tQuestion
	tColon
	tLet

	// The kinds below replace others before an expression is parsed.
	tName
	tList
	tComparison
	tDontCare // the word dc
)

// The precedence levels of the binary operators, from the lowest.
const (
	levelIff = iota + 1
	levelImplies
	levelOr
	levelXor
	levelAnd
)

// A family is a set of spellings that go together.
type family uint8

const (
	anyFamily family = iota
	textbook
	logical
	bitwise
	words
	symbols
	latex
)

// A spelling is what a piece of text means.
type spelling struct {
	kind   kind
	op     logic.Op
	level  uint8
	family family
}

// spellings has the symbols, the LaTeX commands, and the words in lower case.
var spellings = func() map[string]spelling {
	table := map[string]spelling{}
	add := func(s spelling, byFamily map[family][]string) {
		for s.family = range byFamily {
			for _, written := range byFamily[s.family] {
				table[written] = s
			}
		}
	}
	type by = map[family][]string
	binary := func(op logic.Op, level uint8) spelling { return spelling{kind: tBinary, op: op, level: level} }
	add(binary(logic.And, levelAnd), by{
		textbook: {"*", "·", "⋅", ".", `\cdot`},
		logical:  {"&&"},
		bitwise:  {"&"},
		words:    {"and"},
		symbols:  {"∧", `/\`},
		latex:    {`\land`, `\wedge`},
	})
	add(binary(logic.Nand, levelAnd), by{words: {"nand"}, symbols: {"↑"}})
	add(binary(logic.Xor, levelXor), by{anyFamily: {"^", "⊕", `\oplus`}, words: {"xor"}, symbols: {"⊻"}})
	add(binary(logic.Xnor, levelXor), by{anyFamily: {"⊙", `\odot`, "~^"}, words: {"xnor"}})
	add(binary(logic.Or, levelOr), by{
		textbook: {"+"},
		logical:  {"||"},
		bitwise:  {"|"},
		words:    {"or"},
		symbols:  {"∨", `\/`},
		latex:    {`\lor`, `\vee`},
	})
	add(binary(logic.Nor, levelOr), by{words: {"nor"}, symbols: {"↓"}})
	add(binary(logic.Implies, levelImplies), by{
		anyFamily: {"->", "=>"},
		words:     {"implies"},
		symbols:   {"→", "⇒"},
		latex:     {`\to`, `\rightarrow`, `\Rightarrow`, `\implies`},
	})
	add(binary(logic.Xnor, levelIff), by{
		anyFamily: {"<->", "<=>", "=="},
		words:     {"iff"},
		symbols:   {"↔", "⇔", "≡"},
		latex:     {`\leftrightarrow`, `\Leftrightarrow`, `\iff`, `\equiv`},
	})
	add(binary(logic.Xor, levelIff), by{anyFamily: {"!="}})
	add(spelling{kind: tNot}, by{
		logical: {"!"},
		bitwise: {"~"},
		words:   {"not"},
		symbols: {"¬"},
		latex:   {`\neg`, `\lnot`},
	})
	for k, written := range map[kind][]string{
		tPrime:     {"'", "’", "‘", "′", "ʼ", "\u0305", "\u0304"},
		tOverline:  {`\overline`, `\bar`},
		tTrue:      {"true", "⊤", `\top`},
		tFalse:     {"false", "⊥", `\bot`},
		tOpen:      {"(", "[", "{", `\left(`, `\left[`},
		tClose:     {")", "]", "}", `\right)`, `\right]`},
		tAssign:    {"=", "&="},
		tComma:     {","},
		tSemicolon: {";"},
		tDash:      {"-", "–", ".."},
		tOrder:     {"<", "<=", "≤", ">", ">=", "≥"},
		tQuestion:  {"?"},
		tColon:     {":"},
		tSum:       {"∑", `\sum`, `\Sigma`},
		tProduct:   {"∏", `\prod`, `\Pi`},
		tSpace:     {`\,`, `\;`, `\quad`, "\u200B", "\uFEFF"},
	} {
		add(spelling{kind: k}, by{anyFamily: written})
	}
	return table
}()

// programming reports whether a spelling puts its statement in programming style, where words are whole names.
func programming(s spelling, written string) bool {
	return s.family == logical || s.family == words || s.family == bitwise && written != "~"
}
