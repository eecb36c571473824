package ir

import (
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// sameAcross reports whether a variable has one value before and after some code.
func sameAcross(between func(b *Builder, x *Variable)) bool {
	b := NewBuilder()
	x := b.Local("x", Type{})
	before := b.Read(x)
	between(b, x)
	after := b.Read(x)
	test(b, func() *Value { return after })
	f := b.Finish()[0]
	return f.Canonical(before) == f.Canonical(after)
}

func TestWhatChangesAVariable(t *testing.T) {
	var nowhere text.Span
	call := func(b *Builder) { b.Call("f", Type{}, nowhere) }
	for name, c := range map[string]struct {
		between func(*Builder, *Variable)
		same    bool
	}{
		"a call":        {func(b *Builder, _ *Variable) { call(b) }, true},
		"an assignment": {func(b *Builder, x *Variable) { b.Assign(x, nil, nowhere) }, false},
		"an assignment on a path that returns": {func(b *Builder, x *Variable) {
			b.Maybe(func() {
				b.Assign(x, nil, nowhere)
				b.Exit()
			})
		}, true},
		"an assignment in dead code": {func(b *Builder, x *Variable) {
			b.Maybe(func() {
				b.Exit()
				b.Assign(x, nil, nowhere)
			})
		}, true},
		"an escape alone": {func(_ *Builder, x *Variable) { x.Escape() }, true},
		"a call before an escape": {func(b *Builder, x *Variable) {
			call(b)
			x.Escape()
		}, false},
		"a call, if it is constant": {func(b *Builder, x *Variable) {
			x.Constant = true
			x.Escape()
			call(b)
		}, true},
		"a call, if a closure reads it": {func(b *Builder, x *Variable) {
			b.Nested().Read(x)
			call(b)
		}, true},
		"a call, if a closure assigns it": {func(b *Builder, x *Variable) {
			b.Nested().Assign(x, nil, nowhere)
			call(b)
		}, false},
		"a jump back to a label": {func(b *Builder, x *Variable) {
			b.Label("again")
			b.Maybe(func() {
				b.Assign(x, nil, nowhere)
				b.Goto("again")
			})
		}, false},
		"an entrance": {func(b *Builder, _ *Variable) { b.Entrance() }, false},
	} {
		if got := sameAcross(c.between); got != c.same {
			t.Errorf("across %s: the value is the same: %v, want %v", name, got, c.same)
		}
	}
}

func TestALoadBesideACallHasMemoryOfItsOwn(t *testing.T) {
	for _, sibling := range []string{"call", "load"} {
		b := NewBuilder()
		before := b.Load("g", Type{})
		operands := b.Unordered(2, func(i int) *Value {
			if i == 1 && sibling == "call" {
				return b.Call("f", Type{}, text.Span{})
			}
			return b.Load("g", Type{})
		})
		test(b, func() *Value { return before })
		f := b.Finish()[0]
		if same := f.Canonical(before) == f.Canonical(operands[0]); same != (sibling == "load") {
			t.Errorf("beside a %s, the load equals the earlier one: %v", sibling, same)
		}
	}
}
