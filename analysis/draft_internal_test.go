package analysis

import (
	"reflect"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

type failingHost struct{}

func (failingHost) Reads([]Edit, *logic.Node) bool { panic("on purpose") }

func TestAPanicCostsOneCondition(t *testing.T) {
	file, err := NewWorkspace().Open(t.Context(), "", Bool, "f = a + ab\ng = c + cd\n", Options{})
	if err != nil {
		t.Fatal(err)
	}
	file.front.tangled(t.Context())[0].Host = failingHost{}
	draft, err := file.Draft(t.Context())
	if got := draft.Findings(); err != nil || len(got) != 2 || !strings.HasSuffix(got[0].Message, "a bug: on purpose") || got[1].Rule != "redundant-term" {
		t.Errorf("got %+v, %v", got, err)
	}
	if inlays, err := file.Inlays(t.Context(), Span{End: len(file.source)}); len(inlays) != 1 {
		t.Errorf("got %+v, %v", inlays, err)
	}
}

func TestTheDigestKnowsEveryField(t *testing.T) {
	for value, fields := range map[any]int{
		(*logic.Condition)(nil): 29, (*logic.Node)(nil): 9, (*logic.Atom)(nil): 19, (*logic.Style)(nil): 8, (*logic.Premise)(nil): 5,
		(*logic.Context)(nil): 3, (*logic.Assumptions)(nil): 2, (*logic.Hazard)(nil): 2, (*logic.Need)(nil): 4,
		(*logic.Typing)(nil): 3,
	} {
		if typ := reflect.TypeOf(value).Elem(); typ.NumField() != fields {
			t.Errorf("%v has %d fields, not %d; add what is new to logic.Digester, or the cache will confuse conditions", typ, typ.NumField(), fields)
		}
	}
}

func TestTheCacheKeepsWhatIsUsedAndNoMore(t *testing.T) {
	var c cache
	key := func(i int) logic.Digest { return logic.Digest{byte(i), byte(i >> 8), byte(i >> 16)} }
	for i := range 5 * generation {
		c.put(key(i), i)
		if answer, _ := c.get(key(0)); answer != 0 {
			t.Fatalf("the first answer is gone after %d more", i)
		}
	}
	if size := len(c.young) + len(c.old); size > 2*generation {
		t.Errorf("it holds %d answers", size)
	}
}
