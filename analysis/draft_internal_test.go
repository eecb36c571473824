package analysis

import (
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

type failingHost struct{}

func (failingHost) ParsesAs([]Edit, *logic.Node) bool { panic("on purpose") }

func TestAPanicCostsOneCondition(t *testing.T) {
	file, err := NewWorkspace().Open(t.Context(), "", Bool, "f = a + ab\ng = c + cd\n", Options{})
	if err != nil {
		t.Fatal(err)
	}
	file.scan(t.Context()).Candidates[0].Reparser = failingHost{}
	draft, err := file.Draft(t.Context())
	if got := draft.Findings(); err != nil || len(got) != 2 || !strings.HasSuffix(got[0].Message, "a bug: on purpose") || got[1].Rule != "redundant-term" {
		t.Errorf("got %+v, %v", got, err)
	}
	if inlays, err := file.Inlays(t.Context(), Span{End: len(file.source)}); len(inlays) != 1 {
		t.Errorf("got %+v, %v", inlays, err)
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
