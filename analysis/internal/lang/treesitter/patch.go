package treesitter

import (
	"iter"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Patcher makes source patches: changes to the text that the grammar is given. A patch keeps the length of the text,
// so the tree of the patched text has the offsets of the real one.
type Patcher struct {
	// Source is the real text.
	Source string

	patched  []byte // nil until the first patch
	gaps     []Gap
	wrappers []wrapper
	labels   map[int]string // the real kind of the token at an offset
	attempts []attempt
	markup   []text.Span
	comments []text.Span // in the markup
	isolated bool        // the statements that fail alone have been blanked

	// These hold for the latest tree alone.
	doubts    []Gap
	misread   []text.Span
	written   []text.Span
	sawErrors bool
}

func newPatcher(source string) *Patcher {
	p := &Patcher{Source: source}
	// No grammar takes a carriage return alone for a line break.
	for at := range p.Find("\r") {
		if !strings.HasPrefix(source[at:], "\r\n") {
			p.Write(at, "\n")
		}
	}
	return p
}

// Text returns the text with the patches so far.
func (p *Patcher) Text() string {
	if p.patched == nil {
		return p.Source
	}
	return string(p.patched)
}

// Write overwrites the text at an offset.
func (p *Patcher) Write(at int, replacement string) {
	if p.patched == nil {
		p.patched = []byte(p.Source)
	}
	place := p.patched[at : at+len(replacement)]
	if string(place) != replacement {
		copy(place, replacement)
		p.written = append(p.written, text.Span{Start: at, End: at + len(replacement)})
	}
}

// IsPatched reports whether a patch has changed a span.
func (p *Patcher) IsPatched(span text.Span) bool {
	return p.patched != nil && string(p.patched[span.Start:span.End]) != text.Of(p.Source, span)
}

// Blank overwrites a span with spaces.
func (p *Patcher) Blank(span text.Span) { p.Replace(span, "") }

// Replace overwrites a span with a text and spaces after that. If the text is too long, it does nothing and reports
// false.
func (p *Patcher) Replace(span text.Span, replacement string) bool {
	room := span.End - span.Start - len(replacement)
	if room >= 0 {
		p.Write(span.Start, replacement+strings.Repeat(" ", room))
	}
	return room >= 0
}

// Markup blanks text that stands around the code, and that the grammar does not know. Call it in the order of the text.
func (p *Patcher) Markup(span text.Span) {
	p.Blank(span)
	p.markup = append(p.markup, span)
}

// Comment records one that stands in the markup.
func (p *Patcher) Comment(span text.Span) { p.comments = append(p.comments, span) }

// Gap records that the tree will not tell the whole truth about a span. The reason, which may be empty, is reported if
// there is a sign of a condition in the span.
func (p *Patcher) Gap(span text.Span, reason string) { p.gaps = append(p.gaps, Gap{span, reason}) }

// Doubt is like Gap, but for a part of the latest tree. It is forgotten if the text is parsed again.
func (p *Patcher) Doubt(span text.Span, reason string) {
	p.doubts = append(p.doubts, Gap{span, reason})
}

// Misread records that the grammar has read a node of the latest tree otherwise than a compiler does, and that no patch
// is known. That counts as a parse error there.
func (p *Patcher) Misread(n Node) { p.misread = append(p.misread, n.Span()) }

// SawErrors reports whether the latest tree has parse errors.
func (p *Patcher) SawErrors() bool { return p.sawErrors }

// Substitute has the grammar read another operator of the same length, which it cannot mistake. The token's node gets
// its real kind back.
func (p *Patcher) Substitute(token Node, operator string) {
	if p.labels == nil {
		p.labels = map[int]string{}
	}
	p.labels[token.Span().Start] = token.Text()
	p.Write(token.Span().Start, operator)
}

// Unwrap blanks what an outer span has around an inner one, which must then be read as one node. In the final tree a
// node of the given kind stands around that again. So `(a) && b` can be read as `a && b`, and keep its brackets.
func (p *Patcher) Unwrap(outer, inner text.Span, kind string) {
	p.Blank(text.Span{Start: outer.Start, End: inner.Start})
	p.Blank(text.Span{Start: inner.End, End: outer.End})
	p.wrappers = append(p.wrappers, wrapper{outer, inner, kind})
}

var falseCastEnd = text.Pattern(`^(\s*\))\s*(?:&&|(?:and|or)\b)`)

// UnwrapFalseCast mends `(a) && b` if it was read as a cast of `& &b`, and `(a) or (b)` if as one of a call of `or`.
// Inner is what was taken for the type, and kind is that of an expression in brackets.
func (p *Patcher) UnwrapFalseCast(cast, inner Node, kind string) {
	end := inner.Span().End
	// `(void *) &&label` is a cast indeed.
	if !inner.Exists() || strings.HasSuffix(inner.Text(), "*") {
		return
	}
	if match := falseCastEnd().FindStringSubmatch(p.Source[end:cast.Span().End]); match != nil {
		p.Unwrap(text.Span{Start: cast.Span().Start, End: end + len(match[1])}, inner.Span(), kind)
	}
}

// Find yields every offset at which the real text has a string.
func (p *Patcher) Find(wanted string) iter.Seq[int] {
	return func(yield func(int) bool) {
		for from := 0; ; {
			i := strings.Index(p.Source[from:], wanted)
			if i < 0 || !yield(from+i) {
				return
			}
			from += i + 1
		}
	}
}

// BlankBeforeMember blanks a mark of one byte between an operand and its member, as in `a?.b`.
func (p *Patcher) BlankBeforeMember(mark string) {
	for at := range p.Find(mark + ".") {
		if at+2 < len(p.Source) && strings.IndexByte("0123456789.", p.Source[at+2]) < 0 {
			p.Write(at, " ")
		}
	}
}

// Insert writes a token into the white space at an offset. It reports false if there is none.
func (p *Patcher) Insert(at int, token string) bool {
	if at >= len(p.Source) || !isSpace(p.Source[at]) {
		return false
	}
	p.Write(at, token)
	return true
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\r' || c == '\n' }
