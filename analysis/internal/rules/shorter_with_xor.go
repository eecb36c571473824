package rules

import (
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var shorterWithXorRule = finding.Rule{
	Name:     finding.ShorterWithXor,
	Severity: finding.Hint,
	Summary:  "A function in a `.bool` file needs half of its literals or fewer with XOR",
	Reason: "Parities, sums and comparisons look like a chessboard on a Karnaugh map, so few of their terms " +
		"merge. An XOR of products says the same in far fewer literals. The rule looks at formulas and lists of up " +
		"to six variables, and is silent where hazards are minded.",
	Extension: "bool",
	Example:   "sum = a'b'c + a'bc' + ab'c' + abc",
	Mended:    "sum = a ⊕ b ⊕ c",
}

// shorterWithXor compares an ESOP with a formula as it is written, or with the least SOP of a list.
func shorterWithXor(rc *rewrite.RuleContext) *Report {
	if !rc.MayUseXor() || rc.Hazards {
		return nil
	}
	tree := rc.Exclusive()
	if tree == nil {
		return nil
	}
	size, its := rc.Root.Size(), "its"
	if rc.Design.Specified {
		size, its = rc.LeastLiterals(), "its least SOP's"
	}
	if 2*tree.Size() > size {
		return nil
	}
	shorter := text.Quote(printer.Print(rc.Source, rc.Style, tree))
	r := &Report{Finding: finding.Finding{
		Span: rc.Root.Span, Rule: finding.ShorterWithXor, Severity: finding.Hint,
		Message: fmt.Sprintf("with XOR this needs only %d of %s %d literals: %s", tree.Size(), its, size, shorter),
	}}
	if rc.Design.Specified {
		return r
	}
	if v := rc.Replace(rc.Root, tree); v != nil {
		// Whether XOR gates are to be had is the designer's choice, so no bulk fix takes it.
		v.Doubt(rewrite.Breaking, "needs XOR gates")
		r.addFix(v, "Rewrite as "+shorter)
	}
	return r
}
