package lower

// Constants describes a language whose compiler treats a constant expression in ways of its own. It may refuse the code
// after `while (go)` once go is a constant, or pick another overload. So in some places a condition has to keep an
// operand that varies.
type Constants struct {
	// Operators give a constant if their operands are. Choices do too, and it may be a number that the compiler minds.
	Operators, Choices Kinds
	// Varying are the expressions that are never constant, such as calls.
	Varying Kinds
	// Members may name a constant of a type, whatever stands before their dot.
	Members Kinds
	// Harmless reports whether the compiler does nothing special with a constant that stands in a holder.
	Harmless func(holder Node) bool
}

// Keep makes a rewrite leave an operand that varies, where that matters.
func (k Constants) Keep(c *Condition) {
	varies := func(expr Node) bool {
		return Contains(expr, func(n Node) bool {
			b := c.Resolve(n)
			return k.Varying.Has(n) || b != nil && !b.Constant && !k.Members.Has(n.Parent())
		})
	}
	n := c.Expr
	for k.Operators.Has(n.Parent()) || k.Choices.Has(n.Parent()) {
		for sibling := range n.Parent().Children() {
			if sibling != n && varies(sibling) {
				return
			}
		}
		if k.Choices.Has(n.Parent()) {
			break
		}
		n = n.Parent()
	}
	if !k.Harmless(n.Parent()) {
		c.KeepVarying("may make a constant expression, which the compiler treats otherwise", varies)
	}
}
