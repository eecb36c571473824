package program

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// declare reads the declaration of a name, from the name up to top.
func (x *names) declare(n, top node) {
	d := declaration{from: n.Span().End, plain: true}
	if x.role(top.Parent()) == each {
		top = top.Parent()
	}
	for part, parameter := n, false; part != top; {
		if part = part.Parent(); d.typed && part.Field("type").Exists() {
			return // a parameter of a prototype
		} else if !parameter {
			x.readPart(&d, part)
		}
		parameter = parameter || strings.Contains(part.Kind(), "parameter")
	}
	scope := x.scopeOf(top, unknown)
	if x.role(top) == each && !x.has(hoisted) {
		scope = top
	}
	b := &binding{from: d.from, typ: d.typ, ready: d.valued && !x.has(hoisted) || x.role(top.Parent()) == function}
	if d.indirect {
		b.typ = pointer
	}
	if slices.ContainsFunc(d.words, func(word string) bool { return volatile(word) || x.notes["volatile "+word] }) {
		x.unstable[n.Text()] = true
	}
	if reference := x.has(gotos) && d.says("& && ref out in"); !reference {
		b.fixed = d.says("const constexpr final") && !d.indirect
		if !d.says("static extern thread_local") && x.role(scope) != class {
			if b.function = scope; x.role(scope) != function {
				b.function = x.functionOf(scope)
			}
		}
	}
	x.bind(scope, n, b)
}

// A declaration gathers what the nodes above a name say of it.
type declaration struct {
	from     int
	words    []string // the modifiers and the type
	typ      valueType
	typed    bool // the type has been met
	plain    bool // it is the type of this very name, which cannot be null
	indirect bool
	valued   bool
}

func (d *declaration) says(list string) bool {
	return slices.ContainsFunc(d.words, func(word string) bool { return text.Listed(list, word) })
}

func (x *names) readPart(d *declaration, part node) {
	d.words = append(d.words, x.modifiers(part)...)
	if d.typed {
		return
	}
	if value := part.Field("value"); !d.valued && (value.Exists() || part.Child("=").Exists() || x.role(part) == each) {
		if d.valued = true; x.role(part) == declare {
			d.from = part.Span().End
		}
		d.plain = d.plain && !text.Listed("None null undefined", part.Last().Text())
	}
	d.indirect = d.indirect || text.Listed("pointer_declarator array_declarator function_declarator", part.Kind())
	d.plain = d.plain && x.role(part) != pattern && !part.Child("?").Exists() && !part.Field("dimensions").Exists()
	if typ := part.Field("type"); typ.Exists() {
		if d.typed = true; d.plain {
			d.typ = x.typeNamed(typ.Text())
		}
	}
}

// modifiers returns the words of a part of a declaration that stand before the first thing that it declares.
func (x *names) modifiers(part node) []string {
	for child := range part.Children() {
		if r := x.role(child); child.Slot() != "type" && (r == name || r == field || r == declare || r == pattern) {
			return strings.Fields(x.source[part.Span().Start:child.Span().Start])
		}
	}
	return nil
}

// volatile reports whether a word of a declaration says that the variable changes by itself.
func volatile(word string) bool {
	return word == "volatile" || word == "__volatile__" || word == "__IO" || word == "_Atomic" ||
		strings.HasPrefix(word, "_Atomic(") || strings.HasPrefix(strings.TrimPrefix(word, "std::"), "atomic") || word == "sig_atomic_t"
}
