package rewrite

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Grade ranks rewrites by how much they take on trust.
type Grade int

// The grades, from the best.
const (
	Safe      Grade = iota
	Presuming       // the same if what the front end presumes of the whole condition is true
	Breaking        // the same as logic, but the compiler may read it otherwise or refuse it
	Assuming        // the same if some operation has no effects
	Unguarded       // the same if some atom cannot fail, or if nothing uses more of the value than its truth
)

// A Verified is a rewrite that has passed the verifier, with its grade and its edits.
type Verified struct {
	Tree   *logic.Node
	Edits  []text.Edit
	Text   string // the whole condition afterwards, on one line
	Grade  Grade
	Caveat string // what it rests on or leaves behind, for the title
	// MayBreak is set if one of its caveats is of the grade Breaking, whatever the others are.
	MayBreak bool
	Drops    map[*logic.RequiredUse]int // how many of each it removes
	// Cover is what a two-level rewrite writes, and InOrder returns it in the order in which its terms are written.
	Cover   engine.Cover
	InOrder func() engine.Cover
}

// Written reports whether the rewrite has edits. Only [RuleContext.Cut] returns one that has none.
func (v *Verified) Written() bool { return v.Edits != nil }

// Fix returns the rewrite as a fix whose title states its caveat.
func (v *Verified) Fix(title string) finding.Fix {
	fix := finding.Fix{Title: title, Safety: finding.Review, Edits: v.Edits}
	if v.Grade == Safe {
		fix.Safety = finding.Safe
	}
	if v.Caveat != "" {
		fix.Title += " (" + v.Caveat + ")"
	}
	return fix
}

// Replace returns the rewrite with tree in the place of the node old, or nil if that cannot be verified or written.
func (rc *RuleContext) Replace(old, tree *logic.Node) *Verified {
	return rc.write(rc.grade(rc.Root.Replace(old, tree)), printer.Replace(rc.Condition, old, tree))
}

// Cut returns the deletion of an operand of an And or an Or, or nil if that cannot be verified. If the front end takes
// no layout of it, it has no edits.
func (rc *RuleContext) Cut(operand Operand) *Verified {
	gate := operand.Gate
	cut := rc.grade(rc.Root.Replace(gate, gate.Without(operand.Index)))
	rc.write(cut, printer.Cut(rc.Condition, gate, operand.Index))
	return cut
}

// Guess returns the rewrite that writes what the author probably meant in the place of the node old, or nil if that
// cannot be written. It changes what the program does, so no bulk fix takes it.
func (rc *RuleContext) Guess(old, meant *logic.Node) *Verified {
	v := &Verified{Tree: rc.Root.Replace(old, meant)}
	v.Doubt(Breaking, "changes what the code does")
	v.Grade = Unguarded
	return rc.write(v, printer.Replace(rc.Condition, old, meant))
}

// Doubt adds a caveat to the rewrite and lowers its grade to at most the given one.
func (v *Verified) Doubt(grade Grade, caveat string) {
	if v.Caveat != "" {
		caveat = v.Caveat + "; " + caveat
	}
	v.Grade = max(v.Grade, grade)
	v.Caveat = caveat
	v.MayBreak = v.MayBreak || grade == Breaking
}

// write completes a rewrite with the first layout that the front end parses as its tree. It returns nil if there is
// none.
func (rc *RuleContext) write(v *Verified, layouts printer.Layouts) *Verified {
	if v == nil || rc.Reparser == nil {
		return nil
	}
	if rc.InProgram() && rc.Program.Spelling != nil && rc.Program.Spelling.Needless {
		layouts = printer.Respell(rc.Condition, v.Tree)
	}
	// What has to be written before the condition is a last resort.
	preludes := [][]text.Edit{nil}
	if rc.Design.Declare != nil {
		preludes = append(preludes, rc.Design.Declare)
	}
	if rc.InProgram() && rc.Program.Separator != "" {
		preludes = append(preludes, []text.Edit{text.Insert(rc.Root.Span.Start, rc.Program.Separator)})
	}
	for _, prelude := range preludes {
		for layout := range layouts {
			for _, edits := range printer.KeepComments(rc.Condition, text.Tidy(slices.Concat(prelude, layout))) {
				if rc.Reparser.ParsesAs(edits, v.Tree) {
					v.Edits = edits
					v.Text = printer.Excerpt(rc.Condition, rc.Root.Span, layout)
					return v
				}
			}
		}
	}
	return nil
}
