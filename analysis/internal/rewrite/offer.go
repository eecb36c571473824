// Package rewrite makes the candidates for a condition and turns them into edits. Every edit is an Offer, and every
// Offer has passed the verifier and been read back by the front end.
package rewrite

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Bench is one condition under work.
type RuleContext struct {
	*logic.Condition
	Logic   *logic.Lowering
	Hazards bool // static hazards are minded
	ctx     context.Context
	cost    engine.Cost
	work    int64 // for each question to the engine
	index   *index
}

// NewBench returns a bench that minimizes by the given cost, with the given work budget for each question.
func NewRuleContext(ctx context.Context, c *logic.Condition, cost engine.Cost, work int64) *RuleContext {
	return &RuleContext{Condition: c, Logic: logic.Lower(c), ctx: ctx, cost: cost, work: work}
}

// Given returns a bench for the same condition with only some of its premises.
func (b *RuleContext) Given(premises []logic.PathCondition) *RuleContext {
	return NewRuleContext(b.ctx, b.Under(premises), b.cost, b.work)
}

// Grade ranks offers by how much they take on trust.
type Grade int

// The grades, from the best.
const (
	Safe      Grade = iota
	Breaking        // the same as logic, but the compiler may read it otherwise or refuse it
	Assuming        // the same if some operation has no effects
	Unguarded       // the same if some atom cannot fail, or if nothing uses more of the value than its truth
)

// An Offer is a verified rewrite with its edits.
type Verified struct {
	Tree   *logic.Node
	Edits  []text.Edit
	Text   string // the whole condition afterwards, on one line
	Grade  Grade
	Caveat string // what it rests on or leaves behind, for the title
	// MayBreak is set if one of its caveats is of the grade Breaking, whatever the others are.
	MayBreak bool
	Drops    map[*logic.RequiredUse]int // how much of each need's supply it removes
	// Cover is what a two-level offer writes, and InOrder returns it in the order in which its terms are written.
	Cover   engine.Cover
	InOrder func() engine.Cover
}

// Fix returns the offer as a fix whose title states its caveat.
func (o *Verified) Fix(title string) finding.Fix {
	fix := finding.Fix{Title: title, Safety: finding.Review, Edits: o.Edits}
	if o.Grade == Safe {
		fix.Safety = finding.Safe
	}
	if o.Caveat != "" {
		fix.Title += " (" + o.Caveat + ")"
	}
	return fix
}

// Replace offers to write tree in the place of the node old. It returns nil if that cannot be verified or written.
func (b *RuleContext) Replace(old, tree *logic.Node) *Verified {
	return b.write(b.grade(b.Root.Replace(old, tree)), printer.Replace(b.Condition, old, tree))
}

// Cut offers to delete operand i of an And or an Or. It returns nil if that cannot be verified or written.
func (b *RuleContext) Cut(gate *logic.Node, i int) *Verified {
	return b.write(b.grade(b.Root.Replace(gate, gate.Without(i))), printer.Cut(b.Condition, gate, i))
}

// Doubt adds a caveat to the offer and lowers its grade to at most the given one.
func (o *Verified) Doubt(grade Grade, caveat string) {
	if o.Caveat != "" {
		caveat = o.Caveat + "; " + caveat
	}
	o.Grade, o.Caveat = max(o.Grade, grade), caveat
	o.MayBreak = o.MayBreak || grade == Breaking
}

// write completes an offer with the first layout that the front end reads as its tree. It returns nil if there is none.
func (b *RuleContext) write(o *Verified, layouts printer.Layouts) *Verified {
	if o == nil {
		return nil
	}
	// What has to be written before the condition is a last resort.
	preludes := [][]text.Edit{nil}
	if b.Design.Declare != nil {
		preludes = append(preludes, b.Design.Declare)
	}
	if b.InProgram() && b.Program.Separator != "" {
		preludes = append(preludes, []text.Edit{text.Insert(b.Root.Span.Start, b.Program.Separator)})
	}
	for _, prelude := range preludes {
		for layout := range layouts {
			for _, edits := range printer.KeepComments(b.Condition, text.Tidy(slices.Concat(prelude, layout))) {
				if b.Reparser.ParsesAs(edits, o.Tree) {
					o.Edits, o.Text = edits, printer.Excerpt(b.Condition, b.Root.Span, layout)
					return o
				}
			}
		}
	}
	return nil
}
