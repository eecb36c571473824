package logic

import "slices"

// A modelSearch enumerates models: values of the variables that fall into no cube of a set of constraints, and that
// give some formulas the values wanted of them. It is a backtracking search with unit propagation.
//
// The questions put to it are tiny, and there is one for most conditions of a code base. That is why they do not go to
// the engine, where setting up alone costs more than this search. The verifier has a solver of its own, so that a
// mistake here cannot certify a fix.
type modelSearch struct {
	cubes [][][]Literal // for each literal, the cubes that have it
	holds []bool        // for each literal
	trail []Literal     // those that hold, in the order in which they were set
	goals []goal        // what is required, but does not come down to single literals
	work  int           // what is left of the budget
}

// A goal is a formula with the value that it must have.
type goal struct {
	formula *Node
	value   bool
}

// A checkpoint is a state to which a search can return.
type checkpoint struct{ trail, goals int }

// modelWork is the budget of a search, in literals and nodes looked at. It lasts some tens of milliseconds.
const modelWork = 1 << 23

// index numbers the literals from 0.
func (l Literal) index() int {
	if l.Value {
		return 2*l.Var + 1
	}
	return 2 * l.Var
}

// newModelSearch returns a search over the variables below a limit, or nil if propagation alone shows that the
// constraints have no model.
func newModelSearch(variables int, lists ...[]Constraint) *modelSearch {
	s := &modelSearch{cubes: make([][][]Literal, 2*variables), holds: make([]bool, 2*variables), work: modelWork}
	var units []Literal
	for _, constraints := range lists {
		for _, constraint := range constraints {
			for _, l := range constraint.Cube {
				s.cubes[l.index()] = append(s.cubes[l.index()], constraint.Cube)
			}
			if len(constraint.Cube) == 1 {
				units = append(units, constraint.Cube[0].Not())
			}
		}
	}
	if !s.assumeAll(units) {
		return nil
	}
	return s
}

// spent reports whether the budget has run out. From then on the search finds no more models.
func (s *modelSearch) spent() bool { return s.work < 0 }

func (s *modelSearch) checkpoint() checkpoint { return checkpoint{len(s.trail), len(s.goals)} }

func (s *modelSearch) backtrack(to checkpoint) {
	for _, l := range s.trail[to.trail:] {
		s.holds[l.index()] = false
	}
	s.trail = s.trail[:to.trail]
	s.goals = s.goals[:to.goals]
}

func (s *modelSearch) isSet(v int) bool { return s.holds[2*v] || s.holds[2*v+1] }

// assume sets a literal and all that follows from it. It reports false on a conflict, after which the caller has to
// backtrack.
func (s *modelSearch) assume(l Literal) bool {
	if s.isSet(l.Var) {
		return s.holds[l.index()]
	}
	return s.propagate(l)
}

func (s *modelSearch) assumeAll(literals []Literal) bool {
	return !slices.ContainsFunc(literals, func(l Literal) bool { return !s.assume(l) })
}

// assumeBoth lets both literals of a variable hold. What is a model then is one whichever value the variable has.
func (s *modelSearch) assumeBoth(v int) bool {
	return !s.isSet(v) && s.propagate(Literal{v, false}, Literal{v, true})
}

// propagate sets literals. Whenever all but one literal of a cube hold, it sets the opposite of the last. It reports
// false if a whole cube holds.
func (s *modelSearch) propagate(literals ...Literal) bool {
	next := len(s.trail)
	for _, l := range literals {
		s.set(l)
	}
	for ; next < len(s.trail); next++ {
		for _, cube := range s.cubes[s.trail[next].index()] {
			last, missing := s.missing(cube)
			if missing == 0 {
				return false
			}
			if missing == 1 && !s.isSet(last.Var) {
				s.set(last.Not())
			}
		}
	}
	return true
}

func (s *modelSearch) set(l Literal) {
	s.work--
	s.holds[l.index()] = true
	s.trail = append(s.trail, l)
}

// missing counts the literals of a cube that do not hold, and returns the last of them.
func (s *modelSearch) missing(cube []Literal) (last Literal, count int) {
	s.work -= len(cube)
	for _, l := range cube {
		if !s.holds[l.index()] {
			last = l
			count++
		}
	}
	return last, count
}

// require keeps the search to the models in which a formula has a value. It reports false on a conflict.
func (s *modelSearch) require(n *Node, value bool) bool {
	switch {
	case n.Op == Const:
		return n.Value == value
	case n.Op == Leaf:
		return s.assume(Literal{n.Atom.Var, n.Atom.Value == value})
	case n.Op == Not:
		return s.require(n.Args[0], !value)
	case n.Op == And && value, n.Op == Or && !value:
		return !slices.ContainsFunc(n.Args, func(arg *Node) bool { return !s.require(arg, value) })
	}
	s.goals = append(s.goals, goal{n, value})
	return true
}

// evaluate returns the value of a formula of a program, if the variables that are set decide it.
func (s *modelSearch) evaluate(n *Node) (value, decided bool) {
	s.work--
	switch n.Op {
	case Const:
		return n.Value, true
	case Leaf:
		return s.holds[n.Atom.index()], s.isSet(n.Atom.Var)
	case Not:
		value, decided = s.evaluate(n.Args[0])
		return !value, decided
	case And, Or:
		neutral, allDecided := n.Op == And, true
		for _, arg := range n.Args {
			value, decided = s.evaluate(arg)
			if decided && value != neutral {
				return value, true
			}
			allDecided = allDecided && decided
		}
		return neutral, allDecided
	case Xor, Xnor:
		value, decided = s.evaluate(n.Args[0])
		for _, arg := range n.Args[1:] {
			next, nextDecided := s.evaluate(arg)
			value = (value != next) == (n.Op == Xor)
			decided = decided && nextDecided
		}
		return value, decided
	}
	return false, false
}

// missesGoal reports whether the variables that are set already give some goal the wrong value.
func (s *modelSearch) missesGoal() bool {
	return slices.ContainsFunc(s.goals, func(g goal) bool {
		value, decided := s.evaluate(g.formula)
		return decided && value != g.value
	})
}

// eachModel sets the variables in every way that leads to no conflict, and calls visit for each until that returns
// false. It reports whether it got to the end, and leaves the search as it found it.
func (s *modelSearch) eachModel(vars []int, visit func() bool) bool {
	for len(vars) > 0 && s.isSet(vars[0]) {
		vars = vars[1:]
	}
	switch {
	case s.spent():
		return false
	case s.missesGoal():
		return true
	case len(vars) == 0:
		return visit()
	}
	start := s.checkpoint()
	for _, value := range []bool{false, true} {
		goesOn := !s.assume(Literal{vars[0], value}) || s.eachModel(vars[1:], visit)
		s.backtrack(start)
		if !goesOn {
			return false
		}
	}
	return true
}

// findModel reports whether it finds values for the variables.
func (s *modelSearch) findModel(vars []int) bool {
	found := false
	s.eachModel(vars, func() bool {
		found = true
		return false
	})
	return found
}

// model returns the values that some variables are set to.
func (s *modelSearch) model(vars []int) []Literal {
	literals := make([]Literal, len(vars))
	for i, v := range vars {
		literals[i] = Literal{v, s.holds[Literal{v, true}.index()]}
	}
	return literals
}
