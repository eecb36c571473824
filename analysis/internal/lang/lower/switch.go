package lower

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An Arm is one case of a switch or a match.
type Arm struct {
	// Clause is all of it. It does not exist in an arm that is not written.
	Clause Node
	// Labels are the values that the subject is compared with.
	Labels []Node
	// Pattern emits any other way in which the arm may match, and binds its names. It is nil if there is none.
	Pattern func()
	// Written is the text of that pattern. It need not exist for one that matches anything.
	Written Node
	Guard   Node
	Default bool
	// Body is nil if the arm shares that of the next one.
	Body         func()
	FallsThrough bool
	// Scoped is set if the names that the arm declares end with it.
	Scoped bool
}

// Switch emits a statement or an expression that tries arms in order. Equal emits the comparison of its subject with a
// label. If a break leaves it, the caller puts it in [ir.Builder.Breakable].
func (e *Emitter) Switch(n, subject Node, arms []Arm, equal func(subject, label *ir.Value) *ir.Value) {
	s := &switcher{Emitter: e, subject: e.Unbracket(subject), equal: equal, damaged: e.gaps.Touch(n.Span())}
	s.value = e.Value(subject)
	e.noteSwitch(n, subject, arms)
	var emitted []ir.Arm
	for _, arm := range grouped(arms) {
		emitted = append(emitted, s.arm(arm))
	}
	e.Builder.Switch(emitted)
}

// grouped joins arms that share a body, so that the body knows that one of their labels has matched.
func grouped(arms []Arm) (groups []Arm) {
	for _, arm := range arms {
		last := len(groups) - 1
		if last >= 0 && groups[last].Body == nil && groups[last].plain() && arm.plain() {
			arm.Labels = append(groups[last].Labels, arm.Labels...)
			arm.Default = arm.Default || groups[last].Default
			groups = groups[:last]
		}
		groups = append(groups, arm)
	}
	return groups
}

func (a Arm) plain() bool { return a.Pattern == nil && !a.Guard.Exists() }

type switcher struct {
	*Emitter
	subject Node
	value   *ir.Value
	equal   func(subject, label *ir.Value) *ir.Value
	damaged bool // a gap may hide labels, or another subject
}

func (s *switcher) arm(arm Arm) ir.Arm {
	outer := s.scope
	emitted := ir.Arm{Default: arm.Default, FallsThrough: arm.FallsThrough || arm.Body == nil}
	if len(arm.Labels) > 0 || !arm.plain() {
		emitted.Test = func() (yes, no *ir.Block) {
			if arm.Scoped {
				s.scope = &scope{outer: outer}
			}
			return s.guarded(arm)
		}
	}
	emitted.Body = func() {
		if s.damaged {
			s.Entrance()
		}
		switch {
		case arm.Scoped:
			s.Scoped(arm.Body)
		case arm.Body != nil:
			arm.Body()
		}
		s.scope = outer
	}
	return emitted
}

// guarded emits the labels of an arm and then its guard.
func (s *switcher) guarded(arm Arm) (yes, no *ir.Block) {
	yes, no = s.labels(arm)
	if !arm.Guard.Exists() {
		return yes, no
	}
	s.Start(yes)
	yes, refused := s.Guard(arm.Guard)
	either := s.NewBlock()
	for _, block := range []*ir.Block{no, refused} {
		s.Start(block)
		s.Jump(either)
	}
	return yes, either
}

func (s *switcher) labels(arm Arm) (yes, no *ir.Block) {
	if arm.Pattern != nil {
		s.Operands(arm.Labels...)
		arm.Pattern()
	}
	if arm.Pattern != nil || len(arm.Labels) == 0 {
		return s.Undecided()
	}
	either := &ir.Term{Op: logic.Or, Span: text.To(arm.Labels[0].Span(), arm.Labels[len(arm.Labels)-1].Span())}
	for range arm.Labels {
		either.Args = append(either.Args, &ir.Term{Op: logic.Leaf, Syntax: &atom{s.subject, s.value}})
	}
	c := &ir.Condition{Root: either, Case: true, Doubtful: s.damaged}
	return s.Test(c, func(term *ir.Term) *ir.Value {
		return s.equal(s.value, s.Value(arm.Labels[slices.Index(either.Args, term)]))
	})
}

// Run returns the body of an arm with the given statements, or nil if it has none.
func (e *Emitter) Run(statements []Node) func() {
	if len(statements) == 0 {
		return nil
	}
	return func() { e.Statements(statements...) }
}
