package logic

import (
	"context"

	"github.com/boolsp/boolsp/engine"
)

// A Lowering turns the nodes of one condition into the engine's formulas.
type Lowering struct {
	of     *Condition
	places []int // of its inputs
	inputs int
	input  map[int]int  // of each variable
	sense  map[int]bool // the value of each variable that makes its input 1
	exprs  map[*Node]engine.Expr
	// Impossible is 1 where the facts are broken. Open is 1 there, at the don't-cares and at what the context or
	// the assumptions rule out.
	Impossible, Open engine.Expr
}

// Lower returns the lowering of c onto its own inputs.
func Lower(c *Condition) *Lowering {
	places := make([]int, len(c.Inputs))
	for i := range places {
		places[i] = i
	}
	return LowerOnto(c, places, len(places))
}

// LowerNames returns the lowering of a condition whose inputs are all its atoms, the names of definitions too. It knows no
// don't-cares.
func LowerNames(c *Condition) *Lowering {
	l := Lower(&Condition{Inputs: c.Inputs})
	for n := range c.Root.All() {
		if n.Op == Unit {
			l.exprs[n] = l.literal(n.Atom.Literal)
		}
	}
	return l
}

// LowerOnto returns the lowering of c onto the given number of inputs, where places says which each of its own is.
func LowerOnto(c *Condition, places []int, inputs int) *Lowering {
	l := &Lowering{of: c, places: places, inputs: inputs, input: map[int]int{}, sense: map[int]bool{}, exprs: map[*Node]engine.Expr{}}
	for i, atom := range c.Inputs {
		l.input[atom.Var], l.sense[atom.Var] = places[i], atom.Value
	}
	var broken []engine.Expr
	for _, fact := range c.Constraints {
		broken = append(broken, l.broken(fact))
	}
	l.Impossible = engine.Or(broken...)
	l.Open = l.Impossible
	if c.DontCare != nil {
		l.Open = engine.Or(l.Open, l.Expr(c.DontCare))
	}
	if c.Design.Assumed != nil {
		l.Open = engine.Or(l.Open, l.Expr(c.Design.Assumed.Excluded))
	}
	if c.Context() != nil {
		l.Open = engine.Or(l.Open, l.broken(c.Context().Left))
	}
	return l
}

// broken returns the formula that is 1 outside the cases of a fact.
func (l *Lowering) broken(fact Constraint) engine.Expr {
	literals := map[Literal]engine.Expr{}
	for _, v := range fact.Vars {
		literals[Literal{v, false}], literals[Literal{v, true}] = l.literal(Literal{v, false}), l.literal(Literal{v, true})
	}
	cases := make([]engine.Expr, len(fact.Cases))
	for i, values := range fact.Cases {
		product := make([]engine.Expr, len(values))
		for k, value := range values {
			product[k] = literals[Literal{fact.Vars[k], value}]
		}
		cases[i] = engine.And(product...)
	}
	return engine.Not(engine.Or(cases...))
}

// Function returns the function of the condition's inputs that follows n, except where it is Open.
func (l *Lowering) Function(n *Node) (*engine.Function, error) {
	// Past the width of a truth table, the engine takes many more rows than terms of a formula.
	if c := l.of; n == c.Root && c.Design.Column != nil && c.Design.Assumed == nil && len(c.Inputs) > engine.MaxTableInputs {
		return c.Design.Column.Onto(l.places, l.inputs)
	}
	return engine.NewFunction(l.inputs, l.Expr(n), l.Open)
}

// Witness returns values of the inputs at which e is 1 and dontCare is 0, or nil if there are none.
func (l *Lowering) Witness(ctx context.Context, e, dontCare engine.Expr, work int64) ([]bool, error) {
	f, err := engine.NewFunction(l.inputs, e, dontCare)
	if err != nil {
		return nil, err
	}
	zero, err := engine.NewFunction(l.inputs, engine.Const(false), engine.Const(false))
	if err != nil {
		return nil, err
	}
	return f.Difference(ctx, zero, work)
}

func (l *Lowering) literal(x Literal) engine.Expr {
	if x.Value == l.sense[x.Var] {
		return engine.Var(l.input[x.Var])
	}
	return engine.Not(engine.Var(l.input[x.Var]))
}

// Expr returns the formula of n, the same each time. An And or an Or keeps its operands in their places.
func (l *Lowering) Expr(n *Node) engine.Expr {
	e, ok := l.exprs[n]
	if !ok {
		e = l.lower(n)
		l.exprs[n] = e
	}
	return e
}

func (l *Lowering) lower(n *Node) engine.Expr {
	args := make([]engine.Expr, len(n.Args))
	for i, arg := range n.Args {
		args[i] = l.Expr(arg)
	}
	switch n.Op {
	case Leaf:
		return l.literal(n.Atom.Literal)
	case Const:
		return engine.Const(n.Value)
	case Unit:
		return engine.Seal(args[0])
	case List:
		digits := make([]int, len(n.Digits))
		for i, v := range n.Digits {
			digits[i] = l.input[v]
		}
		if n.Cubes != nil {
			return sum(n.Cubes, digits, l.inputs)
		}
		return engine.Minterms(digits, n.Ranges)
	case Not:
		return engine.Not(args[0])
	case And:
		return engine.And(args...)
	case Or:
		return engine.Or(args...)
	case Nand:
		return engine.Not(engine.And(args...))
	case Nor:
		return engine.Not(engine.Or(args...))
	case Implies:
		return engine.Or(engine.Not(args[0]), args[1])
	}
	folded := args[0]
	for _, arg := range args[1:] {
		if folded = engine.Xor(folded, arg); n.Op == Xnor {
			folded = engine.Not(folded)
		}
	}
	return folded
}
