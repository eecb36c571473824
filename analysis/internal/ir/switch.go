package ir

// An Arm is one case of a switch or a match.
type Arm struct {
	// Test emits the labels and returns their branches. It is nil if the arm has only the default label.
	Test func() (yes, no *Block)
	// Default is set if the arm runs when no other matches, wherever it stands.
	Default bool
	Body    func()
	// FallsThrough is set if the end of the body runs on into the next.
	FallsThrough bool
}

// Switch emits arms that are tried in order. Put it in [Builder.Breakable] if a break leaves it.
func (b *Builder) Switch(arms []Arm) {
	after, untried := b.NewBlock(), b.NewBlock()
	unmatched := after
	b.Jump(untried)
	for _, arm := range arms {
		// The current block is the end of the arm above, if that falls through.
		body := b.NewBlock()
		b.Jump(body)
		if arm.Test != nil {
			b.Start(untried)
			var matched *Block
			matched, untried = arm.Test()
			b.Start(matched)
		}
		if arm.Default {
			unmatched = body
		}
		b.Start(body)
		run(arm.Body)
		if !arm.FallsThrough {
			b.Jump(after)
		}
	}
	b.Jump(after)
	untried.link(unmatched, Plain)
	b.Start(after)
}
