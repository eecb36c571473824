// Package buildcond is the front end of the conditions that choose what is built: `//go:build`, `#if` and `cfg(…)`.
// Their atoms have no effects, so they are pure logic.
//
// They are found in the plain text, without the grammar of the language around them. [Add] joins them to the file that
// the language's own front end has parsed.
package buildcond

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var symbolGates = map[string]logic.Op{"&&": logic.And, "||": logic.Or, "!": logic.Not}

// read adds the expression that a region starts with. What may follow it is the end, or one of the given tokens.
func read(f *infix.File, r *infix.Reading, region text.Span, closers ...string) {
	tokens, comments := r.Scan(f.Source, region)
	p := &infix.Parser{Syntax: r.Syntax, Source: f.Source, Tokens: tokens}
	e := f.Parse(p)
	if e != nil && (p.Peek() == "" || slices.Contains(closers, p.Peek())) {
		f.Comments = append(f.Comments, text.Inside(comments, e.Outer)...)
		f.Add(r, e, e)
	}
}
