package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A bus is nothing but its bits: `vars op[1:0]` declares the variables `op[1]` and `op[0]`, and a name for the two.
// Only a comparison, a table or `share` takes that name, so all that follows the parser sees single bits.

// maxBusWidth keeps the formula of a comparison, which nests two gates a bit, within [logic.MaxDepth].
const maxBusWidth = 256

// baseName returns a name without its index or range.
func baseName(word string) string {
	base, _, _ := strings.Cut(word, "[")
	return base
}

// busNamed returns the bus that a word names here, or nil.
func (s *statement) busNamed(word string) *logic.Bus {
	if bus := s.buses[word]; bus != nil {
		return bus
	}
	n := s.file.names[word]
	if _, hidden := s.params[word]; hidden || n == nil || n.statement >= s.index {
		return nil
	}
	return n.bus
}

// isBus reports whether a token is a slice or the name of a bus.
func (s *statement) isBus(t token) bool {
	return t.kind == tSlice || t.kind == tWord && s.busNamed(s.text(t)) != nil
}

// busOf returns the bits that such a token spells out, whether they are declared or not.
func (s *statement) busOf(t token) logic.Bus {
	if t.kind == tWord {
		return *s.busNamed(s.text(t))
	}
	bus, ok := logic.ParseBus(s.text(t))
	if !ok || bus.Width() > maxBusWidth {
		s.fail(finding.Limit, t.span, "a bus has at most %d bits, and an index at most 9 digits, the limit",
			maxBusWidth)
	}
	return bus
}

// sliceOf is busOf for a token that uses bits. They must be among those of their bus, and in its order.
func (s *statement) sliceOf(t token) logic.Bus {
	slice := s.busOf(t)
	switch whole := s.busNamed(slice.Name); {
	case whole == nil:
	case !whole.Has(slice.First) || !whole.Has(slice.Last):
		s.fail(finding.OutOfRange, t.span, "%s does not lie within `%s`", s.describe(t), whole)
	case slice.Width() > 1 && slice.Rises() != whole.Rises():
		reversed := logic.Bus{Name: slice.Name, First: slice.Last, Last: slice.First}.String()
		s.failWith(finding.OutOfRange, t.span, s.describe(t)+" runs against "+text.Quote(whole.String()),
			fix("Write "+text.Quote(reversed), text.Edit{Span: t.span, Text: reversed}))
	}
	return slice
}

// signalsOf returns what a parameter or a column stands for: the bits of a bus, or itself.
func (s *statement) signalsOf(t token) []string {
	if !s.isBus(t) {
		s.checkBit(s.text(t), t.span)
		return []string{s.text(t)}
	}
	bus := s.sliceOf(t)
	if s.busNamed(bus.Name) == nil {
		if s.buses == nil {
			s.buses = map[string]*logic.Bus{}
		}
		s.buses[bus.Name] = &bus
		s.noteBus(bus)
	}
	return bus.Bits()
}

// noteBus tells the file of a bus, for the ports of an export.
func (s *statement) noteBus(bus logic.Bus) {
	if !s.trial {
		s.file.module.Buses = append(s.file.module.Buses, bus)
	}
}

// checkBit refuses a whole bus where one bit is needed, and an index that a bus does not have.
func (s *statement) checkBit(word string, span text.Span) {
	if bus := s.busNamed(word); bus != nil {
		s.failAsBus(span, *bus)
	}
	base := baseName(word)
	bus := s.busNamed(base)
	if bus == nil {
		return
	}
	if _, index, ok := logic.ParseBit(word); !ok || !bus.Has(index) {
		s.fail(finding.OutOfRange, span, "%s is no bit of `%s`", text.Quote(word), bus)
	}
}

func (s *statement) failAsBus(span text.Span, bus logic.Bus) {
	written := text.Of(s.source, span)
	s.fail(finding.Syntax, span,
		"%s is a bus, and no truth value; compare it, as in `%s != 0`, or take a bit, as in `%s`",
		text.Quote(written), written, bus.Bits()[0])
}

// declareBus reads a bus in a `vars`.
func (f *File) declareBus(s *statement, t token) {
	bus := s.busOf(t)
	s.checkCount(len(f.vars)+bus.Width(), t.span)
	if !f.introduceAs(s, bus.Name, t.span, &name{bus: &bus}) {
		return
	}
	s.noteBus(bus)
	for _, bit := range bus.Bits() {
		if f.introduceAs(s, bit, t.span, &name{rank: len(f.vars)}) {
			f.vars = append(f.vars, bit)
			s.introduced++
		}
	}
}

// sharedBy returns the functions that a token of a `share` names. Those that are defined as `s[1] = …` and `s[0] = …`
// count as the bus `s`.
func (s *statement) sharedBy(t token) []string {
	word := s.text(t)
	if s.isBus(t) {
		return s.sliceOf(t).Bits()
	}
	var bits []string
	for i := 0; s.lookUp(word) == nil && i < len(s.file.definitions); i++ {
		name := s.file.definitions[i].Name
		if base, _, ok := logic.ParseBit(name); ok && base == word && !slices.Contains(bits, name) {
			bits = append(bits, name)
		}
	}
	if bits == nil {
		return []string{word}
	}
	s.file.gathered = append(s.file.gathered, word)
	return bits
}
