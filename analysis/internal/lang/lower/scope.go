package lower

import (
	"go/constant"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Binding is what a name stands for.
type Binding struct {
	*ir.Variable
	// Declared is the name in its declaration.
	Declared Node
	// Reach is all the text that can mention a local variable or an import. It is empty for any other name.
	Reach     text.Span
	Parameter bool
	// Unset is set if the variable may lack a value, so that reading it may fail.
	Unset bool
	// Volatile is set if reading it is an effect.
	Volatile bool
	// Written is its declared type as the source has it, where a dialect needs more of that than the IR keeps.
	Written string
	// Value is that of a constant outside the functions, or nil.
	Value constant.Value
}

// A scope is a symbol table.
type scope struct {
	outer *scope
	names map[string]*Binding
	// open is set if the scope may have names that the file does not show, as a class has those that it inherits.
	open bool
	// class is set if those of its names are members.
	class bool
	// private is set if the functions within it do not see its names.
	private bool
}

// Scoped emits code in a scope of its own.
func (e *Emitter) Scoped(emit func()) {
	outer := e.scope
	e.scope = &scope{outer: outer}
	e.Scope(emit)
	e.scope = outer
}

// Outside emits code that does not see the names of the current scope.
func (e *Emitter) Outside(emit func()) {
	current := e.scope
	e.scope = current.outer
	emit()
	e.scope = current
}

// HideFromFunctions says that the functions within the current scope do not see its names.
func (e *Emitter) HideFromFunctions() { e.scope.private = true }

// visible returns the scope in which a function that starts here looks names up.
func (s *scope) visible() *scope {
	for s != nil && s.private {
		s = s.outer
	}
	return s
}

// HideOuter says that a name which the current scope does not declare may mean anything.
func (e *Emitter) HideOuter() { e.scope.open = true }

// Class emits the body of a class whose methods name its members without `this`.
func (e *Emitter) Class(emit func()) {
	e.Scoped(func() {
		e.scope.open, e.scope.class = true, true
		emit()
	})
}

// Declare adds a variable to the current scope. Outside a function, any call may change it.
func (e *Emitter) Declare(name Node, typ ir.Type) *Binding {
	b := e.DeclareShared(name, typ)
	if e.InFunction() && !e.scope.class && !e.scope.private {
		b.Variable, b.Reach = e.Local(b.Name, typ), e.function.Span()
	}
	return b
}

// DeclareShared adds a name for something that other code may change, such as a static variable or a reference.
func (e *Emitter) DeclareShared(name Node, typ ir.Type) *Binding {
	b := &Binding{Variable: &ir.Variable{Name: name.Text(), Type: typ}, Declared: name}
	e.scope.add(b)
	return b
}

// DeclareImplicit adds a parameter that is not written, such as the value of a setter.
func (e *Emitter) DeclareImplicit(name string) {
	e.scope.add(&Binding{Variable: e.Local(name, ir.Type{}), Declared: e.function.None()})
}

func (s *scope) add(b *Binding) {
	if s.names == nil {
		s.names = map[string]*Binding{}
	}
	s.names[b.Name] = b
}

// DeclaredHere returns what the current scope itself binds a name to, or nil.
func (e *Emitter) DeclaredHere(name string) *Binding { return e.scope.names[name] }

// Lookup returns what a name stands for, or nil if the file does not say.
func (e *Emitter) Lookup(name string) *Binding {
	for s := e.scope; s != nil; s = s.outer {
		if b := s.names[name]; b != nil {
			return e.asSeen(b)
		}
		if s.open {
			break
		}
	}
	return nil
}

// Member returns a member that the innermost class declares, or nil.
func (e *Emitter) Member(name string) *Binding {
	for s := e.scope; s != nil; s = s.outer {
		if s.open {
			if s.class && s.names[name] != nil {
				return e.asSeen(s.names[name])
			}
			break
		}
	}
	return nil
}

// asSeen returns a binding, or if a gap in the function has its name, one of which nothing is known. The gap may take
// its address, or declare another variable of that name.
func (e *Emitter) asSeen(b *Binding) *Binding {
	if !e.unit.hidden[b.Name] {
		return b
	}
	if e.unit.blurred[b] == nil {
		blurred := *b
		blurred.Variable, blurred.Written, blurred.Value = &ir.Variable{Name: b.Name}, "", nil
		e.unit.blurred[b] = &blurred
	}
	return e.unit.blurred[b]
}

// Resolve is Lookup for a node. It also notes the answer for [Condition.Resolve].
func (e *Emitter) Resolve(name Node) *Binding {
	b := e.Lookup(name.Text())
	if b != nil {
		e.unit.resolved[name] = b
	}
	return b
}

// Name emits the use of a name.
func (e *Emitter) Name(n Node) *ir.Value {
	b := e.Resolve(n)
	if b == nil {
		return e.Qualified(e.Load(n.Text(), ir.Type{}), n, n)
	}
	if b.Reach.End == 0 || b.Reach == e.Tree.Root().Span() {
		return e.Qualified(e.ReadBinding(b, n), n, n)
	}
	return e.ReadBinding(b, n)
}

// ReadBinding emits the use of a variable at a node.
func (e *Emitter) ReadBinding(b *Binding, at Node) *ir.Value {
	if b.Volatile {
		return e.Call("volatile", b.Type, at.Span())
	}
	v := e.Read(b.Variable)
	if b.Value != nil {
		v.Meaning, v.Constant = ir.Named, b.Value
	}
	if b.Unset {
		e.MayTrap("unset", v)
	}
	return v
}

// NameOrFail is Name for a language in which a name that the file does not declare may not exist.
func (e *Emitter) NameOrFail(n Node) *ir.Value {
	v := e.Name(n)
	if v.Op == ir.Load {
		e.MayTrap("unset", v)
	}
	return v
}

// This emits the object of a method.
func (e *Emitter) This(n Node) *ir.Value { return e.Apply(n.Text(), ir.Type{}) }

// AssignName emits an assignment to a name, given the whole assignment. The value may be nil.
func (e *Emitter) AssignName(name Node, value *ir.Value, whole Node) *ir.Value {
	b := e.Resolve(name)
	if b == nil {
		return e.Assign(&ir.Variable{Name: name.Text()}, value, whole.Span())
	}
	return e.Assign(b.Variable, value, whole.Span())
}

// Escape says that other code may come to assign the variable of a name.
func (e *Emitter) Escape(name Node) {
	if b := e.Lookup(name.Text()); b != nil {
		b.Escape()
	}
}

// EscapeNames is Escape for every name in an expression, apart from the statements within it.
func (e *Emitter) EscapeNames(expr Node) {
	expr.Walk(func(n Node) bool {
		if e.Names.Has(n) {
			e.Escape(n)
		}
		return !n.IsStatement()
	})
}

// EscapeEverything is for code that can reach the variables around it without naming them, as `eval` can.
func (e *Emitter) EscapeEverything() {
	for f := &e.frame; f != nil; f = f.outer {
		f.EscapeAll()
	}
}

// Rebind emits a name that may be declared here, or assigned, or neither. Whichever variable it stands for from here
// on, nothing is known of it.
func (e *Emitter) Rebind(name Node) {
	e.Escape(name)
	b := e.DeclaredHere(name.Text())
	if b == nil {
		b = e.DeclareShared(name, ir.Type{})
	}
	if !b.Constant {
		e.Assign(b.Variable, nil, name.Span())
	}
}
