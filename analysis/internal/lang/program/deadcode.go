package program

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
)

// Where earlier tests contradict each other, TypeScript narrows their variables to `never`. In a loop it then objects
// to a use of one or not, depending on the number of branches that lead there. So any rewrite may break the build, even
// one that has nothing to do with those variables.

// inDeadLoop reports whether an expression lies in a loop, behind tests that cannot all have come out as they must.
func (x *names) inDeadLoop(expr node) bool {
	if x.reach(expr).Start == expr.Span().Start {
		return false
	}
	// Here every test counts, not only those that bear on the expression.
	everything := []string{"any test"}
	way := branch.Relevant(x.wayTo(expr), everything, func(s step) []string {
		if s.Kind == branch.Test && x.testTopics(s.Node) == nil {
			return nil // it is past a limit
		}
		return everything
	})
	known := x.known(way)
	var outcomes []*logic.Node
	for _, premise := range known.Conditions {
		outcomes = append(outcomes, premise.Root)
	}
	reached := &logic.Condition{Root: logic.Gate(logic.And, outcomes...)}
	branch.Relate(reached, known.Predicates, branch.Path{})
	return verify.Equal(context.Background(), reached, logic.Gate(logic.Or))
}
