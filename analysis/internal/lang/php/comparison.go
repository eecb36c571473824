package php

import (
	"go/constant"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Of a value whose type is not known, one loose comparison says next to nothing of another. `true >= 5` holds and
// `true > 3` does not; `null < -1` holds and `null < 0` does not; "4x" is greater than 10 and less than 5. So two are
// related only on the presumption that the value is a number or a string, which the finding then states.

var comparators = lower.UsualComparators(lower.Comparators{
	"===": {Relation: logic.Equal},
	"!==": {Relation: logic.NotEqual},
	"==":  {Relation: logic.Equal, Family: loose},
	"!=":  {Relation: logic.NotEqual, Family: loose},
})

const loose = "loose"

// Truth minds that an object may count as false, and as true after a call: an XML element does as it gets children.
func (d *dialect) Truth(v *ir.Value) *ir.Value {
	if v.Type.Kind == ir.Boolean {
		return v
	}
	truth := d.Holds(v, true, d.Inspects(v))
	truth.Comparison.WithLiteral = truth.Comparison.Inspects
	return truth
}

func (d *dialect) compare(left *ir.Value, operator string, right *ir.Value) *ir.Value {
	by := comparators[operator]
	if left.Op == ir.Const {
		left, right, by.Relation = right, left, by.Relation.Mirror()
	}
	switch {
	case left.Type.Kind.Number() && right.Type.Kind.Number():
		return d.Compare(left, lower.Comparator{Relation: by.Relation}, right)
	case operator == "===" || operator == "!==":
		// Two arrays are identical if their items are, and an item may be a reference.
		by.Identity = right.Op == ir.Const
		v := d.Compare(left, by, right)
		if v.Meaning == ir.Overloadable {
			v.Meaning = ir.Unexplained
		}
		return v
	}
	v := d.loosely(left, by.Relation, right)
	d.explainLoose(v, left, by.Relation, right)
	return v
}

// loosely emits a comparison that converts its operands.
func (d *dialect) loosely(left *ir.Value, relation logic.Relation, right *ir.Value) *ir.Value {
	if !relation.Ordering() || right.Op == ir.Const {
		how := ir.Comparison{Relation: relation, Domain: logic.Loose, Inspects: d.Inspects(left) || d.Inspects(right)}
		how.WithLiteral = how.Inspects && right.Op == ir.Const
		return d.Builder.Compare(left, right, how, loose, nil)
	}
	// Each of two arrays may be less than the other.
	if relation&logic.Greater != 0 {
		left, right, relation = right, left, relation.Mirror()
	}
	return d.Load(relation.Operator(), boolean, left, right)
}

// explainLoose says what a loose comparison asks, for certain or on a presumption.
func (d *dialect) explainLoose(v, left *ir.Value, relation logic.Relation, right *ir.Value) {
	plain := lower.Comparator{Relation: relation}
	isText := right.Constant != nil && right.Constant.Kind() == constant.String
	switch {
	case right.Op == ir.Const && right.Type.Kind == ir.Boolean && !relation.Ordering():
		v.Equals = d.Truth(left)
		if (right.Sorts == ir.TrueSort) != (relation == logic.Equal) {
			v.Equals = d.Derive(ir.Not, boolean, v.Equals)
		}
	case left.Type.Kind == ir.Boolean || right.Type.Kind == ir.Boolean:
	case isText && !relation.Ordering() && !mayBeNumeric(constant.StringVal(right.Constant)):
		v.Equals, v.Presumes = d.Compare(left, plain, right), ir.IsText
	case right.Type.Kind.Number(), left.Type.Kind.Number(), relation.Ordering() && right.Op != ir.Const:
		v.Equals, v.Presumes = d.Compare(left, plain, right).Means(ir.Numeric), ir.IsNumber
	}
}

// mayBeNumeric reports whether a string may equal another, as "1" does "1.0". The empty one equals null.
func mayBeNumeric(s string) bool { return strings.IndexAny(s+" ", "0123456789 \t\v\f+-.") == 0 }
