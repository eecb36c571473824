package logic

import (
	"go/constant"
	"math/big"
	"slices"
)

// A Predicate is what a front end knows of one atom.
type Predicate struct {
	Atom *Atom
	// Value is equal for atoms that are sure to have the same value, and 0 for one that is like no other. A Comparison
	// takes its place.
	Value      Operand
	Comparison *Comparison
	// Guards has, for each trap of the atom, the comparison under which it cannot occur, or nil.
	Guards []*Comparison
}

// Relate gives each atom of c and of its path a literal, so that atoms which say the same or the opposite share a
// variable. It gives c its inputs, the constraints that follow from the comparisons, and what the path rules out.
//
// The predicates are those of the atoms of c, from left to right. If there is a path, c.Program must be set.
func Relate(c *Condition, predicates []Predicate, path Path) {
	all := slices.Concat(predicates, path.Predicates)
	r := newRelater(all)
	for i := range predicates {
		r.bind(i)
	}
	c.Inputs = slices.Clip(r.variables)
	for i := range path.Predicates {
		r.bind(len(predicates) + i)
	}
	r.bindGuards()

	asserted := map[Literal]bool{}
	for _, p := range path.Conditions {
		addAsserted(asserted, p.Root, true)
	}
	var constraints []Constraint
	for _, f := range r.families {
		constraints = append(constraints, f.constraints(c, asserted)...)
	}
	if len(path.Conditions) > 0 {
		c.Program.wholePath = knowledge{conditions: path.Conditions}
	}
	c.Constrain(constraints...)
}

// addAsserted adds the literals that can help to give a formula a value. For `a && !b` and true, those are a and !b.
func addAsserted(asserted map[Literal]bool, n *Node, value bool) {
	if n.Op == Leaf {
		asserted[Literal{n.Atom.Var, n.Atom.Value == value}] = true
	}
	for _, arg := range n.Args {
		if n.Op != Not {
			addAsserted(asserted, arg, value)
		}
		if !n.Junction() {
			addAsserted(asserted, arg, !value)
		}
	}
}

// A subject is an operand with what it is compared to: one other operand, any literals, or any named constants.
type subject struct {
	left, right Operand // right is 0 for constants
	named       bool    // the constants have names
	textual     bool    // they are strings
}

// A family holds the comparisons of one subject. Only those of the same family are related to each other.
type family struct {
	number    int // from 1
	domain    Domain
	constants []constant.Value // nil if the subject is a pair of operands
	scale     *scale           // made when the family is complete
	// literals has both literals of each variable, and bySamples finds one by the bytes of its samples.
	literals  []sampledLiteral
	bySamples map[string]Literal
}

// A member is a comparison in its family. Its zero value stands for no comparison.
type member struct {
	family     *family
	comparison Comparison
}

// A comparedValue is an operand with the exact text of a constant that it is compared to.
type comparedValue struct {
	operand Operand
	value   string
}

// A relater numbers the atoms of one condition and its path.
type relater struct {
	predicates []Predicate
	members    []member   // of each predicate
	guards     [][]member // of each predicate
	variables  []*Atom    // the first atom of each

	families  []*family
	bySubject map[subject]*family
	byValue   map[Operand]int           // the variables of the atoms that are no comparisons
	ordered   map[subject]bool          // the pairs of operands that some atom orders
	names     map[comparedValue]Operand // the first name seen for each
}

// newRelater sorts the comparisons into their families.
func newRelater(predicates []Predicate) *relater {
	r := &relater{
		predicates: predicates,
		members:    make([]member, len(predicates)),
		guards:     make([][]member, len(predicates)),
		bySubject:  map[subject]*family{},
		byValue:    map[Operand]int{},
		ordered:    map[subject]bool{},
		names:      map[comparedValue]Operand{},
	}
	for _, p := range predicates {
		if x := p.Comparison; x != nil && x.Right != 0 && x.Relation.Ordering() {
			r.ordered[subject{left: x.Left, right: x.Right}] = true
		}
	}
	for i, p := range predicates {
		r.members[i] = r.enter(p.Comparison)
	}
	for i, p := range predicates {
		for _, guard := range p.Guards {
			r.guards[i] = append(r.guards[i], r.enter(guard))
		}
	}
	return r
}

// enter puts a comparison into its family. One that is nil, or lacks a side, belongs to none.
func (r *relater) enter(comparison *Comparison) member {
	if comparison == nil || comparison.Left == 0 || comparison.Right == 0 && !comparison.hasConstant() {
		return member{}
	}
	x := *comparison
	s := subject{left: x.Left, right: x.Right}
	switch {
	case x.Right == 0:
		s.textual = x.Constant.Kind() == constant.String
	case r.standsForItsValue(x):
		s = subject{left: x.Left, named: true, textual: x.Constant.Kind() == constant.String}
		x.Domain = min(x.Domain, Partial)
	case x.Right < x.Left:
		s = subject{left: x.Right, right: x.Left}
		x.Relation = x.Relation.Mirror()
	}
	f := r.bySubject[s]
	if f == nil {
		f = &family{number: len(r.families) + 1, domain: x.Domain, bySamples: map[string]Literal{}}
		r.bySubject[s] = f
		r.families = append(r.families, f)
	}
	f.domain = min(f.domain, x.Domain)
	if s.right == 0 {
		f.constants = append(f.constants, x.Constant)
	}
	return member{f, x}
}

