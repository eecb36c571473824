package rewrite

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// grade returns an offer without edits, or nil if the tree is not shown to be equal to the condition.
func (b *RuleContext) grade(tree *logic.Node) *Verified {
	verdict, err := verify.Compare(b.ctx, b.Condition, tree)
	if err != nil || !verdict.Equal {
		return nil
	}
	o := &Verified{Tree: tree}
	if b.Caveat != "" {
		o.Doubt(Assuming, b.Caveat)
	}
	if b.InProgram() && b.Program.Fragile != "" {
		o.Doubt(Breaking, b.Program.Fragile)
	}
	o.weighBehaviour(verdict)
	o.weighTypes(verdict)
	o.weighNeeds(b.Root)
	return o
}

// weighBehaviour adds the caveats about what the program does when it runs.
func (o *Verified) weighBehaviour(verdict verify.Verdict) {
	if verdict.Effect != "" {
		o.Doubt(Assuming, "assumes "+text.Quote(verdict.Effect)+" has no side effects")
	}
	for _, presumption := range verdict.Presumed {
		o.Doubt(Assuming, presumption)
	}
	if verdict.Unguarded != nil {
		o.Doubt(Unguarded, "assumes "+text.Quote(verdict.Unguarded.Text)+" cannot fail")
	}
	if verdict.Altered {
		o.Doubt(Unguarded, "assumes only the truth of its value is used")
	}
}

// weighTypes adds the caveats about what the compiler makes of the rewrite.
func (o *Verified) weighTypes(verdict verify.Verdict) {
	if verdict.Unproven != nil {
		o.Doubt(Breaking, "may lose what the compiler learns from "+text.Quote(verdict.Unproven.Text))
	}
	if verdict.Narrowed != "" {
		o.Doubt(Breaking, "may change how the compiler narrows "+text.Quote(verdict.Narrowed))
	}
	if verdict.Retyped && !verdict.Altered {
		o.Doubt(Breaking, "may change the type of the result")
	}
	if caveat := aloneCaveat(o.Tree); caveat != "" {
		o.Doubt(Breaking, caveat)
	}
	for atom, negated := range o.Tree.Occurrences() {
		if !negated && atom.Compiler.Unnegated != "" {
			o.Doubt(Breaking, atom.Compiler.Unnegated)
			return
		}
	}
}

// aloneCaveat returns what a tree assumes by having just one atom, or "".
func aloneCaveat(tree *logic.Node) string {
	switch {
	case tree.Op == logic.Leaf:
		return tree.Atom.Compiler.Alone
	case tree.Literal() && tree.Size() == 1:
		return tree.Atoms()[0].Compiler.AloneNegated
	}
	return ""
}

// weighNeeds counts what the rewrite drops of each need, and adds a caveat for those that it leaves without supply.
func (o *Verified) weighNeeds(old *logic.Node) {
	o.Drops = map[*logic.RequiredUse]int{}
	needs := supplied(old)
	for _, need := range needs {
		o.Drops[need]++
	}
	for _, need := range supplied(o.Tree) {
		o.Drops[need]--
	}
	lost := slices.DeleteFunc(needs, func(need *logic.RequiredUse) bool { return o.Drops[need] < need.Count })
	// One loss is enough for a title, and one that breaks the build comes first.
	if i := slices.IndexFunc(lost, func(need *logic.RequiredUse) bool { return !need.Optional }); i >= 0 {
		o.Doubt(Breaking, lost[i].Loss)
	} else if len(lost) > 0 {
		o.Doubt(Safe, lost[0].Loss)
	}
}

// supplied returns each need as often as the atoms of a tree supply it.
func supplied(tree *logic.Node) []*logic.RequiredUse {
	var needs []*logic.RequiredUse
	for atom, negated := range tree.Occurrences() {
		for _, need := range atom.Compiler.RequiredUses {
			if !negated || !need.Unnegated {
				needs = append(needs, need)
			}
		}
	}
	return needs
}
