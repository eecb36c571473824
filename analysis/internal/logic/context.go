package logic

import "slices"

// A Context is what the branches around a condition rule out.
type Context struct {
	Conditions  []PathCondition // the nearest first
	Constraints []Constraint    // those of the condition, widened by the variables of the premises
	Left        Constraint      // the values of some inputs that the premises leave
}

// maxWorlds is the most combinations of values that are gone through for one condition.
const maxWorlds = 2048

// Under returns a copy of c that has only the given premises, or as many of the nearest as can be gone through.
// It has no context if they rule out nothing, or everything: that is for the finding on one of them to say.
func (c *Condition) Under(premises []PathCondition, facts []Constraint) *Condition {
	under, program := *c, *c.Program
	under.Program, program.context = &program, nil
	for ; len(premises) > 0; premises = premises[:len(premises)*3/4] {
		var vars []int
		for _, p := range premises {
			for _, atom := range p.Root.Atoms() {
				vars = append(vars, atom.Var)
			}
		}
		worlds := NewWorlds(vars, facts)
		if worlds.Count() > maxWorlds {
			continue
		}
		left := Constraint{Vars: slices.DeleteFunc(worlds.Vars(), func(v int) bool { return v >= len(c.Inputs) })}
		remains := map[string]bool{}
		for values := range worlds.All() {
			key := pack(left.Vars, values)
			if !remains[key] {
				remains[key] = !slices.ContainsFunc(premises, func(p PathCondition) bool { return !p.Root.eval(values) })
				if remains[key] {
					left.Cases = append(left.Cases, pick(left.Vars, values))
				}
			}
		}
		if len(left.Cases) > 0 && len(left.Cases) < len(remains) {
			program.context = &Context{premises, facts, left}
		}
		break
	}
	return &under
}

func pick(vars []int, values []bool) []bool {
	picked := make([]bool, len(vars))
	for i, v := range vars {
		picked[i] = values[v]
	}
	return picked
}

func pack(vars []int, values []bool) string {
	packed := make([]byte, len(vars))
	for i, v := range vars {
		if values[v] {
			packed[i] = 1
		}
	}
	return string(packed)
}

// Implied returns what follows for the known atoms if n has the value, or nil if nothing does.
func Implied(n *Node, value bool, known func(*Atom) bool) *Node {
	switch {
	case n.Op == Not:
		return Implied(n.Args[0], !value, known)
	case n.Junction():
		op, operands := Or, make([]*Node, 0, len(n.Args))
		if (n.Op == And) == value {
			op = And
		}
		for _, arg := range n.Args {
			if part := Implied(arg, value, known); part != nil {
				operands = append(operands, part)
			} else if op == Or {
				return nil
			}
		}
		if len(operands) == 0 {
			return nil
		}
		return Gate(op, operands...)
	case n.Op == Const && n.Value == value || slices.ContainsFunc(n.Atoms(), func(a *Atom) bool { return !known(a) }):
		return nil
	case value:
		return n
	}
	return Gate(Not, n)
}
