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

var hazardRule = finding.Rule{
	Name:     finding.Hazard,
	Severity: finding.Warning,
	Summary:  "The output may glitch while one input changes",
	Reason: "One gate lets go of the output before another takes it over. A further term that holds across " +
		"the change prevents that. The rule is off until `--hazards` or the setting `hazards` turns it on.",
	Extension: "bool",
	Example:   "y = ab + a'c",
	Mended:    "y = ab + a'c + bc",
}

// hazard reports a change of one input during which the gates of a formula may let its output glitch, as those of
// `ab + a'c` may when a changes while b and c are 1. It leaves the finding to a shorter form that has no hazard.
func hazard(rc *rewrite.RuleContext, shortest *rewrite.Shortening) *Report {
	if !rc.Hazards || rc.InProgram() {
		return nil
	}
	g, err := rc.Glitch(rc.Root, nil)
	if err != nil {
		return tooComplex(rc, "hazards", err)
	}
	if g == nil {
		return nil
	}
	if shortest != nil {
		if left, err := rc.Glitch(shortest.Tree, nil); left == nil && err == nil {
			return nil
		}
	}
	r := &Report{Finding: finding.Finding{
		Span: rc.Root.Span, Rule: finding.Hazard, Severity: finding.Warning, Message: describeGlitch(rc, g),
	}}
	if !rc.Root.Has(logic.Unit) && len(rc.Design.Shared) == 0 {
		if v, title := rc.HazardFree(); v != nil {
			r.addFix(v, title)
		}
	}
	if v, term := rc.Bridge(g); v != nil && (r.Rewrites == nil || r.Rewrites[0].Text != v.Text) {
		r.addFix(v, "Add "+text.Quote(printer.Print(rc.Source, rc.Style, term)))
	}
	return r
}

func describeGlitch(rc *rewrite.RuleContext, g *rewrite.Glitch) string {
	value := 0
	if g.Value {
		value = 1
	}
	change := text.Quote(rc.Inputs[g.Input].Text) + " changes"
	if len(rc.Inputs) > 1 {
		others := logic.Condition{Inputs: slices.Delete(slices.Clone(rc.Inputs), g.Input, g.Input+1)}
		values := slices.Delete(slices.Clone(g.Point), g.Input, g.Input+1)
		change += " while " + text.Brief(others.Assignment(values))
	}
	return fmt.Sprintf("static-%d hazard: when %s, the output should stay %d but may glitch to %d",
		value, change, value, 1-value)
}
