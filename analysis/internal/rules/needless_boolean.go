package rules

import (
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var needlessBooleanRule = finding.Rule{
	Name:     finding.NeedlessBoolean,
	Severity: finding.Hint,
	Summary:  "A branch, a comparison or a conversion only turns a test into the same test",
	Reason: "`if (c) return true; return false;`, `c ? d : false`, `c == true`, and `!!c` or `Boolean(c)` in a test " +
		"all say no more than a formula does. A ladder of such returns becomes one formula, minimized, " +
		"if that is short.",
	Extension: "js",
	Example:   "function fits(n) {\n  if (n < 10) return true;\n  return false;\n}",
	Mended:    "function fits(n) {\n  return n < 10;\n}",
}

// A formula that takes the place of statements is easier to read than they are only while it is short.
const maxLadderAtoms, maxLadderLength = 6, 100

// needlessBoolean reports the widest reading of a condition that a plain formula can replace.
func needlessBoolean(rc *rewrite.RuleContext) *Report {
	for _, reading := range rc.Program.Readings {
		if !reading.Program.Spelling.Needless {
			continue
		}
		if r := respelled(rc.With(reading)); r != nil {
			return r
		}
	}
	for n := range rc.Root.All() {
		if n.Op == logic.Not && n.Args[0].Op == logic.Not {
			return restyled(rc, finding.NeedlessBoolean, n, fewerNegations(printer.Unwritten(n)))
		}
	}
	return nil
}

func respelled(rc *rewrite.RuleContext) *Report {
	v := rc.Replace(rc.Root, fewerNegations(printer.Unwritten(rc.Root)))
	if rc.MayBeRedundant() {
		if s := rc.Shortest(); s != nil && s.Grade <= rewrite.Presuming && s.Tree.Size() > 0 {
			v = s.Verified
		}
	}
	statements := rc.Program.Spelling.Statements
	if v == nil || statements && (v.Tree.Size() > maxLadderAtoms || len(v.Text) > maxLadderLength) {
		return nil
	}
	r := styleHint(rc, finding.NeedlessBoolean, rc.Root, v, v.Text)
	if r != nil && statements {
		r.Message = "this `if` says no more than " + text.Quote(v.Text)
	}
	if r != nil && rc.Program.Presumption != "" {
		r.assuming(rc.Program.Presumption)
	}
	return r
}

// restyled returns the hint that a part can be written as a plainer tree, or nil.
func restyled(rc *rewrite.RuleContext, rule string, part, plainer *logic.Node) *Report {
	written := text.OneLine(printer.Print(rc.Source, rc.Style, plainer))
	return styleHint(rc, rule, part, rc.Replace(part, plainer), written)
}

// styleHint returns the hint that a rewrite makes a part plainer, or nil if the rewrite is nil or in doubt. A matter of
// style is not worth a risk.
func styleHint(rc *rewrite.RuleContext, rule string, part *logic.Node, v *rewrite.Verified, plainer string) *Report {
	if v == nil || v.Grade > rewrite.Presuming {
		return nil
	}
	r := &Report{Finding: finding.Finding{
		Span: part.Span, Context: rc.Extent, Rule: rule, Severity: finding.Hint,
		Message: printer.Quote(rc.Condition, part) + " says no more than " + text.Quote(plainer),
	}}
	r.addFix(v, "Simplify to "+text.Quote(plainer))
	return r
}

// eagerLogic checks `&` and `|` between truth values as it would `&&` and `||`.
func eagerLogic(rc *rewrite.RuleContext) *Report {
	for _, reading := range rc.Program.Readings {
		if !reading.Program.Spelling.Needless && reading.MayBeRedundant() {
			return checkAlone(rc.With(reading))
		}
	}
	return nil
}
