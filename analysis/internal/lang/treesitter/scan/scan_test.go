package scan

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

func tokensOf(lexicon Lexicon, source string) Tokens {
	lexicon.Literal = Quoted
	return lexicon.Scan(source, text.Span{End: len(source)})
}

func texts(tokens Tokens) (all []string) {
	for _, token := range tokens {
		all = append(all, token.Text)
	}
	return all
}

func TestScan(t *testing.T) {
	tests := []struct {
		lexicon Lexicon
		source  string
		want    []string
	}{
		{Lexicon{}, `a&&!b "x\"y" '}' 1'000.5f`, []string{"a", "&&", "!", "b", `"x\"y"`, "'}'", "1'000.5f"}},
		{Lexicon{}, "a /* /* */ b // c\n\"open\nd", []string{"a", "b", `"open`, "d"}},
		{Lexicon{NestedComments: true}, "a /* /* */ b */ c", []string{"a", "c"}},
		{Lexicon{Directives: true}, " #if a \\\n /*\n*/ b // c\nd # e", []string{"#if a \\\n /*\n*/ b", "d", "#", "e"}},
	}
	for _, test := range tests {
		if diff := cmp.Diff(test.want, texts(tokensOf(test.lexicon, test.source))); diff != "" {
			t.Errorf("%q: %s", test.source, diff)
		}
	}
}

func TestUnclosedBracketLeavesTheBracesPaired(t *testing.T) {
	tokens := tokensOf(Lexicon{}, "{ f(a; g[0]; } x")
	var statements [][]string
	for statement := range tokens.Inside(0).Split(";") {
		statements = append(statements, texts(statement))
	}
	if diff := cmp.Diff([][]string{{"f", "(", "a"}, {"g", "[", "0", "]"}}, statements); diff != "" {
		t.Error(diff)
	}
}
