package treesitter

import (
	"iter"
	"strings"
)

// A Patcher makes source patches: changes to the text that the grammar is given. A patch keeps the length of the text,
// so the tree of the patched text has the offsets of the real one.
type Patcher struct {
	// Source is the real text.
	Source string

	patched []byte // nil until the first patch
	gaps    []Gap
}

func newPatcher(source string) *Patcher {
	p := &Patcher{Source: source}
	// No grammar takes a carriage return alone for a line break.
	for at := range p.Find("\r") {
		if !strings.HasPrefix(source[at:], "\r\n") {
			p.Write(at, "\n")
		}
	}
	return p
}

// Text returns the text with the patches so far.
func (p *Patcher) Text() string {
	if p.patched == nil {
		return p.Source
	}
	return string(p.patched)
}

// Write overwrites the text at an offset.
func (p *Patcher) Write(at int, replacement string) {
	if p.patched == nil {
		p.patched = []byte(p.Source)
	}
	copy(p.patched[at:], replacement)
}

// Find yields every offset at which the real text has a string.
func (p *Patcher) Find(wanted string) iter.Seq[int] {
	return func(yield func(int) bool) {
		for from := 0; ; {
			i := strings.Index(p.Source[from:], wanted)
			if i < 0 || !yield(from+i) {
				return
			}
			from += i + 1
		}
	}
}

// BlankBeforeMember blanks a mark of one byte between an operand and its member, as in `a?.b`.
func (p *Patcher) BlankBeforeMember(mark string) {
	for at := range p.Find(mark + ".") {
		if at+2 < len(p.Source) && !strings.Contains("0123456789.", p.Source[at+2:at+3]) {
			p.Write(at, " ")
		}
	}
}
