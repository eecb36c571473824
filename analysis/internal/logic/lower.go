package logic

import (
	"context"
	"slices"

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
	// Impossible is 1 on the cubes of the constraints. Open is 1 there, at the don't-cares and at what the path or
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

// LowerNames returns the lowering of a condition whose inputs are all its atoms, the names of definitions too. It knows
// no don't-cares.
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
	l := &Lowering{
		of: c, places: places, inputs: inputs,
		input: map[int]int{}, sense: map[int]bool{}, exprs: map[*Node]engine.Expr{},
	}
	for i, atom := range c.Inputs {
		l.input[atom.Var], l.sense[atom.Var] = places[i], atom.Value
	}
	l.Impossible = l.union(c.Constraints)
	l.Open = l.Impossible
	if c.DontCare != nil {
		l.Open = engine.Or(l.Open, l.Expr(c.DontCare))
	}
	if c.Design.Assumed != nil {
		l.Open = engine.Or(l.Open, l.Expr(c.Design.Assumed.Excluded))
	}
	if c.PathConditions() != nil {
		l.Open = engine.Or(l.Open, l.union(c.Program.path.excluded))
	}
	return l
}

// ImpossibleWithin is the part of Impossible that is about the atoms of n alone. A question on a small part of a long
// condition is much easier without the rest.
func (l *Lowering) ImpossibleWithin(n *Node) engine.Expr {
	inside := map[int]bool{}
	for _, atom := range n.Atoms() {
		inside[atom.Var] = true
	}
	var constraints []Constraint
	for _, constraint := range l.of.Constraints {
		if !slices.ContainsFunc(constraint.Cube, func(x Literal) bool { return !inside[x.Var] }) {
			constraints = append(constraints, constraint)
		}
	}
	return l.union(constraints)
}

// union returns the formula that is 1 on the cubes of some constraints. Neighbours that start with the same literal
// share it, as in a·(b + c), which the engine evaluates much faster than the many pairs of a long list.
func (l *Lowering) union(constraints []Constraint) engine.Expr {
	literals := map[Literal]engine.Expr{}
	literal := func(x Literal) engine.Expr {
		if _, known := literals[x]; !known {
			literals[x] = l.literal(x)
		}
		return literals[x]
	}
	var terms []engine.Expr
	for len(constraints) > 0 {
		first := constraints[0].Cube[0]
		var rests []engine.Expr
		for ; len(constraints) > 0 && constraints[0].Cube[0] == first; constraints = constraints[1:] {
			var rest []engine.Expr
			for _, x := range constraints[0].Cube[1:] {
				rest = append(rest, literal(x))
			}
			if len(rest) == 1 {
				rests = append(rests, rest[0])
			} else {
				rests = append(rests, engine.And(rest...))
			}
		}
		terms = append(terms, engine.And(literal(first), engine.Or(rests...)))
	}
	return engine.Or(terms...)
}

// Function returns the function of the condition's inputs that follows n, except where it is Open.
func (l *Lowering) Function(n *Node) (*engine.Function, error) {
	// Past the width of a truth table, the engine takes many more rows than terms of a formula.
	c := l.of
	wide := len(c.Inputs) > engine.MaxTableInputs
	if wide && n == c.Root && c.Design.Column != nil && c.Design.Assumed == nil {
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
		folded = engine.Xor(folded, arg)
		if n.Op == Xnor {
			folded = engine.Not(folded)
		}
	}
	return folded
}
