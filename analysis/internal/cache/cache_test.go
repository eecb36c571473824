package cache

import (
	"context"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func TestTheCacheKeepsWhatIsUsedAndNoMore(t *testing.T) {
	var c Cache
	// get asks question i, whose answer would now be the given one.
	get := func(i int, now string) string {
		key := logic.Digest{byte(i), byte(i >> 8), byte(i >> 16)}
		answer, _ := Get(t.Context(), &c, key, func(context.Context) string { return now })
		return answer
	}
	for i := range 2 * capacity {
		get(i, "old")
		if get(0, "new") != "old" {
			t.Fatalf("the answer in use is gone after %d more", i)
		}
	}
	if get(1, "new") != "new" {
		t.Error("an unused answer is still there")
	}
}

func TestInterruptedWorkIsNotKept(t *testing.T) {
	var c Cache
	ctx, cancel := context.WithCancel(t.Context())
	answer, ok := Get(ctx, &c, logic.Digest{}, func(context.Context) string {
		cancel()
		return "half"
	})
	if ok || answer != "" {
		t.Errorf("got %q, %v from interrupted work", answer, ok)
	}
	answer, _ = Get(t.Context(), &c, logic.Digest{}, func(context.Context) string { return "whole" })
	if answer != "whole" {
		t.Errorf("got %q afterwards", answer)
	}
}
