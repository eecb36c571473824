package php

import (
	"go/constant"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// invocationOf takes a call apart.
func invocationOf(n node) lower.Invocation {
	call := lower.Invocation{Node: n, Receiver: n.None(), Callee: n.First()}
	if n.Kind() != "function_call_expression" {
		call.Receiver, call.Callee = n.First(), n.Field("name")
	}
	for argument := range n.Field("arguments").Children() {
		plain := argument.Kind() == "argument" && argument.First() == argument.Last() &&
			argument.First().Kind() != "variadic_unpacking"
		if plain {
			argument = argument.First()
		}
		call.Arguments, call.Irregular = append(call.Arguments, argument), call.Irregular || !plain
	}
	return call
}

// builtinOf returns the name of the function that a node calls, unless that may be one of the file's own.
func (d *dialect) builtinOf(n node) string {
	if n.Kind() != "function_call_expression" || !lower.Is(n.First(), "name", "qualified_name") {
		return ""
	}
	if name := functionName(n.First()); !d.Defined[name] {
		return name
	}
	return ""
}

// isPure reports whether a call is one of those that the library or the user lists.
func (d *dialect) isPure(n node) bool {
	call := invocationOf(n)
	listed := slices.Contains(pureFunctions[d.builtinOf(n)], len(call.Arguments))
	return listed && !call.Irregular || d.Source.Pure(d.Spelling(call))
}

func (d *dialect) call(n node) *ir.Value {
	call, name := invocationOf(n), d.builtinOf(n)
	single := len(call.Arguments) == 1 && !call.Irregular
	switch {
	case name == "isset" && len(call.Arguments) > 0:
		return d.allSet(call.Arguments)
	case name == "empty" && single:
		return d.isEmpty(call.Arguments[0])
	case name == "boolval" && single:
		return d.Convert(call)
	case name == "exit" || name == "die":
		d.Operands(call.Arguments...)
		return d.Throw(n.First())
	case name != "" && d.isPure(n):
		return d.builtin(name, d.Operands(call.Arguments...))
	case call.Receiver.Exists() && call.Callee.Kind() != "name":
		// The name of the method is computed.
		return d.Effect(n, slices.Concat([]node{call.Receiver, call.Callee}, call.Arguments)...)
	case call.Callee.Kind() == "variable_name":
		return d.Effect(n, slices.Concat([]node{call.Callee}, call.Arguments)...)
	}
	v := d.Invoke(call)
	// To read a property of null is only a warning, but to call a method of it is an error.
	if n.Kind() == "member_call_expression" && !isOptional(n) {
		lower.Follow(v)
	}
	return v
}

// builtin emits the call of a pure function.
func (d *dialect) builtin(name string, arguments []*ir.Value) *ir.Value {
	switch sorts, isTest := typeTests[name]; {
	case name == "is_null":
		return d.compare(arguments[0], "===", d.null())
	case name == "is_bool":
		return d.standingFor(name, arguments[0], d.IsOf(arguments[0], ir.Booleans))
	case isTest:
		typ := d.Apply("gettype", ir.Type{Kind: ir.String}, arguments[0])
		named := d.compare(typ, "===", d.Const(name, typ.Type, constant.MakeString(name)))
		return d.standingFor(name, arguments[0], d.Derive(ir.And, boolean, d.IsOf(arguments[0], sorts), named))
	}
	return d.Trapping(d.Load(name+"()", resultTypes[name], arguments...))
}

// standingFor emits a test of a value that cannot fail, given what it asks in other terms.
func (d *dialect) standingFor(name string, of, meaning *ir.Value) *ir.Value {
	v := d.Apply(name, boolean, of)
	v.Equals = meaning
	return v
}

// quietly emits a variable, an element or a property that may be missing, as `isset` and `??` read it.
func (d *dialect) quietly(n node) *ir.Value {
	n = d.Unbracket(n)
	var v *ir.Value
	switch b := d.Lookup(n.Text()); {
	case isPartOf(n, n.First()) && !isOptional(n):
		v = d.part(n, d.quietly)
	case !d.Names.Has(n) || n.Text() == "$this":
		return d.silently(n)
	case b == nil:
		v = d.Name(n)
	default:
		v = d.Read(d.Resolve(n).Variable)
	}
	if !v.HasEffect() {
		v.Span = n.Span()
	}
	return v
}

// isSet emits whether a value that was read quietly is there.
func (d *dialect) isSet(n node, v *ir.Value) *ir.Value {
	if d.Names.Has(d.Unbracket(n)) {
		return d.compare(v, "!==", d.null())
	}
	// An object may deny having a part that it hands out, and claim one that is null.
	return d.Load("isset", boolean, v)
}

// allSet emits `isset`, which stops at the first argument that is missing.
func (d *dialect) allSet(arguments []node) *ir.Value {
	tests := []*ir.Value{d.isSet(arguments[0], d.quietly(arguments[0]))}
	if len(arguments) == 1 {
		return tests[0]
	}
	for _, argument := range arguments[1:] {
		d.Maybe(func() { tests = append(tests, d.isSet(argument, d.quietly(argument))) })
	}
	return d.Derive(ir.And, boolean, tests...)
}

// isEmpty emits `empty`, which holds of what is missing or false.
func (d *dialect) isEmpty(n node) *ir.Value {
	v := d.quietly(n)
	filled := d.Truth(v)
	if !d.Names.Has(d.Unbracket(n)) {
		filled = d.Derive(ir.And, boolean, d.isSet(n, v), filled)
	}
	return d.Derive(ir.Not, boolean, filled)
}
