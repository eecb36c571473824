// Package rules decides what is worth saying about a condition: at most one finding, with its fixes.
package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
)

// A Report is a finding with the offers behind its fixes, in the same order.
type Report struct {
	finding.Finding
	Rewrites []*rewrite.Verified

	fastPath bool // any rewrite without the part would lose it too, so none is safe
	detour   bool // the shortest form needs the part, as `x < y || x > y || x != y` needs its last test
}

func (r *Report) add(o *rewrite.Verified, title string) {
	r.Rewrites, r.Fixes = append(r.Rewrites, o), append(r.Fixes, o.Fix(title))
}

// maxAtoms is the size of the largest formula that is searched for findings.
const maxAtoms = 50_000

// Check returns the finding for a condition, or nil.
func Check(b *rewrite.RuleContext) *Report {
	var r *Report
	switch {
	case b.Design.Sides != nil:
		r = failedAssertion(b)
	case b.Root.Size() > maxAtoms:
		r = &Report{Finding: finding.Unchecked(b.Root.Span, fmt.Sprintf("it has more than %d literals", maxAtoms))}
	case b.PathConditions() != nil:
		r = inContext(b)
	default:
		r = firstReport(b)
	}
	if r == nil {
		return nil
	}
	r.Context = b.Extent
	if b.InProgram() && hasSwitch(b.Root) {
		r.Severity, r.Suspect = finding.Hint, false
	}
	return r
}

func firstReport(b *rewrite.RuleContext) *Report {
	if r := constantCondition(b); r != nil {
		return r
	}
	var shortest *rewrite.Shortening
	if len(b.Design.Shared) == 0 {
		shortest = b.Shortest()
	}
	operands, err := b.Redundant()
	operands = slices.DeleteFunc(operands, func(o rewrite.Operand) bool {
		return b.Design.Shared[o.Gate] || b.Hazards && b.AddsHazard(b.Root.Replace(o.Gate, o.Gate.Without(o.Index)))
	})
	if r := redundantPart(b, operands, shortest); r != nil {
		return r
	}
	if r := hazard(b, shortest); r != nil {
		return r
	}
	if shortest == nil && err != nil {
		return tooComplex(b, "redundant parts", err)
	}
	return notMinimal(b, shortest)
}

func tooComplex(b *rewrite.RuleContext, sought string, cause error) *Report {
	return &Report{Finding: finding.Finding{
		Span: b.Root.Span, Rule: finding.Limit, Severity: finding.Hint,
		Message: "this is too complex to check for " + sought + ": " + cause.Error(),
	}}
}

// maxNamed is the most parts that a message names.
const maxNamed = 3

// names returns the parts as a message lists them.
func names(c *logic.Condition, parts []*logic.Node) string {
	return listed(parts, func(part *logic.Node) string { return printer.Quote(c, part) })
}

func listed[T any](parts []T, name func(T) string) string {
	var quoted []string
	for _, part := range parts[:min(len(parts), maxNamed)] {
		quoted = append(quoted, name(part))
	}
	if len(parts) > maxNamed {
		quoted = append(quoted, fmt.Sprintf("%d more", len(parts)-maxNamed))
	}
	if last := len(quoted) - 1; last > 0 {
		return strings.Join(quoted[:last], ", ") + " and " + quoted[last]
	}
	return quoted[0]
}

func notes(parts []*logic.Node, message string) []finding.Note {
	related := make([]finding.Note, len(parts))
	for i, part := range parts {
		related[i] = finding.Note{Span: part.Span, Message: message}
	}
	return related
}
