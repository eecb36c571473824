//go:build cgo

package treesitter_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/smacker/go-tree-sitter/c"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/syntaxtest"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// newSyntax returns that of C without any source patches.
func newSyntax() *treesitter.Syntax {
	return &treesitter.Syntax{
		Grammar:    treesitter.Bundled(c.GetLanguage),
		Statements: []string{"*_statement", "declaration", "function_definition"},
	}
}

func find(tree *treesitter.Tree, kind string) treesitter.Node {
	found := tree.Root().None()
	tree.Root().Walk(func(n treesitter.Node) bool {
		if !found.Exists() && n.Kind() == kind {
			found = n
		}
		return true
	})
	return found
}

func outline(tree *treesitter.Tree) (lines []string) {
	tree.Root().Walk(func(n treesitter.Node) bool {
		lines = append(lines, fmt.Sprint(n.Slot(), n.Kind(), n.Span(), n.Size()))
		return true
	})
	return lines
}

func TestNodes(t *testing.T) {
	tree := syntaxtest.Parse(t, newSyntax(), "int x = a /* why */ && g(b, c);")
	and := find(tree, "binary_expression")
	arguments := and.Last().Field("arguments")
	got := []string{
		and.First().Text(), and.Operator().Kind(), and.Last().Slot(), and.Parent().Kind(),
		arguments.First().Next().Text(), arguments.Last().Prev().Text(), text.Of(tree.Source, tree.Comments[0]),
		and.Field("missing").First().Text(),
	}
	want := []string{"a", "&&", "right", "init_declarator", "c", "b", "/* why */", ""}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestVersionsGiveTheTreeOfAFreshParse(t *testing.T) {
	parser, syntax := treesitter.NewParser(), newSyntax()
	var group sync.WaitGroup
	for worker := range 8 {
		group.Go(func() {
			for _, condition := range []string{"a && b", "a || b", "a ||\n(b && c)", "a", "a"} {
				source := "int f() {\n  if (" + condition + ") g();\n  return 0;\n}\n"
				tree, err := parser.Parse(t.Context(), fmt.Sprint(worker/2), syntax, source)
				if err != nil {
					t.Error(err)
					return
				}
				if diff := cmp.Diff(outline(syntaxtest.Parse(t, syntax, source)), outline(tree)); diff != "" {
					t.Errorf("%q: %s", condition, diff)
				}
			}
		})
	}
	group.Wait()
}

func TestCancelledParse(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := newSyntax().Parse(ctx, strings.Repeat("int x = a && b;\n", 200_000))
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestDeepTreeIsCutOff(t *testing.T) {
	const depth = 5000
	tree := syntaxtest.Parse(t, newSyntax(), "int x = "+strings.Repeat("(", depth)+"a"+strings.Repeat(")", depth)+";")
	if tree.Deep == nil || len(tree.Gaps) != 1 || tree.Gaps[0].Unread == "" {
		t.Errorf("deep: %v, gaps: %v", tree.Deep, tree.Gaps)
	}
}

func TestPathsJoinAfterWhatAGapGoverns(t *testing.T) {
	syntax := newSyntax()
	syntax.Prepare = func(p *treesitter.Patcher) {
		for at := range p.Find("MAYBE") {
			span := text.Span{Start: at, End: at + len("MAYBE")}
			p.Blank(span)
			p.Gap(span, "no condition is here, so this is dropped")
		}
	}
	const head = "void f() { MAYBE return;"
	want := []treesitter.Gap{{Span: text.Span{Start: 11, End: 16}}, {Span: text.At(len(head))}}
	if diff := cmp.Diff(want, syntaxtest.Parse(t, syntax, head+" g(); }").Gaps); diff != "" {
		t.Error(diff)
	}
}

func TestPatchesAreRestoredInTheTree(t *testing.T) {
	syntax := newSyntax()
	syntax.Inspect = func(p *treesitter.Patcher, n treesitter.Node) {
		switch n.Kind() {
		case "cast_expression":
			p.UnwrapFalseCast(n, n.Field("type"), "parenthesized_expression")
		case "<":
			p.Substitute(n, ">")
		}
	}
	and := find(syntaxtest.Parse(t, syntax, "int x = z || (a) && b < 1;"), "binary_expression").Last()
	brackets := and.First()
	got := []string{and.Text(), brackets.Kind(), brackets.Slot(), brackets.First().Text(), and.Last().Operator().Kind()}
	if diff := cmp.Diff([]string{"(a) && b < 1", "parenthesized_expression", "left", "a", "<"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestRepairsEnd(t *testing.T) {
	syntax, rounds := newSyntax(), 0
	syntax.Inspect = func(p *treesitter.Patcher, n treesitter.Node) {
		if n.Kind() == "number_literal" {
			rounds++
			p.Write(n.Span().Start, fmt.Sprint(rounds%2+2))
		}
	}
	tree := syntaxtest.Parse(t, syntax, "int x = a && 1; int y;")
	first := text.Span{End: len("int x = a && 1;")}
	if len(tree.Gaps) != 1 || tree.Gaps[0].Span != first || tree.Gaps[0].Unread == "" {
		t.Errorf("after %d rounds the gaps are %v", rounds, tree.Gaps)
	}
}

func TestIsolationKeepsTheBlocksAroundAnError(t *testing.T) {
	const broken = "x = (do while;"
	syntax := newSyntax()
	syntax.Isolation = &treesitter.Isolation{
		Lexicon: &scan.Lexicon{Literal: scan.Quoted},
		Frames:  []string{"void f() { %s }"},
	}
	tree := syntaxtest.Parse(t, syntax, "void f() { while (a) { "+broken+" if (b) g(); } }")
	spans := slices.DeleteFunc(tree.Gaps, func(g treesitter.Gap) bool { return g.Span.Start == g.Span.End })
	if len(tree.Errors) > 0 || len(spans) != 1 || text.Of(tree.Source, spans[0].Span) != broken {
		t.Errorf("errors: %v, gaps: %v", tree.Errors, spans)
	}
}

func TestHeaderIsThatOfTheModule(t *testing.T) {
	list := exec.CommandContext(t.Context(), "go", "list", "-f", "{{.Dir}}", "github.com/smacker/go-tree-sitter")
	dir, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	original := filepath.Join(string(bytes.TrimSpace(dir)), "api.h")
	want, err := os.ReadFile(original)
	if err != nil {
		t.Fatal(err)
	}
	got, err := os.ReadFile("upstream/api.h")
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(got, want) {
		t.Errorf("upstream/api.h is out of date; copy %s", original)
	}
}
