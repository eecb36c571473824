package component

import (
	"html"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A vueReader reads the template of a component.
type vueReader struct {
	scanner
	open   []*element     // the innermost last
	counts map[string]int // of those, by name
}

// An element is one whose closing tag is still to come.
type element struct {
	name     string
	items    *[]*item // that its content goes to
	chain    *item    // the branch of its last child, which a `v-else` may go on with
	verbatim bool     // its content is not compiled
}

// readVue reads a file of blocks: a template, scripts, and others that have no code.
func readVue(source string) *component {
	r := &vueReader{scanner: scanner{component: &component{source: source}}, counts: map[string]int{}}
	for !r.done() {
		switch {
		case r.comment():
		case !r.seesTag():
			r.skipText()
		default:
			start := r.at
			r.block(r.tag(), start)
			r.frameNew(text.Span{}, text.Span{Start: start, End: r.at})
		}
	}
	return r.component
}

// block reads the one that a tag opens at an offset.
func (r *vueReader) block(t tag, start int) {
	switch {
	case t.closing || t.empty:
	case t.name == "script":
		r.addScript(t, r.rawText(t))
	case t.name != "template":
		r.rawText(t)
	case t.inOtherLanguage():
		r.skipOtherLanguage(t)
	default:
		r.push(&element{name: t.name, items: &r.items})
		r.template(text.Span{Start: start, End: r.at})
	}
}

func (r *vueReader) push(e *element) {
	r.open = append(r.open, e)
	r.counts[e.name]++
}

// close ends the innermost element with a name, if there is one, and all within that.
func (r *vueReader) close(name string) {
	for before := r.counts[name]; before > 0 && r.counts[name] == before; {
		r.counts[r.open[len(r.open)-1].name]--
		r.open = r.open[:len(r.open)-1]
	}
}

func (r *vueReader) template(opening text.Span) {
	for len(r.open) > 0 && !r.done() {
		parent, start := r.open[len(r.open)-1], r.at
		switch {
		case !parent.verbatim && r.takes("{{"):
			r.expression(parent.items, value, r.before("}}"))
		case parent.name == "textarea" && !r.sees("</textarea"):
			r.skipText()
		case r.comment():
		case r.seesTag():
			r.element(parent, r.tag())
		default:
			r.skipText()
		}
		r.frameNew(opening, text.Span{Start: start, End: r.at})
	}
}

func (r *vueReader) element(parent *element, t tag) {
	switch {
	case t.closing:
		r.close(t.name)
		return
	case t.name == "script" || t.name == "style":
		r.rawText(t)
		return
	}
	e := &element{name: t.name, items: parent.items, verbatim: parent.verbatim || t.find("v-pre") != nil}
	if !e.verbatim {
		e.items = r.directives(r.branch(parent, t), t)
	}
	if !t.empty {
		r.push(e)
	}
}

// branch adds the test of an element, and returns the list for what depends on it.
func (r *vueReader) branch(parent *element, t tag) *[]*item {
	list, test := parent.items, t.find("v-if")
	if test == nil {
		test = t.find("v-else-if")
		if parent.chain != nil && (test != nil || t.find("v-else") != nil) {
			list = &parent.chain.otherwise
		}
	}
	parent.chain = nil
	if test == nil {
		return list
	}
	parent.chain = r.expression(list, branch, test.value)
	// Vue 2 runs a loop before the test of the same element, and Vue 3 after it.
	parent.chain.rebinds = slices.ContainsFunc(t.attributes, declaresNames)
	return &parent.chain.body
}

func declaresNames(a attribute) bool {
	return a.name == "v-for" || a.name == "slot-scope" || a.name == "scope" || strings.HasPrefix(a.name, "v-slot") ||
		a.name[0] == '#'
}

var loopKeyword = text.Pattern(`\s(?:in|of)\s`)

// directives adds the other code in a tag to a list, and returns the list for the content of the element.
func (r *vueReader) directives(list *[]*item, t tag) *[]*item {
	for _, a := range t.attributes {
		if !declaresNames(a) {
			continue
		}
		if at := loopKeyword().FindStringIndex(a.written); at != nil && a.name == "v-for" {
			r.expression(list, value, text.Span{Start: a.value.Start + at[1], End: a.value.End})
			a.value.End = a.value.Start + at[0]
		}
		r.skipPattern(a.value)
		list = &r.add(list, scope, text.Span{}).body
	}
	for _, a := range t.attributes {
		if role, isCode := roleOf(a); isCode {
			r.expression(list, role, a.value)
		}
	}
	if !slices.Contains(plainElements, t.name) {
		list = &r.add(list, scope, text.Span{}).body
	}
	return list
}

// plainElements are some that are no components, so that their content is rendered with them.
var plainElements = []string{
	"a", "article", "aside", "b", "button", "code", "dd", "details", "div", "dl", "dt", "em", "fieldset", "figure",
	"footer", "form", "g", "h1", "h2", "h3", "h4", "h5", "h6", "header", "i", "label", "li", "main", "nav", "ol",
	"option", "p", "pre", "section", "select", "small", "span", "strong", "summary", "svg", "table", "tbody", "td",
	"template", "tfoot", "th", "thead", "tr", "ul",
}

// roleOf returns that of an attribute, unless it is text, a branch or a declaration of names.
func roleOf(a attribute) (r role, isCode bool) {
	switch name := a.name; {
	case name == "v-if" || name == "v-else-if" || declaresNames(a):
		return r, false
	case name == "v-show":
		return test, true
	case name == ":class" || name == "v-bind:class":
		return classes, true
	case name[0] == '@' || strings.HasPrefix(name, "v-on:"):
		return handler, true
	default:
		return value, name[0] == ':' || name[0] == '.' || strings.HasPrefix(name, "v-")
	}
}

var (
	characterReference = text.Pattern(`&(?:#\w+|[a-zA-Z]+);`)
	withoutLogic       = strings.NewReplacer("||", "  ", "&&", "  ")
)

// expression adds code to a list, unless Vue may read it otherwise than JavaScript does.
func (r *vueReader) expression(list *[]*item, role role, code text.Span) *item {
	written := withoutLogic.Replace(text.Of(r.source, code))
	switch {
	case slices.ContainsFunc(characterReference().FindAllString(written, -1), standsForASCII):
		r.skip(code, "this expression has a character reference, such as `&amp;`")
	case (role == value || role == classes) && lower.Bare(written, "|"):
		r.skip(code, "the `|` here is a filter in Vue 2, and an operator in Vue 3")
	default:
		return r.add(list, role, code)
	}
	return r.add(list, role, text.Span{})
}

// standsForASCII reports whether a character reference may be a part of the syntax, unlike `&nbsp;`.
func standsForASCII(reference string) bool {
	decoded := html.UnescapeString(reference)
	return decoded != reference && decoded[0] < utf8.RuneSelf
}
