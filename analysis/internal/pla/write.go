package pla

import (
	"bytes"
	"fmt"
	"strings"
)

// A Writer gathers the rows of a PLA.
type Writer struct {
	Inputs, Outputs Labels
	zeros           bool // the rows are the zeros of the outputs
	rows            [][]byte
	places          map[string]int // of the rows, by their inputs
}

// NewWriter returns a writer for rows that hold the ones of the outputs, or their zeros.
func NewWriter(inputs, outputs Labels, zeros bool) *Writer {
	return &Writer{Inputs: inputs, Outputs: outputs, zeros: zeros, places: map[string]int{}}
}

// Mark gives an output the row with the given inputs.
func (w *Writer) Mark(inputs []byte, output int) {
	silent, marked := byte('0'), byte('1')
	if w.zeros {
		silent, marked = '~', '0'
	}
	place, known := w.places[string(inputs)]
	if !known {
		place = len(w.rows)
		w.places[string(inputs)] = place
		w.rows = append(w.rows, fmt.Appendf(nil, "%s %s\n", inputs, bytes.Repeat([]byte{silent}, len(w.Outputs.Names))))
	}
	w.rows[place][len(inputs)+1+output] = marked
}

// String returns the PLA.
func (w *Writer) String() string {
	var out strings.Builder
	fmt.Fprintf(&out, ".i %d\n.o %d\n", len(w.Inputs.Names), len(w.Outputs.Names))
	for side, labels := range []Labels{w.Inputs, w.Outputs} {
		if labels.Given && len(labels.Names) > 0 {
			fmt.Fprintln(&out, sides[side].keyword, strings.Join(labels.Names, " "))
		}
	}
	if w.zeros {
		out.WriteString(".type r\n")
	}
	fmt.Fprintf(&out, ".p %d\n", len(w.rows))
	for _, row := range w.rows {
		out.Write(row)
	}
	out.WriteString(".e\n")
	return out.String()
}
