package component

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

type node = lower.Node

// A dialect is that of the scripts, with the template in the place of the program.
//
// No name of a template is declared, so each lives in memory. Then a call is all that it takes to say that nothing is
// known of the names from some place on.
type dialect struct {
	lower.Dialect
	*component
	e         *lower.Emitter
	nodes     map[*item]node
	depth     int // of the items that are being emitted
	forgotten int // the calls that stand for no code
}

// Lower emits a statement or an expression.
func (d *dialect) Lower(n node) *ir.Value {
	if n == d.e.Tree.Root() {
		d.findNodes()
		d.emitAll(d.items)
		return nil
	}
	if isReactiveStatement(n) {
		d.forget()
	}
	return d.Dialect.Lower(n)
}

// findNodes gives each piece of code its node: a block, or what stands in the brackets.
func (d *dialect) findNodes() {
	slices.SortFunc(d.pieces, byPlace)
	d.nodes = map[*item]node{}
	pending := d.pieces
	d.e.Tree.Root().Walk(func(n node) bool {
		for len(pending) > 0 && pending[0].code.End <= n.Span().Start {
			pending = pending[1:]
		}
		if len(pending) == 0 {
			return false
		}
		piece := pending[0]
		found := text.Within(n.Span(), piece.code)
		if piece.role.hasStatements() {
			found = n.Kind() == "statement_block" && n.Span().Start == piece.code.Start-1
		}
		if found && n.Named() && (piece.role.hasStatements() || !n.IsStatement()) {
			d.nodes[piece], pending = n, pending[1:]
			return false
		}
		return true
	})
}

// forget says that nothing is known of the names from here on.
func (d *dialect) forget() {
	d.forgotten++
	d.e.Call("render", ir.Type{}, text.Span{})
}

// effects counts those of the code so far.
func (d *dialect) effects() int { return d.e.Effects() - d.forgotten }

func (d *dialect) emitAll(items []*item) {
	// Past the limit, the conditions are still checked one by one.
	if d.depth == logic.MaxDepth {
		return
	}
	d.depth++
	if slices.ContainsFunc(items, func(it *item) bool { return it.role == declaration }) {
		d.forget()
	}
	for _, it := range items {
		// The order of rendering is not that of the text, so one item tells the next of nothing but its effects.
		before := d.effects()
		d.e.StartingAt(it.code.Start, func() { d.e.Aside(func() { d.emit(it) }) })
		if d.effects() > before && it.role != handler {
			d.forget()
		}
	}
	d.depth--
}

func (d *dialect) emit(it *item) {
	n, found := d.nodes[it]
	switch {
	case it.role == branch && found:
		d.branch(it, n)
	case it.role == branch || it.role == scope:
		d.forget()
		d.emitAll(it.body)
		d.emitAll(it.otherwise)
	case !found:
		// It may be code that was not read.
		d.e.Call("unread", ir.Type{}, text.Span{})
	case it.role.hasStatements():
		d.forget()
		d.Dialect.Lower(n)
	case it.role == test:
		d.e.ValueFor(n, lower.Destination{Kind: lower.Tested})
	case it.role == classes:
		d.classes(n)
	default:
		d.e.Value(n)
	}
}

func (d *dialect) branch(it *item, test node) {
	arm := func(items []*item) func() {
		if items == nil {
			return nil
		}
		return func() {
			if it.rebinds {
				d.forget()
			}
			d.emitAll(items)
		}
	}
	if it.rebinds {
		d.forget()
	}
	d.e.Fork(test, arm(it.body), arm(it.otherwise))
}

// classes emits the value of a class attribute. An object there names each class with the test for it.
func (d *dialect) classes(n node) {
	switch n.Kind() {
	case "array", "object":
		for part := range n.Children() {
			d.classes(part)
		}
	case "pair":
		d.e.Value(n.First())
		d.e.ValueFor(n.Last(), lower.Destination{Kind: lower.Tested})
	default:
		d.e.Value(n)
	}
}

// isReactiveStatement reports whether a node is one that Svelte runs again whenever a name in it changes.
func isReactiveStatement(n node) bool {
	return n.Kind() == "labeled_statement" && n.First().Text() == "$"
}

// Complete adds what the compiler of the component makes of a condition.
func (d *dialect) Complete(c *lower.Condition) {
	d.Dialect.Complete(c)
	if statement := d.e.Bracketed(c.Expr).Parent(); d.isHandler(statement.Parent()) {
		c.KeepAlone(func(a lower.Atom) string { return "may make " + a.Quoted() + " the handler, which is called" })
	}
	for n := c.Expr; n.Exists(); n = n.Parent() {
		if isReactiveStatement(n) {
			d.keepDependencies(c)
		}
	}
}

func (d *dialect) isHandler(n node) bool {
	i, found := slices.BinarySearchFunc(d.pieces, &item{code: text.At(n.Span().Start + 1)}, byPlace)
	return found && d.pieces[i].role == handler
}

// keepDependencies makes a rewrite keep each name, since the statement around it would else run less often.
func (d *dialect) keepDependencies(c *lower.Condition) {
	uses := lower.Uses{}
	for _, a := range c.Atoms {
		a.Node.Walk(func(n node) bool {
			if d.e.Names.Has(n) {
				loss := "may keep the `$:` statement from running when " + text.Quote(n.Text()) + " changes"
				a.AddUse(uses.Of(n.Text(), logic.RequiredUse{Loss: loss}))
			}
			return true
		})
	}
}
