package python

import (
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/syntaxtest"
)

func TestErrors(t *testing.T) {
	syntaxtest.Run(t, Syntax, []syntaxtest.Case{{
		Name: "an error costs its statement",
		Source: `def f():
    x = 1 $ 2
    if a and b:
        g()
`,
		Conditions: []string{"a and b"},
		Gaps:       []string{"x = 1 $ 2"},
	}})
}
