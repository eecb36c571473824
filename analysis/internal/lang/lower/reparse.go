package lower

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Landing is a rewritten condition in the place of the old one.
//
// The grammars accept more than the compilers do, so it is not enough that a rewrite parses to the intended tree:
// `k => { v: k }` may have an object for a body in a grammar, and a block in its language. A dialect names what is
// harmless at each such place. Whatever it refuses is tried again in brackets.
type Landing struct {
	Old    Node   // in the tree of the file
	Now    Node   // in the tree of the edited text
	Edited string // that text
	To     Destination
	// Separated is set if a semicolon has been written before it, and SameEnd if its last token is the old one.
	Separated, SameEnd bool
	Following          string // the text after it, without the blanks and comments that come first
}

// ParsesAs implements [logic.Reparser]. It parses the edited condition with what holds it, but without the other
// statements of the file.
func (s *site) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	e, old := s.emitter, s.span
	source := e.Source.Text
	touched := old // from the start of its line, if comments are moved above that
	if len(edits) > 0 && edits[0].Start < old.Start {
		touched.Start = edits[0].Start
		if strings.HasSuffix(strings.TrimRight(source[:touched.Start], "\r\n"), `\`) {
			return false
		}
	}
	edited, place := e.abridged(s.expr, touched, edits)
	tree, err := e.Syntax.Parse(context.Background(), edited)
	if err != nil {
		return false
	}
	comments := text.Inside(tree.Comments, place)
	if len(comments) != len(text.Inside(e.Tree.Comments, touched)) {
		return false
	}

	if touched.Start < old.Start {
		place.Start += len(edits[0].Text) + old.Start - edits[0].End
	}
	framed := s.spelling != nil && (s.spelling.Statements || s.spelling.Prefix != "")
	if framed {
		place = text.Span{Start: place.Start + len(s.spelling.Prefix), End: place.End - len(s.spelling.Suffix)}
	}
	place.Start = nextToken(edited, comments, place.Start)
	at := Landing{
		Old:       s.expr,
		Edited:    edited,
		To:        s.to,
		Separated: strings.HasPrefix(edited[place.Start:], ";"),
		SameEnd:   len(edits) == 0 || edits[len(edits)-1].End < old.End,
		Following: source[nextToken(source, e.Tree.Comments, old.End):],
	}
	if at.Separated {
		place.Start++
	}
	at.Now = e.expressionAt(tree, text.Trim(edited, place))
	if !at.Now.Exists() || !framed && !e.sameHolder(at) || spansOf(tree.Gaps).Touch(at.Now.Span()) {
		return false
	}
	root := (&termReader{Language: e.Language}).term(at.Now, 0)
	return e.misread(at.Now, root) == "" && e.dialect.Lands(at) && logic.Same(readBack(root, edited, want), want)
}

// nextToken returns the first offset from the given one on that is neither blank nor in one of the sorted comments.
func nextToken(source string, comments []text.Span, at int) int {
	for {
		at = len(source) - len(strings.TrimLeft(source[at:], " \t\r\n"))
		i, found := slices.BinarySearchFunc(comments, at, func(s text.Span, at int) int { return s.Start - at })
		if !found {
			return at
		}
		at = comments[i].End
	}
}

// expressionAt returns the expression whose text is just a span, if there is one. A holder of one value, such as an
// argument, has the same span as that value, so it is the innermost.
func (l *Language) expressionAt(tree *treesitter.Tree, place text.Span) Node {
	expr := tree.Root().None()
	tree.Root().Walk(func(n Node) bool {
		if n.Named() && n.Span() == place && !n.IsStatement() {
			expr = n
		}
		return text.Within(place, n.Span()) && (expr != n || !l.Primaries.Has(n))
	})
	return expr
}

// sameHolder reports whether the edited condition is a part of the same kind of construct as before.
func (l *Language) sameHolder(at Landing) bool {
	return l.Bracketed(at.Now).Parent().Kind() == l.Bracketed(at.Old).Parent().Kind()
}

// readBack returns the tree of an edited condition. Brackets that the edit has put around an atom are no part of it.
func readBack(root *ir.Term, edited string, want *logic.Node) *logic.Node {
	wanted := map[string]bool{}
	for _, a := range want.Atoms() {
		wanted[a.Text] = true
	}
	return root.Tree(func(term *ir.Term) *logic.Atom {
		if written := text.Of(edited, term.Span); wanted[written] {
			return &logic.Atom{Text: written}
		}
		return &logic.Atom{Text: term.Syntax.(*atom).node.Text()}
	})
}

// InHeader reports whether an expression lies in a part of a statement that isHeader accepts, with no brackets between.
func (l *Language) InHeader(expr Node, isHeader func(Node) bool) bool {
	for n := expr; n.Exists() && !l.Encloses(n); n = n.Parent() {
		if isHeader(n) {
			return true
		}
	}
	return false
}

// FormsTypeArguments reports whether a rewrite within an item of a sequence would read as a generic call together with
// another item, as in `f(a < b, c > (d))`.
func (l *Language) FormsTypeArguments(at Landing, item Node) bool {
	if !l.Sequences.Has(item.Parent()) {
		return false
	}
	opens := func(n Node) bool { return l.Binaries.Has(n) && Is(n.Operator(), "<") }
	closes := func(n Node) bool {
		return l.Binaries.Has(n) && Is(n.Operator(), ">") && !text.InIdentifier(n.Last().Text()[0])
	}
	for other := range item.Parent().Children() {
		first, second := other, at.Now
		if other.Span().Start > item.Span().Start {
			first, second = at.Now, other
		}
		if other != item && l.Exposes(first, opens) && l.Exposes(second, closes) {
			return true
		}
	}
	return false
}

// AvoidTypeArguments keeps a `<` from being written after a cast such as `as usize`, where it opens type arguments.
func (l *Language) AvoidTypeArguments(c *Condition) {
	for _, a := range c.Atoms {
		if a.Opposite == "" || !Is(a.Node.Operator(), ">=") {
			continue
		}
		left := a.Node.First()
		for n := left; n.Exists() && n.Span().End == left.Span().End; n = n.Last() {
			if l.Casts.Has(n) && Is(n.Operator(), "as", "satisfies") {
				a.Opposite = ""
			}
		}
	}
}
