package lower

import (
	"go/constant"
	"go/token"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A Comparator is what a comparison operator asks.
type Comparator struct {
	Relation logic.Relation
	// Family sets operators apart that are not related to the usual ones, such as `is` beside `==`.
	Family string
	// Identity is set if it asks which object a value is, and never looks into one.
	Identity bool
}

// Comparators are those of a language, by their spelling.
type Comparators map[string]Comparator

// UsualComparators returns those of C, overridden by some more.
func UsualComparators(more Comparators) Comparators {
	all := Comparators{}
	for _, operator := range []string{"==", "!=", "<", "<=", ">", ">="} {
		all[operator] = Comparator{Relation: logic.RelationOf(operator)}
	}
	for operator, comparator := range more {
		all[operator] = comparator
	}
	return all
}

// Opposite returns the operator that holds just where the given one does not, or "" if the domain has none.
func (all Comparators) Opposite(operator string, domain logic.Domain) string {
	wanted := all[operator]
	if wanted.Relation == 0 {
		return ""
	}
	wanted.Relation = logic.RelationOf(wanted.Relation.Opposite(domain))
	for spelling, other := range all {
		if other == wanted {
			return spelling
		}
	}
	return ""
}

// Compare emits a comparison, with a constant on the right if there is one.
func (e *Emitter) Compare(left *ir.Value, by Comparator, right *ir.Value) *ir.Value {
	if left.Op == ir.Const {
		left, right, by.Relation = right, left, by.Relation.Mirror()
	}
	how := ir.Comparison{
		Relation: by.Relation,
		Domain:   min(left.Type.Domain(e.Domain), right.Type.Domain(e.Domain)),
		Inspects: !by.Identity && (e.dialect.Inspects(left) || e.dialect.Inspects(right)),
	}
	how.WithLiteral = how.Inspects && right.Op == ir.Const
	written := by
	var with constant.Value
	switch own := left.Type.Domain(e.Domain); {
	case left.Op == ir.Const || right.Op != ir.Const || right.Constant == nil:
	case by.Identity && by.Family != "":
		// Two equal numbers may be different objects.
	case right.Constant.Kind() == constant.String:
		// Against a number, "10" is greater than "9" and equal to "10.0". So only strict equality goes by the text.
		if by.Family == "" && !by.Relation.Ordering() {
			with, how.Domain, by.Family = right.Constant, logic.Partial, "text"
		}
	case right.Constant.Kind() == constant.Float:
		with, how.Domain = right.Constant, min(own, logic.Total)
	case constant.BitLen(right.Constant) <= ir.ExactBits || own >= logic.Integers && !left.Type.Presumed:
		with, how.Domain = right.Constant, own
	}
	v := e.Builder.Compare(left, right, how, by.Family, with)
	e.explainComparison(v, written)
	return v
}

// Holds emits the test of whether a value is true, or whether it is false. Two such tests are each other's negation,
// as `a in b` and `a not in b` are. Inspects says that the test looks into the value.
func (e *Emitter) Holds(v *ir.Value, truth, inspects bool) *ir.Value {
	how := ir.Comparison{Relation: logic.NotEqual, Inspects: inspects}
	if truth {
		how.Relation = logic.Equal
	}
	return e.Builder.Compare(v, e.Const("true", ir.Type{}, nil), how, "truth", nil).Means(ir.Truthy).OfSorts(ir.NaN)
}

// MayTrapOnTypes says that a comparison fails if its operands are not of the right types.
func (e *Emitter) MayTrapOnTypes(comparison *ir.Value) {
	left, right := comparison.Args[0], comparison.Args[1]
	switch {
	case comparison.Constant != nil:
		e.MayTrap("number", left)
	case comparison.Comparison.Relation.Ordering():
		e.MayTrap("order", e.Apply("against", ir.Type{}, left, right))
	default:
		e.MayTrap("equality", e.Apply("against", ir.Type{}, left, right))
	}
}

// closedOperators give a number of the widest kind among their operands. Division does not, in every language.
var closedOperators = []string{"+", "-", "*", "%", "&", "|", "^", "<<", ">>", "//"}

// Operate emits an operator that is no comparison and cannot fail.
func (e *Emitter) Operate(operator string, operands ...*ir.Value) *ir.Value {
	var typ ir.Type
	if len(operands) == 2 && slices.Contains(closedOperators, operator) {
		if left, right := operands[0].Type, operands[1].Type; left.Kind.Number() && right.Kind.Number() {
			typ = ir.Type{Kind: max(left.Kind, right.Kind, ir.Signed), Presumed: left.Presumed || right.Presumed}
		}
	}
	emit := e.Apply
	if slices.ContainsFunc(operands, e.dialect.Inspects) {
		emit = e.Load
	}
	v := emit(operator, typ, operands...)
	if len(operands) == 2 && e.Arithmetic[operator] != ir.Unexplained {
		e.explainOperator(v, operator)
	}
	return v
}

// Trapping says that computing a value may fail, and returns it.
func (e *Emitter) Trapping(v *ir.Value) *ir.Value {
	e.MayTrap("fail", v)
	return v
}

// Binary emits an operator between two operands: a comparison, or arithmetic that may fail.
func (e *Emitter) Binary(left Node, operator string, right Node) *ir.Value {
	operands := e.dialect.Operands(left, right)
	if by := e.Comparators[operator]; by.Relation != 0 {
		return e.Compare(operands[0], by, operands[1])
	}
	return e.Trapping(e.Operate(operator, operands...))
}

// Coalesce emits an operator such as `??`, whose right side runs only in some cases.
func (e *Emitter) Coalesce(left Node, operator string, right Node) *ir.Value {
	first := e.Value(left)
	var second *ir.Value
	e.Maybe(func() { second = e.Value(right) })
	return e.Operate(operator, first, second)
}

// Unary emits a sign or another operator before one operand.
func (e *Emitter) Unary(operator string, operand Node) *ir.Value {
	v := e.Value(operand)
	switch {
	case operator != "-":
		return e.Operate(operator, v)
	case v.Op != ir.Const:
		return e.Trapping(e.Operate(operator, v))
	case v.Constant != nil && v.Type.Kind.Number():
		return e.Const("-"+v.Name, v.Type, constant.UnaryOp(token.SUB, v.Constant, 0))
	}
	return e.Const("-"+v.Name, ir.Type{}, nil)
}

// Access emits the reading of a member or an element, which may fail.
func (e *Emitter) Access(name string, operands ...Node) *ir.Value {
	return e.Trapping(e.Load(name, ir.Type{}, e.dialect.Operands(operands...)...))
}

// Follow says that an operation fails if its first operand is null, and returns it.
func Follow(v *ir.Value) *ir.Value {
	v.Dereference = ir.FailsOnNull
	return v
}

// Updated emits the new value that an operator such as `+=` or `++` gives its target, the first of the values.
func (e *Emitter) Updated(operator string, values []*ir.Value) *ir.Value {
	if len(values) == 1 {
		return e.Operate(operator[:len(operator)/2], values[0], e.Integer(1))
	}
	return e.Operate(strings.TrimSuffix(operator, "="), values...)
}

// Group emits a holder of values, such as a tuple.
func (e *Emitter) Group(n Node) *ir.Value {
	return e.Apply(n.Kind(), ir.Type{}, e.dialect.Operands(Children(n)...)...)
}

// Update emits an assignment that reads its target, such as `x += 1` or `x++`. The operand need not exist.
func (e *Emitter) Update(n, target, operand Node) *ir.Value {
	target = e.Unbracket(target)
	operands := []Node{target}
	if operand.Exists() {
		operands = append(operands, operand)
	}
	values := e.dialect.Operands(operands...)
	if !e.Names.Has(target) || e.dialect.Inspects(values[0]) {
		// The operator may change an object that others hold too.
		e.Call("update", ir.Type{}, n.Span(), values...)
	}
	if e.Names.Has(target) {
		e.AssignName(target, e.Updated(n.Operator().Kind(), values), n)
	}
	// Some of these give the old value and some the new one.
	return e.Fresh(n.Span())
}

// Store emits a plain assignment to a name, a member or an element.
func (e *Emitter) Store(n, target, value Node) *ir.Value {
	target = e.Unbracket(target)
	to := Destination{Kind: Stored}
	if !e.Names.Has(target) {
		// Languages differ in which side comes first.
		place := e.Unordered(2, func(i int) *ir.Value {
			if i == 1 {
				return e.ValueFor(value, to)
			}
			old := e.Value(target)
			to.Type = old.Type
			return old
		})
		return e.Call("store", ir.Type{}, n.Span(), place...)
	}
	if b := e.Lookup(target.Text()); b != nil {
		to.Type = b.Type
	}
	e.unit.overwritten[target] = true
	return e.AssignName(target, e.ValueFor(value, to), n)
}
