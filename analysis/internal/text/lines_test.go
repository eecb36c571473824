package text

import (
	"slices"
	"testing"
)

func TestLinesOf(t *testing.T) {
	for source, starts := range map[string][]int{
		"":             {0},
		"a":            {0},
		"a\n":          {0, 2},
		"a\r":          {0, 2},
		"a\r\nb":       {0, 3},
		"a\r\r\n\n\rb": {0, 2, 4, 5, 6},
		"a\rb\rc\nd":   {0, 2, 4, 6},
		BOM + "a\nb":   {0, 5},
	} {
		lines := LinesOf(source)
		var got []int
		for number := 1; number <= lines.Count(); number++ {
			got = append(got, lines.Start(number))
		}
		if !slices.Equal(got, starts) {
			t.Errorf("the lines of %q start at %v, want %v", source, got, starts)
		}
		want := 0
		for offset := range len(source) + 1 {
			if slices.Contains(starts, offset) {
				want++
			}
			if got := lines.Number(offset); got != want {
				t.Errorf("offset %d of %q is in line %d, want %d", offset, source, got, want)
			}
		}
	}
}
