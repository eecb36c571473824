package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

var redundantTermRule = finding.Rule{
	Name:     finding.RedundantTerm,
	Severity: finding.Warning,
	Summary:  "A term, a clause or a row of a PLA can be deleted",
	Reason: "The other terms already decide the result wherever this one would. It makes a reader look for a " +
		"case that does not exist, and often shows that something else was meant.",
	Extension: "js",
	Example:   "if (admin || admin && owner) allow();",
	Mended:    "if (admin) allow();",
}

// maxWeighed is the most redundant parts of one condition that are weighed against each other.
const maxWeighed = 8

// redundantPart reports a term or a literal that can be deleted, such as `a && b` in `a || a && b`.
func redundantPart(rc *rewrite.RuleContext, operands []rewrite.Operand, shortest *rewrite.Shortening) *Report {
	operands = slices.DeleteFunc(operands, func(o rewrite.Operand) bool {
		return rc.Design.Shared[o.Gate] || rc.Hazards && rc.AddsHazard(rc.Root.Replace(o.Gate, o.Gate.Without(o.Index)))
	})
	r := gravest(operands, func(operand rewrite.Operand) *Report { return redundantAlone(rc, operand, shortest) })
	if r == nil || r.fastPath || shortest == nil {
		return r
	}
	safer := shortest.Grade < r.cut.Grade
	shorter := shortest.Tree.Size() < r.cut.Tree.Size() && shortest.Grade == r.cut.Grade
	if !safer && !shorter && r.cut.Written() {
		return r
	}
	r.addFix(shortest.Verified, "Simplify to "+text.Quote(shortest.Text))
	// In a program the preferred fix does what the message says. The author of a formula is after its least form, to
	// which deleting one literal of several is only a first step.
	if !rc.InProgram() && (r.Rule == finding.RedundantLiteral || safer) {
		slices.Reverse(r.Rewrites)
		slices.Reverse(r.Fixes)
	}
	return r
}

// gravest returns the gravest of the reports on redundant operands. Among equals it takes that on the largest, then
// that on the last, so that what the author wrote first stays.
func gravest(operands []rewrite.Operand, report func(rewrite.Operand) *Report) *Report {
	slices.SortStableFunc(operands, func(p, q rewrite.Operand) int {
		return cmp.Or(q.Node().Size()-p.Node().Size(), q.Node().Span.Start-p.Node().Span.Start)
	})
	var best *Report
	for _, operand := range operands[:min(len(operands), maxWeighed)] {
		if best != nil && best.cut.Written() && text.Within(operand.Node().Span, best.Span) {
			continue
		}
		if r := report(operand); r != nil && (best == nil || graver(r, best)) {
			best = r
		}
	}
	return best
}

// graver reports whether r deserves the condition's one finding more than other does.
func graver(r, other *Report) bool {
	switch {
	case r.Severity != other.Severity:
		return r.Severity > other.Severity
	case r.Suspect != other.Suspect:
		return r.Suspect
	case r.cut.Written() != other.cut.Written():
		return r.cut.Written()
	case r.cut.Grade != other.cut.Grade:
		return r.cut.Grade < other.cut.Grade
	}
	return other.detour && !r.detour
}

// startDeletion returns a report on a redundant operand, without its message and its fix. It returns nil if the
// deletion cannot be verified, or if the operand guards something.
func startDeletion(rc *rewrite.RuleContext, operand rewrite.Operand) *Report {
	cut := rc.Cut(operand)
	if cut == nil || cut.Grade == rewrite.Unguarded {
		return nil
	}
	return &Report{cut: cut, Finding: finding.Finding{
		Span: operand.Node().Span, Rule: ruleFor(rc, operand), Severity: finding.Warning, Unnecessary: true,
	}}
}

// finishDeletion adds the fix. If the front end reads no layout of the deletion as it is meant, the operand is
// redundant all the same. The finding then has no fix, and its message takes over what the title would have admitted.
func (r *Report) finishDeletion(rc *rewrite.RuleContext, quoted string) {
	if doubtful(rc, r.cut) {
		r.Severity = finding.Hint
	}
	if !r.cut.Written() && r.cut.Grade == rewrite.Assuming {
		r.assuming(r.cut.Caveat)
	}
	r.addFix(r.cut, "Remove "+quoted)
}

// changesValue is the counterexample to a deletion.
func (r *Report) changesValue(rc *rewrite.RuleContext) engine.Expr {
	return engine.Xor(rc.Logic.Expr(rc.Root), rc.Logic.Expr(r.cut.Tree))
}

