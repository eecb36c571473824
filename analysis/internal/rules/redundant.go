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

// maxWeighed is the most redundant parts of one condition that are weighed against each other.
const maxWeighed = 8

// redundantPart reports a term or a literal that can be deleted, such as `a && b` in `a || a && b`.
func redundantPart(b *rewrite.RuleContext, operands []rewrite.Operand, shortest *rewrite.Shortening) *Report {
	best := gravest(operands, func(operand rewrite.Operand) *Report { return deletion(b, operand, shortest) })
	if best == nil || best.fastPath || shortest == nil {
		return best
	}
	cut := best.Rewrites[0]
	if shortest.Tree.Size() < cut.Tree.Size() && shortest.Grade <= cut.Grade || shortest.Grade < cut.Grade {
		best.add(shortest.Verified, "Simplify to "+text.Quote(shortest.Text))
		// In a program the preferred fix does what the message says. The author of a formula is after its least form,
		// to which deleting one literal of several is only a first step.
		if !b.InProgram() && (best.Rule == finding.RedundantLiteral || shortest.Grade < cut.Grade) {
			slices.Reverse(best.Rewrites)
			slices.Reverse(best.Fixes)
		}
	}
	return best
}

// gravest returns the gravest of the reports on redundant operands, then that on the largest, then that on the last, so that
// what the author wrote first stays.
func gravest(operands []rewrite.Operand, report func(rewrite.Operand) *Report) (best *Report) {
	slices.SortStableFunc(operands, func(p, q rewrite.Operand) int {
		return cmp.Or(q.Node().Size()-p.Node().Size(), q.Node().Span.Start-p.Node().Span.Start)
	})
	for _, operand := range operands[:min(len(operands), maxWeighed)] {
		if best != nil && text.Within(operand.Node().Span, best.Span) {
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
	case r.Rewrites[0].Grade != other.Rewrites[0].Grade:
		return r.Rewrites[0].Grade < other.Rewrites[0].Grade
	}
	return other.detour && !r.detour
}

// deletion returns the report on one redundant operand, or nil if it guards something.
func deletion(b *rewrite.RuleContext, operand rewrite.Operand, shortest *rewrite.Shortening) *Report {
	cut := b.Cut(operand.Gate, operand.Index)
	if cut == nil || cut.Grade == rewrite.Unguarded {
		return nil
	}
	part, quoted := operand.Node(), printer.Quote(b.Condition, operand.Node())
	neutral, _ := operand.Gate.Neutral(operand.Index)
	reasons := culprits(b, b.Is(part, !neutral), rivals(b.Root, part))
	matters := undecided(b, b.Is(part, !neutral), reasons)
	r := &Report{Finding: finding.Finding{
		Span: part.Span, Rule: ruleFor(b, operand), Severity: finding.Warning, Unnecessary: true,
		Message: quoted + " is redundant: " + why(b, operand, reasons, excuse(b, matters)),
		Related: append(notes(nodesOf(reasons), "this makes "+quoted+" redundant"), assumptions(b, matters)...),
	}}
	switch {
	case repeats(b, operand, reasons):
		r.Suspect = true
		r.Message = quoted + " is redundant: it repeats " + names(b.Condition, nodesOf(reasons)) +
			" and adds nothing; something else may have been meant"
	case b.From(logic.Circuit) && consensus(operand, reasons):
		r.Severity = finding.Hint
		r.Message += "; it may be there to prevent a glitch"
	case b.InProgram() && !b.From(logic.Circuit) && fastPath(operand, reasons):
		r.fastPath = true
		cut.Doubt(rewrite.Assuming, "assumes it is not a fast path")
	case b.InProgram() && spelledOut(operand, reasons, shortest):
		r.Severity = finding.Hint
	}
	if doubtful(b, cut) {
		r.Severity = finding.Hint
	}
	if b.InProgram() && shortest != nil {
		dropped := func(atom *logic.Atom) bool { return !mentions(cut.Tree, atom) }
		r.detour = slices.ContainsFunc(shortest.Tree.Atoms(), dropped)
	}
	r.add(cut, "Remove "+quoted)
	return r
}

func ruleFor(b *rewrite.RuleContext, redundant rewrite.Operand) string {
	if redundant.Node().Literal() && (redundant.Gate != b.Root || b.Root.Op != logic.Or) {
		return finding.RedundantLiteral
	}
	return finding.RedundantTerm
}

func why(b *rewrite.RuleContext, operand rewrite.Operand, reasons []rewrite.Operand, excuse string) string {
	verb, object := "cover", " it"
	switch {
	case len(reasons) == 0 && excuse == outsideDontCares:
		return "it matters only at don't-cares"
	case len(reasons) == 0:
		return strings.TrimSpace("it never changes the result " + excuse)
	case fromOtherBranch(operand, reasons):
		// Its own siblings only tell where it would matter.
		reasons = slices.DeleteFunc(slices.Clone(reasons), func(o rewrite.Operand) bool { return o.Gate == operand.Gate })
		verb, object = "decide", " the result wherever it would matter"
	case operand.Gate.Op == logic.And:
		verb = "require"
	}
	if len(reasons) == 1 {
		verb += "s"
	}
	if excuse != "" {
		object += ", " + excuse
	}
	return names(b.Condition, nodesOf(reasons)) + " already " + verb + object
}

// fromOtherBranch reports whether some reason is an operand of the opposite kind of gate, further out.
func fromOtherBranch(operand rewrite.Operand, reasons []rewrite.Operand) bool {
	return slices.ContainsFunc(reasons, func(o rewrite.Operand) bool { return o.Gate.Op != operand.Gate.Op })
}

// repeats reports whether the operand says just what a sibling does, as a copied line that was never edited would.
func repeats(b *rewrite.RuleContext, operand rewrite.Operand, reasons []rewrite.Operand) bool {
	if len(reasons) != 1 || reasons[0].Gate != operand.Gate {
		return false
	}
	part, twin := operand.Node(), reasons[0].Node()
	return part.Size() == twin.Size() && b.Never(engine.Xor(b.Logic.Expr(part), b.Logic.Expr(twin)), b.Logic.Impossible)
}
