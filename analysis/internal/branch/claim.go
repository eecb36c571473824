package branch

import (
	"go/constant"
	"hash/fnv"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A Predicate is a logic.Predicate whose operands are texts.
type Predicate struct {
	Atom       *logic.Atom
	Key        string
	Comparison *Comparison
	Guards     []*Comparison
}

// A Comparison is a logic.Comparison whose operands are texts.
type Comparison struct {
	Left     string
	Relation logic.Relation
	Domain   logic.Domain
	Right    string
	Constant constant.Value
}

// A Path is a logic.Path whose operands are texts.
type Path struct {
	Conditions []logic.PathCondition
	Predicates []Predicate
}

// TrapKey numbers a trap by its text.
func TrapKey(text string) logic.Operand {
	hash := fnv.New64a()
	hash.Write([]byte(text))
	return logic.Operand(hash.Sum64() | 1)
}

// Relate numbers the operands, and calls logic.Relate.
func Relate(c *logic.Condition, predicates []Predicate, path Path) {
	in := logic.Interner{}
	comparison := func(x *Comparison) *logic.Comparison {
		if x == nil {
			return nil
		}
		return &logic.Comparison{
			Left: in.Operand(x.Left), Right: in.Operand(x.Right), Relation: x.Relation, Domain: x.Domain, Constant: x.Constant,
		}
	}
	number := func(predicates []Predicate) []logic.Predicate {
		numbered := make([]logic.Predicate, len(predicates))
		for i, p := range predicates {
			numbered[i] = logic.Predicate{Atom: p.Atom, Value: in.Operand(p.Key), Comparison: comparison(p.Comparison)}
			for _, guard := range p.Guards {
				numbered[i].Guards = append(numbered[i].Guards, comparison(guard))
			}
		}
		return numbered
	}
	logic.Relate(c, number(predicates), logic.Path{Conditions: path.Conditions, Predicates: number(path.Predicates)})
}
