package c

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A declarator is the part of a declaration that belongs to one name, such as `*p = NULL`.
type declarator struct {
	name node // or the list of a structured binding; it does not exist in an unnamed parameter
	// nearest is what the name is first of all: a pointer, an array, a function or a reference. It does not exist if
	// the name has just the type of the declaration.
	nearest node
	initial node
	sizes   []node // of arrays
}

var derivations = lower.Kinds{"pointer_declarator", "array_declarator", "function_declarator", "reference_declarator"}

func readDeclarator(n node) declarator {
	read := declarator{nearest: n.None(), initial: n.None()}
	for derivations.Has(n) || lower.Is(n, "init_declarator", "parenthesized_declarator", "attributed_declarator") {
		if derivations.Has(n) {
			read.nearest = n
		}
		if n.Kind() == "init_declarator" {
			read.initial = n.Field("value")
		}
		if size := n.Field("size"); size.Exists() {
			read.sizes = append(read.sizes, size)
		}
		if inner := n.Field("declarator"); inner.Exists() {
			n = inner
		} else {
			n = n.First()
		}
	}
	read.name = n
	return read
}

// says reports whether a declaration has one of the words among its qualifiers.
func says(declaration node, words ...string) bool {
	for part := range declaration.Children() {
		if lower.Is(part, "type_qualifier", "storage_class_specifier") && slices.Contains(words, part.Text()) {
			return true
		}
	}
	return false
}

// declaration emits one, and returns the value of its last variable, which a test may use.
func (d *dialect) declaration(n node) (last *ir.Value) {
	d.typeSpecifier(n.Field("type"))
	if n.Kind() == "type_definition" {
		return nil
	}
	for _, one := range lower.Fields(n, "declarator") {
		last = d.declarator(n, one, false)
	}
	return last
}

// typeOf returns the type that a declaration gives one of its names.
func (d *dialect) typeOf(declaration node, read declarator) ir.Type {
	written := declaration.Field("type").Text()
	switch {
	case lower.Is(read.nearest, "pointer_declarator", "array_declarator"):
		return pointer
	case read.nearest.Kind() == "function_declarator",
		!d.Names.Has(read.name) && read.name.Kind() != "field_identifier":
		return ir.Type{}
	case read.nearest.Exists() && derivations.Has(read.nearest.Parent()):
		return ir.Type{} // a reference to a pointer or an array
	}
	for word := range text.Identifiers(written) {
		if _, redefined := d.macros[word]; redefined {
			return ir.Type{}
		}
	}
	typ := d.types.Of(written)
	if declaration.Child("bitfield_clause").Exists() {
		typ.Width = ir.UnknownWidth
	}
	return typ
}

// declarator emits the declaration of one name. Given says that it gets a value from elsewhere, as a parameter does.
func (d *dialect) declarator(declaration, n node, given bool) *ir.Value {
	read := readDeclarator(n)
	if !read.initial.Exists() && declaration.Kind() == "declaration" {
		// That is where a declaration in a test has it.
		read.initial = declaration.Field("value")
	}
	if next := n.Next(); next.Slot() == "default_value" {
		d.Function(next, func() { d.Value(next) })
	}
	if read.nearest.Kind() == "function_declarator" && !given {
		d.prototype(read)
		return nil
	}
	d.Operands(read.sizes...)
	if read.name.Kind() == "structured_binding_declarator" {
		return d.structuredBinding(n, read)
	}
	if !lower.Is(read.name, "identifier", "field_identifier") {
		return d.Effect(n, read.initial)
	}

	if !given && !read.initial.Exists() && declaration.Field("type").Kind() == "type_identifier" {
		// `archive & x;` and `use(x);` read as declarations too.
		d.Escape(read.name)
	}
	b := d.declare(declaration, read)
	if read.nearest.Kind() == "array_declarator" && !given && !says(declaration, "extern") {
		d.arrays[b.Declared] = true
	}
	b.Unset = d.InFunction() && !given && !read.initial.Exists()
	var initial *ir.Value
	if read.initial.Exists() {
		to := lower.Destination{Kind: lower.Stored}
		if !read.nearest.Exists() {
			to = d.types.Destination(declaration.Field("type").Text())
		}
		initial = d.ValueFor(read.initial, to)
	}
	if d.constructs(declaration, b) {
		b.Escape()
		d.Effect(n)
		d.Cleanup()
	}
	if b.Constant && initial != nil && !d.InFunction() {
		d.Define(b, read.initial)
	}
	// A static variable gets its value only once, and an array is not its initializer.
	if isStatic(declaration) || read.nearest.Kind() == "array_declarator" {
		initial = nil
	}
	write := d.Initialize(b.Variable, initial, n.Span())
	if initial != nil && d.cpp && !read.nearest.Exists() && b.Written == "auto" && !d.Inspects(initial) {
		write.Meaning = ir.Copy
	}
	return write
}

func isStatic(declaration node) bool {
	return says(declaration, "static", "extern", "thread_local", "_Thread_local", "__thread")
}

func (d *dialect) declare(declaration node, read declarator) *lower.Binding {
	typ := d.typeOf(declaration, read)
	isReference := read.nearest.Kind() == "reference_declarator"
	declare := d.Declare
	if isReference || isStatic(declaration) {
		declare = d.DeclareShared
	}
	b := declare(read.name, typ)
	if !read.nearest.Exists() || isReference {
		b.Written = declaration.Field("type").Text()
	}
	b.Constant = says(declaration, "const", "constexpr") && !read.nearest.Exists() && (!d.cpp || typ.Kind != ir.Object)
	return b
}

