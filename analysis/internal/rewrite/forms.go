package rewrite

import (
	"cmp"
	"iter"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/engine"
)

const (
	// MaxAtoms is the size of the largest rewrite that is written out.
	MaxAtoms = 10_000
	// maxFactored is the most terms of a cover that is factored.
	maxFactored = 48
	// maxPermuted is the most terms whose every order is tried in search of a safe one.
	maxPermuted = 4
	// maxParts is the most parts of a condition that are minimized on their own.
	maxParts = 8
	// maxObvious is the most atoms of a rewrite that is easy to read however it was found.
	maxObvious = 4
	// maxVerified is the most shorter candidates that go to the verifier.
	maxVerified = 12
)

// A candidate is a cover that may replace a node, in two levels or factored.
type candidate struct {
	old      *logic.Node
	cover    engine.Cover
	terms    []term // in the author's order
	form     engine.Form
	factored bool
	novel    int // the number of terms that the author has not written
}

func (rc *RuleContext) candidate(old *logic.Node, cover engine.Cover, form engine.Form) candidate {
	terms, novel := rc.arrange(old, termsOf(rc.Condition, cover, form), form)
	return candidate{old: old, cover: cover, terms: terms, form: form, novel: novel}
}

func (rc *RuleContext) tree(c candidate, terms []term) *logic.Node {
	if c.factored {
		return rc.spellings().factored(terms, c.form)
	}
	return rc.spellings().twoLevel(terms, c.form)
}

// best verifies a candidate in the order of terms that earns the best grade, which is the author's if that is safe.
// It also returns the tree that stands in for the old node.
func (rc *RuleContext) best(c candidate) (*Verified, *logic.Node) {
	var best *Verified
	var part *logic.Node
	for terms := range rc.orders(c.terms) {
		tree := rc.tree(c, terms)
		v := rc.grade(rc.Root.Replace(c.old, tree))
		if v == nil {
			return nil, nil
		}
		if best == nil || v.Grade < best.Grade {
			best, part = v, tree
		}
		if best.Grade <= Breaking {
			break
		}
	}
	return rc.write(best, printer.Replace(rc.Condition, c.old, part)), part
}

// orders yields the terms as they are, then with their variables in the order of first use, which puts guards first,
// then in every order if they are few.
func (rc *RuleContext) orders(terms []term) iter.Seq[[]term] {
	return func(yield func([]term) bool) {
		if !yield(terms) {
			return
		}
		x, sorted := rc.spellings(), make([]term, len(terms))
		for i, t := range terms {
			sorted[i] = slices.SortedFunc(slices.Values(t), x.compareLiterals)
		}
		slices.SortStableFunc(sorted, x.compare)
		if len(terms) > maxPermuted {
			yield(sorted)
			return
		}
		permute(nil, sorted, yield)
	}
}

func permute(done, rest []term, yield func([]term) bool) bool {
	if len(rest) == 0 {
		return yield(done)
	}
	for i, t := range rest {
		if !permute(append(slices.Clip(done), t), slices.Delete(slices.Clone(rest), i, i+1), yield) {
			return false
		}
	}
	return true
}

// TwoLevel returns the covers as rewrites of a part of the condition, the safest and most familiar first.
func (rc *RuleContext) TwoLevel(old *logic.Node, covers []engine.Cover, form engine.Form) []*Verified {
	if covers[0].Literals() > MaxAtoms || rc.Reparser == nil {
		return nil
	}
	candidates := make([]candidate, len(covers))
	for i, cover := range covers {
		candidates[i] = rc.candidate(old, cover, form)
	}
	slices.SortStableFunc(candidates, func(p, q candidate) int { return p.novel - q.novel })
	var rewrites []*Verified
	for _, c := range candidates {
		if v, tree := rc.best(c); v != nil {
			v.Cover = c.cover
			v.InOrder = func() engine.Cover { return rc.ordered(c.cover, form, tree) }
			rewrites = append(rewrites, v)
		}
	}
	slices.SortStableFunc(rewrites, func(p, q *Verified) int { return int(p.Grade - q.Grade) })
	return rewrites
}

// A Shortening is a rewrite with fewer atoms.
type Shortening struct {
	*Verified
	Old, New *logic.Node // the part that it replaces, and with what
}

