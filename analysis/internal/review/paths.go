package review

import (
	"bytes"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A row has '0', '1' or '-' for each input.
type row []byte

func blankRow(inputs int) row { return bytes.Repeat([]byte{'-'}, inputs) }

func rowOf(inputs int, literals []logic.Literal) row {
	r := blankRow(inputs)
	for _, l := range literals {
		r.set(l.Var, l.Value)
	}
	return r
}

func (r row) set(v int, value bool) {
	r[v] = '0'
	if value {
		r[v] = '1'
	}
}

func (r row) value(v int) (value, known bool) { return r[v] == '1', r[v] != '-' }

func (r row) literals() (literals []logic.Literal) {
	for v := range r {
		if value, known := r.value(v); known {
			literals = append(literals, logic.Literal{Var: v, Value: value})
		}
	}
	return literals
}

// evaluate returns the value of a formula, if those of some inputs decide it.
func evaluate(n *logic.Node, valueOf func(int) (bool, bool)) (value, decided bool) {
	switch n.Op {
	case logic.Const:
		return n.Value, true
	case logic.Leaf:
		value, decided = valueOf(n.Atom.Var)
		return value == n.Atom.Value, decided
	case logic.Not:
		value, decided = evaluate(n.Args[0], valueOf)
		return !value, decided
	}
	neutral, allDecided, folded := n.Op == logic.And, true, false
	for i, arg := range n.Args {
		value, decided = evaluate(arg, valueOf)
		if n.Junction() && decided && value != neutral {
			return value, true
		}
		allDecided = allDecided && decided
		folded = (folded != value) != (n.Op == logic.Xnor && i > 0)
	}
	if n.Junction() {
		return neutral, allDecided
	}
	return folded, allDecided
}

// run evaluates a formula with its short circuits, as far as a row goes. It returns the first input that it needs and
// the row lacks, or else -1 and the value.
func run(n *logic.Node, r row) (needed int, value bool) {
	if n.Op == logic.Leaf && r[n.Atom.Var] == '-' {
		return n.Atom.Var, false
	}
	for _, arg := range n.Args {
		needed, value = run(arg, r)
		if needed >= 0 || n.Junction() && value != (n.Op == logic.And) {
			return needed, value
		}
	}
	value, _ = evaluate(n, r.value)
	return -1, value
}

// A walker goes through the ways in which a formula can be evaluated.
type walker struct {
	*problem
	walk *logic.Walk
	// walks has one for each level of [walker.paths], of which depth are in use. The first is walk.
	walks []*logic.Walk
	depth int
	// steps is what is left of the budget.
	steps int
	// gaveUp is set once a search for a pair has run out of that.
	gaveUp bool
	// trueFirst tells for an input which of its values to try first.
	trueFirst func(v int) bool
}

// maxSteps is the budget of a walker, in atoms evaluated.
const maxSteps = 400_000

func (p *problem) walker() *walker {
	w := &walker{problem: p, steps: maxSteps, trueFirst: func(int) bool { return true }}
	w.walk = p.newWalk()
	w.walks = []*logic.Walk{w.walk}
	return w
}

func (p *problem) newWalk() *logic.Walk {
	if walk := logic.NewWalk(len(p.Inputs), p.Constraints); walk != nil {
		return walk
	}
	// The code never runs, which is for a finding to say.
	return logic.NewWalk(len(p.Inputs), nil)
}

// paths calls visit with each evaluation that can occur and gives a formula a value, until that returns false. An input
// that is evaluated must have the value that fixed has for it, if any. It reports whether it got to the end.
func (w *walker) paths(n *logic.Node, want bool, fixed row, visit func(row) bool) bool {
	// A visit may go on paths of its own, so each level has its own walk.
	if w.depth == len(w.walks) {
		w.walks = append(w.walks, w.newWalk())
	}
	walk := w.walks[w.depth]
	w.depth++
	defer func() { w.depth-- }()
	evaluated := blankRow(len(w.Inputs))
	known := func(v int) (bool, bool) {
		if fixed[v] != '-' {
			return fixed.value(v)
		}
		return walk.Value(v)
	}
	var extend func() bool
	extend = func() bool {
		w.steps--
		if value, decided := evaluate(n, known); w.steps < 0 || decided && value != want {
			return w.steps >= 0
		}
		v := bytes.IndexByte(evaluated, '-')
		if !w.eager {
			v, _ = run(n, evaluated)
		}
		if v < 0 {
			return !walk.CanGoOn() || visit(slices.Clone(evaluated))
		}
		goesOn := true
		for _, value := range []bool{w.trueFirst(v), !w.trueFirst(v)} {
			if wanted, isFixed := fixed.value(v); goesOn && (!isFixed || wanted == value) {
				evaluated.set(v, value)
				walk.With([]logic.Literal{{Var: v, Value: value}}, func() { goesOn = extend() })
			}
		}
		evaluated[v] = '-'
		return goesOn
	}
	return extend()
}

// path returns the first of the [walker.paths], or nil.
func (w *walker) path(n *logic.Node, want bool, fixed row) (first row) {
	w.paths(n, want, fixed, func(r row) bool {
		first = r
		return false
	})
	return first
}

// possible reports whether some literals can hold together.
func (w *walker) possible(literals ...logic.Literal) (possible bool) {
	w.walk.With(literals, func() { possible = w.walk.CanGoOn() })
	return possible
}

// essential returns a product without the literals that follow from later ones, as `k != 1` does from `k == 2`.
func (w *walker) essential(product []logic.Literal) (kept []logic.Literal) {
	last := len(product) - 1
	if last < 0 {
		return nil
	}
	if _, follows := w.walk.Value(product[last].Var); follows {
		return w.essential(product[:last])
	}
	w.walk.With(product[last:], func() { kept = w.essential(product[:last]) })
	return append(kept, product[last])
}

// reaching returns the formula that holds where evaluation comes to a part of a formula, or nil if that is none of it.
func reaching(n, part *logic.Node) *logic.Node {
	if n == part {
		return and()
	}
	var passed []*logic.Node
	for _, arg := range n.Args {
		if within := reaching(arg, part); within != nil {
			return and(append(passed, within)...)
		}
		switch n.Op {
		case logic.And:
			passed = append(passed, arg)
		case logic.Or:
			passed = append(passed, not(arg))
		}
	}
	return nil
}
