package program

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// names is what a file declares, and which of its variables code out of sight may change.
type names struct {
	*File
	bindings map[scoped][]*binding
	resolved map[node]*binding
	exposed  map[scoped]bool   // by function
	opaque   map[node]bool     // functions in which any variable is exposed
	defined  map[string]bool   // the names of functions and methods
	unstable map[string]bool   // names of variables and members that it is an effect to read
	spilling map[string]bool   // names of macros that do not bind as one operand
	notes    map[string]bool   // for a language's own hooks
	mentions map[string][]node // nil until it is needed
}

type scoped struct {
	scope node
	name  string
}

// A binding is one declaration.
type binding struct {
	name     node // in the declaration
	from     int  // where it comes into force
	function node // whose own variable it is, if it is known to be one
	typ      valueType
	fixed    bool               // it never changes
	ready    bool               // it has a value from the start
	need     *logic.RequiredUse // for a use of it, once that is asked for
}

// names surveys the file when it is first needed.
func (f *File) names() *names {
	if f.surveyed != nil {
		return f.surveyed
	}
	x := &names{
		File: f, bindings: map[scoped][]*binding{}, resolved: map[node]*binding{}, exposed: map[scoped]bool{}, opaque: map[node]bool{},
		defined: map[string]bool{}, unstable: map[string]bool{}, spilling: map[string]bool{}, notes: map[string]bool{},
	}
	f.surveyed = x
	f.walk(f.tree.Root(), func(n node, r role) bool {
		if r == name || r == field && (f.role(n.Parent()) == declare || f.role(n.Parent()) == function) {
			x.note(n, r)
		}
		if f.survey != nil {
			f.survey(x, n)
		}
		return true
	})
	clear(x.resolved)
	return x
}

func (x *names) note(n node, r role) {
	u, top := x.usage(n)
	if holder := n.Parent(); x.role(holder) == function && n.Slot() == "name" || holder.Kind() == "function_declarator" {
		x.defined[n.Text()] = true
	}
	switch {
	case u == declared || u == assigned && x.has(hoisted):
		x.declare(n, top)
	case r == field:
	case u == bound:
		x.bind(x.scopeOf(top, block), n, &binding{from: n.Span().Start})
	case u == lent:
		x.expose(n, n)
	}
	if r != name || u != assigned && u != bound {
		return
	}
	// A closure that assigns a variable which is not its own may do so during any call.
	if own := x.functionOf(n); x.functionOf(own).Exists() {
		if b := x.resolve(n); b == nil || b.function != own {
			x.expose(own, n)
		}
	}
}

// expose marks a name in every function around a node.
func (x *names) expose(within, n node) {
	for around := x.functionOf(within); around.Exists(); around = x.functionOf(around) {
		x.exposed[scoped{around, n.Text()}] = true
	}
}

// obscure exposes all the variables of the functions around a node.
func (x *names) obscure(n node) {
	for n = x.functionOf(n); n.Exists(); n = x.functionOf(n) {
		x.opaque[n] = true
	}
}

// scopeOf returns the node in which a declaration is in force: the nearest one around it with the given role, or if that is
// unknown, the nearest that is more than a wrapper.
func (x *names) scopeOf(declaration node, wanted role) node {
	for n := declaration.Parent(); ; n = n.Parent() {
		switch r := x.role(n); {
		case r == function || r == class || !n.Parent().Exists():
			return n
		case x.has(hoisted):
		case r == wanted || wanted == unknown && r != statement && r != bracket && r != chain:
			return n
		}
	}
}

func (x *names) bind(scope, n node, b *binding) {
	key := scoped{scope, n.Text()}
	b.name = n
	if known := x.bindings[key]; !x.has(hoisted) || known == nil {
		x.bindings[key] = append(known, b)
	} else if known[0].function != b.function && b.function.Exists() {
		known[0] = b
	}
}

// resolve returns the declaration that a name refers to, or nil.
func (x *names) resolve(n node) *binding {
	b, known := x.resolved[n]
	if !known {
		b = x.search(n)
		x.resolved[n] = b
	}
	return b
}

func (x *names) search(n node) *binding {
	key, at, crossed := scoped{name: n.Text()}, n.Span().Start, false
	for key.scope = n.Parent(); key.scope.Exists(); key.scope = key.scope.Parent() {
		r := x.role(key.scope)
		if r == class && !x.has(bareFields) && (crossed || !x.has(hoisted)) {
			continue
		}
		all := x.bindings[key]
		if before, _ := slices.BinarySearchFunc(all, at+1, func(b *binding, at int) int { return b.from - at }); before > 0 {
			return all[before-1]
		}
		switch {
		case all != nil && (crossed || r == class || x.has(hoisted)):
			return all[0]
		case r == class && x.has(bareFields):
			return nil // it may be inherited
		}
		crossed = crossed || r == function
	}
	return nil
}

// private reports whether a variable changes only where the text of its function assigns it.
func (x *names) private(n node) bool {
	b := x.resolve(n)
	switch {
	case b == nil || x.depth == anyUse && b.typ == anyType:
		return false
	case b.fixed:
		return true
	}
	return b.function.Exists() && b.function == x.functionOf(n) && !x.opaque[b.function] && !x.exposed[scoped{b.function, n.Text()}]
}
