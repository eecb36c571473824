package buildcond

import (
	"go/build/constraint"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

const goBuild = "//go:build "

var goSyntax = &infix.Syntax{
	InWords:  ".",
	Symbols:  []string{"&&", "||"},
	Levels:   [][]string{{"||"}, {"&&"}},
	Prefixes: []string{"!"},
}

// Go reads the build constraint of a Go file.
func Go(source string) *infix.File {
	f := &infix.File{Source: source, InComments: true}
	r := &infix.Reading{Syntax: goSyntax, Gates: symbolGates, Style: logic.Symbols, Origin: logic.BuildCondition}
	// That is how gofmt writes them.
	r.Style.BracketTerms = true
	r.Accepts = func(written string, _, _ *infix.Expr) bool {
		_, err := constraint.Parse(goBuild + written)
		return err == nil
	}
	head, _, _ := strings.Cut(source, "\npackage ")
	if !strings.Contains(head, goBuild) {
		return f
	}
	tokens, comments := goSyntax.Scan(source, text.Span{End: len(head)})
	if tokens != nil {
		comments = text.Inside(comments, text.Span{End: tokens[0].Start})
	}
	for _, comment := range comments {
		if line := text.Of(source, comment); constraint.IsPlusBuild(line) {
			r.Caveat = "leaves the `// +build` line for gofmt to update"
		} else if _, err := constraint.Parse(line); err == nil {
			read(f, r, text.Span{Start: comment.Start + len(goBuild), End: comment.End})
		}
	}
	return f
}
