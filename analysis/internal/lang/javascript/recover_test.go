package javascript

import (
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/syntaxtest"
)

func TestTypeScriptPatches(t *testing.T) {
	syntaxtest.Run(t, SyntaxTypeScript, []syntaxtest.Case{{
		Name:       "assertion",
		Source:     "if (a && x! || b[0]! > 1) g();",
		Conditions: []string{"«a && x!» || b[0]! > 1"},
	}, {
		Name:       "assertions in a chain",
		Source:     "if (a && f!(x)!.y!) g();",
		Conditions: []string{"a && f!(x)!.y!"},
	}, {
		Name:       "cast",
		Source:     "if (a && b as T || c && d satisfies U) g();",
		Conditions: []string{"«a && b as T» || «c && d satisfies U»"},
	}, {
		Name:       "brackets are kept",
		Source:     "if ((a && b)! || c) g();",
		Conditions: []string{"(a && b)! || c"},
	}})
}

func TestTSXPatches(t *testing.T) {
	syntaxtest.Run(t, SyntaxTSX, []syntaxtest.Case{{
		Name:       "assertion",
		Source:     "const e = <p>{a && x!}</p>;",
		Conditions: []string{"a && x!"},
	}})
}
