package analysis_test

import (
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis"
)

func ExampleLinesOf() {
	const source = "vars a, b\r\nf = a + ab\n"
	lines := analysis.LinesOf(source)
	offset := strings.Index(source, "ab")
	line := lines.Number(offset)
	fmt.Printf("line %d of %d, after %q\n", line, lines.Count(), source[lines.Start(line):offset])
	// Output: line 2 of 3, after "f = a + "
}
