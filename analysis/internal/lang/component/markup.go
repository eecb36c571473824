package component

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A scanner reads the markup that both formats have. No HTML parser serves: those lose the places of attributes, move
// elements about, and end a tag at the `>` of `onclick={() => go()}`.
type scanner struct {
	*component
	at int
	// braces is set if code in braces may stand anywhere in a tag.
	braces bool
}

// A tag opens or closes an element.
type tag struct {
	name       string
	attributes []attribute
	closing    bool
	empty      bool // no content follows
}

type attribute struct {
	name, written string
	value         text.Span   // without its quotes
	holes         []text.Span // the code in its braces
}

// find returns the attribute with a name, or nil.
func (t tag) find(name string) *attribute {
	if i := slices.IndexFunc(t.attributes, func(a attribute) bool { return a.name == name }); i >= 0 {
		return &t.attributes[i]
	}
	return nil
}

// attribute returns the value of one, or "".
func (t tag) attribute(name string) string {
	if a := t.find(name); a != nil {
		return a.written
	}
	return ""
}

const blanks = " \t\r\n\f"

func (s *scanner) done() bool { return s.at >= len(s.source) }

func (s *scanner) sees(prefix string) bool { return strings.HasPrefix(s.source[s.at:], prefix) }

// takes moves past a prefix, if that comes next.
func (s *scanner) takes(prefix string) bool {
	found := s.sees(prefix)
	if found {
		s.at += len(prefix)
	}
	return found
}

// upTo moves to the next of some bytes, or to the end, and returns what it has passed.
func (s *scanner) upTo(stops string) text.Span {
	return s.advance(strings.IndexAny(s.source[s.at:], stops))
}

// before moves to the next place that has a mark, or to the end, and returns what it has passed.
func (s *scanner) before(mark string) text.Span {
	return s.advance(strings.Index(s.source[s.at:], mark))
}

func (s *scanner) advance(length int) text.Span {
	passed := text.Span{Start: s.at, End: s.at + length}
	if length < 0 {
		passed.End = len(s.source)
	}
	s.at = passed.End
	return passed
}

func (s *scanner) skipBlanks() { s.at = len(s.source) - len(strings.TrimLeft(s.source[s.at:], blanks)) }

// skipText moves to the next place at which a tag or an expression may start.
func (s *scanner) skipText() {
	s.at++
	s.upTo("<{")
}

// comment reads one, if it comes next.
func (s *scanner) comment() bool {
	start := s.at
	if !s.takes("<!--") {
		return false
	}
	s.before("-->")
	s.takes("-->")
	s.comments = append(s.comments, text.Span{Start: start, End: s.at})
	return true
}

func (s *scanner) seesTag() bool {
	name := strings.TrimPrefix(s.source[min(s.at+1, len(s.source)):], "/")
	return s.sees("<") && name != "" && 'a' <= name[0]|' ' && name[0]|' ' <= 'z'
}

var voidElements = []string{
	"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track", "wbr",
}

func (s *scanner) tag() (t tag) {
	s.takes("<")
	t.closing = s.takes("/")
	t.name = text.Of(s.source, s.upTo(blanks+"/>"))
	t.empty = slices.Contains(voidElements, t.name)
	for s.skipBlanks(); !s.done() && !s.takes(">"); s.skipBlanks() {
		switch {
		case s.braces && s.skipComment():
		case s.takes("/"):
			t.empty = t.empty || s.sees(">")
		case s.braces && s.sees("{"):
			t.attributes = append(t.attributes, attribute{holes: []text.Span{s.hole()}})
		default:
			t.attributes = append(t.attributes, s.attribute())
		}
	}
	return t
}

func (s *scanner) attribute() (a attribute) {
	start := s.at
	s.at++
	s.upTo(blanks + "=/>")
	a.name = s.source[start:s.at]
	s.skipBlanks()
	if !s.takes("=") {
		return a
	}
	s.skipBlanks()
	stops, quoted := blanks+">", s.sees(`"`) || s.sees("'")
	if quoted {
		stops = text.Of(s.source, s.advance(1))
	}
	a.value.Start = s.at
	for s.upTo(stops + "{"); s.sees("{"); s.upTo(stops + "{") {
		if !s.braces {
			s.at++
			continue
		}
		a.holes = append(a.holes, s.hole())
		if !quoted && s.sees("/>") {
			break
		}
	}
	a.value.End = s.at
	a.written = text.Of(s.source, a.value)
	if quoted {
		s.takes(stops)
	}
	return a
}

// inOtherLanguage reports whether a tag opens a template that is not written in HTML.
func (t tag) inOtherLanguage() bool {
	return t.name == "template" && t.attribute("lang") != "" && t.attribute("lang") != "html"
}

// skipOtherLanguage notes the content of such a template as unread.
func (s *scanner) skipOtherLanguage(t tag) {
	s.skip(s.rawText(t), "boolsp does not read templates in "+text.Quote(t.attribute("lang")))
}

// rawText reads the content of an element that has no elements in it, and its closing tag.
func (s *scanner) rawText(t tag) text.Span {
	if t.empty {
		return text.At(s.at)
	}
	content := s.before("</" + t.name)
	s.upTo(">")
	return content
}
