package export

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
)

// Bool writes a design as a .bool file. Each function has its parameters, so no statement changes how another is read.
func Bool(d *Design) string {
	var changes []string
	legal := func(name string) string {
		for _, candidate := range []string{name, strings.Join(strings.Fields(name), "_"), identifier(name)} {
			if boolfile.IsName(candidate) {
				return candidate
			}
		}
		return identifier(name) + "_1"
	}
	all := d.inputs()
	inputs := map[string]string{}
	for i, name := range (&scope{legal: legal, changes: &changes}).allocate(all) {
		inputs[all[i]] = name
	}
	outputs := (&scope{legal: legal, changes: &changes}).allocate(d.outputs())
	var blocks []string
	for defined := 0; len(blocks) < len(d.Blocks); {
		b := d.Blocks[len(blocks)]
		w := &Writer{Style: b.Style, Form: d.Form, Gates: d.Gates, Inputs: lookUp(inputs, b.Inputs)}
		if !slices.Equal(w.Inputs, b.Inputs) {
			w.Style = boolfile.Textbook(w.Inputs)
		}
		w.Style = boolfile.Unmistakable(w.Style, w.Inputs, outputs)
		names := outputs[defined:][:len(b.Outputs)]
		var out strings.Builder
		for k, name := range names {
			out.WriteString(w.Formula(name+"("+strings.Join(w.Inputs, ", ")+") = ", b.Cover, k) + "\n")
		}
		if len(names) > 1 {
			out.WriteString("share " + strings.Join(names, ", ") + "\n")
		}
		blocks = append(blocks, out.String()+comments("#", b.Verdict))
		defined += len(names)
	}
	return comments("#", changes...) + strings.Join(blocks, "")
}
