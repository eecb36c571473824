package rules

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// hazard reports a change of one input during which the gates of a formula may let its output glitch, as those of `ab + a'c`
// may when a changes while b and c are 1. It leaves the finding to a shorter form that has no hazard.
func hazard(b *rewrite.RuleContext, shortest *rewrite.Shortening) *Report {
	if !b.Hazards || b.InProgram() {
		return nil
	}
	g, err := b.Glitch(b.Root, nil)
	if err != nil {
		return tooComplex(b, "hazards", err)
	} else if g == nil {
		return nil
	}
	if shortest != nil {
		if left, err := b.Glitch(shortest.Tree, nil); left == nil && err == nil {
			return nil
		}
	}
	value, others := 0, ""
	if g.Value {
		value = 1
	}
	if rest := (logic.Condition{Inputs: slices.Delete(slices.Clone(b.Inputs), g.Input, g.Input+1)}); len(rest.Inputs) > 0 {
		others = " while " + text.Brief(rest.Assignment(slices.Delete(slices.Clone(g.Point), g.Input, g.Input+1)))
	}
	r := &Report{Finding: finding.Finding{
		Span: b.Root.Span, Rule: finding.Hazard, Severity: finding.Warning,
		Message: fmt.Sprintf("static-%d hazard: when %s changes%s, the output should stay %[1]d but may glitch to %[4]d",
			value, text.Quote(b.Inputs[g.Input].Text), others, 1-value),
	}}
	if !b.Root.Has(logic.Unit) && len(b.Design.Shared) == 0 {
		if o, title := b.HazardFree(); o != nil {
			r.add(o, title)
		}
	}
	if o, term := b.Bridge(g); o != nil && (r.Rewrites == nil || r.Rewrites[0].Text != o.Text) {
		r.add(o, "Add "+text.Quote(printer.Print(b.Source, b.Style, term)))
	}
	return r
}
