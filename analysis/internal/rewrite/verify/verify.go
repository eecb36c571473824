// Package verify compares a condition with a rewrite of it, as a program would evaluate the two. It trusts the
// constraints that the front end gives, and nothing that the minimizer says.
//
// Both trees become one circuit, and each question is whether some signal of it can hold. Having the same value is only
// the first question. `p != nil && p.ok` and `p.ok && p != nil` are equal as logic, but the second comes to `p.ok`
// where the first does not. So the circuit also has, for each atom, the signal that evaluation reaches it.
package verify

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A Verdict says how a rewrite differs from its condition. It is safe if it is Equal and has nothing else set.
type Verdict struct {
	// Equal is set if the two have the same value wherever the constraints hold and the value matters.
	Equal bool
	// Effect is an operation that the rewrite would run in other cases, or in another order with what it may change.
	Effect string
	// Presumed has each [logic.Atom.Presumes] that the rewrite relies on.
	Presumed []string
	// Unguarded is an atom that may trap, which the rewrite would evaluate in a case where the condition did not.
	Unguarded *logic.Atom
	// Altered is set if the rewrite may give another value of the same truth, and the program would see that.
	Altered bool
	// Unproven is an atom from which a compiler would learn less than before.
	Unproven *logic.Atom
	// Narrowed is a name whose type a compiler would narrow otherwise than before, at a place where that matters.
	Narrowed string
	// Retyped is set if a compiler may give the rewrite another type, and that matters.
	Retyped bool
}

// A comparison puts questions about one condition and one rewrite to their circuit.
type comparison struct {
	*circuit
	ctx       context.Context
	condition *logic.Condition
	rewrite   *logic.Node
	feasible  signal // the cases that count
	err       error  // the first that a question ran into
}

// Compare returns the verdict on a rewrite of c, or an error if it could not reach one.
func Compare(ctx context.Context, c *logic.Condition, rewrite *logic.Node) (Verdict, error) {
	k := &comparison{circuit: newCircuit(), ctx: ctx, condition: c, rewrite: rewrite}
	k.feasible = k.feasibleFor(c)
	verdict := Verdict{Equal: !k.canDiffer(k.value(c.Root), k.value(rewrite))}
	if !verdict.Equal || !c.InProgram() {
		return verdict, k.err
	}
	old, now := k.steps(nil, c.Root, always), k.steps(nil, rewrite, always)
	verdict.Unguarded = k.unguardedAtom(old, now)
	verdict.Effect = k.disturbedEffect(old, now)
	verdict.Presumed = k.presumptions()
	verdict.Altered = k.altersValue()
	verdict.Unproven = k.lostBinding(c.Root, rewrite)
	if c.Program.Typing != nil {
		verdict.Narrowed = k.narrowedOtherwise()
		verdict.Retyped = retyped(c, rewrite)
	}
	return verdict, k.err
}

// Equal reports whether a tree is shown to have the value of c.
func Equal(ctx context.Context, c *logic.Condition, other *logic.Node) bool {
	verdict, err := Compare(ctx, c, other)
	return err == nil && verdict.Equal
}

// canOccur reports whether a signal holds in some case that counts. After an error it assumes the worst.
func (c *comparison) canOccur(x signal) bool {
	possible := false
	if c.err == nil && x != never {
		possible, c.err = c.possible(c.ctx, x, c.feasible)
	}
	return possible || c.err != nil
}

func (c *comparison) canDiffer(a, b signal) bool {
	return c.canOccur(c.and(a, b.not())) || c.canOccur(c.and(a.not(), b))
}
