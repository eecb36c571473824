// Package syntaxtest checks what the source patches of a language make of a text.
package syntaxtest

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Case is a text with what its tree must show.
type Case struct {
	Name, Source string
	// Conditions are the outermost ANDs and ORs that touch no gap. An operand that is one too stands in «», as in
	// `a || «a && b»`.
	Conditions []string
	Gaps       []string // the texts of those that are neither empty nor unread
	Unread     []string
}

// Run checks each case, and then that no cut in its text leads to a tree that is out of order.
func Run(t *testing.T, syntax *treesitter.Syntax, cases []Case) {
	t.Helper()
	if !treesitter.Available {
		t.Skip(treesitter.ErrUnavailable)
	}
	for _, want := range cases {
		t.Run(want.Name, func(t *testing.T) {
			got := observe(Parse(t, syntax, want.Source))
			got.Name = want.Name
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("(-want +got)\n%s", diff)
			}
			const stride = 3
			for at := 0; at < len(want.Source); at += stride {
				Parse(t, syntax, want.Source[:at])
				Parse(t, syntax, want.Source[:at]+want.Source[at+1:])
			}
		})
	}
}

// Parse returns the tree of a text, having checked that its nodes nest and its gaps are sorted and disjoint.
func Parse(t *testing.T, syntax *treesitter.Syntax, source string) *treesitter.Tree {
	t.Helper()
	tree, err := syntax.Parse(t.Context(), source)
	if err != nil {
		t.Fatal(err)
	}
	tree.Root().Walk(func(n treesitter.Node) bool {
		if n != tree.Root() && n.Text() != "" && !text.Within(n.Span(), n.Parent().Span()) {
			t.Errorf("in %q the node %q is not within its parent %q", source, n.Text(), n.Parent().Text())
		}
		return true
	})
	end := 0
	for _, gap := range tree.Gaps {
		if gap.Span.Start < end || gap.Span.End < gap.Span.Start || gap.Span.End > len(source) {
			t.Errorf("in %q the gaps are out of order: %v", source, tree.Gaps)
		}
		end = gap.Span.End
	}
	return tree
}

func observe(tree *treesitter.Tree) Case {
	c := Case{Source: tree.Source}
	for _, gap := range tree.Gaps {
		switch written := text.Of(tree.Source, gap.Span); {
		case gap.Unread != "":
			c.Unread = append(c.Unread, written)
		case written != "":
			c.Gaps = append(c.Gaps, written)
		}
	}
	tree.Root().Walk(func(n treesitter.Node) bool {
		touches := func(gap treesitter.Gap) bool { return text.Touch(gap.Span, n.Span()) }
		if n.IsJunction() && !slices.ContainsFunc(tree.Gaps, touches) {
			c.Conditions = append(c.Conditions, structure(n))
			return false
		}
		return true
	})
	return c
}

func structure(junction treesitter.Node) string {
	var operands []string
	for operand := range junction.Children() {
		if operand.IsJunction() {
			operands = append(operands, "«"+structure(operand)+"»")
		} else {
			operands = append(operands, operand.Text())
		}
	}
	return strings.Join(operands, " "+junction.Operator().Kind()+" ")
}
