package program

import (
	"go/constant"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// opposite returns the text of the comparison that holds just where e does not, or "" if there is none.
func (x *names) opposite(e node, c comparison) string {
	// C++ lets a class have == without !=.
	if c.relation == 0 || x.depth == anyUse && x.typeOf(c.left) == anyType {
		return ""
	}
	operator := x.Language.opposite(c.operator, min(x.domainOf(c.left), x.domainOf(c.right)))
	if operator == "" || c.operator == "is" && !x.has(hoisted) {
		return "" // `is not` came late to C#
	}
	if operator == "<" && x.endsInType(e.First()) {
		return ""
	}
	// `x>=-1` must not become `x<-1`, where Rust sees an arrow.
	rest := x.source[c.place.End:e.Span().End]
	if operator == "<" && strings.IndexAny(rest, "-!<:") == 0 {
		rest = " " + rest
	}
	return x.source[e.Span().Start:c.place.Start] + operator + rest
}

// claim tells the facts what an atom without effects says. The stamp sets it apart from the same text before an effect.
func (x *names) claim(atom *logic.Atom, e node, stamp string) branch.Predicate {
	claim := branch.Predicate{Atom: atom, Key: normal(e.Text()) + stamp}
	receiver, called := x.callee(e)
	switch c, first := x.comparison(e), x.complement(called.Text()); {
	case c.relation != 0:
		claim.Comparison = x.compare(c, stamp)
	case x.role(e) == call && first != "" && e.Last().Size() == 1:
		claim.Comparison = &branch.Comparison{Left: normal(receiver.Text()) + stamp, Right: "." + first, Relation: logic.NotEqual}
		if called.Text() == first {
			claim.Comparison.Relation = logic.Equal
		}
	case x.has(numericTruth) && x.role(e) != literal && (x.depth < anyUse || x.typeOf(e) != anyType):
		claim.Comparison = &branch.Comparison{Left: claim.Key, Relation: logic.NotEqual, Constant: constant.MakeInt64(0), Domain: x.domainOf(e)}
	}
	return claim
}

// compare describes a comparison for the facts, or returns nil if nothing follows from it.
func (x *names) compare(c comparison, stamp string) *branch.Comparison {
	if x.fixedValue(c.left) && c.family != membership {
		c.left, c.right, c.relation = c.right, c.left, c.relation.Mirror()
	}
	left, right := normal(c.left.Text())+stamp+c.family, normal(c.right.Text())+stamp+c.family
	if left == right || x.fixedValue(c.left) && c.family != membership {
		return nil
	}
	if c.family == membership {
		return &branch.Comparison{Left: left, Right: "the members of " + right, Relation: c.relation}
	}
	typ, value := x.typeOf(c.left), x.constant(c.right)
	if x.has(numericTruth) && text.Listed("NULL nullptr", c.right.Text()) && (x.depth < anyUse || typ == pointer) {
		value = constant.MakeInt64(0)
	}
	byValue := &branch.Comparison{Left: left, Relation: c.relation, Constant: value, Domain: x.domainOf(c.left)}
	switch {
	case value == nil || c.family == identity:
	case value.Kind() == constant.String:
		// Against a number, "10" is greater than "9", and equal to "10.0".
		if byValue.Left += " as text"; c.family == "" && !c.relation.Ordering() {
			byValue.Domain = logic.Partial
			return byValue
		}
	case value.Kind() == constant.Float:
		byValue.Domain = min(byValue.Domain, logic.Total)
		fallthrough
	case constant.BitLen(value) <= exactBits || byValue.Domain >= logic.Integers:
		if x.has(numericTruth) && constant.Sign(value) < 0 && typ != signed && typ != floating {
			// It may be converted to a large unsigned number.
			byValue.Left, byValue.Domain = left+" against "+value.Kind().String()+" below 0", min(byValue.Domain, logic.Total)
		}
		return byValue
	}
	return &branch.Comparison{Left: left, Right: right, Relation: c.relation, Domain: min(x.domainOf(c.left), x.domainOf(c.right))}
}
