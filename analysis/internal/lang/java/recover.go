package java

import (
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var lexicon = &scan.Lexicon{Literal: scan.Quoted}

// maxPattern is the most bytes of a pattern that are patched.
const maxPattern = 400

// inspect patches the record patterns that the grammar lacks, those whose type has a dot in it:
// `Shape.Point(int x)` becomes `Shape_Point(int x)`.
func inspect(p *treesitter.Patcher, n treesitter.Node) {
	if kind := n.Kind(); kind != "instanceof" && kind != "case" || !p.SawErrors() {
		return
	}
	start := n.Span().End
	tokens := lexicon.Scan(p.Source, text.Span{Start: start, End: min(len(p.Source), start+maxPattern)})
	opener := 0
	for tokens.At(opener).Kind == scan.Word && !tokens[opener].Is("when") || tokens.At(opener).Is(".") {
		opener++
	}
	if opener == 0 || !tokens.At(opener).Is("(") || tokens.Partner(opener) == opener {
		return
	}
	for i, token := range tokens[:tokens.Partner(opener)] {
		if token.Is(".") && namesRecord(tokens, i) {
			p.Write(token.Start, "_")
		}
	}
}

// namesRecord reports whether a dot is in a name that is followed by a bracket.
func namesRecord(tokens scan.Tokens, dot int) bool {
	for tokens.At(dot).Is(".") {
		dot += 2
	}
	return tokens.At(dot).Is("(")
}
