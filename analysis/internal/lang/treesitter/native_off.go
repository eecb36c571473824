//go:build !cgo

package treesitter

import "context"

// Available reports whether this build has the grammars.
const Available = false

func (Grammar) names() (kinds, fields []string) { return nil, nil }

type native struct{}

func (native) exists() bool { return false }

func (native) free() {}

func (native) clone() native { return native{} }

func (native) edit(_, _, _ point) {}

func parse(context.Context, Grammar, string, native) (native, error) { return native{}, ErrUnavailable }

func (native) tree(string, *vocabulary) *Tree { return nil }
