// Package design does for Boolean functions what a designer of circuits does: it minimizes them, draws their Karnaugh
// maps, shows the derivation of a result, and exports it.
//
// Its unit of work is the [Group], one or more outputs over the same inputs. A group knows the notation in which it was
// written, so a cover from the engine comes back as the user would spell it: `ab + c` or `a && b || c`.
package design

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Group is what is minimized as one: a single function, those of a `share` statement, or the outputs of a table.
type Group struct {
	Names  []string   // of its outputs
	Inputs []string   // of all of them, the most significant first
	Span   text.Span  // of its statement
	Legend []Variable // what the inputs stand for, if they are letters in place of atoms

	outputs  []output
	notation *logic.Condition // see [Notation]
	pla      *pla.File        // if it was read from one
	gates    bool             // it writes covers as NAND or NOR gates
	typeset  bool             // see [Group.Typeset]
}

type output struct {
	logic     *engine.Function
	condition *logic.Condition // nil in a PLA
	inverted  bool             // the file asks for a cover of its complement
}

// OfCondition returns the group whose only output is a condition. One that has no name is called f.
func OfCondition(c *logic.Condition) (*Group, error) {
	return OfShare(&logic.Share{Extent: c.Extent, Members: []*logic.Condition{c}, Inputs: c.Inputs, Style: c.Style})
}

// OfShare returns the group of some functions that share terms.
func OfShare(share *logic.Share) (*Group, error) { return ofShare(share, nil) }

// ofShare takes over the logic of each known function that has the inputs of the share, which spares lowering it again.
func ofShare(share *logic.Share, known map[*logic.Condition]*Function) (*Group, error) {
	g := &Group{Inputs: []string{}, Span: share.Extent, notation: Notation(share.Inputs, share.Style)}
	placeOf := map[int]int{} // by variable
	for place, input := range share.Inputs {
		g.Inputs = append(g.Inputs, input.Text)
		placeOf[input.Var] = place
	}
	for _, c := range share.Members {
		g.Names = append(g.Names, cmp.Or(c.Name, "f"))
		if f := known[c]; f != nil && slices.Equal(f.Inputs, g.Inputs) {
			g.outputs = append(g.outputs, output{logic: f.Logic, condition: c})
			continue
		}
		places := make([]int, len(c.Inputs))
		for i, input := range c.Inputs {
			places[i] = placeOf[input.Var]
		}
		function, err := logic.LowerOnto(c, places, len(g.Inputs)).Function(c.Root)
		if err != nil {
			return nil, err
		}
		g.outputs = append(g.outputs, output{logic: function, condition: c})
	}
	return g, nil
}

// Condition returns that of the only output. It returns nil for a PLA, and for a group of several.
func (g *Group) Condition() *logic.Condition {
	if len(g.outputs) != 1 {
		return nil
	}
	return g.outputs[0].condition
}

// ConditionOf returns that of an output, or nil in a PLA.
func (g *Group) ConditionOf(output int) *logic.Condition { return g.outputs[output].condition }

// FromPLA reports whether the group was read from a PLA.
func (g *Group) FromPLA() bool { return g.pla != nil }

// AsGates returns the group such that it writes an SOP as two levels of NAND gates, and a POS as two of NOR gates.
func (g *Group) AsGates() *Group {
	gated := *g
	gated.gates = true
	return &gated
}

// Minimize returns the cheapest covers of all outputs.
func (g *Group) Minimize(ctx context.Context, options engine.Options) (engine.Result, error) {
	if err := g.checkExplosion(ctx, options.Form, false); err != nil {
		return engine.Result{}, err
	}
	return engine.MinimizeShared(ctx, g.functions(), options)
}

// checkExplosion refuses at once to multiply out a wide comparison or a sum of buses. A formula of single bits, which
// its author has spelled out, may take all the terms that the engine allows.
func (g *Group) checkExplosion(ctx context.Context, form engine.Form, eitherPolarity bool) error {
	if len(g.module().Buses) == 0 {
		return nil
	}
	for _, o := range g.outputs {
		err := o.logic.CheckExplosion(ctx, form)
		if err != nil && (!eitherPolarity || o.logic.Complement().CheckExplosion(ctx, form) != nil) {
			return err
		}
	}
	return nil
}

// Oversized reports whether an output is sure to be refused for the number of its terms in a form.
func (g *Group) Oversized(ctx context.Context, form engine.Form) bool {
	return slices.ContainsFunc(g.functions(), func(f *engine.Function) bool { return f.Oversized(ctx, form) })
}

func (g *Group) functions() []*engine.Function {
	functions := make([]*engine.Function, len(g.outputs))
	for k, o := range g.outputs {
		functions[k] = o.logic
	}
	return functions
}

// module returns what the file of the group declares.
func (g *Group) module() logic.Module {
	if c := g.outputs[0].condition; c != nil && c.Design.Module != nil {
		return *c.Design.Module
	}
	return logic.Module{}
}

// Map returns the variable-entered map that the named inputs span.
func (g *Group) Map(names []string) (*engine.Map, error) {
	m := &engine.Map{}
	for _, name := range names {
		input := slices.Index(g.Inputs, name)
		if input < 0 {
			all := text.Brief(strings.Join(g.Inputs, ", "))
			return nil, fmt.Errorf("the map variable %s is not among its variables: %s", text.Quote(name), all)
		}
		if slices.Contains(m.Inputs, input) {
			return nil, fmt.Errorf("the map variable %s is given twice", text.Quote(name))
		}
		m.Inputs = append(m.Inputs, input)
	}
	return m, nil
}

// Verdict states the cost of a result and what is proven of it, as in "2 terms, 4 literals: minimal SOP, proven".
func (g *Group) Verdict(result engine.Result, options engine.Options) string {
	form := g.formName(options)
	var verdict string
	switch {
	case result.Proof == engine.Minimal:
		verdict = fmt.Sprintf("minimal %s, proven", form)
	case result.Proof == engine.MinimalTerms:
		verdict = fmt.Sprintf("best %s found; the number of terms is proven minimal, that of literals is not", form)
	case result.Proof == engine.Irredundant && !result.Method.Proves() && result.LowerBound == 0:
		verdict = fmt.Sprintf("irredundant %s, not proven minimal", form)
	default:
		verdict = fmt.Sprintf("best %s found, not proven minimal", form)
		if result.LowerBound > 0 {
			verdict += fmt.Sprintf("; it takes at least %d %s", result.LowerBound, options.Cost)
		}
	}
	switch {
	case result.AllForms && len(result.Forms) == 1:
		verdict += "; the only one"
	case result.AllForms:
		verdict += fmt.Sprintf("; all %d forms", len(result.Forms))
	case options.Forms > 0 && result.Proof == engine.Minimal:
		verdict += fmt.Sprintf("; %d listed, and there may be more", len(result.Forms))
	}
	return rewrite.Cost(result.Forms[0]) + ": " + verdict
}

var gateForms = map[engine.Form]string{engine.SOP: "NAND-NAND form", engine.POS: "NOR-NOR form"}

// formName returns what a result is called, as in "shared hazard-free SOP".
func (g *Group) formName(options engine.Options) string {
	name := options.Form.String()
	if g.gates {
		name = gateForms[options.Form]
	}
	if options.HazardFree {
		name = "hazard-free " + name
	}
	if len(g.Names) > 1 {
		name = "shared " + name
	}
	return name
}
