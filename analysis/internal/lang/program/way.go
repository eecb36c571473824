package program

import (
	"iter"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

type step = branch.Step[node]

// A walker goes back from a condition to the start of its function. Each method reports whether the way goes on.
type walker struct {
	*File
	yield func(step) bool
}

// wayTo yields the steps that lead to a node, the nearest first.
func (f *File) wayTo(n node) iter.Seq[step] {
	return func(yield func(step) bool) {
		for w, child := (walker{f, yield}), n; child.Parent().Exists() && w.into(child); {
			child = child.Parent()
		}
	}
}

func (w walker) ran(n node) bool { return !n.Exists() || w.yield(step{Node: n}) }

func (w walker) passed(n node) bool {
	return !n.Exists() || w.yield(step{Node: n, Kind: branch.Passed})
}

func (w walker) tested(n node, held bool) bool {
	return !n.Exists() || w.yield(step{Node: n, Kind: branch.Test, Held: held})
}

// into yields what happens between the start of a node's parent and the node.
func (w walker) into(child node) bool {
	parent := child.Parent()
	switch w.role(parent) {
	case function, class, assert:
		// An assertion is there to say what must be so.
		return false
	case call:
		if _, called := w.callee(parent); strings.Contains(strings.ToLower(called.Text()), "assert") {
			return false
		}
	case label:
		return !w.has(gotos)
	case otherwise:
		return true
	case block:
		return w.role(child) == arm || w.before(child)
	case arm:
		return w.arm(child, parent)
	case match:
		return child == subjectOf(parent) || w.passed(subjectOf(parent))
	case choice, elif, ternary:
		for earlier := child.Prev(); w.role(earlier) == elif; earlier = earlier.Prev() {
			if !w.tested(w.test(earlier), false) {
				return false
			}
		}
		then, _ := w.branches(parent)
		return child == w.test(parent) || w.tested(w.test(parent), child == then)
	case loop:
		return (child.Slot() != "body" || !testsFirst(parent) || w.tested(w.test(parent), true)) && w.ran(parent)
	case each, unknown:
		return w.ran(parent)
	}
	if op := w.connective(parent); op == logic.And || op == logic.Or {
		for earlier := child.Prev(); earlier.Exists(); earlier = earlier.Prev() {
			if !w.tested(earlier, op == logic.And) {
				return false
			}
		}
		return true
	}
	// Some languages leave open in which order the parts of an expression are evaluated.
	for sibling := range parent.Children() {
		if sibling != child && !w.ran(sibling) {
			return false
		}
	}
	return true
}

// before yields the statements that come before a node in its block.
func (w walker) before(n node) bool {
	for n = n.Prev(); n.Exists(); n = n.Prev() {
		if w.role(n) == arm || !w.past(n) {
			return false
		}
	}
	return true
}

// past yields what has happened if a statement has come to its end.
func (w walker) past(s node) bool {
	inner := w.unwrap(s)
	r := w.role(inner)
	if r != choice && r != elif || w.conditional(s) {
		return w.ran(s)
	}
	switch then, rest := w.branches(inner); {
	case w.leaves(then):
		return w.past(rest) && w.tested(w.test(inner), false)
	case w.leaves(rest):
		return w.ran(then) && w.tested(w.test(inner), true)
	case r == elif:
		// Its other branches are not below it.
		for inner.Exists() && w.ran(inner) {
			inner = inner.Next()
		}
		return !inner.Exists()
	}
	return w.ran(s)
}

// conditional reports whether a build may leave a statement out.
func (l reader) conditional(s node) bool {
	return l.has(attributed) && s.Prev().Kind() == "attribute_item"
}

func (l reader) unwrap(s node) node {
	for r := l.role(s); r == otherwise || r == statement && s.First() == s.Last(); r = l.role(s) {
		s = s.Last()
	}
	return s
}

// leaves reports whether a statement never comes to its end.
func (l reader) leaves(s node) bool {
	switch s = l.unwrap(s); l.role(s) {
	case exit:
		return true
	case block, arm:
		return (l.has(gotos) || l.role(s.First()) != label) && !l.conditional(s.Last()) && l.leaves(s.Last())
	case choice, elif:
		then, rest := l.branches(s)
		return l.leaves(then) && l.leaves(rest)
	case macro, call:
		return text.Listed(l.exits, s.First().Text())
	}
	return false
}

func subjectOf(match node) node { return match.First() }

// arm yields what has happened between the subject of a switch and a child of one of its arms.
func (w walker) arm(child, own node) bool {
	if w.stray(own) {
		return false
	}
	inBody, first := !w.heads(child), w.firstOfGroup(own)
	for earlier := child.Prev(); inBody && earlier.Exists() && !w.heads(earlier); earlier = earlier.Prev() {
		if !w.past(earlier) {
			return false
		}
	}
	if w.has(fallsThrough) && own.Child(":").Exists() && (first.Prev().Exists() && !w.leaves(first.Prev()) || w.jumpsToArms()) {
		return w.ran(own.Parent())
	}
	last := own
	if first == own && isDefault(own) {
		last = own.Parent().Last()
	}
	for tried := last; tried.Exists(); tried = tried.Prev() {
		for part := tried.First(); w.role(tried) == arm && w.heads(part); part = part.Next() {
			if w.role(part) != literal && !w.passed(part) {
				return false
			}
		}
	}
	for tried := last; tried.Exists(); tried = tried.Prev() {
		grouped := first.Span().Start <= tried.Span().Start && tried.Span().End <= own.Span().End
		if w.role(tried) == arm && (grouped || !w.conditional(tried) && tried.First().Kind() != "attribute_item") && (!grouped || tried == own && inBody) &&
			!w.yield(step{Node: tried, Kind: branch.Case, Held: grouped, Subject: subjectOf(own.Parent().Parent())}) {
			return false
		}
	}
	return true
}

// stray reports whether an arm stands deeper in its switch than arms usually do, as C allows.
func (l reader) stray(arm node) bool { return l.role(arm.Parent().Parent()) != match }

// heads reports whether a child of an arm is a label or a guard.
func (l reader) heads(part node) bool {
	return part.Exists() && (text.Listed(l.labels, part.Kind()) || l.role(part) == guard || !part.Prev().Exists() && part.Parent().Operator().Kind() != "default")
}

func isDefault(arm node) bool {
	return arm.Operator().Kind() == "default" || arm.First().Text() == "default"
}

// firstOfGroup returns the first of the arms that share the statements of the given one.
func (l reader) firstOfGroup(n node) node {
	for l.has(fallsThrough) && l.role(n.Prev()) == arm && strings.HasSuffix(n.Prev().Text(), ":") {
		n = n.Prev()
	}
	return n
}

// jumpsToArms reports whether the file has C#'s `goto case`.
func (f *File) jumpsToArms() bool { return f.has(gotoArms) && f.names().notes[gotoCase] }

const gotoCase = "goto case"
