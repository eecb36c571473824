package boolfile

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

func TestParseAroundReadsWhatBearsOnAPlace(t *testing.T) {
	var source strings.Builder
	for i, statement := range []string{
		"vars a, b,\n  c",
		"assume a -> b",
		"inner = a +\n  c",
		"outer = inner b",
		"table a | row\n  0 | 1\n  1 | 0\nend",
		"unused = b",
		"# boolsp:ignore-file hazard",
		"assert unused == b",
		"here = outer + row\nassert here",
		"share peer,\n  here",
		"peer = a c",
	} {
		source.WriteString(statement + "\n")
		for k := range 10 {
			fmt.Fprintf(&source, "pad%d_%d = a\n", i, k)
		}
	}
	at := text.At(strings.Index(source.String(), "here ="))
	f := parseAround(t.Context(), source.String(), at)
	var names []string
	padding := 0
	for _, c := range f.conditions {
		if strings.HasPrefix(c.Name, "pad") {
			padding++
		} else {
			names = append(names, c.Name)
		}
	}
	if want := []string{"inner", "outer", "row", "here", "peer"}; !slices.Equal(names, want) {
		t.Errorf("it reads %q, want %q", names, want)
	}
	// Two stand above it, one below, one after the `vars`, and one above the directive.
	if padding != 5 {
		t.Errorf("it reads %d functions that have no bearing, want 5", padding)
	}
	if len(f.Problems) > 0 || len(f.Shares) != 1 || len(f.comments) != 1 || len(f.vars) != 3 {
		t.Errorf("got %v, %d shares, %d comments and %q", f.Problems, len(f.Shares), len(f.comments), f.vars)
	}
	if f.Touching(t.Context(), at)[0].Design.Assumed == nil {
		t.Error("the assumption is lost")
	}
}