// redundantAlone returns the report on an operand that the rest of the condition makes redundant, or nil.
func redundantAlone(rc *rewrite.RuleContext, operand rewrite.Operand, shortest *rewrite.Shortening) *Report {
	r := startDeletion(rc, operand)
	if r == nil {
		return nil
	}
	part := operand.Node()
	quoted := printer.Quote(rc.Condition, part)
	neutral, _ := operand.Gate.Neutral(operand.Index)
	decisive := rc.Is(part, !neutral)
	reasons := culprits(rc, decisive, rivals(rc.Root, part))
	needed := provisoFor(rc, undecided(rc, decisive, reasons))
	r.Message = quoted + " is redundant: " + whyRedundant(rc, operand, reasons, needed)
	r.addNotes(nodesOf(reasons), "this makes "+quoted+" redundant")
	r.citeAssumptions(rc, needed)

	inCircuit := rc.From(logic.Circuit)
	switch {
	case repeats(rc, operand, reasons):
		r.Suspect = true
		r.Message = quoted + " is redundant: it repeats " + names(rc.Condition, nodesOf(reasons)) +
			" and adds nothing; something else may have been meant"
	case inCircuit && consensus(operand, reasons):
		r.Severity = finding.Hint
		r.Message += "; it may be there to prevent a glitch"
	case rc.InProgram() && !inCircuit && fastPath(operand, reasons):
		r.fastPath = true
		r.cut.Doubt(rewrite.Assuming, "assumes it is not a fast path")
	case rc.InProgram() && spelledOut(operand, reasons, shortest):
		r.Severity = finding.Hint
	}
	if rc.InProgram() && shortest != nil {
		dropped := func(atom *logic.Atom) bool { return !mentions(r.cut.Tree, atom) }
		r.detour = slices.ContainsFunc(shortest.Tree.Atoms(), dropped)
	}
	r.finishDeletion(rc, quoted)
	return r
}

// redundantOnPath returns the report on an operand that earlier tests make redundant, or nil if that is not why.
func redundantOnPath(rc *rewrite.RuleContext, operand rewrite.Operand) *Report {
	r := startDeletion(rc, operand)
	if r == nil {
		return nil
	}
	tests := decidingTests(rc, r.changesValue)
	if len(tests) == 0 {
		return nil
	}
	quoted := printer.Quote(rc.Condition, operand.Node())
	r.Message = quoted + " is redundant here: "
	r.citeTests(rc, tests, "this makes "+quoted+" redundant")
	if remainingCase(tests) || !settled(rc, operand) || bound(operand) {
		r.Severity = finding.Hint
	}
	r.finishDeletion(rc, quoted)
	return r
}

// whyRedundant words the reasons, as in "`a` already covers it".
func whyRedundant(rc *rewrite.RuleContext, operand rewrite.Operand, reasons []rewrite.Operand, needed proviso) string {
	verb, object := "cover", " it"
	switch {
	case len(reasons) == 0 && needed == outsideDontCares:
		return "it matters only at don't-cares"
	case len(reasons) == 0:
		return strings.TrimSpace("it never changes the result " + string(needed))
	case fromOtherBranch(operand, reasons):
		// Its own siblings only tell where it would matter.
		sibling := func(o rewrite.Operand) bool { return o.Gate == operand.Gate }
		reasons = slices.DeleteFunc(slices.Clone(reasons), sibling)
		verb, object = "decide", " the result wherever it would matter"
	case operand.Gate.Op == logic.And:
		verb = "require"
	}
	if len(reasons) == 1 {
		verb += "s"
	}
	if needed != "" {
		object += ", " + string(needed)
	}
	return names(rc.Condition, nodesOf(reasons)) + " already " + verb + object
}

// fromOtherBranch reports whether some reason is an operand of the opposite kind of gate, further out.
func fromOtherBranch(operand rewrite.Operand, reasons []rewrite.Operand) bool {
	return slices.ContainsFunc(reasons, func(o rewrite.Operand) bool { return o.Gate.Op != operand.Gate.Op })
}

// repeats reports whether the operand says just what a sibling does, as a copied line that was never edited would.
func repeats(rc *rewrite.RuleContext, operand rewrite.Operand, reasons []rewrite.Operand) bool {
	if len(reasons) != 1 || reasons[0].Gate != operand.Gate {
		return false
	}
	part, twin := operand.Node(), reasons[0].Node()
	differ := engine.Xor(rc.Logic.Expr(part), rc.Logic.Expr(twin))
	return part.Size() == twin.Size() && rc.Never(differ, rc.Logic.Impossible)
}
