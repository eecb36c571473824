package rewrite

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// A term is a product of an SOP or a clause of a POS, with its literals as they are written.
type term []logic.Literal

// key is the same for terms that differ only in order.
func (t term) key() string {
	return fmt.Sprint(slices.SortedFunc(slices.Values(t), func(k, l logic.Literal) int { return k.Var - l.Var }))
}

// gates returns the operator between the terms of a form and the one within them.
func gates(form engine.Form) (outer, inner logic.Op) {
	if form == engine.POS {
		return logic.And, logic.Or
	}
	return logic.Or, logic.And
}

func termsOf(c *logic.Condition, cover engine.Cover, form engine.Form) []term {
	terms := make([]term, len(cover))
	for i, cube := range cover {
		for _, l := range cube.Literals() {
			input := c.Inputs[l.Input]
			// The cube of a clause is where it is 0, so the clause has the opposite literals.
			value := (l.Value == input.Value) == (form == engine.SOP)
			terms[i] = append(terms[i], logic.Literal{Var: input.Var, Value: value})
		}
	}
	return terms
}

// An index knows where the author has written each variable.
type index struct {
	spelled map[logic.Literal]*logic.Atom // the first atom that says just this
	place   map[int]int                   // of each variable, among the inputs
	units   map[int][]*logic.Node         // the formula of each variable that is a definition
}

// newIndex returns the index of c, among whose inputs may be the names of definitions.
func newIndex(c *logic.Condition, names bool) *index {
	x := &index{spelled: map[logic.Literal]*logic.Atom{}, place: map[int]int{}}
	if names {
		x.units = map[int][]*logic.Node{}
	}
	for i, atom := range c.Inputs {
		x.spelled[atom.Literal] = atom
		x.place[atom.Var] = i
	}
	for n := range c.Root.All() {
		if n.Op == logic.Leaf && x.spelled[n.Atom.Literal] == nil {
			x.spelled[n.Atom.Literal] = n.Atom
		} else if n.Op == logic.Unit && names {
			x.units[n.Atom.Var] = n.Args
		}
	}
	return x
}

func (rc *RuleContext) spellings() *index {
	if rc.index == nil {
		rc.index = newIndex(rc.Condition, false)
	}
	return rc.index
}

// leaf returns a literal in the author's words if there are any, else as the opposite of those.
func (x *index) leaf(l logic.Literal) *logic.Node {
	if atom := x.spelled[l]; atom != nil {
		return x.node(atom)
	}
	atom := x.spelled[l.Not()]
	if opposite := atom.Negation(); opposite != nil {
		return x.node(opposite)
	}
	return logic.Gate(logic.Not, x.node(new(*atom)))
}

func (x *index) node(atom *logic.Atom) *logic.Node {
	if formula := x.units[atom.Var]; formula != nil {
		return &logic.Node{Op: logic.Unit, Atom: atom, Args: formula}
	}
	return &logic.Node{Op: logic.Leaf, Atom: atom}
}

func (x *index) term(t term, inner logic.Op) *logic.Node {
	leaves := make([]*logic.Node, len(t))
	for i, l := range t {
		leaves[i] = x.leaf(l)
	}
	return logic.Gate(inner, leaves...)
}

func (x *index) twoLevel(terms []term, form engine.Form) *logic.Node {
	outer, inner := gates(form)
	operands := make([]*logic.Node, len(terms))
	for i, t := range terms {
		operands[i] = x.term(t, inner)
	}
	return logic.Gate(outer, operands...)
}

// Arranged returns a cover as a tree in the author's order.
func (rc *RuleContext) Arranged(cover engine.Cover, form engine.Form) *logic.Node {
	terms, _ := rc.arrange(rc.Root, termsOf(rc.Condition, cover, form), form)
	return rc.spellings().twoLevel(terms, form)
}

// ordered returns a cover in the order that its terms have in a two-level tree.
func (rc *RuleContext) ordered(cover engine.Cover, form engine.Form, tree *logic.Node) engine.Cover {
	if len(cover) < 2 {
		return cover
	}
	cubes := map[string]engine.Cube{}
	for i, t := range termsOf(rc.Condition, cover, form) {
		cubes[t.key()] = cover[i]
	}
	ordered := make(engine.Cover, len(cover))
	for i, operand := range tree.Args {
		ordered[i] = cubes[written(operand, true).key()]
	}
	return ordered
}

// written returns the literals under n from left to right, each with the negations above it applied.
func written(n *logic.Node, value bool) (literals term) {
	if n.Atom != nil {
		return term{{Var: n.Atom.Var, Value: n.Atom.Value == value}}
	}
	for _, arg := range n.Operands() {
		literals = append(literals, written(arg, value != (n.Op == logic.Not))...)
	}
	return literals
}

// arrange puts terms that replace old into the author's order: each goes where the written term most like it stands,
// and keeps that one's order of literals if it is a part of it. It also counts the terms that are new in that sense.
func (rc *RuleContext) arrange(old *logic.Node, terms []term, form engine.Form) (arranged []term, novel int) {
	originals := []term{written(old, true)}
	if outer, _ := gates(form); old.Op == outer {
		originals = nil
		for _, operand := range old.Flat() {
			originals = append(originals, written(operand, true))
		}
	}
	originalsWith := map[logic.Literal][]int{}
	for m, original := range originals {
		for k, l := range original {
			if slices.Index(original, l) == k {
				originalsWith[l] = append(originalsWith[l], m)
			}
		}
	}
	type placed struct {
		term     term
		original int
	}
	all, shared := make([]placed, len(terms)), make([]int, len(originals))
	for i, t := range terms {
		clear(shared)
		for _, l := range t {
			for _, m := range originalsWith[l] {
				shared[m]++
			}
		}
		m := slices.Index(shared, slices.Max(shared))
		if shared[m] < len(t) {
			novel++
		} else if len(originals) > 1 || len(terms) == 1 {
			t = slices.SortedFunc(slices.Values(t), func(k, l logic.Literal) int {
				return slices.Index(originals[m], k) - slices.Index(originals[m], l)
			})
		}
		all[i] = placed{t, m}
	}
	slices.SortStableFunc(all, func(p, q placed) int {
		if !rc.InProgram() {
			return p.original - q.original
		}
		return cmp.Or(p.original-q.original, rc.spellings().compare(p.term, q.term))
	})
	for _, p := range all {
		arranged = append(arranged, p.term)
	}
	if !rc.InProgram() {
		sortChanged(arranged, terms, originals)
	}
	return arranged, novel
}

// sortChanged puts the terms that the author has not written back into the textbook order of their cover, within the
// places that they have. Single literals go along, so that `A'B + A` gives `A + B`. If no term is new, none moves.
func sortChanged(terms, cover, originals []term) {
	written := map[string]bool{}
	for _, original := range originals {
		written[original.key()] = true
	}
	keys := make([]string, len(terms))
	var places []int
	changed := false
	for i, t := range terms {
		keys[i] = t.key()
		changed = changed || !written[keys[i]]
		if len(t) == 1 || !written[keys[i]] {
			places = append(places, i)
		}
	}
	if !changed {
		return
	}
	moving := map[string]term{}
	for _, i := range places {
		moving[keys[i]] = terms[i]
	}
	for _, t := range cover {
		if arranged, moves := moving[t.key()]; moves {
			terms[places[0]] = arranged
			places = places[1:]
		}
	}
}

// compare orders terms by the places of their variables.
func (x *index) compare(s, t term) int { return slices.CompareFunc(s, t, x.compareLiterals) }

func (x *index) compareLiterals(k, l logic.Literal) int { return x.place[k.Var] - x.place[l.Var] }
