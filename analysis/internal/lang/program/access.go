package program

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// An access is what evaluating an expression depends on and does.
type access struct {
	effect   node     // the first part that may change something
	shared   bool     // an effect may change its value
	reads    []string // names
	writes   []string
	failures []node // the parts that may fail
}

// access describes an atom.
func (x *names) access(atom node) (a access) {
	a.effect, a.shared = atom.None(), x.depth >= tested && x.role(atom) == name && x.typeOf(atom) == anyType
	partial := false // some part may be skipped, and so tells nothing by not failing
	x.walk(atom, func(n node, r role) bool {
		if !a.effect.Exists() && (r == assign || x.acts(n, r)) {
			a.effect = n
		}
		fails := false
		switch operator := n.Operator().Kind(); r {
		case name:
			fails = x.mention(&a, n)
		case path:
			a.shared = true
			return false
		case member:
			a.shared, fails = true, x.role(object(n)) != self && object(n).Exists()
			partial = partial || strings.HasSuffix(strings.TrimSpace(x.source[n.Span().Start:n.Last().Span().Start]), "?.")
		case index, call:
			_, called := x.callee(n)
			a.shared, fails = true, x.complement(called.Text()) == ""
			partial = partial || n.Child("optional_chain").Exists() || operator == "?."
		case cast:
			fails = true
		case unary:
			a.shared, fails = a.shared || operator == "*", operator == "*" || operator == "-" && x.role(n.First()) != literal
			partial = partial || operator == "typeof"
		case binary:
			c := x.comparison(n)
			a.shared = a.shared || x.looksInto(n, c)
			fails = c.relation == 0 && x.connective(n) == logic.Leaf || c.family == membership || n != atom && x.has(orderFails)
			partial = partial || x.connective(n) != logic.Leaf || operator == "??" || n.First().Next() != n.Last()
		case ternary:
			partial, a.shared = true, a.shared || x.depth >= tested
		}
		if fails {
			a.failures = append(a.failures, n)
		}
		return true
	})
	if a.writes != nil && !a.effect.Exists() {
		a.effect = atom
	}
	if partial && a.failures != nil {
		a.failures = []node{atom}
	}
	return a
}

// mention notes a name, and reports whether reading it may fail.
func (x *names) mention(a *access, n node) bool {
	switch u, _ := x.usage(n); {
	case u == unrelated:
		return false
	case u >= assigned:
		a.writes = append(a.writes, n.Text())
	}
	a.reads, a.shared = append(a.reads, n.Text()), a.shared || !x.private(n)
	if b := x.resolve(n); b != nil {
		return b.function.Exists() && !b.ready
	}
	return x.has(namesFail)
}

// looksInto reports whether an operation may depend on the state of an object, and not only on which one it is.
func (x *names) looksInto(n node, c comparison) bool {
	if x.depth < compared || c.family == identity || c.operator == "===" || c.operator == "!==" {
		return false
	}
	if c.family == membership {
		return x.typeOf(c.right) == anyType
	}
	open, fixed := 0, 0
	for operand := range n.Children() {
		if x.fixedValue(operand) && (x.depth < tested || x.constant(x.unbracket(operand)) != nil) {
			fixed++
		} else if x.typeOf(operand) == anyType {
			open++
		}
	}
	return open > 1 || open == 1 && (fixed == 0 || c.relation == 0 && x.depth >= tested)
}

// acts reports whether a node, apart from what is below it, may change what a call may change.
func (x *names) acts(n node, r role) bool {
	switch r {
	case unknown, effect, macro, expose, pattern, each, function, class:
		return true
	case name, field:
		if x.unstable[n.Text()] {
			return true
		}
	case call:
		if !x.pure(n) {
			return true
		}
	case cast:
		// `(a) - b` and `(f)(x)` may be taken for casts, which hides `a` and `f`.
		typ, operand := n.Field("type").Text(), x.role(n.Last())
		if typ != "" && x.typeNamed(typ) == anyType && !strings.ContainsAny(typ, " *<") && (operand == unary || operand == bracket && x.has(numericTruth)) {
			return true
		}
	case assign:
		// In some languages `a += b` changes the object that others hold too.
		target := x.unbracket(n.First())
		if x.role(target) != name || !x.private(target) || x.depth >= tested && n.Child("=") == n.None() && x.typeOf(target) == anyType {
			return true
		}
	}
	return x.Language.acts != nil && x.Language.acts(x.File, n)
}
