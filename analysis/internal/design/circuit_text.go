package design

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/export"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

func (c *Circuit) verdict() string {
	proof := func(name string) string {
		if len(c.Group.Names) > 1 {
			name = "shared " + name
		}
		if c.Proof == engine.Minimal {
			return "minimal " + name + ", proven"
		}
		return "best " + name + " found, not proven minimal"
	}
	switch c.Plan.Form {
	case Canonical:
		return rewrite.Cost(c.Forms[0]) + ": the sum of the minterms"
	case ESOP:
		return rewrite.Cost(c.Forms[0]) + ": " + proof("ESOP")
	case Factored:
		return text.Count(c.Literals(), "literal") + ": best factored form found, not proven minimal"
	case Gates:
		size := text.Count(len(c.netlist.Gates), "gate")
		return fmt.Sprintf("%s, depth %d: %s", size, c.netlist.Depth(), proof("circuit"))
	}
	verdict := c.Group.Verdict(c.Result, c.Plan.Options)
	if inverted := len(c.InvertedNames()); c.Inverted != nil {
		verdict += "; " + text.Count(inverted, "output") + " inverted"
	}
	return verdict
}

// InvertedNames returns the outputs whose complement is covered. It is nil unless a polarity was asked for.
func (c *Circuit) InvertedNames() []string {
	if c.Inverted == nil {
		return nil
	}
	names := []string{}
	for k, inverted := range c.Inverted {
		if inverted {
			names = append(names, c.Group.Names[k])
		}
	}
	return names
}

// block returns the circuit with one of its covers, for an export.
func (c *Circuit) block(cover int) export.Block {
	g := c.Group
	b := export.Block{
		Inputs: g.Inputs, Outputs: g.Names, Inverted: c.Inverted, Netlist: c.netlist,
		Verdict: c.Verdict, Style: g.notation.Style,
	}
	if c.netlist == nil {
		b.Cover = c.Forms[cover]
	}
	return b
}

// Texts returns each form on one line, in the notation of the group. It names each of several outputs, and each gate
// of a list, as in "t1 = a ⊕ b; f = t1 c".
func (c *Circuit) Texts() (texts []string) {
	g := c.Group
	if c.netlist == nil && !slices.Contains(c.Inverted, true) {
		for _, cover := range c.Forms {
			texts = append(texts, g.Format(cover, c.Plan.Options.Form))
		}
		return texts
	}
	for i := range max(1, len(c.Forms)) {
		w := g.writer(c.block(i))
		w.Form = c.Plan.Options.Form
		var parts []string
		if c.Plan.Form == Gates {
			for _, wire := range w.EachGate(c.wireNames()) {
				parts = append(parts, wire.Name+" = "+wire.Formula)
			}
		}
		for k, name := range g.Names {
			lead := name + " = "
			if len(g.Names) == 1 && parts == nil {
				lead = ""
			}
			parts = append(parts, w.Formula(lead, k))
		}
		texts = append(texts, strings.Join(parts, "; "))
	}
	return texts
}

func (c *Circuit) wireNames() func() string {
	return export.WireNames(slices.Concat(c.Group.Inputs, c.Group.Names)...)
}

// Text returns the circuits as `boolsp min` prints them: statements of the .bool language, or a PLA for a PLA, and
// after each circuit its verdict as a comment.
func Text(circuits []*Circuit) string {
	if len(circuits) > 0 && circuits[0].Plan.Form == Gates {
		return export.Bool(assemble("", circuits))
	}
	var out strings.Builder
	for _, c := range circuits {
		out.WriteString(c.text() + "# " + c.Verdict + "\n")
	}
	return out.String()
}

func (c *Circuit) text() string {
	g := c.Group
	var forms []string
	if g.pla != nil && c.netlist == nil && !g.gates {
		for _, cover := range c.Forms {
			one := *c
			one.Forms = []engine.Cover{cover}
			forms = append(forms, WritePLA([]*Circuit{&one}))
		}
		return strings.Join(forms, "")
	}
	for i := range max(1, len(c.Forms)) {
		forms = append(forms, strings.Join(c.statements(i), "\n")+"\n")
	}
	if len(g.Names) == 1 {
		return strings.Join(forms, "")
	}
	return strings.Join(forms, "\n") + "share " + strings.Join(g.Names, ", ") + "\n"
}

// statements returns one for each output. An inverted one is written as active low.
func (c *Circuit) statements(cover int) (statements []string) {
	g := c.Group
	if c.netlist != nil {
		w := g.writer(c.block(cover))
		for k := range g.Names {
			statements = append(statements, w.Formula(g.Heading(k)+" = ", k))
		}
		return statements
	}
	statements = g.Statements(c.Forms[cover], c.Plan.Options.Form)
	for k, inverted := range c.Inverted {
		if inverted {
			statements[k] = "!" + statements[k]
		}
	}
	return statements
}

// A GateList is a netlist with names for its signals. An inverted one has ! before it, and 0 and 1 are the constants.
type GateList struct {
	Gates   []ListedGate      `json:"gates"` // each after the gates that it reads
	Outputs map[string]string `json:"outputs"`
	Depth   int               `json:"depth"`
}

// A ListedGate is one gate of a [GateList].
type ListedGate struct {
	Name   string   `json:"name"`
	Op     string   `json:"op"` // and, or or xor
	Inputs []string `json:"inputs"`
}

// GateList returns the gates of the form Gates, and nil for any other.
func (c *Circuit) GateList() *GateList {
	if c.Plan.Form != Gates {
		return nil
	}
	names, fresh := slices.Clone(c.Group.Inputs), c.wireNames()
	name := func(s engine.Signal) string {
		switch {
		case s.Node == engine.ConstantNode:
			return map[bool]string{false: "0", true: "1"}[s.Inverted]
		case s.Inverted:
			return "!" + names[s.Node]
		}
		return names[s.Node]
	}
	list := &GateList{Gates: []ListedGate{}, Outputs: map[string]string{}, Depth: c.netlist.Depth()}
	for _, gate := range c.netlist.Gates {
		listed := ListedGate{Name: fresh(), Op: gate.Op.String()}
		for _, operand := range gate.Operands {
			listed.Inputs = append(listed.Inputs, name(operand))
		}
		list.Gates = append(list.Gates, listed)
		names = append(names, listed.Name)
	}
	for k, output := range c.netlist.Outputs {
		list.Outputs[c.Group.Names[k]] = name(output)
	}
	return list
}