// constructs reports whether code out of sight runs when a variable is made, and again when its scope ends.
func (d *dialect) constructs(declaration node, b *lower.Binding) bool {
	head := d.Source.Text[declaration.Span().Start:b.Declared.Span().Start]
	// In C an attribute can ask for that. It is mostly behind a macro, as in `_cleanup_free_ char *p`.
	attributed := strings.Contains(head, "cleanup") || strings.Contains(head, "auto") ||
		strings.Contains(head, "__attr") ||
		lower.Is(b.Declared.Next(), "attribute_specifier") || declaration.Child("attribute_specifier").Exists()
	return attributed || d.cpp && b.Type.Kind == ir.Object
}

// prototype emits what reads as the declaration of a function. In C++ `Guard g(count);` does too.
func (d *dialect) prototype(read declarator) {
	if !d.InFunction() {
		return
	}
	for word := range text.Identifiers(read.nearest.Field("parameters").Text()) {
		if b := d.Lookup(word); b != nil {
			b.Escape()
		}
	}
	d.DeclareShared(read.name, ir.Type{})
	d.Effect(read.nearest)
	d.Cleanup()
}

func (d *dialect) structuredBinding(n node, read declarator) *ir.Value {
	if read.initial.Exists() {
		d.Value(read.initial)
	}
	for name := range read.name.Children() {
		d.DeclareShared(name, ir.Type{})
	}
	d.Cleanup()
	return d.Effect(n)
}

func (d *dialect) parameters(list node) {
	for parameter := range list.Children() {
		switch declarator := parameter.Field("declarator"); {
		case d.Names.Has(parameter):
			d.Declare(parameter, ir.Type{})
		case declarator.Kind() == "variadic_declarator":
			d.DeclareShared(declarator.First(), ir.Type{})
		case declarator.Exists():
			d.declarator(parameter, declarator, true)
		}
	}
}

// function emits a definition or a lambda.
func (d *dialect) function(n node) *ir.Value {
	signature := n.Field("declarator")
	read := readDeclarator(signature)
	if read.nearest.Kind() == "function_declarator" {
		signature = read.nearest
	}
	return d.Function(n, func() {
		outerLabels := d.labels
		d.labels = labelsIn(n)
		defer func() { d.labels = outerLabels }()
		if read.name.Kind() == "qualified_identifier" {
			// A method that is defined outside its class sees the members before the file's own names.
			d.HideOuter()
		}
		d.Result = d.types.Destination(resultType(n, signature))
		for capture := range n.Field("captures").Children() {
			if name := capture.Field("left"); name.Exists() {
				d.DeclareShared(name, ir.Type{})
			}
		}
		d.parameters(signature.Field("parameters"))
		if !signature.Field("parameters").Exists() {
			d.parameters(signature.Field("declarator").Field("parameters"))
		}
		for part := range n.Children() {
			if part.Kind() == "declaration" {
				// It gives the type of a parameter, in the style of before 1989.
				d.Statement(part)
			}
		}
		d.initializers(n)
		d.Statement(n.Child("try_statement"))
		d.Statement(n.Child("compound_statement"))
	})
}

// resultType returns the written type of a function's result, or "" if there is more to it.
func resultType(function, signature node) string {
	if trailing := signature.Child("trailing_return_type"); trailing.Exists() {
		return trailing.Last().Text()
	}
	if signature != function.Field("declarator") {
		return ""
	}
	return function.Field("type").Text()
}

// initializers emits those of the members in a constructor.
func (d *dialect) initializers(n node) {
	for initializer := range n.Child("field_initializer_list").Children() {
		d.Effect(initializer, initializer.Last())
	}
}

// typeSpecifier emits the body of a struct, a class or an enumeration, if it has one.
func (d *dialect) typeSpecifier(n node) {
	switch body := n.Field("body"); body.Kind() {
	case "field_declaration_list":
		d.Class(func() { d.Statements(lower.Children(body)...) })
	case "enumerator_list":
		d.enumeration(n)
	}
}

// namespace emits a namespace or a template. Either may give a name of the file another meaning: the namespace in a
// part that stands elsewhere, and the template by its parameters.
func (d *dialect) namespace(n node) {
	d.Scoped(func() {
		d.HideOuter()
		d.Statement(n.Last())
	})
}

func (d *dialect) using(n node) {
	name := n.Last()
	for name.Kind() == "qualified_identifier" {
		name = name.Last()
	}
	if d.Names.Has(name) && d.InFunction() {
		d.DeclareShared(name, ir.Type{})
	}
}

// findVolatile notes the names of a declaration that change by themselves, or that lead to something which does.
func (d *dialect) findVolatile(declaration node) {
	declarators := lower.Fields(declaration, "declarator")
	if len(declarators) == 0 {
		return
	}
	head := text.Span{Start: declaration.Span().Start, End: declarators[0].Span().Start}
	if body := declaration.Field("type").Field("body"); body.Exists() {
		head.End = body.Span().Start
	}
	shared := d.mentionsVolatile(text.Of(d.Source.Text, head)) || says(declaration, "volatile")
	for _, one := range declarators {
		name := readDeclarator(one).name
		if name.Exists() && (shared || d.mentionsVolatile(d.Source.Text[one.Span().Start:name.Span().Start])) {
			d.volatile[name.Text()] = true
		}
	}
}

var volatileWords = []string{"volatile", "__volatile__", "__IO", "_Atomic", "sig_atomic_t"}

func (d *dialect) mentionsVolatile(written string) bool {
	for word := range text.Identifiers(written) {
		if slices.Contains(volatileWords, word) || strings.HasPrefix(word, "atomic") || d.volatile[word] {
			return true
		}
	}
	return false
}
