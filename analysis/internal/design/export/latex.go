package export

import (
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/latex"
	"github.com/boolsp/boolsp/engine"
)

// LaTeX writes a design as an align* environment of amsmath.
func LaTeX(d *Design) string {
	names := &scope{legal: anyName}
	inputs, outputs := d.signals(names)
	var symbols latex.Symbols
	for _, input := range d.inputs() {
		inputs[input] = symbols.Input(inputs[input])
	}
	style := symbols.Style()
	var lines, verdicts []string
	for _, b := range d.Blocks {
		w := d.writer(b, style, lookUp(inputs, b.Inputs))
		w.xor = ` \oplus `
		w.lineBreak = " {} \\\\\n    &\\quad "
		if d.Form == engine.POS && style.And == `\,` {
			w.Style.And = ` \, `
		}
		if d.EachGate {
			for _, wire := range w.NameWires(func() string { return symbols.Name(names.wire()) }) {
				lines = append(lines, "  "+wire.Name+" &= "+wire.Formula)
			}
		}
		for k := range b.Outputs {
			lines = append(lines, w.Formula("  "+symbols.Name(outputs[k])+" &= ", k))
		}
		verdicts = append(verdicts, fmt.Sprintf("%% %s\n", b.Verdict))
		outputs = outputs[len(b.Outputs):]
	}
	return strings.Join(verdicts, "") + "\\begin{align*}\n" + strings.Join(lines, " \\\\\n") + "\n\\end{align*}\n"
}
