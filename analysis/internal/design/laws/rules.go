package laws

import "github.com/boolsp/boolsp/analysis/internal/logic"

// A Law is the name that textbooks give to an identity and its dual.
type Law string

// The laws.
const (
	Identity       Law = "identity"
	Domination     Law = "domination"
	Idempotence    Law = "idempotence"
	Complement     Law = "complement"
	Involution     Law = "involution"
	Absorption     Law = "absorption"
	Simplification Law = "simplification"
	Combining      Law = "combining"
	Distribution   Law = "distribution"
	Factoring      Law = "factoring"
	DeMorgan       Law = "de-morgan"
	Consensus      Law = "consensus"
	Definition     Law = "definition"
)

// A Rule is a law in the direction in which a step uses it. The inputs of its sides stand for any formulas. Both sides
// are nil for the definition of a name.
type Rule struct {
	Law         Law
	Left, Right *Formula
}

// A dualRules holds a rule about an Or and its dual about an And.
type dualRules map[logic.Op]Rule

func withDual(law Law, left, right *Formula) dualRules {
	return dualRules{logic.Or: {law, left, right}, logic.And: {law, dualOf(left), dualOf(right)}}
}

// dualOf exchanges And with Or, and 0 with 1.
func dualOf(f *Formula) *Formula {
	switch f.op {
	case logic.Leaf:
		return f
	case logic.Const:
		return Const(!f.value)
	case logic.Not:
		return Not(dualOf(f.args[0]))
	}
	operands := make([]*Formula, len(f.args))
	for i, arg := range f.args {
		operands[i] = dualOf(arg)
	}
	return Join(dual(f.op), operands...)
}

func and(operands ...*Formula) *Formula { return Join(logic.And, operands...) }
func or(operands ...*Formula) *Formula  { return Join(logic.Or, operands...) }

var (
	x, y, z   = Var(0), Var(1), Var(2)
	zero, one = Const(false), Const(true)

	identity       = withDual(Identity, or(x, zero), x)
	domination     = withDual(Domination, or(x, one), one)
	idempotence    = withDual(Idempotence, or(x, x), x)
	complement     = withDual(Complement, or(x, Not(x)), one)
	absorption     = withDual(Absorption, or(x, and(x, y)), x)
	combining      = withDual(Combining, or(and(x, y), and(x, Not(y))), x)
	factoring      = withDual(Factoring, or(and(x, y), and(x, z)), and(x, or(y, z)))
	distribution   = withDual(Distribution, or(x, and(y, z)), and(or(x, y), or(x, z)))
	deMorgan       = withDual(DeMorgan, Not(or(x, y)), and(Not(x), Not(y)))
	dropComplement = withDual(Simplification, or(x, and(Not(x), y)), or(x, y))
	dropPlain      = withDual(Simplification, or(Not(x), and(x, y)), or(Not(x), y))
	dropConsensus  = withDual(Consensus, or(and(x, y), and(Not(x), z), and(y, z)), or(and(x, y), and(Not(x), z)))
	addConsensus   = withDual(Consensus, or(and(x, y), and(Not(x), z)), or(and(x, y), and(Not(x), z), and(y, z)))
	involution     = Rule{Involution, Not(Not(x)), x}
)

// definitions has the right sides for each gate other than AND, OR and NOT. Of two, the first is a sum.
var definitions = map[logic.Op][]*Formula{
	logic.Xor:     {or(and(x, Not(y)), and(Not(x), y)), and(or(x, y), or(Not(x), Not(y)))},
	logic.Xnor:    {or(and(x, y), and(Not(x), Not(y))), and(or(x, Not(y)), or(Not(x), y))},
	logic.Nand:    {Not(and(x, y))},
	logic.Nor:     {Not(or(x, y))},
	logic.Implies: {or(Not(x), y)},
}

// instance returns a side of a rule with formulas in the place of its inputs.
func (f *Formula) instance(with []*Formula) *Formula {
	operands := make([]*Formula, len(f.args))
	for i, arg := range f.args {
		operands[i] = arg.instance(with)
	}
	switch {
	case f.op == logic.Leaf:
		return with[f.input]
	case f.op == logic.Const:
		return f
	case f.op == logic.Not:
		return Not(operands[0])
	case f.isJunction():
		return joinInOrder(f.op, operands...)
	}
	return Gate(f.op, f.text, operands...)
}

// A Step applies a rule at one place.
type Step struct {
	Rule
	// With has what each input of the rule stands for. It is nil where De Morgan's law or distribution takes more
	// operands at once than its rule shows.
	With          []*Formula
	Before, After *Formula

	path     []int // from Before down to the part that holds the place
	operands []int // those of that part which are the place, or nil for all of it
}
