// Package spelled reads logic that is written with more than AND, OR and NOT. All of these are `a || b`:
//
//	a == true || b
//	a ? true : b
//	a | b
//	if a { return true }; return b
//
// Each step of a reading is an identity that also keeps the order of evaluation. So the verifier can take the formula
// for the code itself. The package knows no syntax tree; a front end tells it the [Shape] of each node.
package spelled

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Form is what a node is, as far as logic goes.
type Form uint8

// The forms, with the parts that each has.
const (
	Other   Form = iota
	Bracket      // A
	True
	False
	Not        // A
	And        // A, B
	Or         // A, B
	EagerAnd   // A & B
	EagerOr    // A | B
	Same       // A == B
	Differs    // A != B
	Conversion // the truth of A
	Choice     // A ? B : C

	If     // A, then B, and else C if it HasElse
	Block  // Body
	Return // A
	Assign // A = B, where A is a plain name
)

// A Shape is a node taken apart.
type Shape[N any] struct {
	Form    Form
	A, B, C N
	HasElse bool
	Body    []N
}

// Syntax is how a front end shows its tree.
type Syntax[N any] interface {
	Shape(N) Shape[N]
	Span(N) text.Span
	// IsBoolean reports whether a node of no other form is sure to be true or false.
	IsBoolean(N) bool
	// IsResult reports whether an expression that stands among statements is what its function returns.
	IsResult(N) bool
	// Atom returns the leaf for a node.
	Atom(N) *ir.Term
}

// A Reader reads one expression or one run of statements.
type Reader[N any] struct {
	Syntax[N]
	Source string
	// Yields is set if AND and OR give one of their operands.
	Yields bool
	// Lenient is set if what is compared with true or false is nearly always a truth value itself.
	Lenient bool
	// Converts is set if the place that takes the result makes a truth value of it anyway.
	Converts bool

	Reading[N]
}

// A Reading is some code as a formula.
type Reading[N any] struct {
	Root *ir.Term
	logic.Spelling
	// Eager is set if it evaluates atoms that the formula skips.
	Eager bool
	// Assigns is set if it is a statement that assigns the formula, and does not return it.
	Assigns bool
	// Guards is set if it is a ladder that also returns something other than true and false. If that is a call, its
	// tests are guards, and read well as they are.
	Guards bool
	// Compares is set if it compares something with true or false.
	Compares bool
	// Raw is set if the formula may give an operand where the code gives a truth value.
	Raw bool
	// Presumed has the nodes that are taken for truth values without proof.
	Presumed []N
	// Parts are the nodes that it has taken apart, which need no reading of their own.
	Parts []N
}

// maxLength is the most bytes of code that are read as one formula.
const maxLength = 2000

// Expression reports whether an expression is more than AND, OR and NOT, and reads it. Tested says that only its truth
// is used.
func (r *Reader[N]) Expression(n N, tested bool) bool {
	if span := r.Span(n); span.End-span.Start > maxLength || !r.isSpelled(n) {
		return false
	}
	r.Root = r.term(n, tested, true)
	r.cover(r.Span(n))
	return r.Needless || r.Eager
}

// isSpelled is a quick test that most conditions fail.
func (r *Reader[N]) isSpelled(n N) bool {
	switch s := r.Shape(n); s.Form {
	case Bracket, Not:
		return r.isSpelled(s.A)
	case And, Or:
		return r.isSpelled(s.B) || r.isSpelled(s.A)
	case Same, Differs:
		return r.isLiteral(s.A) || r.isLiteral(s.B)
	case EagerAnd, EagerOr:
		return r.Boolean(n)
	default:
		return s.Form == Conversion || s.Form == Choice
	}
}

func (r *Reader[N]) unbracketed(n N) (N, Shape[N]) {
	s := r.Shape(n)
	for s.Form == Bracket {
		n, s = s.A, r.Shape(s.A)
	}
	return n, s
}

func (r *Reader[N]) isLiteral(n N) bool {
	_, s := r.unbracketed(n)
	return s.Form == True || s.Form == False
}

// Boolean reports whether an expression is sure to be true or false.
func (r *Reader[N]) Boolean(n N) bool {
	switch n, s := r.unbracketed(n); s.Form {
	case True, False, Same, Differs, Conversion:
		return true
	case Not:
		// In some languages it also flips the bits of a number.
		return r.Yields || r.Boolean(s.A)
	case And, Or:
		return !r.Yields || r.Boolean(s.B) && r.Boolean(s.A)
	case EagerAnd, EagerOr:
		return !r.Yields && r.Boolean(s.B) && r.Boolean(s.A)
	case Choice:
		return r.Boolean(s.B) && r.Boolean(s.C)
	default:
		return r.IsBoolean(n)
	}
}

