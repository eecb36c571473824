package review

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A chain is tests that are tried in order, over the same inputs. The first that holds takes its branch.
type chain struct {
	*problem
	title    Prose
	branches []branch
	// last is the final `if` of one that has no `else`, or nil.
	last *lang.If
	// function is set if the chain is only a formula, and its branches are the values of that.
	function bool
}

// A branch is one of a chain.
type branch struct {
	test *logic.Node
	line int // or 0 for what reaches no branch
}

// otherwise adds the branch for all that is left.
func (c *chain) otherwise(line int) { c.branches = append(c.branches, branch{and(), line}) }

// chainAt returns the chain whose head or one of whose tests touches a span. A condition that is none of those is a
// chain by itself.
func chainAt(ctx context.Context, d *document.Document, span text.Span) (*chain, error) {
	if read := findChain(ctx, d, span); read != nil {
		return read()
	}
	condition, err := ConditionAt(ctx, d, span)
	if err != nil {
		return nil, err
	}
	p, err := problemOf(ctx, condition)
	if err != nil {
		return nil, err
	}
	p.eager = false
	c := &chain{problem: p, title: code(titleOf(condition)), function: true}
	c.branches = []branch{{p.Root, d.LineOf(condition.Extent.Start)}}
	c.otherwise(0)
	return c, nil
}

// HasChain reports whether a span touches the head or a test of an `if` or a switch.
func HasChain(ctx context.Context, d *document.Document, span text.Span) bool {
	return findChain(ctx, d, span) != nil
}

// findChain returns the way to read the chain at a span, or nil if there is none.
func findChain(ctx context.Context, d *document.Document, span text.Span) func() (*chain, error) {
	program := lang.ProgramOf(d.File)
	if program == nil || parses(d) != nil {
		return nil
	}
	r := chainReader{ctx, d, program, program.Outline(ctx, span)}
	for _, s := range r.outline.Ifs {
		if s.Heads(span) {
			return func() (*chain, error) { return r.ifs(s) }
		}
	}
	onLine := func(offset int) bool { return d.LineOf(offset) == d.LineOf(span.Start) }
	for _, s := range slices.Backward(r.outline.Switches) {
		if text.Touch(s.Span, span) &&
			(onLine(s.Span.Start) || slices.ContainsFunc(s.Arms,
				func(arm lang.Arm) bool { return onLine(arm.Start) })) {
			return func() (*chain, error) { return r.arms(s) }
		}
	}
	return nil
}

type chainReader struct {
	ctx context.Context
	*document.Document
	program lang.Program
	outline *lang.Outline
}

// below returns the `if` that is tried when all tests from one on have failed: its `else if`, or the next statement if
// every branch so far has left.
func (r chainReader) below(s *lang.If) *lang.If {
	if s.HasElse() {
		return s.ElseIf
	}
	head := s
	for head.Above != nil && head.Above.ElseIf == head {
		head = head.Above
	}
	if head.Next == nil {
		return nil
	}
	own, next := TestOf(r.ctx, r.program, s), TestOf(r.ctx, r.program, head.Next)
	if own == nil || next == nil || !r.program.OnlyIfFalse(own, next) {
		return nil
	}
	return head.Next
}

// above is the inverse of below.
func (r chainReader) above(s *lang.If) *lang.If {
	for earlier := s.Above; earlier != nil; earlier = earlier.ElseIf {
		if r.below(earlier) == s {
			return earlier
		}
	}
	return nil
}

func (r chainReader) ifs(s *lang.If) (*chain, error) {
	for r.above(s) != nil {
		s = r.above(s)
	}
	c := &chain{title: words(fmt.Sprint("the chain on line ", r.LineOf(s.Span.Start)))}
	var tests []*logic.Condition
	for ; s != nil; s = r.below(s) {
		test := TestOf(r.ctx, r.program, s)
		if test == nil {
			return nil, fmt.Errorf("the test on line %d cannot be read", r.LineOf(s.Test.Start))
		}
		tests, c.last = append(tests, test), s
	}
	c.problem = r.together(tests)
	for i, test := range tests {
		c.branches = append(c.branches, branch{c.Root.Args[i], r.LineOf(test.Root.Span.Start)})
	}
	if !c.last.HasElse() {
		c.otherwise(0)
		return c, nil
	}
	between := r.Text[c.last.Then.End:c.last.Else.Start]
	c.otherwise(r.LineOf(c.last.Then.End + max(0, strings.LastIndex(between, "else"))))
	c.last = nil
	return c, nil
}

func (r chainReader) together(tests []*logic.Condition) *problem {
	if len(tests) == 0 {
		return newProblem(&logic.Node{Op: logic.Or}, nil, r.outline.Style, nil)
	}
	joint := Informed(r.program.Together(tests))
	return newProblem(joint.Root, joint.Inputs, joint.Style, joint.Excluded())
}