// standsForItsValue reports whether the right side of a comparison is a named constant that counts by its value.
//
// Of named constants only this is used: that an operand cannot equal two whose values differ. Their order, and that two
// are equal, are accidents of today's values which a programmer does not mean to rely on. So a name that is ordered
// against the operand, and a second name for a value, count as variables.
func (r *relater) standsForItsValue(x Comparison) bool {
	if !x.hasConstant() || r.ordered[subject{left: x.Left, right: x.Right}] {
		return false
	}
	value := comparedValue{x.Left, x.Constant.ExactString()}
	if r.names[value] == 0 {
		r.names[value] = x.Right
	}
	return r.names[value] == x.Right
}

// samples returns those at which the comparison holds.
func (m member) samples() sampleSet {
	f := m.family
	switch {
	case f.scale != nil:
	case f.constants == nil:
		f.scale = pairScale(f.domain)
	default:
		f.scale = constantScale(f.constants, f.domain)
	}
	return f.scale.where(&m.comparison)
}

// bind gives the atom of a predicate its literal.
func (r *relater) bind(i int) {
	p, m := r.predicates[i], r.members[i]
	if m.family != nil {
		r.bindComparison(p.Atom, m)
		return
	}
	v, known := r.byValue[p.Value]
	if !known || p.Value == 0 {
		v = r.newVariable(p.Atom)
		r.byValue[p.Value] = v
	}
	p.Atom.Literal = Literal{v, true}
}

// bindComparison gives an atom the literal of its family that holds at the same samples, or a new one. So `x >= 4` is
// `x > 3` among integers, and `x != y` is the opposite of `x == y`.
func (r *relater) bindComparison(atom *Atom, m member) {
	f, samples := m.family, m.samples()
	if m.comparison.Relation.Ordering() {
		atom.Subject = m.comparison.Left
	}
	if f.constants != nil {
		atom.Family = f.number
	}
	literal, known := f.bySamples[string(samples.Bytes())]
	if !known {
		literal = Literal{r.newVariable(atom), true}
		f.add(literal, samples)
		f.add(literal.Not(), new(big.Int).AndNot(f.scale.all(), samples))
	}
	atom.Literal = literal
}

func (f *family) add(l Literal, samples sampleSet) {
	f.literals = append(f.literals, sampledLiteral{l, samples})
	f.bySamples[string(samples.Bytes())] = l
}

func (r *relater) newVariable(first *Atom) int {
	r.variables = append(r.variables, first)
	return len(r.variables) - 1
}

// bindGuards gives each trap the literals that imply its guard, as `len(s) > 3` implies the guard of `s[0]`.
func (r *relater) bindGuards() {
	for i, p := range r.predicates {
		for k, guard := range r.guards[i] {
			if guard.family == nil {
				continue
			}
			trap, safe := &p.Atom.Traps[k], guard.samples()
			trap.Guards = nil
			var unsafe big.Int
			for _, l := range guard.family.literals {
				if unsafe.AndNot(l.samples, safe).Sign() == 0 {
					trap.Guards = append(trap.Guards, l.Literal)
				}
			}
		}
	}
}

// constraints returns those among the comparisons of the family.
//
// Of the atoms of the path it takes only the literals that the path asserts. That loses nothing, since a path that
// holds still holds if more of those are true. And it saves a great deal: in a chain of `else if c == n`, the earlier
// tests have all failed, so the many pairs of them that cannot both succeed do not matter.
func (f *family) constraints(c *Condition, asserted map[Literal]bool) []Constraint {
	const literalsPerVariable = 2
	if len(f.literals) <= literalsPerVariable {
		return nil
	}
	var literals []sampledLiteral
	inputs := 0
	for _, l := range f.literals {
		if !c.onPath(l.Literal) || asserted[l.Literal] {
			literals = append(literals, l)
		}
		if !c.onPath(l.Literal) && l.Value {
			inputs++
		}
	}
	constraints := refute(literals, f.scale.all())
	if inputs > 1 {
		return constraints
	}
	// A test such as `len(s) >= 0` is constant by itself. That is not found when it stands alone, and it must not
	// depend on whether some earlier test happens to be about len(s).
	return slices.DeleteFunc(constraints, func(k Constraint) bool { return !slices.ContainsFunc(k.Cube, c.onPath) })
}
