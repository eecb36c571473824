package langtest

import (
	"slices"
	"strings"
	"testing"
)

func TestMarkersLeaveTheSource(t *testing.T) {
	f, err := parse("a.py.txt", strings.Join([]string{
		`if a:  # why # want hint limit "a" want info not-minimal "\"b\"" suspect review`,
		"    # want warning redundant-term `\"c\"`",
		"    use()  # want unread",
	}, "\n"))
	if err != nil {
		t.Fatal(err)
	}
	if f.Language != "python" || f.Source != "if a:  # why\n    use()\n" || !slices.Equal(f.lineInFile, []int{1, 3}) {
		t.Errorf("got %+v", f)
	}
	want := []mark{
		{0, `hint limit "a"`},
		{0, `info not-minimal "\"b\"" suspect review`},
		{1, `warning redundant-term "\"c\""`},
		{1, "unread"},
	}
	if !slices.Equal(f.want, want) {
		t.Errorf("got %v, want %v", f.want, want)
	}
}

func TestAMalformedMarkerIsAnError(t *testing.T) {
	for _, marker := range []string{`hint limit`, `hint limit a`, `hint limit "a" safe`, `hint limit "\q"`} {
		_, err := parse("a.js", "\nuse(); // want "+marker+"\n")
		if err == nil || !strings.HasPrefix(err.Error(), "a.js:2: ") {
			t.Errorf("%s: got the error %v", marker, err)
		}
	}
}

func TestAMarkerStandsForOneFinding(t *testing.T) {
	one, elsewhere := mark{1, "a"}, mark{2, "a"}
	if left := without([]mark{one, one, elsewhere}, []mark{one}); !slices.Equal(left, []mark{one, elsewhere}) {
		t.Errorf("got %v", left)
	}
}
