package lower

import (
	"maps"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// This file says what operators and assignments mean, where the languages agree.

// Numbers is how a language finds the type of a sum.
type Numbers uint8

// The ways.
const (
	Promoted Numbers = iota // narrow operands become 32 bits wide, and then the wider type wins
	Uniform                 // both operands have the type of the result, and a literal takes that on
	Dynamic                 // values have types, and variables have none
)

// UsualArithmetic returns the meanings of the operators of C, overridden by some more.
func UsualArithmetic(more map[string]ir.Meaning) map[string]ir.Meaning {
	all := map[string]ir.Meaning{
		"+": ir.Add, "-": ir.Subtract, "*": ir.Multiply, "/": ir.Divide, "%": ir.Remainder,
		"&": ir.BitAnd, "|": ir.BitOr, "^": ir.BitXor, "<<": ir.ShiftLeft, ">>": ir.ShiftRight,
	}
	maps.Copy(all, more)
	return all
}

var eagerLogic = map[ir.Meaning]ir.Meaning{ir.BitAnd: ir.And, ir.BitOr: ir.Or, ir.BitXor: ir.Xor}

// explainOperator gives the result of a binary operator its meaning, if it has one on its operands.
func (e *Emitter) explainOperator(v *ir.Value, operator string) {
	left, right := v.Args[0], v.Args[1]
	meaning, width := e.Arithmetic[operator], e.widthOf(v, e.Arithmetic[operator])
	numeric := func(v *ir.Value) bool { return v.Type.Kind.Number() || v.Meaning == ir.Named }
	unknown := func(v *ir.Value) bool { return v.Type.Kind == ir.Object && v.Meaning != ir.Named }
	v.Type.Width = width
	switch meaning {
	case ir.BitAnd, ir.BitOr, ir.BitXor, ir.Remainder, ir.Modulo:
		switch {
		case e.Numbers != Dynamic && isPlainTruth(left) && isPlainTruth(right):
			v.Meaning = eagerLogic[meaning]
		case numeric(left) && (numeric(right) || unknown(right)), unknown(left) && numeric(right):
			v.Meaning = meaning
		}
		if v.Meaning == meaning && e.Overloads && slices.ContainsFunc(v.Args, unknown) {
			v.Presumes = ir.IsNumber
		}
	case ir.Divide:
		// Unless the operator always rounds, only the types tell whether it does.
		if e.Numbers == Dynamic || isInteger(left.Type) && isInteger(right.Type) {
			v.Meaning = meaning
		}
	default:
		if e.Numbers != Promoted || numeric(left) && numeric(right) {
			v.Meaning = meaning
		}
	}
}

func isInteger(t ir.Type) bool { return t.Kind.Number() && t.Kind != ir.Float }

// isPlainTruth reports whether a value is true or false, and not what an overloaded comparison has given.
func isPlainTruth(v *ir.Value) bool {
	isLogic := v.Meaning == ir.Not || v.Meaning == ir.And || v.Meaning == ir.Or || v.Meaning == ir.Xor
	isLiteral := v.Op == ir.Const && v.Sorts&ir.Booleans != 0
	return isLogic || isLiteral || v.Type.Kind == ir.Boolean && v.Meaning != ir.Overloadable
}

// widthOf returns that of the result of an operator.
func (e *Emitter) widthOf(v *ir.Value, meaning ir.Meaning) ir.Width {
	left, right := v.Args[0], v.Args[1]
	own, other := left.Type.Width, right.Type.Width
	shifts := meaning == ir.ShiftLeft || meaning == ir.ShiftRight
	switch {
	case e.Numbers == Dynamic:
		return ir.Unbounded
	case !isInteger(v.Type):
		return ir.UnknownWidth
	case e.Numbers == Uniform && left.Op != ir.Const:
		return own
	case e.Numbers == Uniform && right.Op != ir.Const && !shifts:
		return other
	case e.Numbers == Uniform:
		return ir.UnknownWidth
	}
	own, other = promoted(own), promoted(other)
	fitsAny := func(v *ir.Value) bool { return v.Type.Width == ir.Int32 && v.Op == ir.Const && v.Name[0] != '-' }
	switch {
	case shifts, other.Within(own), fitsAny(right):
		return own
	case own.Within(other), fitsAny(left):
		return other
	}
	return ir.UnknownWidth
}

func promoted(w ir.Width) ir.Width {
	if w.Within(ir.Int32) {
		return ir.Int32
	}
	return w
}

// explainComparison gives a comparison its meaning.
func (e *Emitter) explainComparison(v *ir.Value, by Comparator) {
	left, right := v.Args[0], v.Args[1]
	withNull := right.Op == ir.Const && right.Sorts&ir.Nullish != 0 && !by.Relation.Ordering()
	switch {
	case by.Identity:
		// Two equal numbers may be different objects, but there is only one null.
		unique := right.Op == ir.Const && right.Sorts&(ir.Nullish|ir.Booleans) != 0 || right.Meaning == ir.New
		if by.Family == "" || unique {
			v.Meaning = ir.Identical
		}
	case v.Comparison.Inspects && withNull:
		v.Meaning, v.Presumes = ir.Identical, ir.NotOverloaded
	case v.Comparison.Inspects, by.Family != "":
		v.Meaning = ir.Overloadable
	case by.Relation.Ordering(), left.Type.Kind.Number(), right.Type.Kind.Number():
		v.Meaning = ir.Numeric
	default:
		v.Meaning = ir.Identical
	}
}

// Assignment knows that a number is converted, and that a primitive of the same kind is copied.
func (e *Emitter) Assignment(value *ir.Value, to ir.Type) ir.Meaning {
	switch {
	case e.Numbers != Promoted, to.Kind == ir.Pointer, to.Kind == ir.Boolean && isPlainTruth(value):
		return ir.Copy
	case to.Kind.Number():
		return ir.Convert
	case to.Kind == ir.String && (value.Type.Kind == ir.String || value.Op == ir.Const):
		return ir.Copy
	}
	return ir.Unexplained
}

// Initialize emits the declaration of a variable. The initial value may be nil.
func (e *Emitter) Initialize(variable *ir.Variable, initial *ir.Value, at text.Span) *ir.Value {
	return e.explainWrite(e.Builder.Initialize(variable, initial, at))
}

// Assign emits an assignment, and returns the new value of the variable. The assigned value may be nil.
func (e *Emitter) Assign(variable *ir.Variable, assigned *ir.Value, at text.Span) *ir.Value {
	return e.explainWrite(e.Builder.Assign(variable, assigned, at))
}

func (e *Emitter) explainWrite(write *ir.Value) *ir.Value {
	if len(write.Args) > 0 {
		write.Meaning = e.dialect.Assignment(write.Args[0], write.Type)
	}
	return write
}

// Cast says that a value is a cast of its operand, and returns it.
func Cast(v *ir.Value) *ir.Value {
	if v.Type.Kind.Number() {
		v.Meaning = ir.Convert
	}
	return v
}

// Length emits that of a value, for [ir.Value.Equals].
func (e *Emitter) Length(of *ir.Value, width ir.Width) *ir.Value {
	return e.Load("length", ir.Type{Kind: ir.Length, Width: width}, of).Means(ir.LengthOf)
}

// IsEmpty emits whether the length of a value is 0, for [ir.Value.Equals].
func (e *Emitter) IsEmpty(of *ir.Value, width ir.Width) *ir.Value {
	return e.Compare(e.Length(of, width), Comparator{Relation: logic.Equal}, e.Integer(0))
}

// Equal emits whether a value equals a constant by its contents, for [ir.Value.Equals].
func (e *Emitter) Equal(v, literal *ir.Value) *ir.Value {
	how := ir.Comparison{Relation: logic.Equal, Inspects: true}
	return e.Builder.Compare(v, literal, how, "contents", nil).Means(ir.Overloadable)
}

// AnyOf emits whether a value equals one of some others, for [ir.Value.Equals]. It returns nil unless those are a few
// constants.
func (e *Emitter) AnyOf(v *ir.Value, items []*ir.Value, equal func(v, item *ir.Value) *ir.Value) *ir.Value {
	const maxItems = 16
	varies := func(item *ir.Value) bool {
		isNull := item.Op == ir.Const && item.Sorts&ir.Nullish != 0
		return item.Meaning != ir.Literal && item.Meaning != ir.Named && item.Meaning != ir.Symbol && !isNull
	}
	if len(items) == 0 || len(items) > maxItems || slices.ContainsFunc(items, varies) {
		return nil
	}
	var tests []*ir.Value
	for _, item := range items {
		tests = append(tests, equal(v, item))
	}
	return e.Derive(ir.Or, ir.Type{Kind: ir.Boolean}, tests...)
}