// arms reads a switch. Its labels and patterns are taken by their text, so it does not matter whether the dataflow
// knows their values.
func (r chainReader) arms(s *lang.Switch) (*chain, error) {
	var tests []*logic.Condition
	for _, arm := range s.Arms {
		for _, at := range testsOf(s, arm) {
			test := conditionIn(r.ctx, r.program, at)
			if test == nil {
				return nil, errors.New(text.Quote(text.Of(r.Text, at)) + " cannot be read")
			}
			tests = append(tests, test)
		}
	}
	c := &chain{problem: r.together(tests), title: words(fmt.Sprint("the switch on line ", r.LineOf(s.Span.Start)))}
	labels := labeller{chain: c, subject: text.OneLine(text.Of(r.Text, s.Subject))}
	stated, fallback := c.Root.Args, 0
	for _, arm := range s.Arms {
		own := logic.Gate(logic.Or, stated[:len(testsOf(s, arm))]...)
		stated = stated[len(testsOf(s, arm)):]
		switch {
		case arm.Default:
			fallback = r.LineOf(arm.Start)
			continue
		case s.Subject == text.Span{}:
		case arm.Guard == text.Span{}:
			own = labels.matching(r.Text, arm)
		default:
			own = and(labels.matching(r.Text, arm), own)
		}
		c.branches = append(c.branches, branch{own, r.LineOf(arm.Start)})
	}
	if s.Exhaustive && len(c.branches) > 0 {
		// Whatever comes to the last arm matches it.
		fallback = c.branches[len(c.branches)-1].line
		c.branches = c.branches[:len(c.branches)-1]
	}
	c.otherwise(fallback)
	return c, nil
}

// testsOf returns the conditions of an arm.
func testsOf(s *lang.Switch, arm lang.Arm) []text.Span {
	switch {
	case s.Subject == text.Span{}:
		return arm.Labels
	case arm.Guard == text.Span{}:
		return nil
	}
	return []text.Span{arm.Guard}
}

// A labeller adds the inputs that say what the subject of a switch matches.
type labeller struct {
	*chain
	subject   string
	constants []logic.Literal
}

var (
	// catchAll matches the patterns that only give the subject a name.
	catchAll = text.Pattern(`^(var )?[a-z_]\w*$`)
	// constantList matches those that are names of constants.
	constantList = text.Pattern(`^\w+((\.|::)\w+)*( *\| *\w+((\.|::)\w+)*)*$`)
)

// matching returns the formula that holds where the labels or the pattern of an arm match.
func (l *labeller) matching(source string, arm lang.Arm) *logic.Node {
	var either []*logic.Node
	for _, label := range arm.Labels {
		either = append(either, l.input(text.OneLine(text.Of(source, label)), true))
	}
	switch pattern := text.OneLine(text.Of(source, arm.Pattern)); {
	case pattern == "" && either != nil:
	case pattern == "", catchAll().MatchString(pattern) && !slices.Contains([]string{"null", "true", "false"}, pattern):
		return and()
	case constantList().MatchString(pattern):
		for name := range strings.SplitSeq(pattern, "|") {
			either = append(either, l.input(strings.TrimSpace(name), true))
		}
	default:
		either = append(either, l.input(pattern, false))
	}
	return logic.Gate(logic.Or, either...)
}

// input returns the leaf that says that the subject matches a label. It cannot be two constants at once.
func (l *labeller) input(label string, isConstant bool) *logic.Node {
	atom := &logic.Atom{Text: l.subject + " matches " + label, Precedence: logic.BelowNot}
	if isConstant {
		equal, unequal := "=="+l.Style.Strict, "!="+l.Style.Strict
		atom.Text, atom.Opposite = l.subject+" "+equal+" "+label, l.subject+" "+unequal+" "+label
		atom.Sides = &logic.Sides{
			Left: l.subject, Operator: equal, Right: label, Relation: logic.Equal,
			Domain: logic.Total, ToConstant: true,
		}
	}
	v := slices.IndexFunc(l.Inputs, func(input *logic.Atom) bool { return input.Text == atom.Text })
	if v < 0 {
		v = len(l.Inputs)
		atom.Literal = logic.Literal{Var: v, Value: true}
		l.Inputs = append(l.Inputs, atom)
	}
	own := l.Inputs[v].Literal
	if isConstant && !slices.Contains(l.constants, own) && len(l.Inputs) <= maxInputs {
		for _, other := range l.constants {
			l.Constraints = append(l.Constraints, logic.Constraint{Cube: []logic.Literal{other, own}})
		}
		l.constants = append(l.constants, own)
	}
	return l.leaf(own)
}
