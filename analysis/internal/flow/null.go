package flow

import (
	"go/constant"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A nullTest is an atom that asks whether a pointer is there.
type nullTest struct {
	pointer *node // or nil if the atom is no such test
	// whenNull is the atom's value for a null pointer.
	whenNull bool
	// exact is set if it has that value for nothing else.
	exact bool
}

func nullTestOf(n *node) nullTest {
	switch n.meaning {
	case ir.Not:
		test := nullTestOf(n.args[0])
		test.whenNull = !test.whenNull
		return test
	case ir.Within:
		if n.sorts == ir.Nullish {
			return nullTest{n.args[0], true, true}
		}
	case ir.Truthy:
		if n.sorts&ir.ObjectSort != 0 {
			return nullTest{n.args[0], false, false}
		}
	case equal:
		for i, side := range n.args {
			pointer := subjectOf(n.args[1-i])
			isZero := side.static.sorts == ir.NumberSort && side.static.interval == exactly(0)
			if side.static.only(ir.Nullish) || isZero && (pointer != n.args[1-i] || pointer.typ.Kind == ir.Pointer) {
				return nullTest{pointer, true, true}
			}
		}
	}
	return nullTest{}
}

// follows reports whether an operation fails if a pointer is null.
func (g *graph) follows(v *ir.Value, pointer *node) bool {
	return v.Dereference != ir.NoDereference && g.node(v.Args[0]) == pointer
}

// maxScanned is the most operations before a test for null that are searched for one that follows its pointer.
const maxScanned = 4096

// followers tells what has followed one pointer before some blocks.
type followers map[*ir.Block]*ir.Value

// follower returns the last operation that is sure to have followed a pointer before a condition, or nil.
func (g *graph) follower(c *ir.Condition, pointer *node) *ir.Value {
	if c.Block.Index < pointer.born {
		return nil
	}
	for _, v := range slices.Backward(c.Block.Values) {
		if v.Dereference != ir.NoDereference && c.Follows(v) && g.follows(v, pointer) {
			return v
		}
	}
	if g.followers == nil {
		g.followers = map[*node]followers{}
	}
	if g.followers[pointer] == nil {
		g.followers[pointer] = followers{}
	}
	found, passed := g.followerBefore(c.Block, pointer)
	for _, b := range passed {
		g.followers[pointer][b] = found
	}
	return found
}

// followerBefore searches the dominators of a block, as far as one for which the answer is known. The answer also holds
// for the blocks on its way. It returns the first, second, fourth and so on, enough to end a later search soon.
func (g *graph) followerBefore(b *ir.Block, pointer *node) (found *ir.Value, passed []*ir.Block) {
	answers, scanned := g.followers[pointer], 0
	for step := 1; b.Idom != nil && b.Idom.Index >= pointer.born && scanned < maxScanned; step++ {
		if v, known := answers[b]; known {
			return v, passed
		}
		if step&(step-1) == 0 {
			passed = append(passed, b)
		}
		b = b.Idom
		scanned += len(b.Values) + 1
		for _, v := range slices.Backward(b.Values) {
			if g.follows(v, pointer) {
				return v, passed
			}
		}
	}
	if scanned >= maxScanned {
		// A search from further up would get further.
		return nil, passed[:1]
	}
	return nil, passed
}

// assumeFollowed adds that the pointer of a test is not null, if it has been followed.
func (s *search) assumeFollowed(c *ir.Condition, atom *node) {
	pointer := nullTestOf(atom).pointer
	if pointer == nil {
		return
	}
	v := s.follower(c, pointer)
	switch {
	case v == nil || !s.admits(premise{kind: followed, value: v}):
	case v.Dereference == ir.FailsOnNull:
		s.narrow(pointer, ofSorts(ir.AnySort&^ir.Nullish))
	default:
		zero := s.constant(constant.MakeInt64(0))
		s.assume(s.derive(node{meaning: equal, static: truthValue}, s.view(asNumber, pointer, nil), zero), false)
	}
}

// A misguard is a [logic.Misguard] before its atoms are made.
type misguard struct {
	guard, follower *ir.Term
	pointer         text.Span
	late            bool
}

// misguardIn finds a test for null that lets only null get to an atom which follows the pointer, as in
// `p != nil || p.ok`, or that comes after such an atom, as in `p.ok && p != nil`. It returns nil if there is none.
func (g *graph) misguardIn(t *ir.Term) *misguard {
	for i, arg := range t.Args {
		if found := g.misguardIn(arg); found != nil {
			return found
		}
		if t.Op != logic.And && t.Op != logic.Or || arg.Compound() || len(t.Args) > maxTaken {
			continue
		}
		test := nullTestOf(g.formula(arg))
		if test.pointer == nil {
			continue
		}
		passesNull := test.whenNull == (t.Op == logic.And)
		for k, other := range t.Args {
			if passesNull && k > i || !passesNull && k < i && test.exact {
				if v := g.firstFollows(other, test.pointer); v != nil {
					return &misguard{firstAtom(arg), firstAtom(other), v.Args[0].Span, k < i}
				}
			}
		}
	}
	return nil
}

func firstAtom(t *ir.Term) *ir.Term {
	for len(t.Args) > 0 {
		t = t.Args[0]
	}
	return t
}

// firstFollows returns an operation that follows a pointer whenever a term is evaluated, or nil.
func (g *graph) firstFollows(t *ir.Term, pointer *node) *ir.Value {
	code := g.function.Code(firstAtom(t))
	for _, v := range code {
		if v.Block == code[0].Block && g.follows(v, pointer) {
			return v
		}
	}
	return nil
}
