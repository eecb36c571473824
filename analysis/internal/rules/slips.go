package rules

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Some mistakes are so common that it is plain what was meant. Their findings say that, and their first fix writes it.

// suggest ends the message with what was probably meant in the place of a node, and adds the fix that writes it. It
// reports false if that cannot be written.
func (r *Report) suggest(rc *rewrite.RuleContext, old, meant *logic.Node) bool {
	v := rc.Guess(old, meant)
	if v == nil {
		return false
	}
	quoted := text.Quote(text.OneLine(printer.Print(rc.Source, rc.Style, meant)))
	r.Message += "; " + quoted + " was probably meant"
	r.addFix(v, "Change to "+quoted)
	return true
}

// guessMeant ends the message on a constant gate with what may have been meant.
func (r *Report) guessMeant(rc *rewrite.RuleContext, gate *logic.Node) {
	var meant *logic.Node
	switch {
	case overridesValue(rc, gate):
		meant = withoutOverride(rc, gate)
	case slices.ContainsFunc(slices.Collect(gate.All()), hasLiteral):
		return
	case rc.From(logic.SourceCode) && gate.Junction():
		other := flipped(gate)
		if !rc.Never(rc.Is(other, true), rc.Logic.Impossible) && !rc.Never(rc.Is(other, false), rc.Logic.Impossible) {
			meant = other
		}
	}
	if meant == nil || !r.suggest(rc, gate, meant) {
		r.Message += "; something else may have been meant"
	}
}

// flipped returns an Or for an And, and an And for an Or.
func flipped(gate *logic.Node) *logic.Node {
	op := logic.And
	if gate.Op == logic.And {
		op = logic.Or
	}
	return logic.Gate(op, gate.Args...)
}

// withoutOverride returns `a ?? true` for `a || true` if the language has that, and else just `a`.
func withoutOverride(rc *rewrite.RuleContext, gate *logic.Node) *logic.Node {
	rest := gate.Without(len(gate.Args) - 1)
	if rc.Style.Default == "" || gate.Op != logic.Or || rest.Op != logic.Leaf || !rest.Atom.Raw {
		return rest
	}
	atom := &logic.Atom{Text: rest.Atom.Text + rc.Style.Default + rc.Style.True, Precedence: logic.BelowOr}
	return &logic.Node{Op: logic.Leaf, Atom: atom}
}

// strayConstant reports a constant that stands where one more comparison was meant, as in `k == "a" || "b"`.
func strayConstant(rc *rewrite.RuleContext) *Report {
	for gate := range rc.Root.All() {
		for i := 1; gate.Junction() && i < len(gate.Args); i++ {
			compared, stray := gate.Args[i-1].Atom, gate.Args[i]
			if compared != nil && stray.Atom != nil && continues(rc, gate, compared, stray.Atom) {
				return strayConstantAt(rc, gate, i)
			}
		}
	}
	return nil
}

// continues reports whether a constant goes on with the list of values that a comparison has begun.
func continues(rc *rewrite.RuleContext, gate *logic.Node, compared, stray *logic.Atom) bool {
	sides := compared.Sides
	if sides == nil || !sides.ToConstant || sides.Relation.Ordering() || !stray.Constant {
		return false
	}
	// As a value, `n != 1 and "s"` is a way to choose.
	if rc.Program.Use == logic.Yielded && (gate.Op == logic.And || sides.Relation != logic.Equal) {
		return false
	}
	return logic.Family(sides.Right) == logic.Family(stray.Text) && logic.Family(stray.Text) != ""
}

func strayConstantAt(rc *rewrite.RuleContext, gate *logic.Node, first int) *Report {
	sides, stray := gate.Args[first-1].Atom.Sides, gate.Args[first]
	r := &Report{Finding: finding.Finding{
		Span: gate.Span, Rule: finding.ConstantCondition, Severity: finding.Warning, Suspect: true,
		Message: printer.Quote(rc.Condition, stray) + " is a constant, and is not compared with " +
			text.Quote(sides.Left),
	}}
	meant := logic.Gate(gate.Op, slices.Clone(gate.Args)...)
	for i := first; i < len(gate.Args) && gate.Args[i].Atom != nil && gate.Args[i].Atom.Constant; i++ {
		comparison := sides.Left + " " + sides.Operator + " " + gate.Args[i].Atom.Text
		meant.Args[i] = &logic.Node{Op: logic.Leaf, Atom: &logic.Atom{Text: comparison, Precedence: logic.BelowNot}}
	}
	// `k != 1 || 2` means that k is neither.
	if (sides.Relation == logic.Equal) != (gate.Op == logic.Or) && first == 1 {
		meant = flipped(meant)
	}
	r.suggest(rc, gate, meant)
	return r
}
