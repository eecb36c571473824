package ir

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A region is a construct that is being emitted, and that bears on the jumps within it.
type region struct {
	labels              []string
	breakTo, continueTo *Block // or nil
	labelOnly           bool   // a break without a label is not meant for it
	doubtful            bool   // a jump without a label may be meant for it, or for one further out

	handler *Block // where exceptions go, or nil
	// finally is set if every way out leads through the handler. Then exits has the jumps that wait for its end.
	finally bool
	exits   []exit
	// cleanup is set if unknown code runs on every way out, as a destructor does.
	cleanup bool
}

// An exit is a jump that leaves the regions from a depth on. One without a block leaves the function.
type exit struct {
	depth int
	to    *Block
}

func (b *Builder) within(r *region, code func()) {
	b.regions = append(b.regions, r)
	b.Scope(code)
	b.regions = b.regions[:len(b.regions)-1]
}

// Scope emits code, and after it the cleanups that it has asked for.
func (b *Builder) Scope(code func()) {
	outer := b.scopeDepth
	b.scopeDepth = len(b.regions)
	run(code)
	if len(b.regions) > b.scopeDepth {
		b.regions = b.regions[:b.scopeDepth]
		b.cleanUp()
	}
	b.scopeDepth = outer
}

// Cleanup says that unknown code runs when the innermost [Builder.Scope] is left.
func (b *Builder) Cleanup() {
	if len(b.regions) == b.scopeDepth {
		b.regions = append(b.regions, &region{cleanup: true})
	}
}

func (b *Builder) cleanUp() {
	if b.current != nil {
		b.Call("cleanup", Type{}, text.Span{})
	}
}

// Breakable emits code that a break leaves, as it does a switch. Labels are further names for it.
func (b *Builder) Breakable(labels []string, code func()) {
	after := b.NewBlock()
	b.within(&region{labels: labels, breakTo: after}, code)
	b.Start(after)
}

// Labelled emits code that only a break with one of the labels leaves.
func (b *Builder) Labelled(labels []string, code func()) {
	after := b.NewBlock()
	b.within(&region{labels: labels, breakTo: after, labelOnly: true}, code)
	b.Start(after)
}

// Break leaves the loop or the switch with the label, or the innermost one if the label is empty.
func (b *Builder) Break(label string) { b.jumpOut(label, func(r *region) *Block { return r.breakTo }) }

// Continue starts the next turn of the loop with the label, or of the innermost one if the label is empty.
func (b *Builder) Continue(label string) {
	b.jumpOut(label, func(r *region) *Block { return r.continueTo })
}

// MayLeave emits code that may hide a break or a continue with any label, as a macro may.
func (b *Builder) MayLeave() {
	for depth, r := range b.regions {
		for _, to := range []*Block{r.breakTo, r.continueTo} {
			if to != nil {
				b.Maybe(func() { b.leave(exit{depth + 1, to}) })
			}
		}
	}
}

func (b *Builder) jumpOut(label string, target func(*region) *Block) {
	b.noteJump()
	for depth, r := range slices.Backward(b.regions) {
		meant := label == "" && !r.labelOnly || slices.Contains(r.labels, label)
		switch {
		case target(r) == nil:
		case r.doubtful && label == "":
			b.Maybe(func() { b.leave(exit{depth + 1, target(r)}) })
		case meant:
			b.leave(exit{depth + 1, target(r)})
			return
		}
	}
	// The target was not understood, so it may lie anywhere.
	b.Forget(text.Span{})
}

// Exit leaves the function: by a return, by an exception, or by a call that never returns.
func (b *Builder) Exit() {
	b.noteJump()
	b.leave(exit{})
}

// Raise leaves the function because something has gone wrong.
func (b *Builder) Raise() {
	b.Complain()
	b.Exit()
}

// Complain says that the code reports that something has gone wrong, and may go on.
func (b *Builder) Complain() { b.block().Raises = true }

// noteJump makes a jump within an atom count as an effect of that atom, as in `ok || return`.
func (b *Builder) noteJump() {
	if b.testing > 0 && b.current != nil {
		b.Call("jump", Type{}, text.Span{})
	}
}

// Entrance marks a place that jumps out of sight may lead to, from anywhere in the function.
func (b *Builder) Entrance() {
	block := b.NewBlock()
	b.Start(block)
	b.function.Blocks[0].link(block, Plain)
	b.Forget(text.Span{})
}

// Label marks the place that a goto with the name leads to.
func (b *Builder) Label(name string) {
	// The label's own block stays empty, since a build may choose among several places with its name.
	b.Start(b.label(name))
	b.Start(b.NewBlock())
}

// Goto jumps to a label, which may come later.
func (b *Builder) Goto(name string) {
	b.noteJump()
	// It is not known which regions the label lies in, so the jump may leave all of them or none.
	b.MayJump(b.label(name))
	for depth, r := range b.regions {
		if r.finally || r.cleanup {
			b.Maybe(func() { b.leave(exit{depth, b.label(name)}) })
		}
	}
	b.current = nil
}

func (b *Builder) label(name string) *Block {
	if b.labels == nil {
		b.labels = map[string]*Block{}
	}
	if b.labels[name] == nil {
		b.labels[name] = b.NewBlock()
	}
	return b.labels[name]
}

// leave emits a jump with the cleanups on its way. At a finally block it stops, and is taken up again after that.
func (b *Builder) leave(e exit) {
	for _, r := range slices.Backward(b.regions[e.depth:]) {
		switch {
		case r.cleanup && e.to != nil:
			b.cleanUp()
		case r.finally:
			if !slices.Contains(r.exits, e) {
				r.exits = append(r.exits, e)
			}
			b.Jump(r.handler)
			return
		}
	}
	if e.to != nil {
		b.Jump(e.to)
	}
	b.current = nil
}

// mayThrow adds an edge to the innermost handler, if there is one.
func (b *Builder) mayThrow() {
	for _, r := range slices.Backward(b.regions) {
		if r.handler != nil {
			b.fork(r.handler, Exceptional)
			return
		}
	}
}

// protect emits code in which an exception may occur anywhere. Only effects change the state, so it is enough to have
// an edge at the start and one after each effect.
func (b *Builder) protect(r *region, code func()) {
	b.within(r, func() {
		b.mayThrow()
		run(code)
	})
}

// Catch emits a body, and handlers of which any one may run after any part of it. Otherwise runs if none has, and may
// be nil.
func (b *Builder) Catch(body, otherwise func(), handlers ...func()) {
	caught, after := b.NewBlock(), b.NewBlock()
	b.protect(&region{handler: caught}, body)
	run(otherwise)
	b.Jump(after)
	b.Start(caught)
	// Whatever has thrown may have done some of its work.
	b.Call("throw", Type{}, text.Span{})
	for _, handler := range handlers {
		b.Maybe(func() {
			run(handler)
			b.Jump(after)
		})
	}
	b.Exit()
	b.Start(after)
}

// Finally emits a body, and code that runs on every way out of it. That code is emitted once, so after it any of those
// ways may go on.
func (b *Builder) Finally(body, final func()) {
	r := &region{handler: b.NewBlock(), finally: true}
	b.protect(r, body)
	completes := b.current != nil
	b.Start(r.handler)
	b.Call("throw", Type{}, text.Span{})
	run(final)
	if b.current == nil {
		return
	}
	for _, e := range r.exits {
		b.Maybe(func() { b.leave(e) })
	}
	if !completes {
		b.Exit()
	}
}
