package treesitter

import (
	"context"
	"iter"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A version is a patched text with tree-sitter's own tree of it. The zero value has no tree.
type version struct {
	text   string
	native native
}

// advance parses another version of the text, reusing what has not changed. It frees the tree of v.
func (v version) advance(ctx context.Context, grammar Grammar, now string) (version, error) {
	defer v.native.free()
	if v.native.exists() {
		var start point
		for was, is := range differences(v.text, now) {
			start = start.after(now[start.offset:is.Start])
			v.native.edit(start, start.after(text.Of(v.text, was)), start.after(text.Of(now, is)))
		}
	}
	parsed, err := parse(ctx, grammar, now, v.native)
	return version{now, parsed}, err
}

// differences yields the stretches in which two texts differ, in order. Texts of one length are compared block by
// block, since patches are small and far apart.
func differences(old, now string) iter.Seq2[text.Span, text.Span] {
	const block = 64
	return func(yield func(was, is text.Span) bool) {
		if len(old) != len(now) {
			yield(text.Changed(old, now))
			return
		}
		for at := 0; at < len(old); at += block {
			span := text.Span{Start: at, End: min(at+block, len(old))}
			if text.Of(old, span) != text.Of(now, span) && !yield(span, span) {
				return
			}
		}
	}
}

// A point is a place in a text, with its line and its column in bytes. All count from 0.
type point struct{ offset, line, column int }

// after returns the end of a string that starts at p.
func (p point) after(s string) point {
	lastBreak := strings.LastIndexByte(s, '\n')
	if lastBreak < 0 {
		return point{p.offset + len(s), p.line, p.column + len(s)}
	}
	return point{p.offset + len(s), p.line + strings.Count(s, "\n"), len(s) - lastBreak - 1}
}
