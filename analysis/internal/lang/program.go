package lang

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Program is a file with statements. It answers for every condition, and not only for those that may have a finding.
type Program interface {
	// Conditions returns all that touch a span, in the order of the text and the outer ones first.
	Conditions(ctx context.Context, span text.Span) []*logic.Condition
	// Together states some conditions of one function over the same inputs, as the operands of an OR. It knows what
	// holds at the first of them.
	Together(conditions []*logic.Condition) *logic.Condition
	// OnlyIfFalse reports whether the second condition is reached only where the first was false.
	OnlyIfFalse(first, second *logic.Condition) bool
	// Outline returns the branching statements, at least those of the functions that touch a span.
	Outline(ctx context.Context, span text.Span) *Outline
}

// ProgramOf returns the statements of a file, or nil if it has none.
func ProgramOf(file File) Program {
	if wrapper, wraps := file.(interface{ Unwrap() File }); wraps {
		return ProgramOf(wrapper.Unwrap())
	}
	program, _ := file.(Program)
	return program
}

// An Outline has the places of the branching statements of a file, each list in the order of the text.
type Outline struct {
	Style    logic.Style
	Ifs      []*If
	Switches []*Switch
}

// An If is an `if` statement, or an `else if`.
type If struct {
	Span, Test text.Span
	// Then and Else are the branches, with their braces if they have any. Else is empty if there is none.
	Then, Else text.Span
	// Body has the statements of the first branch.
	Body []text.Span
	// Following is the statement after it, or empty.
	Following text.Span
	// Plain is set if its head has nothing but the test.
	Plain bool
	// Listed is set if it stands in a block, so that other statements can go beside it.
	Listed bool
	// Declares is set if a statement of Body may declare a name for those after it.
	Declares bool
	// Ends says what it is the last statement of, and Function is the text that holds it.
	Ends     Ending
	Function text.Span

	// ElseIf is the `if` that is its Else, Inner the one that is all of its Body, and Next the one that follows it.
	// Above is the one of which it is the ElseIf, or else the Next. Each may be nil.
	ElseIf, Inner, Next, Above *If
}

// An Ending is a body that a statement may be the last of.
type Ending uint8

// The endings.
const (
	EndsNothing Ending = iota
	EndsFunction
	EndsLoop
)

// HasElse reports whether there is a second branch.
func (s *If) HasElse() bool { return s.Else != text.Span{} }

// Heads reports whether a span touches the statement up to the end of its test.
func (s *If) Heads(span text.Span) bool { return text.Touch(text.To(s.Span, s.Test), span) }

// Link points the `if` statements at each other, and returns the outline.
func (o *Outline) Link() *Outline {
	starting := map[int]*If{}
	for _, s := range o.Ifs {
		starting[s.Span.Start] = s
	}
	for _, s := range o.Ifs {
		if s.HasElse() {
			s.ElseIf = starting[s.Else.Start]
		}
		if len(s.Body) == 1 {
			s.Inner = starting[s.Body[0].Start]
		}
		if s.Following != (text.Span{}) {
			s.Next = starting[s.Following.Start]
		}
		for _, below := range []*If{s.Next, s.ElseIf} {
			if below != nil {
				below.Above = s
			}
		}
	}
	return o
}

// A Switch is a statement or an expression that tries arms in order.
type Switch struct {
	Span text.Span
	// Subject is what the labels are compared with. If it is empty, each label is a condition.
	Subject text.Span
	Arms    []Arm
	// Exhaustive is set if the compiler sees to it that some arm matches.
	Exhaustive bool
}

// An Arm is one case of a [Switch].
type Arm struct {
	Start  int
	Labels []text.Span
	// Pattern is any other way in which it may match, and Guard the test that follows. Either may be empty.
	Pattern, Guard text.Span
	// Default is set if it runs where no other matches.
	Default bool
}
