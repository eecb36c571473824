package lower

import (
	"go/constant"
	"go/token"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// This file finds the values of named constants and enumerators.

// Fold returns the value of an expression of literals and named constants, or nil. It keeps to small results, on which
// the languages agree.
func (e *Emitter) Fold(n Node) constant.Value {
	n = e.Unbracket(n)
	var value constant.Value
	switch operator := n.Operator().Kind(); {
	case !n.Exists() || n.Size() > maxFolded:
	case e.Names.Has(n):
		if b := e.Lookup(n.Text()); b != nil {
			value = b.Value
		}
	case e.Binaries.Has(n):
		value = folded(e.Fold(n.First()), operator, e.Fold(n.Last()))
	case n.Text()[0] == '"' || n.Text()[0] == '\'' && e.Numbers == Dynamic:
		value = plainText(n.Text())
	default:
		value = plainNumber(n.Text())
	}
	return value
}

// maxFolded is the most nodes of an expression that is folded.
const maxFolded = 32

func folded(left constant.Value, operator string, right constant.Value) constant.Value {
	if left == nil || right == nil || left.Kind() != constant.Int || right.Kind() != constant.Int {
		return nil
	}
	var result constant.Value
	tokens := map[string]token.Token{"+": token.ADD, "*": token.MUL, "|": token.OR}
	switch count, _ := constant.Uint64Val(right); {
	case constant.Sign(left) < 0 || constant.Sign(right) < 0:
		return nil
	case operator == "<<" && count < signedBits:
		result = constant.Shift(left, token.SHL, uint(count))
	case tokens[operator] != token.ILLEGAL:
		result = constant.BinaryOp(left, tokens[operator], right)
	}
	if result == nil || constant.BitLen(result) > signedBits {
		return nil
	}
	return result
}

// Define gives a constant the value of its initializer, if that is known and its type is sure to hold it.
func (e *Emitter) Define(b *Binding, initial Node) {
	value := e.Fold(initial)
	if value == nil {
		return
	}
	number, _ := constant.Float64Val(constant.ToFloat(value))
	whole := value.Kind() == constant.Int && b.Type.Width.Holds().Has(ir.Range{Low: number, High: number})
	if whole || e.Numbers == Dynamic || value.Kind() == constant.String && b.Type.Kind == ir.String {
		b.Value = value
	}
}

// Enumerate gives each member of an enumeration its value: the written one, or else one more than that before it. A
// member whose value is not known gets nil.
func (e *Emitter) Enumerate(members []Node, written func(member Node) Node, define func(Node, constant.Value)) {
	next := constant.MakeInt64(0)
	for _, member := range members {
		value := next
		if initial := written(member); initial.Exists() {
			value = e.Fold(initial)
		}
		define(member, value)
		next = nil
		if value != nil && value.Kind() == constant.Int {
			next = constant.BinaryOp(value, token.ADD, constant.MakeInt64(1))
		}
	}
}

// Enumerators has what a file tells of names such as `Color.Red`: the value of each, or nil if it only differs from
// the others.
type Enumerators map[string]constant.Value

// Add notes one. A second of the same name is another type's, so the value is not known after all.
func (all Enumerators) Add(name string, value constant.Value) {
	if _, twice := all[name]; twice {
		value = constant.MakeUnknown()
	}
	all[name] = value
}

// constantName matches the last part of a name that a constant has by convention.
var constantName = text.Pattern(`^[A-Z][A-Z\d_]+$`)

// Qualified says what is known of a value with a name such as `Color.Red` or `EAGAIN`, and returns the value.
func (e *Emitter) Qualified(v *ir.Value, n, last Node) *ir.Value {
	if n.Size() > maxCalleeName || v.HasEffect() || v.Meaning != ir.Unexplained {
		return v
	}
	value, declared := e.Enumerators[n.Text()]
	switch {
	case declared && value == nil:
		v.Equals = e.Const(n.Text(), ir.Type{}, nil).Means(ir.Symbol)
	case declared && value.Kind() != constant.Unknown:
		v.Meaning, v.Constant = ir.Named, value
	case e.Limits[n.Text()] != 0:
		v.Equals = e.Const(n.Text(), ir.Type{}, constant.MakeInt64(e.Limits[n.Text()]))
	case e.InCondition() && e.comparedFor(n) && constantName().MatchString(last.Text()):
		v.Equals, v.Presumes = e.Const(n.Text(), ir.Type{}, nil).Means(ir.Symbol), ir.IsDistinct
	}
	return v
}

// comparedFor reports whether a node is one side of an equality.
func (e *Emitter) comparedFor(n Node) bool {
	relation := e.Comparators[n.Parent().Operator().Kind()].Relation
	return e.Binaries.Has(n.Parent()) && relation != 0 && !relation.Ordering()
}
