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
		reflect.TypeFor[logic.Program]():       10,
		reflect.TypeFor[logic.Design]():        8,
		reflect.TypeFor[logic.Node]():          9,
		reflect.TypeFor[logic.Atom]():          13,
		reflect.TypeFor[logic.CompilerView]():  8,
		reflect.TypeFor[logic.Style]():         8,
		reflect.TypeFor[logic.PathCondition](): 5,
		reflect.TypeFor[logic.Assumptions]():   2,
		reflect.TypeFor[logic.Trap]():          2,
		reflect.TypeFor[logic.RequiredUse]():   4,
		reflect.TypeFor[logic.Constraint]():    2,
		reflect.TypeFor[logic.Reason]():        2,
		reflect.TypeFor[logic.Typing]():        3,
	} {
		if typ.NumField() != fields {
			t.Errorf("%v has %d fields, not %d; add what is new to the Digester, or the cache will confuse conditions",
				typ, typ.NumField(), fields)
		}
	}
}
