package component

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A svelteReader reads a component. Elements of HTML do not matter to it, since only blocks branch or declare names.
type svelteReader struct {
	scanner
	open []*block // the innermost last
}

// A block is a `{#…}` or a component whose end is still to come.
type block struct {
	name    string
	opening text.Span
	items   *[]*item // that its content goes to
	chain   *item    // the branch that a `{:else}` goes on with, or nil
}

func readSvelte(source string) *component {
	r := &svelteReader{scanner: scanner{component: &component{source: source}, braces: true}}
	r.open = []*block{{items: &r.items}}
	for !r.done() {
		around, start := r.innermost(), r.at
		switch {
		case r.comment():
		case r.seesTag():
			r.element(r.tag())
		case r.takes("{"):
			r.brace()
			r.skipPattern(r.code())
		default:
			r.skipText()
		}
		read := text.Span{Start: start, End: r.at}
		r.frameNew(around.opening, read)
		if opened := r.innermost(); opened.opening == (text.Span{}) && len(r.open) > 1 {
			opened.opening = r.withClosers(read)
		}
	}
	return r.component
}

func (r *svelteReader) innermost() *block { return r.open[len(r.open)-1] }

func (r *svelteReader) openScope(name string) {
	r.open = append(r.open, &block{name: name, items: &r.add(r.innermost().items, scope, text.Span{}).body})
}

func (r *svelteReader) close(name string) {
	if r.innermost().name == name && len(r.open) > 1 {
		r.open = r.open[:len(r.open)-1]
	}
}

func (r *svelteReader) element(t tag) {
	if t.closing {
		r.close(t.name)
		return
	}
	for _, a := range t.attributes {
		for _, code := range a.holes {
			r.addHole(a, code)
		}
	}
	// A component's name has a capital, a dot or a colon.
	isComponent := t.name != strings.ToLower(t.name) || strings.ContainsAny(t.name, ".:")
	switch {
	case t.empty:
	case t.name == "script":
		r.addScript(t, r.rawText(t))
	case t.name == "style":
		r.rawText(t)
	case t.inOtherLanguage():
		r.skipOtherLanguage(t)
	case isComponent:
		r.openScope(t.name)
	}
}

// addHole adds the code in one pair of braces in a tag.
func (r *svelteReader) addHole(a attribute, code text.Span) {
	written := strings.TrimLeft(text.Of(r.source, code), blanks)
	for _, prefix := range []string{"...", "@attach"} {
		if rest, found := strings.CutPrefix(written, prefix); found {
			code.Start = code.End - len(rest)
		}
	}
	role := value
	switch {
	case strings.HasPrefix(a.name, "class:"):
		role = test
	case a.name == "class":
		role = classes
	}
	r.add(r.innermost().items, role, code)
}

// brace reads what follows an opening brace in the text, up to the end of its expression.
func (r *svelteReader) brace() {
	start := r.at
	r.skipBlanks()
	keyword, own := r.keyword(), r.innermost()
	switch keyword {
	case "#if":
		r.open = append(r.open, &block{name: keyword, items: own.items})
		r.branch()
	case ":else", ":then", ":catch":
		r.alternative()
	case "#each":
		r.add(own.items, value, r.code("as"))
		r.openScope(keyword)
		// The key of an item stands in round brackets, after the names.
		r.skipPattern(r.code("("))
		r.skipBlanks()
		r.add(r.innermost().items, value, r.code())
	case "#await", "#key":
		r.add(own.items, value, r.code("then", "catch"))
		r.openScope(keyword)
	case "#snippet":
		r.openScope(keyword)
	case "/if", "/each", "/await", "/key", "/snippet":
		r.close("#" + keyword[1:])
	case "@html", "@render":
		r.add(own.items, value, r.code())
	case "@const", "const", "let":
		r.at -= len(strings.TrimPrefix(keyword, "@"))
		r.add(own.items, declaration, r.code())
	case "@debug":
	default:
		r.at = start
		r.add(own.items, value, r.code())
	}
}

// keyword reads a word, with the sign that it may have before it.
func (r *svelteReader) keyword() string {
	start := r.at
	if !r.done() && strings.IndexByte("#:/@", r.source[r.at]) >= 0 {
		r.at++
	}
	for !r.done() && text.InIdentifier(r.source[r.at]) {
		r.at++
	}
	return r.source[start:r.at]
}

// branch reads a test, on which the innermost block depends from here on.
func (r *svelteReader) branch() {
	own := r.innermost()
	own.chain = r.add(own.items, branch, r.code())
	own.items = &own.chain.body
}

// alternative starts the next part of the innermost block.
func (r *svelteReader) alternative() {
	own := r.innermost()
	if own.chain == nil {
		r.close(own.name)
		r.openScope(own.name)
		return
	}
	own.items = &own.chain.otherwise
	r.skipBlanks()
	if r.keyword() == "if" {
		r.branch()
	}
}
