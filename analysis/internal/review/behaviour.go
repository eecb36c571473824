package review

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A behaviour compares what two conditions do besides being true or false.
type behaviour struct {
	*problem
	ctx      context.Context
	change   *Change
	old, now []step
}

// A step is an atom of a splice, with the cases in which it is evaluated.
type step struct {
	*logic.Atom
	reached *logic.Node
	// effect and pinned are those of the atom where it really stands.
	effect string
	pinned bool
}

func stepsOf(root *logic.Node, actual []*logic.Atom) (steps []step) {
	for n := range root.All() {
		if n.Atom == nil {
			continue
		}
		s := step{Atom: n.Atom, reached: reaching(root, n)}
		for _, atom := range actual {
			if strings.Contains(squeezed(atom.Text), squeezed(s.Text)) && strings.Contains(s.Text, atom.Effect) {
				s.effect, s.pinned = max(s.effect, atom.Effect), s.pinned || atom.Pinned
			}
		}
		steps = append(steps, s)
	}
	return steps
}

func (c *Change) assume(what string) {
	if c.Verdict == Equal && !slices.Contains(c.Assumes, what) {
		c.Assumes = append(slices.Clip(c.Assumes), what)
	}
}

func (c *Change) note(what string) {
	if !slices.Contains(c.Notes, what) {
		c.Notes = append(c.Notes, what)
	}
}

// mayHold assumes the worst if the engine cannot tell.
func (b behaviour) mayHold(n *logic.Node) bool {
	point, err := b.witness(b.ctx, n)
	return point != nil || err != nil
}

func running(steps []step, effect string) []step {
	return slices.DeleteFunc(slices.Clone(steps), func(s step) bool { return squeezed(s.effect) != squeezed(effect) })
}

// compareEffects names the calls that run in other cases than before, or in another order. Where the logic has changed
// the first goes without saying.
func (b behaviour) compareEffects() {
	sameCases := func(s, t step) bool { return !b.mayHold(logic.Gate(logic.Xor, s.reached, t.reached)) }
	for _, s := range slices.Concat(b.old, b.now) {
		if s.effect == "" {
			continue
		}
		quoted, was, is := text.Quote(s.effect), running(b.old, s.effect), running(b.now, s.effect)
		switch passed := b.passedBy(was, is); {
		case passed != "":
			if !slices.Contains(b.change.Notes, passed+" and "+quoted+" now run in the other order") {
				b.change.note(quoted + " and " + passed + " now run in the other order")
			}
		case b.change.Verdict == Equal && !slices.EqualFunc(was, is, sameCases):
			b.change.note(quoted + " now runs in other cases")
		default:
			continue
		}
		b.change.assume(quoted + " has no side effects")
	}
}

// passedBy returns an atom that an effect may change, and that is now on its other side. It returns "" if there is
// none.
func (b behaviour) passedBy(was, is []step) string {
	if len(was) == 0 || len(is) == 0 {
		return ""
	}
	place := func(steps []step, v int) int { return slices.IndexFunc(steps, func(s step) bool { return s.Var == v }) }
	for _, other := range b.old {
		after := place(b.now, other.Var)
		before := place(b.old, other.Var) < place(b.old, was[0].Var)
		if other.pinned && other.effect != was[0].effect && after >= 0 && before != (after < place(b.now, is[0].Var)) {
			if other.effect != "" {
				return text.Quote(other.effect)
			}
			return text.Quote(other.Text)
		}
	}
	return ""
}

// compareGuards names the atoms that may fail, and are now evaluated where they were not.
func (b behaviour) compareGuards() {
	for _, s := range b.now {
		if s.effect != "" && b.change.Verdict == Equal || !b.mayHold(b.unguarded(s)) {
			continue
		}
		if guard := b.formerGuard(s); guard != "" {
			b.change.note(text.Quote(s.Text) + " is no longer guarded by " + text.Quote(guard))
		}
		b.change.assume(text.Quote(s.Text) + " cannot fail")
	}
}

// unguarded returns where a new step comes to a trap that no old one came to, and that nothing rules out.
func (b behaviour) unguarded(s step) *logic.Node {
	var risks []*logic.Node
	for _, trap := range s.Traps {
		var excuses []*logic.Node
		for _, o := range b.old {
			if o.Var == s.Var || slices.ContainsFunc(o.Traps,
				func(other logic.Trap) bool { return other.Key == trap.Key }) {
				excuses = append(excuses, o.reached)
			}
		}
		risks = append(risks, not(logic.Gate(logic.Or, excuses...)))
	}
	return and(s.reached, logic.Gate(logic.Or, risks...))
}

// formerGuard returns an atom about the same names that stood before a step and no longer does, or "".
func (b behaviour) formerGuard(s step) string {
	own := slices.IndexFunc(b.old, func(o step) bool { return o.Var == s.Var })
	names := slices.Collect(text.Identifiers(s.Text))
	for _, o := range b.old[:max(own, 0)] {
		subject := o.Text
		if c := comparisonOf(o.Atom); c != nil {
			subject = c.Left
		}
		inside := slices.Collect(text.Identifiers(subject))
		about := len(inside) > 0 && slices.Contains(names, inside[len(inside)-1])
		guarded := func(steps []step, at step) bool {
			has := slices.ContainsFunc(steps, func(t step) bool { return t.Var == o.Var })
			return has && (!b.mayHold(and(at.reached, b.leaf(o.Literal))) ||
				!b.mayHold(and(at.reached, b.leaf(o.Not()))))
		}
		if about && guarded(b.old, b.old[own]) && !guarded(b.now, s) {
			return o.Text
		}
	}
	return ""
}

// compareValues minds that `a || b` and `b || a` are equally true, but need not give the same value.
func (b behaviour) compareValues(joint, actual *logic.Condition) {
	if b.change.Verdict != Equal || b.change.Negated || actual.Program.Use == logic.Tested {
		return
	}
	merge := mergerOf(joint)
	old := *b.Condition
	old.Root, old.Program = merge.node(joint.Root.Args[1]), &logic.Program{Use: actual.Program.Use}
	if verdict, err := verify.Compare(b.ctx, &old, merge.node(joint.Root.Args[0])); err != nil || verdict.Altered {
		b.change.note("it may give another value of the same truth")
		b.change.assume("only the truth of its value is used")
	}
}
