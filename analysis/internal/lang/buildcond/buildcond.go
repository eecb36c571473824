// Package buildcond is the front end of the conditions that choose what is built: `//go:build`, `#if` and `cfg(…)`. Their atoms
// have no effects, so they are pure logic.
package buildcond

import (
	"go/build/constraint"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var (
	gates = map[string]logic.Op{"&&": logic.And, "||": logic.Or, "!": logic.Not}
)

// add reads the expression that a region starts with. What may follow it is the end, or one of the given tokens.
func add(f *infix.File, r *infix.Reading, region text.Span, closers string) {
	tokens, comments := r.Scan(f.Source, region)
	p := &infix.Parser{Syntax: r.Syntax, Source: f.Source, Tokens: tokens}
	if e := f.Parse(p); e != nil && (p.Peek() == "" || text.Listed(closers, p.Peek())) {
		f.Comments = append(f.Comments, text.Inside(comments, e.Outer)...)
		f.Add(r, e, e)
	}
}

const goBuild = "//go:build "

var goSyntax = &infix.Syntax{InWords: ".", Symbols: "&& ||", Levels: []string{"||", "&&"}, Prefixes: "!"}

// Go reads the build constraint of a Go file.
func Go(source string) *infix.File {
	f := &infix.File{Source: source, InComments: true}
	r := &infix.Reading{Syntax: goSyntax, Gates: gates, Template: logic.Condition{Style: logic.Symbols, Program: &logic.Program{Origin: logic.BuildCondition}}}
	// That is how gofmt writes them.
	r.Template.Style.BracketTerms = true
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
			r.Template.Caveat = "leaves the `// +build` line for gofmt to update"
		} else if _, err := constraint.Parse(line); err == nil {
			add(f, r, text.Span{Start: comment.Start + len(goBuild), End: comment.End}, "")
		}
	}
	return f
}