// Shortest returns the safe rewrite with the fewest atoms, or failing that the best one that loses no guard. It returns
// nil if it finds none that has fewer atoms than the condition.
func (rc *RuleContext) Shortest() *Shortening {
	type ranked struct {
		candidate
		saved, size int
	}
	var all []ranked
	whole := rc
	if rc.Root.Has(logic.Unit) {
		rc = rc.overNames()
	}
	for _, c := range rc.candidates() {
		tree, size := rc.tree(c, c.terms), c.old.Size()
		if tree.Size() < size && !rc.obscure(c, tree) && !whole.AddsHazard(rc.Root.Replace(c.old, tree)) {
			all = append(all, ranked{c, size - tree.Size(), size})
		}
	}
	slices.SortStableFunc(all, func(p, q ranked) int {
		return cmp.Or(q.saved-p.saved, p.size-q.size, p.novel-q.novel)
	})
	var best *Shortening
	for _, c := range all[:min(len(all), maxVerified)] {
		v, part := rc.best(c.candidate)
		if v == nil || v.Grade == Unguarded || part.Size() >= c.size {
			continue
		}
		if best == nil || v.Grade < best.Grade {
			best = &Shortening{v, c.old, part}
		}
		if best.Grade <= Presuming {
			break
		}
	}
	return best
}

// overNames returns a rule context in which each definition that the condition uses is an input, so that rewrites keep
// its name.
func (rc *RuleContext) overNames() *RuleContext {
	named := *rc.Condition
	named.Inputs = rc.Root.Inputs()
	return &RuleContext{
		Condition: &named, Logic: logic.LowerNames(&named), index: newIndex(&named, true),
		ctx: rc.ctx, cost: rc.cost, work: rc.work,
	}
}

// obscure reports whether a candidate is shorter only by regrouping comparisons in ways that the author never meant.
// A list of character ranges has such forms, and nobody could read them.
func (rc *RuleContext) obscure(c candidate, tree *logic.Node) bool {
	if !rc.HasConstraints() || tree.Size() <= maxObvious || !c.factored && c.novel == 0 && isForm(c.old, c.form) {
		return false
	}
	return !rc.Never(engine.Xor(rc.Logic.Expr(c.old), rc.Logic.Expr(tree)), engine.Const(false))
}

// candidates returns the minimal and factored forms of the condition and of those of its parts that have related atoms.
//
// Outside programs a sum of products is a goal in itself, so one that is written stays one, as does a product of sums.
func (rc *RuleContext) candidates() (all []candidate) {
	forms, twoLevel := []engine.Form{engine.SOP, engine.POS}, false
	if !rc.InProgram() {
		own := slices.DeleteFunc(slices.Clone(forms), func(f engine.Form) bool { return !isForm(rc.Root, f) })
		if len(own) > 0 {
			forms, twoLevel = own, true
		}
	}
	parts := []*logic.Node{rc.Root}
	for n := range rc.Root.All() {
		if !twoLevel && len(parts) < maxParts && n != rc.Root && !n.Literal() && rc.HasRelatedAtoms(n) {
			parts = append(parts, n)
		}
	}
	for _, part := range parts {
		for _, form := range forms {
			result, err := rc.Minimize(part, form)
			if err != nil || result.Proof == engine.NoProof {
				continue
			}
			for _, cover := range result.Forms {
				plain := cover.Literals() < part.Size()
				factored := !twoLevel && len(cover) <= maxFactored
				if !plain && !factored {
					continue
				}
				c := rc.candidate(part, cover, form)
				if plain {
					all = append(all, c)
				}
				if factored {
					c.factored = true
					all = append(all, c)
				}
			}
		}
	}
	return all
}

// isForm reports whether n is written as a sum of products, or as a product of sums.
func isForm(n *logic.Node, form engine.Form) bool {
	outer, inner := gates(form)
	operands := func(n *logic.Node, op logic.Op) []*logic.Node {
		if n.Op == op {
			return n.Flat()
		}
		return []*logic.Node{n}
	}
	for _, t := range operands(n, outer) {
		if slices.ContainsFunc(operands(t, inner), func(l *logic.Node) bool { return !l.Literal() }) {
			return false
		}
	}
	return true
}

// WrittenForm returns POS if the condition is written as one and not as an SOP, and else SOP.
func (rc *RuleContext) WrittenForm() engine.Form {
	if isForm(rc.Root, engine.POS) && !isForm(rc.Root, engine.SOP) {
		return engine.POS
	}
	return engine.SOP
}

// WrittenTerms returns the number of terms that the condition has in its written form, or -1 if it has more than two
// levels.
func (rc *RuleContext) WrittenTerms() int {
	form := rc.WrittenForm()
	outer, _ := gates(form)
	switch {
	case !isForm(rc.Root, form):
		return -1
	case rc.Root.Op == outer:
		return len(rc.Root.Flat())
	case rc.Root.Op == logic.Const && !rc.Root.Value:
		return 0
	}
	return 1
}
