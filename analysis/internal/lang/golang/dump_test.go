package golang

import (
	"os"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang"
)

// The page on the architecture follows one function through the analysis. Its dump has to be the real one.
func TestTheDocumentedDumpIsTrue(t *testing.T) {
	page, err := os.ReadFile("../../../../docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	_, rest, _ := strings.Cut(string(page), "```go\n")
	function, _, _ := strings.Cut(rest, "```")
	source := "package p\ntype Order struct{ rush bool }\nfunc log(*Order)\n" + function

	f, _ := parse(lang.Source{Text: source, Store: &lang.Store{}, Pure: func(string) bool { return false }})
	decls := f.source.File.Decls
	dump := f.lower(decls[len(decls)-1]).Finish()[0].Dump(source)
	if !strings.Contains(string(page), "```text\n"+dump+"```") {
		t.Errorf("the page does not have this dump:\n%s", dump)
	}
}
