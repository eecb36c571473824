package rewrite

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// grade returns a rewrite without edits, or nil if the tree is not shown to be equal to the condition.
func (rc *RuleContext) grade(tree *logic.Node) *Verified {
	verdict, err := verify.Compare(rc.ctx, rc.Condition, tree)
	if err != nil || !verdict.Equal {
		return nil
	}
	v := &Verified{Tree: tree}
	if rc.Caveat != "" {
		v.Doubt(Assuming, rc.Caveat)
	}
	if rc.InProgram() && rc.Program.Presumption != "" {
		v.Doubt(Presuming, rc.Program.Presumption)
	}
	if rc.InProgram() && rc.Program.Fragile != "" {
		v.Doubt(Breaking, rc.Program.Fragile)
	}
	v.weighBehaviour(verdict)
	v.weighTypes(verdict)
	v.weighUses(rc.Root)
	return v
}

// weighBehaviour adds the caveats about what the program does when it runs.
func (v *Verified) weighBehaviour(verdict verify.Verdict) {
	if verdict.Effect != "" {
		v.Doubt(Assuming, "assumes "+text.Quote(verdict.Effect)+" has no side effects")
	}
	for _, presumption := range verdict.Presumed {
		v.Doubt(Assuming, presumption)
	}
	if verdict.Unguarded != nil {
		v.Doubt(Unguarded, "assumes "+text.Quote(verdict.Unguarded.Text)+" cannot fail")
	}
	if verdict.Altered {
		v.Doubt(Unguarded, "assumes only the truth of its value is used")
	}
}

// weighTypes adds the caveats about what the compiler makes of the rewrite.
func (v *Verified) weighTypes(verdict verify.Verdict) {
	if verdict.Unproven != nil {
		v.Doubt(Breaking, "may lose what the compiler learns from "+text.Quote(verdict.Unproven.Text))
	}
	if verdict.Narrowed != "" {
		v.Doubt(Breaking, "may change how the compiler narrows "+text.Quote(verdict.Narrowed))
	}
	if verdict.Retyped && !verdict.Altered {
		v.Doubt(Breaking, "may change the type of the result")
	}
	if caveat := aloneCaveat(v.Tree); caveat != "" {
		v.Doubt(Breaking, caveat)
	}
	for atom, negated := range v.Tree.Occurrences() {
		if !negated && atom.Compiler.Unnegated != "" {
			v.Doubt(Breaking, atom.Compiler.Unnegated)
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

// weighUses counts the required uses that the rewrite drops, and adds a caveat if it drops the last of one.
func (v *Verified) weighUses(old *logic.Node) {
	v.Drops = map[*logic.RequiredUse]int{}
	uses := requiredUses(old)
	for _, use := range uses {
		v.Drops[use]++
	}
	for _, use := range requiredUses(v.Tree) {
		v.Drops[use]--
	}
	lost := slices.DeleteFunc(uses, func(use *logic.RequiredUse) bool { return v.Drops[use] < use.Count })
	// One loss is enough for a title, and one that breaks the build comes first.
	if i := slices.IndexFunc(lost, func(use *logic.RequiredUse) bool { return !use.Optional }); i >= 0 {
		v.Doubt(Breaking, lost[i].Loss)
	} else if len(lost) > 0 {
		v.Doubt(Safe, lost[0].Loss)
	}
}

// requiredUses returns each as often as the atoms of a tree make it.
func requiredUses(tree *logic.Node) []*logic.RequiredUse {
	var uses []*logic.RequiredUse
	for atom, negated := range tree.Occurrences() {
		for _, use := range atom.Compiler.RequiredUses {
			if !negated || !use.Unnegated {
				uses = append(uses, use)
			}
		}
	}
	return uses
}
