// Package branch turns the way that leads to a condition into premises. A front end lists the steps of that way from the
// condition backwards, and says what each may change. N is its type of syntax node.
package branch

import (
	"iter"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

const (
	// maxSteps is how far back a way is followed.
	maxSteps = 512
	// MaxNodes is the most syntax nodes along it that are searched for changes.
	MaxNodes = 20_000
	// maxPremises is the most tests along it that are used. A way that is cut gets fewer, as it is likely one of thousands.
	maxPremises, maxPremisesOfCut = 64, 16
)

// A Step is code that may have run on the way, or a test that surely has.
type Step[N any] struct {
	Node N
	Kind Kind
	Held bool // the outcome of a test or a case
	// Subject is what the labels of a case are compared with, if anything.
	Subject N
}

// Kind is the kind of a step.
type Kind uint8

// The kinds of step.
const (
	Ran    Kind = iota
	Passed      // a test or a label that has run, but whose outcome is of no use
	Test        // Node is an expression
	Case        // Node is an arm of a switch; each label must also be a Passed step, nearer than every Case
)

// Relevant returns a way up to the last test that may bear on a condition, in which the other tests only count as having run.
// Two can bear on each other only if they have a topic in common, such as the text of an operand.
func Relevant[N any](way iter.Seq[Step[N]], own []string, topicsOf func(Step[N]) []string) []Step[N] {
	var steps []Step[N]
	wanted, end := slices.Clip(own), 0
	meets := func(topics, wanted []string) bool {
		return slices.ContainsFunc(topics, func(topic string) bool { return slices.Contains(wanted, topic) })
	}
	for step := range way {
		if steps = append(steps, step); step.Kind >= Test {
			if topics := topicsOf(step); meets(topics, own) {
				wanted, end = append(wanted, topics...), len(steps)
			}
		}
		if len(steps) == maxSteps {
			break
		}
	}
	if end == 0 {
		return nil
	}
	slices.Sort(wanted)
	wanted = slices.Compact(wanted)
	kept, tests, most := steps[:0], 0, maxPremises
	if len(steps) == maxSteps {
		most = maxPremisesOfCut
	}
	for _, step := range steps {
		switch {
		case step.Kind < Test:
		case tests < most && meets(topicsOf(step), wanted):
			tests, end = tests+1, len(kept)+1
		case step.Kind == Case:
			continue
		default:
			step.Kind = Passed
		}
		kept = append(kept, step)
	}
	return kept[:end]
}

// A Reader reads the steps of one way, the nearest first.
type Reader[N any] interface {
	// Run notes what a step may have changed. It reports false if nothing that was known before it can still be used.
	Run(Step[N]) bool
	// Tree returns a test or a case. Where its atom may have another value at the condition, a leaf has Stale.
	Tree(Step[N]) *logic.Node
}

// Stale is the atom of a leaf that tells nothing.
var Stale = &logic.Atom{}

// Premises returns what still holds at the end of a relevant way.
func Premises[N any](way []Step[N], r Reader[N]) (premises []logic.PathCondition) {
	adjacent := true
	for _, step := range way {
		if step.Kind != Case && !r.Run(step) {
			break
		}
		if adjacent = adjacent && step.Kind != Ran; step.Kind < Test {
			continue
		}
		tree := r.Tree(step)
		if root := logic.Implied(tree, step.Held, func(a *logic.Atom) bool { return a != Stale }); root != nil {
			premises = append(premises, logic.PathCondition{Root: root, Span: tree.Span, Outcome: step.Held, Case: step.Kind == Case, Adjacent: adjacent})
		}
	}
	return premises
}
