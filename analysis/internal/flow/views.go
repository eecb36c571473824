package flow

import "github.com/boolsp/boolsp/analysis/internal/ir"

// A value of unknown type may be an object that only behaves like a number, and that behaves otherwise after a call. So
// `x < 5` tells nothing of x itself. It tells of a view: the number that x stands for in one version of memory. A view
// becomes its subject as soon as that is known to be a plain number.

// The meanings that only the graph has.
const (
	less ir.Meaning = iota + 128
	atMost
	equal
	joined // the value of a variable where paths meet

	asNumber  // what the subject is ordered as
	asInteger // the bits that it has
	asEqual   // the number that it equals. That need not follow from its order: null <= 0 and null >= 0 may both hold.
	asToken   // the string or the enumerator that it equals
	asTruth
)

// view returns one of a node, or the node itself if it needs none.
func (g *graph) view(kind ir.Meaning, subject *node, memory *ir.Value) *node {
	static, args := anything, []*node{subject}
	switch known := subject.static; {
	case kind == asTruth && known.only(ir.Booleans), kind == asToken && known.only(ir.Texts):
		return subject
	case kind == asInteger && known.integer() && isInteger(subject.typ) && subject.typ.Width != ir.Unbounded:
		return subject
	case (kind == asNumber || kind == asEqual) && known.only(ir.Numbers):
		return subject
	case kind == asTruth:
		static = ofSorts(ir.Booleans)
	case kind == asNumber:
		static = ofSorts(ir.Numbers)
	case kind == asInteger:
		static, args = inInterval(interval{-infinity, infinity, true}), []*node{g.view(asNumber, subject, memory)}
	case kind == asEqual:
		args = append(args, g.view(asNumber, subject, memory))
	}
	return g.intern(key{meaning: kind, memory: memory}, node{meaning: kind, static: static}, args...)
}

// followView propagates between a view and its subject.
func (s *search) followView(n *node) {
	subject := n.args[0]
	v, seen := s.at(subject), s.at(n)
	switch n.meaning {
	case asNumber:
		s.followNumber(n, subject)
	case asTruth:
		if v.only(ir.Booleans) {
			s.equate(n, subject)
		}
	case asInteger:
		// Some languages cut a number down to 32 bits before they look at those.
		if v.integer() && ir.Int32.Holds().Has(v.span()) {
			s.equate(n, subject)
		}
	default:
		switch {
		case v.only(ir.Nullish):
			s.narrow(n, ofSorts(ir.Nullish))
		case n.meaning == asEqual && (v.only(ir.Numbers|ir.Booleans) || seen.sorts == ir.NumberSort):
			s.equate(n, n.args[1])
		case n.meaning == asToken && (v.only(ir.Texts) || v.token != 0):
			s.equate(n, subject)
		}
		if seen.single() && !seen.may(ir.Nullish) && !v.declared {
			s.narrow(subject, ofSorts(ir.AnySort&^ir.Nullish))
		}
	}
}

func (s *search) followNumber(n, subject *node) {
	v, seen := s.at(subject), s.at(n)
	switch {
	case v.only(ir.Numbers):
		s.equate(n, subject)
	case v.only(ir.Booleans):
		s.narrow(n, inInterval(interval{0, 1, true}))
		switch digit := s.at(n); {
		case v.sorts == ir.TrueSort:
			s.narrow(n, inInterval(exactly(1)))
		case v.sorts == ir.FalseSort:
			s.narrow(n, inInterval(exactly(0)))
		case digit.single():
			s.decide(subject, digit.low == 1)
		}
	default:
		// If the subject is a number after all, it is this one.
		seen.sorts |= ir.AnySort &^ ir.Numbers
		s.narrow(subject, seen)
	}
}

// subjectOf returns what a node is the number of, or else the node itself.
func subjectOf(n *node) *node {
	if n.meaning == asNumber {
		return n.args[0]
	}
	return n
}
