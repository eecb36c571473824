package python

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// A name belongs to a function if the function assigns it anywhere. So its variables are declared before its first
// statement. A binding that this file does not know of makes the name escape when it is met, which is safe.

var comprehensions = lower.Kinds{
	"list_comprehension", "set_comprehension", "dictionary_comprehension", "generator_expression",
}

var targetLists = lower.Kinds{
	"pattern_list", "tuple_pattern", "list_pattern", "list_splat_pattern", "dictionary_splat_pattern",
	"expression_list", "tuple", "list", "parenthesized_expression", "as_pattern_target",
}

// eachTarget visits the names, attributes and subscripts that an assignment assigns.
func eachTarget(target node, visit func(node)) {
	if !targetLists.Has(target) {
		visit(target)
		return
	}
	for part := range target.Children() {
		eachTarget(part, visit)
	}
}

// declareAssigned declares the names that a body assigns, unless they are parameters or belong to an outer scope.
func (d *dialect) declareAssigned(body node) {
	nonlocal := map[string]bool{}
	declare := func(name, annotation node) {
		if d.Names.Has(name) && !nonlocal[name.Text()] && d.DeclaredHere(name.Text()) == nil {
			d.Declare(name, annotated(annotation)).Unset = d.InFunction()
		}
	}
	declareAll := func(targets node) { eachTarget(targets, func(name node) { declare(name, name.None()) }) }
	body.Walk(func(n node) bool {
		switch n.Kind() {
		case "global_statement":
			for name := range n.Children() {
				d.DeclareShared(name, ir.Type{})
			}
		case "nonlocal_statement":
			for name := range n.Children() {
				nonlocal[name.Text()] = true
			}
		case "assignment":
			if n.Field("right").Kind() != "none" {
				declare(n.Field("left"), n.Field("type"))
			}
			declareAll(n.Field("left"))
		case "augmented_assignment", "for_statement":
			declareAll(n.Field("left"))
		case "named_expression", "as_pattern_target":
			declareAll(n.First())
		case "function_definition", "class_definition":
			declareAll(n.Field("name"))
			return false
		}
		return n.Kind() != "lambda"
	})
}

// annotated returns the type that an annotation gives, which need not exist.
func annotated(annotation node) ir.Type {
	typ := types.Of(annotation.Text())
	typ.Presumed = typ.Kind != ir.Object
	return typ
}

// assign emits the writes to the targets of an assignment. The value may be nil.
func (d *dialect) assign(targets node, value *ir.Value, whole node) *ir.Value {
	if d.Names.Has(targets) {
		d.defineConstant(targets, whole)
		return d.AssignName(targets, value, whole)
	}
	eachTarget(targets, func(target node) {
		if d.Names.Has(target) {
			d.AssignName(target, nil, whole)
		} else {
			d.Value(target)
		}
		// To unpack runs an iterator, and to store runs a setter.
		d.Effect(whole)
	})
	return nil
}

// function emits a definition or a lambda. The defaults of its parameters are evaluated where it stands.
func (d *dialect) function(n node) *ir.Value {
	parameters := n.Field("parameters")
	for parameter := range parameters.Children() {
		if value := parameter.Field("value"); value.Exists() {
			d.Value(value)
		}
	}
	body := func() {
		for parameter := range parameters.Children() {
			d.declareParameter(parameter)
		}
		d.declareAssigned(n.Field("body"))
		if n.Kind() == "lambda" {
			d.Return(n.Field("body"))
		} else {
			d.Statement(n.Field("body"))
		}
	}
	return d.Function(n, body)
}

func (d *dialect) declareParameter(parameter node) {
	name := parameter
	for name.Exists() && !d.Names.Has(name) {
		name = name.First()
	}
	var typ ir.Type
	// `n: int = None` is common, and `*rest: int` is a tuple.
	if parameter.Field("value").Kind() != "none" && !strings.HasPrefix(parameter.Text(), "*") {
		typ = annotated(parameter.Field("type"))
	}
	if name.Exists() {
		d.Declare(name, typ)
	}
}

// class emits a class. Its body runs where it stands, but assigns names of its own, which its methods do not see.
func (d *dialect) class(n node) {
	d.Effect(n, lower.Children(n.Field("superclasses"))...)
	d.Scoped(func() {
		d.HideFromFunctions()
		d.declareAssigned(n.Field("body"))
		d.Statement(n.Field("body"))
	})
	d.AssignName(n.Field("name"), d.Effect(n), n.Field("name"))
}

// comprehension emits one as a function of its own, since that is its scope, and a generator runs later.
func (d *dialect) comprehension(n node) *ir.Value {
	return d.Function(n, func() { d.clauses(n.Field("body").Next(), n.Field("body")) })
}

func (d *dialect) clauses(clause, body node) {
	rest := func() { d.clauses(clause.Next(), body) }
	switch clause.Kind() {
	case "for_in_clause":
		d.ForEach(nil, clause.Field("right"), func() {
			eachTarget(clause.Field("left"), func(name node) { d.Declare(name, ir.Type{}) })
			d.assign(clause.Field("left"), nil, clause.Field("left"))
			rest()
		}, nil)
	case "if_clause":
		d.Fork(clause.First(), rest, nil)
	default:
		d.Effect(body, body)
	}
}
