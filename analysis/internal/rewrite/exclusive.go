package rewrite

import (
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// Exclusive returns the condition as an XOR of two or more products, or nil if it finds none.
func (rc *RuleContext) Exclusive() *logic.Node {
	f, err := rc.Logic.Function(rc.Root)
	if err != nil {
		return nil
	}
	cover, _, err := engine.MinimizeESOP(rc.ctx, []*engine.Function{f}, rc.work)
	if err != nil || len(cover) < 2 {
		return nil
	}
	terms := termsOf(rc.Condition, cover, engine.SOP)
	products := make([]*logic.Node, len(terms))
	for i, t := range terms {
		products[i] = rc.spellings().term(t, logic.And)
	}
	return logic.Gate(logic.Xor, products...)
}

// LeastLiterals returns the number of literals of a minimal SOP, or 0 if none is proven.
func (rc *RuleContext) LeastLiterals() int {
	result, err := rc.Minimize(rc.Root, engine.SOP)
	if err != nil || result.Proof != engine.Minimal {
		return 0
	}
	return result.Forms[0].Literals()
}
