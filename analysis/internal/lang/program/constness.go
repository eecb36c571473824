package program

import "github.com/boolsp/boolsp/analysis/internal/logic"

// A compiler treats a constant expression in ways of its own. Java refuses the code after `while (go)` once `go` is a
// final variable with a constant value. So in some places a condition has to keep an operand that varies.

// constantLoss returns what may happen if the condition of a site becomes a constant expression, or "" if nothing can.
func (b *builder) constantLoss() string {
	switch {
	case b.has(narrows) && b.site.tested:
		return "makes the test constant, and the compiler narrows no types in code that it cannot reach"
	case b.has(foldsConstants) && !b.constantIsHarmless():
		return "may make a constant expression, which the compiler treats otherwise"
	}
	return ""
}

// constantIsHarmless reports whether the compiler does nothing special with a constant where the condition stands.
func (b *builder) constantIsHarmless() bool {
	n := b.site.expr
	for b.foldable(n.Parent()) {
		for sibling := range n.Parent().Children() {
			if sibling != n && b.varies(sibling) {
				return true
			}
		}
		// A constant number may pick another overload, or be a divisor that the compiler refuses.
		if b.role(n.Parent()) == ternary {
			return false
		}
		n = n.Parent()
	}
	switch holder := n.Parent(); b.role(holder) {
	case choice, exit, group, assign, function, statement, assert, member, match:
		return true
	case declare:
		return !declaresConstant(holder.Parent())
	}
	return false
}

// foldable reports whether an operation is a constant expression if its operands are.
func (l reader) foldable(n node) bool {
	r := l.role(n)
	return r == bracket || r == binary || r == unary || r == cast || r == ternary
}

// declaresConstant reports whether a Java declaration makes constants of the variables that it gives constant values.
func declaresConstant(declaration node) bool {
	return declaration.Kind() == "constant_declaration" || declaration.Child("modifiers").Child("final").Exists()
}

// varies reports whether an expression is sure not to be a constant to the compiler.
func (b *builder) varies(e node) (varies bool) {
	b.walk(e, func(n node, r role) bool {
		if r == name && b.role(n.Parent()) != member {
			declared := b.resolve(n)
			varies = varies || declared != nil && !declared.fixed && !declaresConstant(declared.name.Parent().Parent())
		}
		varies = varies || r == call || r == index || r == self || r == assign || r == effect
		return !varies
	})
	return varies
}

// keepVarying gives the atoms the need not to leave a constant expression, where that matters. Any atom that is sure to
// vary meets it. If none is, it is not known which ones do, so each has to stay.
func (b *builder) keepVarying() {
	loss := b.constantLoss()
	if loss == "" {
		return
	}
	varying := &logic.RequiredUse{Loss: loss}
	for _, l := range b.leaves {
		// A compiler that only narrows types takes nothing but `true` and `false` for constants.
		if !b.has(foldsConstants) || b.varies(l.node) {
			l.atom.AddUse(varying)
		}
	}
	if varying.Count > 0 {
		return
	}
	each := needsByKey{}
	for _, l := range b.leaves {
		l.atom.AddUse(each.of(normal(l.Text()), logic.RequiredUse{Loss: loss}))
	}
}