// term reads a node. Whole says that it is all of the expression.
func (r *Reader[N]) term(outer N, tested, whole bool) *ir.Term {
	n, s := r.unbracketed(outer)
	t := r.gate(n, s, tested, whole)
	if t == nil {
		t = r.Atom(n)
	} else {
		r.Parts = append(r.Parts, n)
	}
	if s.Form <= EagerOr && t.Op != logic.Leaf {
		t.Span = r.Span(n)
	}
	t.Outer = r.Span(outer)
	return t
}

// gate returns the term of a node, or nil if that is an atom.
func (r *Reader[N]) gate(n N, s Shape[N], tested, whole bool) *ir.Term {
	switch s.Form {
	case True, False:
		return &ir.Term{Op: logic.Const, Truth: s.Form == True}
	case Not:
		return &ir.Term{Op: logic.Not, Args: []*ir.Term{r.term(s.A, true, false)}}
	case EagerAnd, EagerOr:
		if !r.Boolean(n) {
			return nil
		}
		r.Eager = true
		fallthrough
	case And, Or:
		op, inner := logic.Or, tested || !r.Yields
		if s.Form == And || s.Form == EagerAnd {
			op = logic.And
		}
		return ir.Join(op, r.term(s.A, inner, false), r.term(s.B, inner, false))
	case Same, Differs:
		return r.comparison(s)
	case Conversion:
		if tested || r.Boolean(s.A) {
			r.Needless = true
			return r.term(s.A, true, false)
		}
	case Choice:
		return r.conditional(s, tested, whole)
	}
	return nil
}

// comparison reads `c == true` and the like, or returns nil.
func (r *Reader[N]) comparison(s Shape[N]) *ir.Term {
	operand, literal := s.A, s.B
	if r.isLiteral(operand) {
		operand, literal = literal, operand
	}
	if !r.isLiteral(literal) || r.isLiteral(operand) || !r.takenForBoolean(operand) {
		return nil
	}
	r.Needless, r.Compares = true, true
	t := r.term(operand, false, false)
	if _, truth := r.unbracketed(literal); (truth.Form == True) != (s.Form == Same) {
		return negated(t)
	}
	return t
}

func (r *Reader[N]) takenForBoolean(n N) bool {
	if r.Boolean(n) {
		return true
	}
	if r.Lenient {
		r.Presumed = append(r.Presumed, n)
	}
	return r.Lenient
}

// conditional reads `c ? d : false` and the like, or returns nil.
func (r *Reader[N]) conditional(s Shape[N], tested, whole bool) *ir.Term {
	if !r.isLiteral(s.B) && !r.isLiteral(s.C) {
		return nil
	}
	converted := tested || whole && r.Converts
	for _, arm := range []N{s.B, s.C} {
		if !converted && !r.Boolean(arm) {
			return nil
		}
	}
	before := r.Reading
	t := r.choice(s.A, r.term(s.B, converted, whole), r.term(s.C, converted, whole), tested)
	if t == nil || r.Raw && !whole {
		r.Reading = before
		return nil
	}
	return t
}

// choice returns the formula that is one of two terms, as a test says. It is nil unless one of them is a constant.
func (r *Reader[N]) choice(test N, then, otherwise *ir.Term, tested bool) *ir.Term {
	if then == nil || otherwise == nil {
		return nil
	}
	constant, other, onTrue := then, otherwise, true
	if constant.Op != logic.Const {
		constant, other, onTrue = otherwise, then, false
	}
	if constant.Op != logic.Const || other.Op == logic.Const && other.Truth == constant.Truth {
		return nil
	}
	r.Needless = true
	t := r.term(test, true, false)
	if constant.Truth != onTrue {
		t = negated(t)
	} else if !tested && r.Yields && !r.Boolean(test) {
		r.Raw = true
	}
	switch {
	case other.Op == logic.Const:
		return t
	case constant.Truth:
		return &ir.Term{Op: logic.Or, Args: []*ir.Term{t, other}}
	}
	return &ir.Term{Op: logic.And, Args: []*ir.Term{t, other}}
}

func negated(t *ir.Term) *ir.Term { return &ir.Term{Op: logic.Not, Args: []*ir.Term{t}} }

// cover gives the root the span of all the code. An atom has to keep its own, so it gets a gate above it.
func (r *Reader[N]) cover(span text.Span) {
	if r.Root.Op == logic.Leaf {
		r.Root = &ir.Term{Op: logic.And, Args: []*ir.Term{r.Root}}
	}
	r.Root.Span, r.Root.Outer = span, span
}
