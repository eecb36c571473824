package pla

import (
	"fmt"
	"strings"
)

// An Output is a PLA that is to be written.
type Output struct {
	Inputs, Outputs Labels
	Type            string   // or empty for the default
	Rows            [][]byte // each with a cell for every input and output
	// Inverted tells for each output whether the rows are those of its complement. It is nil if there is no such mark.
	Inverted []bool
}

// String returns the text of the PLA.
func (o Output) String() string {
	var out strings.Builder
	inputs := len(o.Inputs.Names)
	fmt.Fprintf(&out, ".i %d\n.o %d\n", inputs, len(o.Outputs.Names))
	for side, labels := range []Labels{o.Inputs, o.Outputs} {
		if labels.Given && len(labels.Names) > 0 {
			fmt.Fprintln(&out, sides[side].keyword, strings.Join(labels.Names, " "))
		}
	}
	if o.Type != "" {
		fmt.Fprintln(&out, ".type", o.Type)
	}
	if o.Inverted != nil {
		out.WriteString(phaseLines(o.Inverted))
	}
	fmt.Fprintf(&out, ".p %d\n", len(o.Rows))
	for _, row := range o.Rows {
		fmt.Fprintf(&out, "%s %s\n", row[:inputs], row[inputs:])
	}
	out.WriteString(".e\n")
	return out.String()
}

// Equations returns the rows, which hold the ones, as Espresso writes them for eqntott. There the sum of no terms is
// empty, and the product of no literals is an empty bracket.
func (o Output) Equations() string {
	var out strings.Builder
	inputs := len(o.Inputs.Names)
	for k, name := range o.Outputs.Names {
		if !o.Outputs.Given {
			name = fmt.Sprintf("v%d.%d", inputs, k)
		}
		var terms []string
		for _, row := range o.Rows {
			if row[inputs+k] == '1' {
				terms = append(terms, "("+strings.Join(o.literals(row[:inputs]), "&")+")")
			}
		}
		fmt.Fprintf(&out, "%s = %s;\n\n", name, strings.Join(terms, " | "))
	}
	return out.String()
}

func (o Output) literals(cube []byte) (literals []string) {
	for i, cell := range cube {
		name := o.Inputs.Names[i]
		if !o.Inputs.Given {
			name = fmt.Sprint("v", i)
		}
		switch cell {
		case '0':
			literals = append(literals, "!"+name)
		case '1':
			literals = append(literals, name)
		}
	}
	return literals
}
