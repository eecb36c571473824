package rust

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

func (d dialect) expression(n node) *ir.Value {
	switch n.Kind() {
	case "identifier":
		if strings.HasPrefix(n.Text(), "$") {
			// In the body of a macro it stands for any expression.
			return d.Effect(n)
		}
		return d.Name(n)
	case "self":
		return d.This(n)
	case "scoped_identifier", "generic_function":
		return d.Qualified(d.Load(lower.Squeezed(n), ir.Type{}), n, n.Last())
	case "integer_literal", "float_literal", "negative_literal":
		return d.Number(n)
	case "char_literal":
		return d.Character(n)
	case "string_literal":
		return d.Text(n)
	case "raw_string_literal", "boolean_literal", "unit_expression", "field_identifier", "type_identifier",
		"scoped_type_identifier", "generic_type_with_turbofish":
		return d.Literal(n)
	case "tuple_expression", "struct_expression", "field_initializer_list", "field_initializer",
		"base_field_initializer":
		return d.Group(n)
	case "array_expression", "range_expression", "shorthand_field_initializer":
		// The punctuation matters here: `[a; 2]` is not `[a, 2]`.
		return d.Apply(lower.Squeezed(n), ir.Type{}, d.Group(n))
	case "field_expression":
		if n.First().Kind() == "self" {
			return d.Load("self."+n.Last().Text(), ir.Type{})
		}
		return d.Access("."+n.Last().Text(), n.First())
	case "index_expression":
		return d.Access("[]", n.First(), n.Last())
	case "call_expression":
		return d.call(n)
	case "macro_invocation":
		return d.macro(n, n.Parent().Kind() == "block" || n.Parent().Kind() == "expression_statement")
	case "unary_expression":
		if n.Operator().Kind() == "*" {
			return d.Access("*", n.Last())
		}
		return d.Unary(n.Operator().Kind(), n.Last())
	case "reference_expression":
		if n.Child("mutable_specifier").Exists() {
			d.EscapeNames(n.Last())
			return d.Effect(n, n.Last())
		}
		return d.Apply("&", ir.Type{}, d.Value(n.Last())).Means(ir.Address)
	case "binary_expression":
		return d.Binary(n.First(), n.Operator().Kind(), n.Last())
	case "type_cast_expression":
		written := n.Field("type").Text()
		return lower.Cast(d.Apply("as "+written, types.Of(written), d.Value(n.First())))
	case "assignment_expression":
		return d.assignment(n)
	case "compound_assignment_expr":
		return d.Update(n, n.First(), n.Last())
	case "let_condition":
		d.Value(n.Field("value"))
		d.bind(n.Field("pattern"), n.None(), nil)
		return nil
	case "try_expression", "await_expression", "yield_expression":
		return d.Effect(n, lower.Children(n)...)
	case "function_item", "closure_expression", "async_block":
		return d.function(n)
	}
	return d.Unknown(n)
}

// readCall takes a call apart.
func readCall(n node) lower.Invocation {
	call := lower.Invocation{Node: n, Receiver: n.None(), Callee: n.First(), Arguments: lower.Children(n.Last())}
	method := call.Callee
	if method.Kind() == "generic_function" {
		method = method.First()
	}
	if method.Kind() == "field_expression" {
		call.Receiver, call.Callee, call.Irregular = method.First(), method.Last(), method != call.Callee
	}
	return call
}

func (d dialect) call(n node) *ir.Value {
	call := readCall(n)
	if name, isMacro := d.macroName(call); isMacro {
		return d.standardMacro(name, call)
	}
	pure := d.Pure(call)
	if q, asks := questions[call.Callee.Text()]; asks && pure && call.Receiver.Exists() {
		return d.Holds(d.Load(q.name, ir.Type{}, d.Value(call.Receiver)), q.answer, false)
	}
	b := d.Lookup(d.Unbracket(call.Receiver).Text())
	if copied := b != nil && b.Type.Kind.Number() && slices.Contains(byValue, call.Callee.Text()); !pure && !copied {
		// A method borrows its receiver without a word.
		d.Escape(d.Unbracket(call.Receiver))
	}
	result := d.Invoke(call)
	switch {
	case lower.IsPureCall(result, "len"):
		result.Type, result.Meaning = ir.Type{Kind: ir.Length, Width: ir.Uword}, ir.LengthOf
	case lower.IsPureCall(result, "is_empty"):
		result.Equals = d.IsEmpty(result.Args[0], ir.Uword)
	case slices.Contains(neverReturning, d.Spelling(call)):
		d.Raise()
	}
	return result
}

// macroName returns the name of a standard macro with its `!`, if a source patch has made a call of one.
func (d dialect) macroName(call lower.Invocation) (string, bool) {
	between := d.Source.Text[call.First().Span().End:call.Last().Span().Start]
	return lastSegment(call.First()) + "!", strings.Contains(between, "!")
}

func lastSegment(path node) string {
	if path.Kind() == "scoped_identifier" {
		return path.Last().Text()
	}
	return path.Text()
}

// standardMacro emits one that takes expressions. It may skip them, as a disabled log does.
func (d dialect) standardMacro(name string, call lower.Invocation) *ir.Value {
	if name == "matches!" && len(call.Arguments) == 2 && call.Arguments[1].Kind() == "string_literal" {
		// That is a pattern without a guard.
		return d.Load(name, ir.Type{Kind: ir.Boolean}, d.Value(call.Arguments[0]), d.Literal(call.Arguments[1]))
	}
	emit := func() {
		for i, argument := range call.Arguments {
			if i == 0 && strings.HasPrefix(name, "write") {
				d.Escape(argument)
			}
			to := lower.Destination{}
			if i == 0 && (name == "assert!" || name == "debug_assert!") {
				to.Kind = lower.Tested
			}
			d.Maybe(func() { d.ValueFor(argument, to) })
		}
	}
	if d.Asserts(call) {
		d.Asserting(emit)
	} else {
		emit()
	}
	return d.afterMacro(name, call.Node)
}

// macro emits an invocation whose tokens are not read. It may change or borrow any variable that it names, and leave a
// loop. As a statement or a pattern it may also declare those names.
func (d dialect) macro(n node, declares bool) *ir.Value {
	name := lastSegment(n.First()) + "!"
	if name == "cfg!" {
		return d.Load(lower.Squeezed(n), ir.Type{Kind: ir.Boolean})
	}
	n.Last().Walk(func(token node) bool {
		if d.Names.Has(token) && d.Lookup(token.Text()) != nil {
			d.Escape(token)
			if declares {
				d.DeclareShared(token, ir.Type{})
			}
		}
		return true
	})
	result := d.afterMacro(name, n)
	d.MayLeave()
	return result
}

func (d dialect) afterMacro(name string, n node) *ir.Value {
	result := d.Effect(n)
	if slices.Contains(neverReturning, name) {
		d.Raise()
	}
	return result
}

func (d dialect) assignment(n node) *ir.Value {
	target := d.Unbracket(n.First())
	if !d.Names.Has(target) && !lower.Is(target, "field_expression", "index_expression", "unary_expression", "self") {
		// It takes a tuple, an array or a struct apart.
		d.Value(n.Last())
		d.EscapeNames(target)
		return d.Effect(n)
	}
	if stored := d.Store(n, target, n.Last()); stored.Type.Kind == ir.Object {
		// That drops the old value.
		d.Effect(n)
	}
	return nil
}
