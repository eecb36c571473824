package export

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// LaTeX writes a design as an align* environment of amsmath.
func LaTeX(d *Design) string {
	style := logic.Style{And: `\,`, Or: " + ", NotBefore: `\overline{`, NotAfter: "}", True: "1", False: "0"}
	// Names that would be set alike, as x1 and x_1 are, get a number.
	names := &scope{legal: anyName}
	inputs, outputs := d.signals(names)
	set := map[string]bool{}
	typeset := func(name string) string {
		math := mathName(name)
		if set[math] {
			math = `\text{` + escape(name) + "}"
		}
		set[math] = true
		return math
	}
	for _, input := range d.inputs() {
		inputs[input] = typeset(inputs[input])
		if strings.HasPrefix(inputs[input], `\mathit`) || strings.HasPrefix(inputs[input], `\text`) {
			style.And = ` \cdot `
		}
	}
	var lines, verdicts []string
	for _, b := range d.Blocks {
		w := d.writer(b, style, lookUp(inputs, b.Inputs))
		w.xor = ` \oplus `
		w.lineBreak = " {} \\\\\n    &\\quad "
		if d.Form == engine.POS && style.And == `\,` {
			w.Style.And = ` \, `
		}
		if d.EachGate {
			for _, wire := range w.NameWires(func() string { return typeset(names.wire()) }) {
				lines = append(lines, "  "+wire.Name+" &= "+wire.Formula)
			}
		}
		for k := range b.Outputs {
			lines = append(lines, w.Formula("  "+typeset(outputs[k])+" &= ", k))
		}
		verdicts = append(verdicts, fmt.Sprintf("%% %s\n", b.Verdict))
		outputs = outputs[len(b.Outputs):]
	}
	return strings.Join(verdicts, "") + "\\begin{align*}\n" + strings.Join(lines, " \\\\\n") + "\n\\end{align*}\n"
}

var indexed = regexp.MustCompile(`^(\pL+)(?:_?([0-9]+)|_\{([0-9]+)\}|\[([0-9]+)\])?$`)

// mathName sets a name of letters with its index lowered, and any other as text.
func mathName(name string) string {
	match := indexed.FindStringSubmatch(norm.NFKC.String(name))
	if match == nil {
		return `\text{` + escape(name) + "}"
	}
	math := match[1]
	switch letters := []rune(math); {
	case len(letters) == 1 && greekCommand(letters[0]) != "":
		math = greekCommand(letters[0])
	case len(letters) < len(math):
		math = `\text{` + escape(math) + "}"
	case len(letters) > 1:
		math = `\mathit{` + math + "}"
	}
	if index := match[2] + match[3] + match[4]; index != "" {
		math += "_{" + index + "}"
	}
	return math
}

// greekCommand returns the mathematics for a Greek letter, or "" for any other.
func greekCommand(r rune) string {
	lower := unicode.ToLower(r)
	switch {
	case lower < 'α' || lower > 'ω':
		return ""
	case strings.ContainsRune("ΓΔΘΛΞΠΣΥΦΨΩ", r):
		return `\` + strings.ToUpper(greek[lower-'α'][:1]) + greek[lower-'α'][1:]
	case r != lower || r == 'ο':
		// LaTeX has no command for those that look like Latin letters.
		return `\mathrm{` + string([]rune("AB  EZH IK MN O P  T  X")[lower-'α']) + "}"
	}
	return `\` + greek[lower-'α']
}

// textCommands spells the characters that a backslash before them does not escape.
var textCommands = map[rune]string{
	'\\': `\textbackslash{}`,
	'^':  `\textasciicircum{}`,
	'~':  `\textasciitilde{}`,
	'<':  `\textless{}`,
	'>':  `\textgreater{}`,
	'|':  `\textbar{}`,
}

func escape(name string) string {
	var out strings.Builder
	for _, r := range norm.NFKC.String(name) {
		switch {
		case strings.ContainsRune(`#$%&_{}`, r):
			out.WriteString(`\` + string(r))
		case textCommands[r] != "":
			out.WriteString(textCommands[r])
		case greekCommand(r) != "":
			out.WriteString("$" + greekCommand(r) + "$")
		case unicode.IsGraphic(r):
			out.WriteRune(r)
		}
	}
	return out.String()
}
