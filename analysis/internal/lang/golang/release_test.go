package golang

import (
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A scan releases f, and the memory of that goes to g. The condition of f must be there for the editor all the same.
func TestAReleasedFunctionIsLoweredAgain(t *testing.T) {
	const source = `package p
func f(a, b bool) bool { return a && b }
func g(c, d bool) bool { return c && (c || d) }
`
	input := lang.Source{Text: source, Store: &lang.Store{}, Pure: func(string) bool { return false }}
	file, err := frontend{}.Parse(t.Context(), input)
	if err != nil {
		t.Fatal(err)
	}
	all := text.Span{End: len(source)}
	for round := range 2 {
		for range 2 {
			if scan := file.Scan(t.Context(), all); scan.Conditions != 2 || len(scan.Candidates) != 1 {
				t.Errorf("round %d: %d conditions and %d candidates", round, scan.Conditions, len(scan.Candidates))
			}
		}
		conditions := file.Touching(t.Context(), all)
		if len(conditions) != 2 || text.Of(source, conditions[0].Extent) != "a && b" {
			t.Errorf("round %d: the conditions are %v", round, conditions)
		}
	}
}
