package logic

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// The constraints of a condition come in two lots. Those that [Relate] finds are plain to see in the tests themselves.
// The inferred ones come from what values the operands can have: after `n = 0`, `n > 3` cannot hold. They are held
// back until [Condition.Informed] asks for them, since a finding that needs none is the plainer one.

// A Reason is one of the facts from which a constraint is inferred.
type Reason struct {
	Kind ReasonKind
	// Message is a clause, such as "`x` is set to `0`". If the reason has a place, " on line 4" and Sequel follow it.
	Message, Sequel string
	Span            text.Span // or zero
	// Caveat is what a fix that rests on the reason has to admit, or "".
	Caveat string
}

// ReasonKind tells a mistake from a habit: a test that a debugging switch decides is none.
type ReasonKind uint8

// The kinds of reason.
const (
	Assigned    ReasonKind = iota // a variable was given a value
	Unchanged                     // nothing ever gives it another
	Initial                       // it is the first of several, as in the first step of a sequence of like ones
	EarlierTest                   // a test that every path has passed
	EarlierArm                    // the failure of the test just before
	SomePath                      // a test that only some paths have passed
	Bounded                       // a type or an operator leaves only some numbers
	Mismatched                    // the bits or the sorts of two operands never agree, or both are written alike
	Assured                       // an object was just made, or a conversion loses nothing
	Followed                      // a pointer was followed
	Tunable                       // a constant or a switch has the value that it has today
	Annotated                     // an operand is presumed to be of some type
	Guessed                       // a name suggests it. That is only enough to point at a slip.
)

// Informed returns a copy of c that also has some of its inferred constraints.
func (c *Condition) Informed(inferred []Constraint) *Condition {
	informed := *c
	informed.Program = new(*c.Program)
	informed.Program.Inferred = nil
	informed.Constrain(inferred...)
	return &informed
}

// Possible returns a test of whether some values of the inputs can occur together, for all that c knows without its
// inferred constraints. It errs towards true.
func (c *Condition) Possible() func(cube []Literal) bool {
	s := newModelSearch(len(c.Inputs), c.Constraints, c.Program.path.excluded)
	return func(cube []Literal) bool {
		if s == nil {
			return false
		}
		defer s.backtrack(s.checkpoint())
		return s.assumeAll(cube)
	}
}

// Infer gives c its inferred constraints, unless they leave no model. Then the code never runs, and that is for the
// finding on an earlier test to say.
func (c *Condition) Infer(inferred []Constraint) {
	c.Program.Inferred = nil
	s := newModelSearch(len(c.Inputs), c.Constraints, c.Program.path.excluded, inferred)
	if s != nil && s.findModel(Vars(c.Inputs)) {
		c.Program.Inferred = inferred
	}
}

// Fewest returns some of the candidates that suffice as all of them do, none of them needless, and prefers early ones.
// This is QuickXplain: halving finds k among n with about k·log(n) questions.
func Fewest[T any](candidates []T, suffice func([]T) bool) []T {
	var search func(kept, open []T) []T
	search = func(kept, open []T) []T {
		if len(open) == 0 || suffice(kept) {
			return nil
		}
		if len(open) == 1 {
			return open[:1:1]
		}
		early, late := open[:len(open)/2], open[len(open)/2:]
		late = search(slices.Concat(kept, early), late)
		return slices.Concat(search(slices.Concat(kept, late), early), late)
	}
	return search(nil, candidates)
}
