package ir

import (
	"iter"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Term is a part of a condition as it is written: an atom, a constant, or a connective with its operands.
type Term struct {
	Op    logic.Op
	Truth bool // of a constant
	Args  []*Term
	// Span is the term's text, and Outer the same with its brackets.
	Span, Outer text.Span
	// Syntax is the front end's own node of an atom.
	Syntax any

	// Value is that of an atom, once it is evaluated.
	Value *Value
	// Branches is set if the atom runs some part of itself only in some cases, as `a ?? b` does.
	Branches bool
	// Constant is set if the atom is a literal or the name of a constant, and no truth value.
	Constant bool
	code     span
}

// A span is the values of a function with the IDs from start up to end.
type span struct{ start, end int }

// Join returns the AND or the OR of two terms. A chain such as `a && b && c` becomes one term.
func Join(op logic.Op, left, right *Term) *Term {
	if (op == logic.And || op == logic.Or) && left.Op == op && left.Outer == left.Span {
		left.Args = append(left.Args, right)
		return left
	}
	return &Term{Op: op, Args: []*Term{left, right}}
}

// Atoms yields the atoms of a term from left to right.
func (t *Term) Atoms() iter.Seq[*Term] {
	return func(yield func(*Term) bool) { t.eachAtom(yield) }
}

func (t *Term) eachAtom(yield func(*Term) bool) bool {
	if t.Op == logic.Leaf {
		return yield(t)
	}
	for _, arg := range t.Args {
		if !arg.eachAtom(yield) {
			return false
		}
	}
	return true
}

// Compound reports whether a term is more than one atom or constant, perhaps negated.
func (t *Term) Compound() bool {
	for t.Op == logic.Not {
		t = t.Args[0]
	}
	return len(t.Args) > 0
}

// Tree returns the term as a formula, given the atom that stands for each of its own.
func (t *Term) Tree(atom func(*Term) *logic.Atom) *logic.Node {
	if t.Op == logic.And && len(t.Args) == 1 {
		// The gate is only there to give its operand a wider span.
		n := t.Args[0].Tree(atom)
		n.Span, n.Outer = t.Span, t.Outer
		return n
	}
	n := &logic.Node{Op: t.Op, Value: t.Truth, Span: t.Span, Outer: t.Outer}
	if t.Op == logic.Leaf {
		n.Atom = atom(t)
	}
	for _, arg := range t.Args {
		n.Args = append(n.Args, arg.Tree(atom))
	}
	return n
}

// A Condition is a Boolean expression, or the labels of one arm of a switch.
type Condition struct {
	Root *Term
	// Case marks the labels of an arm.
	Case bool
	// Doubtful marks a condition whose outcome shows nothing, since it may have been misread.
	Doubtful bool
	// Assertion marks a condition that is there to state what is known already. No path is held against it.
	Assertion bool
	// Yields is set if the program gets the value of the last operand that is evaluated, whatever its type.
	Yields bool
	// Site is what the front end needs in order to check the condition, or nil if it is not to be checked.
	Site any

	// Readings are other ways to read the same code as logic, which see through more than AND, OR and NOT. Each is
	// emitted by [Builder.Aside], and is marked as IsReading.
	Readings  []*Condition
	IsReading bool

	// Block is where its evaluation starts. Yes and No are its branches, or nil if it has none.
	Block, Yes, No *Block
	code           span
}

// AnyOf returns the OR of some conditions that a function evaluates one after the other. It is there to be analysed,
// and is no part of the function.
func AnyOf(conditions []*Condition) *Condition {
	first, last := conditions[0], conditions[len(conditions)-1]
	either := &Term{Op: logic.Or, Span: text.To(first.Root.Span, last.Root.Span)}
	for _, c := range conditions {
		either.Args = append(either.Args, c.Root)
	}
	return &Condition{Root: either, Block: first.Block, code: span{first.code.start, last.code.end}}
}

// An Outcome is the value that a condition, or a part of it, has had.
type Outcome struct {
	Condition *Condition
	Term      *Term // or nil if there is no outcome
	Value     bool
}

// Code returns the values that evaluating an atom has emitted.
func (f *Function) Code(atom *Term) []*Value { return f.values[atom.code.start:atom.code.end] }

// HasEffect reports whether evaluating an atom has emitted an effect.
func (b *Builder) HasEffect(atom *Term) bool {
	return slices.ContainsFunc(b.function.Code(atom), (*Value).HasEffect)
}

// Handles reports whether a call or a store between two operations in the text gets hold of a value, or of something
// that is taken from it.
func (f *Function) Handles(operand, one, other *Value) bool {
	reached := map[*Value]bool{operand: true}
	for _, v := range f.values[min(one.ID, other.ID):max(one.ID, other.ID)] {
		if v.Op == Compare || !slices.ContainsFunc(v.Args, func(arg *Value) bool { return reached[f.Canonical(arg)] }) {
			continue
		}
		if v.Op == Call {
			return true
		}
		reached[f.Canonical(v)] = true
	}
	return false
}

// Assigns reports whether evaluating a condition may assign a variable.
func (f *Function) Assigns(c *Condition, variable *Variable) bool {
	for _, v := range f.values[c.code.start:c.code.end] {
		if v.Variable == variable && v.HasEffect() {
			return true
		}
	}
	return false
}

// Test emits a condition with its short circuits, given a way to emit an atom. It returns the blocks that run if the
// condition is true and if it is false. The caller must [Builder.Start] both.
func (b *Builder) Test(c *Condition, atom func(*Term) *Value) (yes, no *Block) {
	c.Block = b.block()
	c.code.start = len(b.function.values)
	b.function.Conditions = append(b.function.Conditions, c)

	t := tester{b, c, atom}
	yes, no = t.blockFor(c.Root, true), t.blockFor(c.Root, false)
	b.testing++
	t.branch(c.Root, yes, no)
	b.testing--
	c.code.end = len(b.function.values)
	c.Yes, c.No = yes, no
	return yes, no
}

// Observe emits a condition of one atom whose value is used, and returns that value. It needs no branches.
func (b *Builder) Observe(c *Condition, typ Type, atom func(*Term) *Value) *Value {
	c.Block = b.block()
	c.code.start = len(b.function.values)
	b.function.Conditions = append(b.function.Conditions, c)
	b.observing++
	for term := range c.Root.Atoms() {
		tester{b, c, atom}.evaluate(term)
	}
	b.observing--
	c.code.end = len(b.function.values)
	return b.ValueOf(c.Root, typ)
}

// InCondition reports whether the code that is being emitted is a part of a condition, with or without branches.
func (b *Builder) InCondition() bool { return b.testing+b.observing > 0 }

// Follows reports whether the condition is emitted after a value.
func (c *Condition) Follows(v *Value) bool { return v.ID < c.code.start }

// Testing reports whether the code that is being emitted is a part of a condition that has branches.
func (b *Builder) Testing() bool { return b.testing > 0 }

// Evaluate emits a condition whose value is used, and returns that value.
func (b *Builder) Evaluate(c *Condition, typ Type, atom func(*Term) *Value) *Value {
	yes, no := b.Test(c, atom)
	after := b.NewBlock()
	yes.link(after, Plain)
	no.link(after, Plain)
	b.Start(after)
	return b.ValueOf(c.Root, typ)
}

var connectives = map[logic.Op]struct {
	name    string
	meaning Meaning
}{
	logic.Not: {"not", Not}, logic.And: {"and", And}, logic.Or: {"or", Or}, logic.Xor: {"xor", Xor},
	logic.Xnor: {"xnor", Unexplained},
}

// ValueOf returns the value of a term whose atoms have been evaluated. It needs no phi: an atom that did not run does
// not matter to the result.
func (b *Builder) ValueOf(t *Term, typ Type) *Value {
	switch t.Op {
	case logic.Leaf:
		return t.Value
	case logic.Const:
		// Among other operands it is a switch, so nothing may follow from its value.
		return b.Bool(t.Truth, typ).OfSorts(0)
	}
	operands := make([]*Value, len(t.Args))
	for i, arg := range t.Args {
		operands[i] = b.ValueOf(arg, typ)
	}
	v := b.Apply(connectives[t.Op].name, typ, operands...)
	if typ.Kind == Boolean {
		v.Meaning = connectives[t.Op].meaning
	}
	return v
}

// A tester emits one condition.
type tester struct {
	*Builder
	condition *Condition
	atom      func(*Term) *Value
}

// blockFor returns a new block that is only entered if a term has a value.
func (t tester) blockFor(term *Term, value bool) *Block {
	block := t.NewBlock()
	block.Outcome = Outcome{t.condition, term, value}
	return block
}

func (t tester) branch(term *Term, yes, no *Block) {
	switch term.Op {
	case logic.Not:
		t.branch(term.Args[0], no, yes)
	case logic.And, logic.Or:
		last := len(term.Args) - 1
		for _, arg := range term.Args[:last] {
			next := t.blockFor(arg, term.Op == logic.And)
			if term.Op == logic.And {
				t.branch(arg, next, no)
			} else {
				t.branch(arg, yes, next)
			}
			t.Start(next)
		}
		t.branch(term.Args[last], yes, no)
	default:
		// A constant keeps both edges. It is usually a switch that someone will flip.
		for atom := range term.Atoms() {
			t.evaluate(atom)
		}
		tested := t.ValueOf(term, Type{Kind: Boolean})
		from := t.block()
		from.Tested = tested
		from.link(yes, True)
		from.link(no, False)
		t.current = nil
	}
}

func (t tester) evaluate(atom *Term) {
	first := t.block()
	atom.code.start = len(t.function.values)
	atom.Value = t.atom(atom)
	atom.code.end = len(t.function.values)
	atom.Branches = t.current != first
}
