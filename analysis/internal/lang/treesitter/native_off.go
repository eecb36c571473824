//go:build !cgo

package treesitter

import "context"

// Available reports whether this build has the grammars.
const Available = false

func (Grammar) vocabulary() *vocabulary { return &vocabulary{} }

type native struct{}

func (native) free() {}

func parse(context.Context, Grammar, string, native, change) (native, error) {
	return native{}, ErrUnavailable
}

func (native) tree(Grammar, string) *Tree { return nil }
