package pla

import (
	"fmt"
	"strings"
)

// Write returns a PLA whose rows each have a cell for every input and output, and hold the ones of the outputs or their
// zeros.
func Write(inputs, outputs Labels, rows [][]byte, zeros bool) string {
	var out strings.Builder
	fmt.Fprintf(&out, ".i %d\n.o %d\n", len(inputs.Names), len(outputs.Names))
	for side, labels := range []Labels{inputs, outputs} {
		if labels.Given && len(labels.Names) > 0 {
			fmt.Fprintln(&out, sides[side].keyword, strings.Join(labels.Names, " "))
		}
	}
	if zeros {
		out.WriteString(".type r\n")
	}
	fmt.Fprintf(&out, ".p %d\n", len(rows))
	for _, row := range rows {
		fmt.Fprintf(&out, "%s %s\n", row[:len(inputs.Names)], row[len(inputs.Names):])
	}
	out.WriteString(".e\n")
	return out.String()
}
