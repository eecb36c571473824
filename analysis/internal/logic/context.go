package logic

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Premise is an earlier test whose outcome is known where a condition stands.
type Premise struct {
	// Root is what the outcome tells of the values that the condition sees. It may have variables beyond the inputs.
	Root *Node
	Span text.Span // of the test
	Held bool
	Case bool // the test is the label of a case
	// Adjacent is set if nothing but tests runs between it and the condition, as in a chain of `else if`.
	Adjacent bool
}

// Role is what a condition decides.
type Role uint8

// The roles.
const (
	Value Role = iota // nothing, as far as is known
	Guard             // whether a branch or a loop runs
	Fork              // which of two branches runs
)

// A Context is what the branches around a condition rule out.
type Context struct {
	Premises []Premise // the nearest first
	Facts    []Fact    // those of the condition, widened by the variables of the premises
	Left     Fact      // the values of some inputs that the premises leave
}

// maxWorlds is the most combinations of values that are gone through for one condition.
const maxWorlds = 2048

// Under returns a copy of c that has only the given premises, or as many of the nearest as can be gone through.
// It has no context if they rule out nothing, or everything: that is for the finding on one of them to say.
func (c *Condition) Under(premises []Premise, facts []Fact) *Condition {
	under := *c
	for under.Context = nil; len(premises) > 0; premises = premises[:len(premises)*3/4] {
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
		left := Fact{Vars: slices.DeleteFunc(worlds.Vars(), func(v int) bool { return v >= len(c.Inputs) })}
		remains := map[string]bool{}
		for values := range worlds.All() {
			key := pack(left.Vars, values)
			if !remains[key] {
				remains[key] = !slices.ContainsFunc(premises, func(p Premise) bool { return !p.Root.eval(values) })
				if remains[key] {
					left.Cases = append(left.Cases, pick(left.Vars, values))
				}
			}
		}
		if len(left.Cases) > 0 && len(left.Cases) < len(remains) {
			under.Context = &Context{premises, facts, left}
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
