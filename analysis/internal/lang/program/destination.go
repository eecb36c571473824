package program

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An AND or an OR gives a new truth value in most languages, but one operand alone keeps its own type, and may name a
// variable instead of a value. Whether a rewrite may leave just one depends on where the value goes.

// A destination is where the value of a condition goes.
type destination struct {
	kind destinationKind
	// written is the type that the declaration of the variable or the function gives, or "" if there is none or it has
	// more to it, as a reference has.
	written string
	typ     valueType
}

type destinationKind uint8

const (
	elsewhere destinationKind = iota
	tests                     // only its truth is used
	discarded
	returned
	stored
)

func (x *names) destinationOf(s *site) destination {
	outer := x.bracketed(s.expr)
	holder := outer.Parent()
	var d destination
	switch r := x.role(holder); {
	case s.tested:
		return destination{kind: tests}
	case holder.Kind() == "expression_statement":
		return destination{kind: discarded}
	case r == assign && holder.Last() == outer:
		return destination{kind: stored, typ: x.typeOf(holder.First())}
	case r == declare:
		d = destination{kind: stored, written: declaredType(holder)}
	case r == function:
		d = destination{kind: returned, written: resultType(holder)}
	case strings.HasPrefix(holder.Kind(), "return_") || holder.Kind() == "arrow_expression_clause":
		d = destination{kind: returned, written: resultType(x.functionOf(holder))}
	}
	d.typ = x.typeNamed(d.written)
	return d
}

// declaredType returns the written type of the variable that a declarator declares.
func declaredType(declarator node) string {
	if inner := declarator.Field("declarator"); inner.Exists() && inner.Size() > 1 {
		return "" // `&r`, `*p` and the like
	}
	if own := declarator.Field("type"); own.Exists() {
		return own.Text()
	}
	return declarator.Parent().Field("type").Text()
}

// resultType returns the written type of the result of a function.
func resultType(function node) string {
	if function.Kind() == "accessor_declaration" {
		function = function.Parent().Parent()
	}
	if declarator := function.Field("declarator"); declarator.Exists() {
		if trailing := declarator.Child("trailing_return_type"); trailing.Exists() {
			return trailing.Last().Text()
		}
		if declarator.Kind() != "function_declarator" {
			return ""
		}
	}
	for _, field := range []string{"type", "returns", "return_type"} {
		if written := function.Field(field); written.Exists() {
			return written.Text()
		}
	}
	return ""
}

// An operand is an atom as the rules of a language see it.
type operand struct {
	node       // without its brackets
	access     access
	relational bool // it is a comparison, so it gives a new truth value
	typ        valueType
}

func (o operand) quoted() string { return text.Quote(o.Text()) }

// aloneInC minds that AND and OR give 0 or 1.
func aloneInC(b *builder, o operand) string {
	if o.relational || b.destination.kind == discarded {
		return ""
	}
	return "assumes " + o.quoted() + " is 0 or 1, or only its truth is used"
}

// aloneInCpp also minds references and `decltype(auto)`, for which a variable is not the same as its value.
func aloneInCpp(b *builder, o operand) string {
	to := b.destination
	copied := to.typ != anyType && to.typ != pointer || to.written == "auto"
	switch {
	case o.relational, o.typ == boolean && copied, o.typ != anyType && to.typ == boolean:
		return ""
	case o.typ == boolean:
		return "assumes no reference is bound to " + o.quoted()
	}
	return "assumes " + o.quoted() + " is a plain `bool`, and no reference is bound to it"
}

// aloneIfBoxed is for Java and C#, where an object that converts to a truth value picks other overloads than one, and
// is compared in other ways.
func aloneIfBoxed(b *builder, o operand) string {
	if o.relational || o.typ == boolean || b.destination.typ == boolean {
		return ""
	}
	return "assumes " + o.quoted() + " has the primitive Boolean type"
}

// aloneInScript minds that a function or a class takes the name of what it is assigned to.
func aloneInScript(b *builder, o operand) string {
	if b.role(o.node) == function || o.Kind() == "class" {
		return "may give " + o.quoted() + " a name"
	}
	return ""
}

// keepTemporaries minds that in Rust AND and OR drop the temporary values of an operand at once. Without them, those
// live to the end of the statement.
func keepTemporaries(b *builder) {
	for _, l := range b.leaves {
		if l.access.effect.Exists() && b.destination.kind != tests && b.destination.kind != discarded {
			l.atom.Compiler.Alone = "assumes " + l.quoted() + " leaves no temporary value, such as a lock"
			l.atom.Compiler.AloneNegated = l.atom.Compiler.Alone
		}
	}
}

// aloneInRust minds that AND and OR give a variable the type bool, and never borrow it.
func aloneInRust(b *builder, o operand) string {
	switch {
	case o.relational:
		return ""
	case b.destination.typ != boolean && b.inferredName(o.node).Exists():
		return "may change the type that is inferred for " + o.quoted()
	case !b.takenByValue(b.site.expr):
		return "assumes " + o.quoted() + " is not borrowed here"
	}
	return ""
}

// takenByValue reports whether Rust moves or copies an expression where it stands, instead of borrowing it.
func (l reader) takenByValue(expr node) bool {
	outer := l.bracketed(expr)
	switch holder := outer.Parent(); l.role(holder) {
	case group, exit, block, statement, function, cast, arm:
		return true
	case assign:
		return holder.Last() == outer
	case declare:
		return holder.Field("pattern").Kind() == "identifier" || holder.Kind() == "const_item"
	}
	return false
}
