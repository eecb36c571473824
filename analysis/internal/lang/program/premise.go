package program

import (
	"cmp"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// relevantWay returns the part of the way to an expression that may bear on it.
func (f *File) relevantWay(expr node) []step {
	own := f.testTopics(expr)
	if own == nil {
		return nil
	}
	way := branch.Relevant(f.wayTo(expr), own, func(s step) []string {
		if s.Kind == branch.Case {
			return f.testTopics(s.Subject)
		}
		return f.testTopics(s.Node)
	})
	// What the grammar could not read may have been anything: a loop in a macro, or the other half of an #if.
	if way != nil && touchesAny(f.tree.Errors, cmp.Or(f.functionOf(expr).Span(), f.tree.Root().Span())) {
		return nil
	}
	return way
}

// testTopics returns the topics of all the atoms of a test, or none if it is past a limit.
func (f *File) testTopics(test node) []string {
	topics, known := f.topicsOf[test]
	if !known {
		atoms := 0
		f.operands(test, func(atom node, depth int) bool {
			if topics, atoms = f.topics(topics, atom), atoms+1; logic.Excess(depth, atoms) != "" {
				topics = nil
				return false
			}
			return true
		})
		f.topicsOf[test] = topics
	}
	return topics
}

// A wayReader implements branch.Reader.
type wayReader struct {
	*names
	written []string
	shared  bool // something has run that may change what a call may change
	nodes   int
	claims  []branch.Predicate
}

// known returns what a way has shown.
func (x *names) known(way []step) branch.Path {
	r := &wayReader{names: x}
	premises := branch.Premises(way, r)
	return branch.Path{Conditions: premises, Predicates: r.claims}
}

func (r *wayReader) Run(s step) bool {
	goesOn := r.nodes+s.Node.Size() < branch.MaxNodes
	r.nodes += s.Node.Size()
	r.walk(s.Node, func(n node, role role) bool {
		goesOn = goesOn && (role != label || !r.has(gotos)) && (role != arm || !r.stray(n))
		if role == name {
			if u, _ := r.usage(n); u >= assigned && !slices.Contains(r.written, n.Text()) {
				r.written = append(r.written, n.Text())
			}
		}
		r.shared = r.shared || r.acts(n, role)
		return goesOn
	})
	return goesOn
}

func (r *wayReader) Tree(s step) *logic.Node {
	if s.Kind == branch.Test {
		test := r.unbracket(s.Node)
		if !r.trusted(nil, r.source, test) {
			return stale()
		}
		return r.treeOf(test, func(written node) *logic.Atom {
			e := r.unbracket(written)
			return r.atom(func(atom *logic.Atom) branch.Predicate { return r.claim(atom, e, "") }, e)
		})
	}
	either, first := &logic.Node{Op: logic.Or}, s.Node
	if s.Held {
		first = r.firstOfGroup(s.Node)
	}
	for n := first; n != s.Node.Next(); n = n.Next() {
		either.Args = append(either.Args, r.matches(n, r.unbracket(s.Subject), &either.Span))
	}
	return either
}

func stale() *logic.Node { return &logic.Node{Op: logic.Leaf, Atom: branch.Stale} }

// atom returns the atom of a claim on some expressions, or branch.Stale if one of them may have another value by now.
func (r *wayReader) atom(claim func(*logic.Atom) branch.Predicate, about ...node) *logic.Atom {
	atom := &logic.Atom{}
	for _, e := range about {
		a := r.access(e)
		if a.effect.Exists() || a.shared && r.shared ||
			slices.ContainsFunc(a.reads, func(name string) bool { return r.spilling[name] || slices.Contains(r.written, name) }) {
			return branch.Stale
		}
		if r.has(narrows) {
			narrowed, _ := r.narrowedBy(e)
			atom.Compiler.Narrows = append(atom.Compiler.Narrows, narrowed...)
			atom.Compiler.Intersects = atom.Compiler.Intersects || r.intersects(e)
		}
	}
	r.claims = append(r.claims, claim(atom))
	return atom
}

// matches returns the condition under which an arm is taken if it is tried. It widens a span to the labels that it reads.
func (r *wayReader) matches(arm, subject node, span *text.Span) *logic.Node {
	labels, guarded := &logic.Node{Op: logic.Or}, false
	var read func(node)
	read = func(n node) {
		switch {
		case r.role(n) == guard || n.Slot() == "condition":
			guarded = true
		case text.Listed(r.labels, n.Kind()) && n.First().Exists() && !n.Child("-").Exists() && !n.Child("_").Exists() && !n.Child("default").Exists():
			for inner := range n.Children() {
				read(inner)
			}
		default:
			labels.Args = append(labels.Args, r.label(subject, n))
			*span = text.To(cmp.Or(*span, n.Span()), n.Span())
		}
	}
	for part := arm.First(); r.heads(part); part = part.Next() {
		// In Python, `case 1, 2` is a sequence.
		if r.has(hoisted) && strings.HasPrefix(strings.TrimLeft(r.source[part.Span().End:], " \t"), ",") {
			return stale()
		}
		read(part)
	}
	switch {
	case labels.Args == nil:
		return stale()
	case guarded:
		return logic.Gate(logic.And, labels, stale())
	}
	return labels
}

// label returns the comparison of a subject with one label.
func (r *wayReader) label(subject, label node) *logic.Node {
	c := comparison{comparator: r.comparator(cmp.Or(r.equals, "==")), left: subject, right: r.unbracket(label)}
	x := r.compare(c, "")
	if x == nil || x.Right != "" && !r.has(namedLabels) {
		return stale()
	}
	claim := func(atom *logic.Atom) branch.Predicate { return branch.Predicate{Atom: atom, Comparison: x} }
	return &logic.Node{Op: logic.Leaf, Atom: r.atom(claim, subject, c.right)}
}
