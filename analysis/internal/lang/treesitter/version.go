package treesitter

import (
	"context"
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
	if v.native.exists() && v.text != now {
		was, is := text.Changed(v.text, now)
		start := point{}.after(now[:is.Start])
		v.native.edit(start, start.after(text.Of(v.text, was)), start.after(text.Of(now, is)))
	}
	parsed, err := parse(ctx, grammar, now, v.native)
	return version{now, parsed}, err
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
