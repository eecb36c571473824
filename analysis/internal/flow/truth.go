package flow

import "github.com/boolsp/boolsp/analysis/internal/ir"

// This file propagates truth values, and the tests of what sort a value is.

func (s *search) decide(n *node, truth bool) { s.narrow(n, ofSorts(ir.SortOf(truth))) }

// truthOf returns the value of a Boolean node, if it is decided.
func (s *search) truthOf(n *node) (truth, decided bool) {
	sorts := s.facts[s.slots[n.id]].sorts
	return sorts == ir.TrueSort, sorts != ir.Booleans
}

func (s *search) negation(n *node) {
	if truth, decided := s.truthOf(n.args[0]); decided {
		s.decide(n, !truth)
	}
	if truth, decided := s.truthOf(n); decided {
		s.decide(n.args[0], !truth)
	}
}

// junction propagates an AND or an OR.
func (s *search) junction(n *node) {
	neutral := n.meaning == ir.And
	open, undecided := 0, n
	for _, arg := range n.args {
		switch truth, decided := s.truthOf(arg); {
		case !decided:
			open, undecided = open+1, arg
		case truth != neutral:
			s.decide(n, truth)
			return
		}
	}
	switch truth, decided := s.truthOf(n); {
	case open == 0:
		s.decide(n, neutral)
	case !decided:
	case truth == neutral:
		for _, arg := range n.args {
			s.decide(arg, neutral)
		}
	case open == 1:
		s.decide(undecided, truth)
	default:
		s.splitOn(undecided)
	}
}

// selection propagates `c ? a : b`.
func (s *search) selection(n *node) {
	switch truth, decided := s.truthOf(n.args[0]); {
	case !decided:
		s.narrow(n, s.at(n.args[1]).join(s.at(n.args[2])))
		s.splitOn(n.args[0])
	case truth:
		s.equate(n, n.args[1])
	default:
		s.equate(n, n.args[2])
	}
}

// sortTest propagates a test of truthiness or of sorts.
func (s *search) sortTest(n *node) {
	v := s.at(n.args[0])
	passes, fails := v.keeping(n.sorts), v.keeping(^n.sorts)
	switch {
	case n.meaning == ir.Truthy:
		zero := inInterval(exactly(0))
		passes = v.keeping(ir.TrueSort | ir.NumberSort | ir.Text | ir.ObjectSort | n.sorts).without(zero)
		zero.sorts = ir.AnySort &^ (ir.TrueSort | ir.Text | n.sorts)
		fails = v.meet(zero)
	case v.declared:
		return
	}
	switch truth, decided := s.truthOf(n); {
	case passes.empty():
		s.decide(n, false)
	case fails.empty():
		s.decide(n, true)
	case decided && truth:
		s.narrow(n.args[0], passes)
	case decided:
		s.narrow(n.args[0], fails)
	}
}
