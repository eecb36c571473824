package flow

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A path is the domain of the dominating tests. Paths share their beginnings, so extending one copies nothing.
type path struct {
	last *test // or nil
	// settled is the number of tests after which something other than a test has run.
	settled int
}

// A test is an outcome on a path.
type test struct {
	ir.Outcome
	before   *test
	count    int // of the tests up to this one
	operands operandSet
}

func (p path) length() int {
	if p.last == nil {
		return 0
	}
	return p.last.count
}

// pathThrough returns the path at the end of a block.
func (r *Result) pathThrough(b *ir.Block) path {
	p := r.states[b.Idom.Index].path
	outcome := b.Outcome
	switch {
	case outcome.Term == nil:
		if len(b.Preds) > 1 {
			p.settled = p.length()
		}
	case !outcome.Condition.Doubtful:
		if outcome.Term == outcome.Condition.Root {
			// The outcome of the whole takes the place of those of its operands.
			p = r.at(outcome.Condition).path
		}
		p.last = &test{outcome, p.last, p.length() + 1, r.operandsOf(outcome.Term)}
	}
	if b.Works {
		p.settled = p.length()
	}
	return p
}

const (
	// maxTests is the most tests of a path that are held against one condition.
	maxTests = 64
	// A path with more than longPath tests is mostly a chain of `else if`, with as many conditions on it. Each of those
	// gets only maxTestsOfLong.
	longPath, maxTestsOfLong = 256, 16
)

// bearingOn returns the tests that share an operand with a condition, or with a test that does, the nearest first.
func (p path) bearingOn(own operandSet) []*test {
	limit := maxTests
	if p.length() > longPath {
		limit = maxTestsOfLong
	}
	direct := p.sharing(own, limit)
	if len(direct) == 0 {
		return nil
	}
	wanted := slices.Clone(own)
	for _, t := range direct {
		wanted = append(wanted, t.operands...)
	}
	return p.sharing(wanted.sorted(), limit)
}

func (p path) sharing(operands operandSet, limit int) (tests []*test) {
	for t := p.last; t != nil && len(tests) < limit; t = t.before {
		if t.operands.meets(operands) {
			tests = append(tests, t)
		}
	}
	return tests
}

// passesSwitch reports whether one of the nearest tests has found `false` or a name such as `debug` to hold.
func (p path) passesSwitch(source string) bool {
	for t := p.last; t != nil && p.length()-t.count < maxTests; t = t.before {
		written := strings.ToLower(text.Of(source, t.Term.Span))
		isName := !strings.ContainsAny(written, " !=<>(")
		if t.Value && (written == "false" || isName && strings.Contains(written, "debug")) {
			return true
		}
	}
	return false
}

// isAdjacent reports whether nothing but tests has run since an outcome.
func (p path) isAdjacent(outcome ir.Outcome) bool {
	for t := p.last; t != nil && t.count > p.settled; t = t.before {
		if t.Condition == outcome.Condition {
			return true
		}
	}
	return false
}
