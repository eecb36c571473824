package c

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

func TestDefines(t *testing.T) {
	tests := []struct {
		name, source       string
		conditions, unread []string
	}{
		{
			name:       "statements",
			source:     "#define A(x) do { if ((x) && (int)b) \\\n y = c || d; f(e && g, 1); } while (0)",
			conditions: []string{"(x) && (int)b", "c || d", "e && g"},
		},
		{
			name:       "a parameter without brackets",
			source:     "#define A(x) ((a || b) && x == 1)",
			conditions: []string{"a || b"},
			unread:     []string{"(a || b) && x == 1"},
		},
		{
			name:       "a parameter within an atom's brackets",
			source:     "#define A(x) ((x == 1) || f(x) || p->x)",
			conditions: []string{"(x == 1) || f(x) || p->x"},
		},
		{name: "pasted", source: "#define A(x) (is_##x && a)", unread: []string{"is_##x && a"}},
		{name: "a body without brackets", source: "#define A a && b", unread: []string{"a && b"}},
		{name: "a fragment", source: "#define A && b", unread: []string{"&& b"}},
		{name: "an assignment", source: "#define A (!(v = a && b))", conditions: []string{"a && b"}},
		{name: "references", source: "#define MOVES(T) T(T&&); T& operator=(T&& other)"},
		{name: "in a comment", source: "/*\n#define A (a && b)\n*/"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			file := Defines(test.source)
			var conditions, unread []string
			for _, c := range file.Touching(t.Context(), text.Span{End: len(test.source)}) {
				conditions = append(conditions, c.Text(c.Root))
			}
			for _, u := range file.Unread {
				unread = append(unread, text.Of(test.source, u.Span))
			}
			if diff := cmp.Diff([][]string{test.conditions, test.unread}, [][]string{conditions, unread}); diff != "" {
				t.Errorf("(-want +got)\n%s", diff)
			}
		})
	}
}

func TestStaysInDirective(t *testing.T) {
	for written, want := range map[string]bool{"a || \\\n b": true, "a || \\\r\n b": true, "a ||\n b": false} {
		if got := staysInDirective(written); got != want {
			t.Errorf("%q: got %v", written, got)
		}
	}
}
