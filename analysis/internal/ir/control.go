package ir

import "github.com/boolsp/boolsp/analysis/internal/text"

// NewBlock returns a block that nothing leads to yet.
func (b *Builder) NewBlock() *Block {
	block := b.function.allocateBlock()
	b.function.Blocks = append(b.function.Blocks, block)
	return block
}

// Start goes on in another block. The code so far runs on into it, unless that has ended in a jump.
func (b *Builder) Start(block *Block) {
	b.Jump(block)
	b.current = block
}

// Jump ends the current block with an edge to another. It runs no finally block on the way.
func (b *Builder) Jump(to *Block) {
	if b.current != nil {
		b.current.link(to, Plain)
	}
	b.current = nil
}

// MayJump adds an edge to another block, and goes on with the code that runs if that is not taken.
func (b *Builder) MayJump(to *Block) { b.fork(to, Plain) }

func (b *Builder) fork(to *Block, kind EdgeKind) {
	b.block().link(to, kind)
	b.Start(b.NewBlock())
}

// Branches emits the two branches of a test. Either may be nil.
func (b *Builder) Branches(yes, no *Block, then, otherwise func()) {
	after := b.NewBlock()
	b.Start(yes)
	run(then)
	b.Jump(after)
	b.Start(no)
	run(otherwise)
	b.Start(after)
}

// Either emits two pieces of code, of which just one runs. Either may be nil.
func (b *Builder) Either(one, other func()) {
	first, second := b.NewBlock(), b.NewBlock()
	b.MayJump(first)
	b.Jump(second)
	b.Branches(first, second, one, other)
}

// Maybe emits code that may not run.
func (b *Builder) Maybe(code func()) { b.Either(code, nil) }

// Aside emits code that is never run, but sees all that the code after it does.
func (b *Builder) Aside(code func()) {
	side := b.NewBlock()
	b.MayJump(side)
	main := b.current
	b.current = side
	code()
	b.current = main
}

func run(code func()) {
	if code != nil {
		code()
	}
}

// A Loop has the parts of one. Any of them may be missing.
type Loop struct {
	Labels []string
	// Test emits the test that comes before each turn, and returns its branches. Without one, only a jump ends
	// the loop.
	Test func() (yes, no *Block)
	// BodyFirst makes the first turn start without the test.
	BodyFirst bool
	Body      func()
	Post      func() // runs after each turn
	Else      func() // runs if the test ends the loop, but not after a break
}

// Loop emits a loop.
func (b *Builder) Loop(loop Loop) {
	head, body, post, after := b.NewBlock(), b.NewBlock(), b.NewBlock(), b.NewBlock()
	if loop.BodyFirst {
		b.Jump(body)
	}
	b.Start(head)
	// A break in the test leaves this loop in some languages, and the one around it in others.
	var yes, no *Block
	if loop.Test != nil {
		b.within(&region{labels: loop.Labels, breakTo: after, continueTo: head, doubtful: true}, func() {
			yes, no = loop.Test()
		})
		b.Start(yes)
	}
	b.Start(body)
	b.within(&region{labels: loop.Labels, breakTo: after, continueTo: post}, loop.Body)
	b.Start(post)
	run(loop.Post)
	b.Jump(head)
	if no != nil {
		b.Start(no)
		run(loop.Else)
	}
	b.Start(after)
}

// Undecided returns the branches of a test of which nothing is known, such as whether an iterator has more.
func (b *Builder) Undecided() (yes, no *Block) {
	yes, no = b.NewBlock(), b.NewBlock()
	b.MayJump(yes)
	b.Jump(no)
	return yes, no
}

// Opaque emits a construct that the front end does not understand. It may change memory, and may run its parts in any
// order and any number of times. The front end must make the variables that it names escape.
func (b *Builder) Opaque(at text.Span, parts int, part func(i int)) *Value {
	head := b.NewBlock()
	b.Start(head)
	result := b.Call("opaque", Type{}, at)
	for i := range parts {
		rest := b.NewBlock()
		b.MayJump(rest)
		b.within(&region{breakTo: head, continueTo: head, doubtful: true}, func() { part(i) })
		b.Jump(head)
		b.Start(rest)
	}
	return result
}
