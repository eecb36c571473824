package logic_test

import (
	"reflect"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func TestTheDigestKnowsEveryField(t *testing.T) {
	t.Parallel()
	for typ, fields := range map[reflect.Type]int{
		reflect.TypeFor[logic.Condition]():     13,
		reflect.TypeFor[logic.Program]():       18,
		reflect.TypeFor[logic.Sides]():         6,
		reflect.TypeFor[logic.Spelling]():      4,
		reflect.TypeFor[logic.Misguard]():      4,
		reflect.TypeFor[logic.Design]():        9,
		reflect.TypeFor[logic.Node]():          9,
		reflect.TypeFor[logic.Atom]():          16,
		reflect.TypeFor[logic.CompilerView]():  8,
		reflect.TypeFor[logic.Style]():         10,
		reflect.TypeFor[logic.PathCondition](): 5,
		reflect.TypeFor[logic.Assumptions]():   2,
		reflect.TypeFor[logic.Trap]():          2,
		reflect.TypeFor[logic.RequiredUse]():   4,
		reflect.TypeFor[logic.Constraint]():    2,
		reflect.TypeFor[logic.Reason]():        5,
		reflect.TypeFor[logic.Typing]():        3,
	} {
		if typ.NumField() != fields {
			t.Errorf("%v has %d fields, not %d; add what is new to the Digester, or the cache will confuse conditions",
				typ, typ.NumField(), fields)
		}
	}
}

func TestTheDigestIgnoresTheNumbersOfOperands(t *testing.T) {
	t.Parallel()
	digest := func(first, second logic.Operand) logic.Digest {
		c := &logic.Condition{Root: &logic.Node{Op: logic.And}, Program: &logic.Program{}}
		var predicates []logic.Predicate
		for i, operand := range []logic.Operand{first, second} {
			atom := &logic.Atom{Traps: []logic.Trap{{Key: operand}}}
			c.Root.Args = append(c.Root.Args, &logic.Node{Op: logic.Leaf, Atom: atom})
			comparison := &logic.Comparison{Left: 100*first + logic.Operand(i), Right: 20, Relation: logic.Less}
			predicates = append(predicates, logic.Predicate{Atom: atom, Comparison: comparison})
		}
		logic.Relate(c, predicates, logic.Path{})
		return new(logic.Digester).Digest("question", c)
	}
	if digest(1, 2) != digest(9, 4) {
		t.Error("other numbers give another digest")
	}
	if digest(1, 2) == digest(1, 1) {
		t.Error("one trap and two give the same digest")
	}
}
