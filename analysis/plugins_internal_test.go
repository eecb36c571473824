package analysis

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/engine"
)

// The plugins list the languages and the methods themselves, since they need them before a server runs.
func TestPluginsNameEveryLanguageAndMethod(t *testing.T) {
	t.Parallel()
	// Few CSV files are truth tables, so no plugin attaches to them.
	attached := slices.DeleteFunc(lang.IDs(), func(id string) bool { return id == "csv" })
	known, methods := fmt.Sprint(attached), fmt.Sprint(slices.Sorted(slices.Values(engine.Methods())))
	word := regexp.MustCompile(`"(?:onLanguage:)?([a-z-]+)"`)
	for _, c := range [][3]string{
		{"vscode/package.json", `"activationEvents": \[(.*?)\]`, known},
		{"vscode/package.json", `"boolsp.method".*?"enum": \[(.*?)\]`, methods},
		{"nvim/lsp/boolsp.lua", `filetypes = \{(.*?)\}`, known},
		{"nvim/lua/boolsp/options.lua", `@alias boolsp.Method (.*?)\n`, methods},
	} {
		content, err := os.ReadFile("../editors/" + c[0])
		list := regexp.MustCompile("(?s)" + c[1]).FindSubmatch(content)
		if list == nil {
			t.Fatalf("%s has no %s: %v", c[0], c[1], err)
		}
		var named []string
		for _, match := range word.FindAllSubmatch(list[1], -1) {
			// Neovim has a name of its own for C#.
			named = append(named, string(match[1]))
			if string(match[1]) == "cs" {
				named[len(named)-1] = "csharp"
			}
		}
		slices.Sort(named)
		if fmt.Sprint(named) != c[2] {
			t.Errorf("%s names %v, and not %s", c[0], named, c[2])
		}
	}
}
