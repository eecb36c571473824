package treesitter

import (
	"iter"
	"regexp"
	"slices"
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
	isolated bool // the statements that fail alone have been blanked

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

var falseCastEnd = regexp.MustCompile(`^(\s*\))\s*(?:&&|(?:and|or)\b)`)

// UnwrapFalseCast mends `(a) && b` if it was read as a cast of `& &b`, and `(a) or (b)` if as one of a call of `or`.
// Inner is what was taken for the type, and kind is that of an expression in brackets.
func (p *Patcher) UnwrapFalseCast(cast, inner Node, kind string) {
	end := inner.Span().End
	// `(void *) &&label` is a cast indeed.
	if !inner.Exists() || strings.HasSuffix(inner.Text(), "*") {
		return
	}
	if match := falseCastEnd.FindStringSubmatch(p.Source[end:cast.Span().End]); match != nil {
		p.Unwrap(text.Span{Start: cast.Span().Start, End: end + len(match[1])}, inner.Span(), kind)
	}
}

// An attempt is a span whose patches are taken back if they lead to a parse error.
type attempt struct {
	span     text.Span
	fallback func()
}

// Attempt marks the patches in a span as a guess. If the parser meets an error there, they are undone with their gaps.
// If there is a fallback, the statements at fault are blanked first, and if that fails too the fallback is called.
// The spans of attempts may nest but not cross.
func (p *Patcher) Attempt(span text.Span, fallback func()) {
	p.attempts = append(p.attempts, attempt{span, fallback})
}

// undoFailures takes back the chosen ones of the attempts that the errors of a tree are blamed on.
func (p *Patcher) undoFailures(tree *Tree, chosen func(attempt) bool) {
	if len(p.attempts) == 0 || len(tree.Errors) == 0 {
		return
	}
	slices.SortStableFunc(p.attempts, func(a, b attempt) int { return outerFirst(a.span, b.span) })
	failed := slices.DeleteFunc(blame(p.attempts, tree.Errors), func(a attempt) bool { return !chosen(a) })
	spans := make([]text.Span, len(failed))
	for i, a := range failed {
		spans[i] = a.span
		p.Write(a.span.Start, text.Of(p.Source, a.span))
	}
	p.attempts = slices.DeleteFunc(p.attempts, func(a attempt) bool { return withinAny(a.span, spans) })
	p.gaps = slices.DeleteFunc(p.gaps, func(g Gap) bool { return withinAny(g.Span, spans) })
	p.wrappers = slices.DeleteFunc(p.wrappers, func(w wrapper) bool { return withinAny(w.outer, spans) })
	for _, a := range failed {
		if a.fallback != nil {
			a.fallback()
		}
	}
}

// blame returns the attempts that touch an error, but not those that hold it within another attempt or lie in one that
// is blamed. All three lists are sorted.
func blame(attempts []attempt, errors []text.Span) (failed []attempt) {
	for len(attempts) > 0 {
		outer := attempts[0]
		end := 1
		for end < len(attempts) && attempts[end].span.Start < outer.span.End {
			end++
		}
		inner, touching := attempts[1:end], touchingSpans(errors, outer.span)
		attempts = attempts[end:]
		if len(touching) == 0 {
			continue
		}
		// An error that no inner attempt explains shows again in the next tree.
		if blamed := blame(inner, text.Inside(touching, outer.span)); len(blamed) > 0 {
			failed = append(failed, blamed...)
		} else {
			failed = append(failed, outer)
		}
	}
	return failed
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
		if at+2 < len(p.Source) && !strings.Contains("0123456789.", p.Source[at+2:at+3]) {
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
