package logic

import (
	"iter"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Op is the kind of a node.
type Op uint8

// The kinds of node. And and Or evaluate from the left and stop once the result is known; the others evaluate every
// operand.
const (
	Leaf    Op = iota // Atom
	Const             // Value
	Unit              // Atom.Text stands for the formula Args[0], which is not open to rewriting
	List              // true where the number spelled by the variables Digits lies in Ranges, and on Cubes
	Not               // one operand
	And               // two or more
	Or                // two or more
	Xor               // two or more, folded from the left
	Xnor              // two or more, folded from the left
	Nand              // two
	Nor               // two
	Implies           // two
)

// A Node is part of a condition. Trees are never changed in place: a rewrite is a new tree that shares what it keeps.
type Node struct {
	Op     Op
	Value  bool
	Args   []*Node
	Atom   *Atom
	Digits []int
	Ranges []engine.Range
	Cubes  iter.Seq[string] // or nil; each has 0, 1 or - for every digit
	// Span is the node's text and Outer the same with its brackets. Both are empty in a node that a rewrite made.
	Span, Outer text.Span
}

// Gate returns a new node. An And or an Or of one operand is that operand, and one of none is a constant.
func Gate(op Op, args ...*Node) *Node {
	switch {
	case op != And && op != Or || len(args) > 1:
		return &Node{Op: op, Args: args}
	case len(args) == 1:
		return args[0]
	}
	return &Node{Op: Const, Value: op == And}
}

// Written reports whether n stands in the source.
func (n *Node) Written() bool { return n.Span.End > 0 }

// Junction reports whether n is an And or an Or.
func (n *Node) Junction() bool { return n.Op == And || n.Op == Or }

// Literal reports whether n is a single atom or constant, perhaps negated.
func (n *Node) Literal() bool { return n.Op < Not || n.Op == Not && n.Args[0].Literal() }

// Neutral returns the value of operand i that leaves the result to the other operands, or false for ok if the operand
// never decides alone.
func (n *Node) Neutral(i int) (value, ok bool) {
	switch n.Op {
	case And, Nand:
		return true, true
	case Or, Nor:
		return false, true
	case Implies:
		return i == 0, true
	}
	return false, false
}

// Operands returns the operands that stand in the text of n.
func (n *Node) Operands() []*Node {
	if n.Op == Unit {
		return nil
	}
	return n.Args
}

// All yields n and all that is written below it, parents first and from left to right.
func (n *Node) All() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	if !yield(n) {
		return false
	}
	for _, arg := range n.Operands() {
		if !arg.walk(yield) {
			return false
		}
	}
	return true
}

// Has reports whether n or a part of it is of the given kind.
func (n *Node) Has(op Op) bool {
	for part := range n.All() {
		if part.Op == op {
			return true
		}
	}
	return false
}

// Atoms returns the atoms of n from left to right.
func (n *Node) Atoms() []*Atom {
	var atoms []*Atom
	for part := range n.All() {
		if part.Atom != nil {
			atoms = append(atoms, part.Atom)
		}
	}
	return atoms
}

// Occurrences yields the atoms of n from left to right, each with whether it stands directly under a NOT.
func (n *Node) Occurrences() iter.Seq2[*Atom, bool] {
	return func(yield func(*Atom, bool) bool) {
		// Parents come first, so the operand of a NOT comes right after it.
		negated := false
		for part := range n.All() {
			if part.Atom != nil && !yield(part.Atom, negated) {
				return
			}
			negated = part.Op == Not
		}
	}
}

// Inputs returns the first atom of each variable of n.
func (n *Node) Inputs() (inputs []*Atom) {
	for _, atom := range n.Atoms() {
		if !slices.ContainsFunc(inputs, func(input *Atom) bool { return input.Var == atom.Var }) {
			inputs = append(inputs, atom)
		}
	}
	return inputs
}

// Size counts the atoms of n.
func (n *Node) Size() int {
	size := 0
	for part := range n.All() {
		if part.Atom != nil {
			size++
		}
	}
	return size
}

// Replace returns n with the part old replaced.
func (n *Node) Replace(old, replacement *Node) *Node {
	if n == old {
		return replacement
	}
	for i, arg := range n.Operands() {
		if changed := arg.Replace(old, replacement); changed != arg {
			args := slices.Clone(n.Args)
			args[i] = changed
			return &Node{Op: n.Op, Args: args}
		}
	}
	return n
}

// Without returns what is left of an And or an Or without operand i.
func (n *Node) Without(i int) *Node {
	return Gate(n.Op, slices.Delete(slices.Clone(n.Args), i, i+1)...)
}

// Same reports whether two trees have the same operators over the same texts, however their Ands and Ors are grouped.
func Same(a, b *Node) bool {
	switch {
	case a.Op != b.Op:
		return false
	case a.Atom != nil:
		return a.Atom.Text == b.Atom.Text
	}
	return a.Value == b.Value && slices.EqualFunc(a.Flat(), b.Flat(), Same)
}

// Copy returns as much of n as [Same] compares, without a hold on the text of its file.
func (n *Node) Copy() *Node {
	copied := &Node{Op: n.Op, Value: n.Value}
	if n.Atom != nil {
		copied.Atom = &Atom{Text: strings.Clone(n.Atom.Text)}
	}
	for _, arg := range n.Operands() {
		copied.Args = append(copied.Args, arg.Copy())
	}
	return copied
}

// Flat returns the operands of n, with an And in an And, or an Or in an Or, replaced by its own.
func (n *Node) Flat() []*Node {
	var flat []*Node
	for _, arg := range n.Args {
		if n.Junction() && arg.Op == n.Op {
			flat = append(flat, arg.Flat()...)
		} else {
			flat = append(flat, arg)
		}
	}
	return flat
}

// BracketsTerms reports whether n has an And within an Or that is written in brackets.
func (n *Node) BracketsTerms() bool {
	bracketedAnd := func(arg *Node) bool { return arg.Op == And && arg.Outer != arg.Span }
	for part := range n.All() {
		if part.Op == Or && slices.ContainsFunc(part.Args, bracketedAnd) {
			return true
		}
	}
	return false
}
