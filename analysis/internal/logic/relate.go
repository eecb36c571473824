package logic

import (
	"go/constant"
	"slices"
)

// A Predicate is what a front end knows of one atom.
type Predicate struct {
	Atom *Atom
	// Value is equal for atoms that are sure to have the same value, and 0 for one that is like no other.
	// A Comparison takes its place.
	Value      Operand
	Comparison *Comparison
	// Guards has, for each trap of the atom, the comparison under which it cannot occur, or nil.
	Guards []*Comparison
}

// relate gives each atom of c its literal and its guards, and gives c its inputs and its facts.
func relate(c *Condition, claims []Predicate) {
	r := relater{condition: c, groups: map[subject]*group{}, ordered: map[subject]bool{}, names: map[namedValue]Operand{}}
	for _, claim := range claims {
		if x := claim.Comparison; x != nil && x.Right != 0 && x.Relation.Ordering() {
			r.ordered[subject{left: x.Left, right: x.Right}] = true
		}
	}
	homes := make([]member, len(claims))
	for i, claim := range claims {
		if claim.Comparison != nil {
			if homes[i] = r.enter(*claim.Comparison); claim.Comparison.Relation.Ordering() {
				claim.Atom.Subject = claim.Comparison.Left
			}
		}
	}
	guards := make([][]member, len(claims))
	for i, claim := range claims {
		guards[i] = make([]member, len(claim.Guards))
		for h, guard := range claim.Guards {
			if guard != nil {
				guards[i][h] = r.enter(*guard)
			}
		}
	}
	keyed := map[Operand]int{}
	for i, claim := range claims {
		if claim.Comparison != nil {
			r.bind(claim.Atom, homes[i])
			continue
		}
		v, known := keyed[claim.Value]
		if !known || claim.Value == 0 {
			v = r.newVariable(claim.Atom)
			keyed[claim.Value] = v
		}
		claim.Atom.Literal = Literal{Var: v, Value: true}
	}
	for i, claim := range claims {
		for h, guard := range guards[i] {
			if guard.group != nil {
				claim.Atom.Traps[h].Guards = guard.group.implying(guard.truth())
			}
		}
	}
	for _, g := range r.order {
		if len(g.vars) > 1 {
			c.Constraints = append(c.Constraints, g.fact())
		}
	}
}

// A subject is an operand with what it is compared to: another operand, literals, or named constants.
type subject struct {
	left, right Operand
	named       bool
}

// A group holds the comparisons of one subject.
type group struct {
	comparisons []*Comparison
	byValue     bool
	constants   []constant.Value
	samples     []sample
	vars        []int
	truths      [][]bool // of each variable, at each sample
}

type namedValue struct {
	left  Operand
	value string
}

type member struct {
	group      *group
	comparison *Comparison
}

type relater struct {
	condition *Condition
	groups    map[subject]*group
	order     []*group
	ordered   map[subject]bool       // pairs of operands that some atom orders
	names     map[namedValue]Operand // the first name seen for each value that an operand is compared to
}

// enter puts a comparison into its group.
//
// Of named constants only this is used: that an operand cannot equal two whose values differ. Their order, and that two
// are equal, are accidents of today's values which a programmer does not mean to rely on.
func (r *relater) enter(x Comparison) member {
	s, byValue := subject{left: x.Left, right: x.Right}, x.Right == 0
	if x.Right != 0 && x.Constant != nil && !r.ordered[s] {
		value := namedValue{x.Left, x.Constant.ExactString()}
		if first, seen := r.names[value]; !seen || first == x.Right {
			r.names[value], s, byValue = x.Right, subject{left: x.Left, named: true}, true
			x.Domain = min(x.Domain, Partial)
		}
	}
	if !byValue && s.right < s.left {
		s.left, s.right, x.Relation = s.right, s.left, x.Relation.Mirror()
	}
	g := r.groups[s]
	if g == nil {
		g = &group{byValue: byValue}
		r.groups[s], r.order = g, append(r.order, g)
	}
	g.comparisons = append(g.comparisons, &x)
	return member{g, &x}
}

// truth returns the value of the comparison at each sample of its group, which is complete by now.
func (m member) truth() []bool {
	g := m.group
	if g.samples == nil {
		domain := Naturals
		for _, x := range g.comparisons {
			domain, g.constants = min(domain, x.Domain), append(g.constants, x.Constant)
		}
		if g.samples = pairSamples(domain); g.byValue {
			slices.SortFunc(g.constants, compare)
			g.constants = slices.CompactFunc(g.constants, func(a, b constant.Value) bool { return compare(a, b) == 0 })
			g.samples = constantSamples(g.constants, domain)
		}
	}
	place := 0
	if g.byValue {
		place, _ = slices.BinarySearchFunc(g.constants, m.comparison.Constant, compare)
	}
	truth := make([]bool, len(g.samples))
	for i, s := range g.samples {
		truth[i] = s.holds(m.comparison, place+1)
	}
	return truth
}

// bind gives the atom the variable of its group that is true of the same samples, or of just the others, or a new one.
func (r *relater) bind(atom *Atom, m member) {
	g, truth := m.group, m.truth()
	for k, known := range g.truths {
		if same := slices.Equal(truth, known); same || slices.EqualFunc(truth, known, func(a, b bool) bool { return a != b }) {
			atom.Literal = Literal{Var: g.vars[k], Value: same}
			return
		}
	}
	atom.Literal = Literal{Var: r.newVariable(atom), Value: true}
	g.vars, g.truths = append(g.vars, atom.Var), append(g.truths, truth)
}

func (r *relater) newVariable(first *Atom) int {
	r.condition.Inputs = append(r.condition.Inputs, first)
	return len(r.condition.Inputs) - 1
}

// implying returns the literals of the group that hold only at samples where truth does.
func (g *group) implying(truth []bool) (literals []Literal) {
	for k, known := range g.truths {
		for _, value := range []bool{true, false} {
			if slices.EqualFunc(known, truth, func(has, wanted bool) bool { return has != value || wanted }) {
				literals = append(literals, Literal{Var: g.vars[k], Value: value})
			}
		}
	}
	return literals
}

func (g *group) fact() Constraint {
	fact := Constraint{Vars: g.vars}
	for i := range g.samples {
		values := make([]bool, len(g.vars))
		for k, truth := range g.truths {
			values[k] = truth[i]
		}
		fact.Cases = withCase(fact.Cases, values)
	}
	return fact
}

func withCase(cases [][]bool, values []bool) [][]bool {
	if slices.ContainsFunc(cases, func(known []bool) bool { return slices.Equal(known, values) }) {
		return cases
	}
	return append(cases, values)
}
