package treesitter

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Gap is a place where a tree is not the whole truth: a parse error, or code that a source patch hides.
// Anything may happen there, to any name that stands in it. An empty gap marks a place where paths may join unseen.
type Gap struct {
	Span text.Span
	// Unread says why the code was not read, if a condition may hide in it. Otherwise it is empty.
	Unread string
}

const (
	reasonSyntax  = "the parser does not understand this code"
	reasonMisread = "the parser reads this code otherwise than a compiler does"
	reasonDepth   = "this code is nested too deeply"
)

// findGaps returns the gaps of a tree, given those that the patches have left and the places that are misread.
func findGaps(t *Tree, patched []Gap, misread []text.Span) []Gap {
	gaps := patched
	if len(misread) > 0 {
		starts := make([]int, len(misread))
		for i, span := range misread {
			starts[i] = span.Start
		}
		slices.Sort(starts)
		gaps = appendMisread(gaps, t.Root(), starts)
	}
	if len(t.Errors) > 0 {
		for _, stretch := range damagedStretches(nil, t.Root()) {
			gaps = append(gaps, Gap{stretch, reasonSyntax})
		}
	}
	if len(gaps) == 0 {
		return nil
	}
	for i, gap := range gaps {
		gaps[i].Span = t.withoutComments(gap.Span)
		if gap.Unread != "" && !t.mayHoldCondition(gaps[i].Span) {
			gaps[i].Unread = ""
		}
	}
	if t.Deep != nil {
		gaps = slices.Insert(gaps, 0, Gap{*t.Deep, reasonDepth})
	}
	gaps = mergeGaps(gaps)
	spans := make([]text.Span, len(gaps))
	for i, gap := range gaps {
		spans[i] = gap.Span
	}
	return mergeGaps(appendJoins(gaps, t.Root(), spans))
}

// damagedStretches appends the places in a statement that its parse errors spoil.
//
// The parser recovers by guessing, so the expressions beside an error are not to be trusted, while whole statements
// inside it are. The starts and ends of statements cut the text into stretches, and an error spoils those it lies in.
func damagedStretches(spans []text.Span, statement Node) []text.Span {
	start := statement.Span().Start // of the stretch
	errorEnd := 0                   // of the errors seen
	damaged := false
	cut := func(end int) {
		stretch := statement.tree.withoutComments(text.Span{Start: start, End: end})
		// An error that only holds statements side by side spoils nothing between them.
		if damaged && (stretch.Start < stretch.End || errorEnd <= end) {
			spans = append(spans, stretch)
		}
	}
	statement.Walk(func(n Node) bool {
		switch {
		case n.IsError():
			damaged = true
			errorEnd = max(errorEnd, n.Span().End)
		case n != statement && n.IsStatement():
			cut(n.Span().Start)
			spans = damagedStretches(spans, n)
			start = n.Span().End
			damaged = errorEnd > start
			return false
		}
		return true
	})
	cut(statement.Span().End)
	return spans
}

// appendMisread adds a gap for each stretch of a statement that holds one of the sorted offsets.
func appendMisread(gaps []Gap, statement Node, offsets []int) []Gap {
	holds := func(span text.Span) bool {
		i, _ := slices.BinarySearch(offsets, span.Start)
		return i < len(offsets) && offsets[i] < span.End
	}
	start := statement.Span().Start // of the stretch
	cut := func(end int) {
		if stretch := (text.Span{Start: start, End: end}); holds(stretch) {
			gaps = append(gaps, Gap{stretch, reasonMisread})
		}
	}
	for inner := range statement.innerStatements() {
		cut(inner.Span().Start)
		if holds(inner.Span()) {
			gaps = appendMisread(gaps, inner, offsets)
		}
		start = inner.Span().End
	}
	cut(statement.Span().End)
	return gaps
}

// appendJoins adds an empty gap after each statement that a gap may be the head of. The tree may show that the
// statement always runs, though a path goes around it.
func appendJoins(gaps []Gap, statement Node, spans []text.Span) []Gap {
	tree := statement.tree
	start := statement.Span().Start // of the stretch before the next statement
	for inner := range statement.innerStatements() {
		span := inner.Span()
		stretch := tree.withoutComments(text.Span{Start: start, End: span.Start})
		start = span.End
		if overlapsAny(span, spans) {
			gaps = appendJoins(gaps, inner, spans)
		}
		if stretch.Start < stretch.End && overlapsAny(stretch, spans) &&
			strings.IndexByte(";{}", tree.Source[stretch.End-1]) < 0 {
			gaps = append(gaps, Gap{Span: text.At(span.End)})
		}
	}
	return gaps
}

// withoutComments takes the white space and the comments off both ends of a span.
func (t *Tree) withoutComments(span text.Span) text.Span {
	span = text.Trim(t.Source, span)
	comments := text.Inside(t.Comments, span)
	for len(comments) > 0 && comments[0].Start == span.Start {
		span = text.Trim(t.Source, text.Span{Start: comments[0].End, End: span.End})
		comments = comments[1:]
	}
	for _, comment := range slices.Backward(comments) {
		if comment.End == span.End {
			span = text.Trim(t.Source, text.Span{Start: span.Start, End: comment.Start})
		}
	}
	return span
}

// markOrString matches a sign of a condition, or else a plain string, so as to pass over the words in it.
var markOrString = text.Pattern(`&&|&amp;&amp;|\|\||\s\?\s|\b(?:if|elif|while|and|or)\b|"(?:\\.|[^"\\\n&|{])*"`)

// mayHoldCondition reports whether a span has a sign of a condition outside its comments.
func (t *Tree) mayHoldCondition(span text.Span) bool {
	from := span.Start
	for _, comment := range text.Inside(t.Comments, span) {
		if hasConditionMark(t.Source[from:comment.Start]) {
			return true
		}
		from = comment.End
	}
	return hasConditionMark(t.Source[from:span.End])
}

func hasConditionMark(code string) bool {
	for {
		match := markOrString().FindStringIndex(code)
		if match == nil {
			return false
		}
		if code[match[0]] != '"' {
			return true
		}
		code = code[match[1]:]
	}
}

// mergeGaps sorts gaps and joins those that overlap.
func mergeGaps(gaps []Gap) []Gap {
	slices.SortStableFunc(gaps, func(a, b Gap) int { return outerFirst(a.Span, b.Span) })
	var merged []Gap
	for _, gap := range gaps {
		if len(merged) > 0 {
			last := &merged[len(merged)-1]
			if gap.Span.Start < last.Span.End || gap.Span == last.Span {
				last.Span.End = max(last.Span.End, gap.Span.End)
				last.Unread = cmp.Or(last.Unread, gap.Unread)
				continue
			}
		}
		merged = append(merged, gap)
	}
	return merged
}

func outerFirst(a, b text.Span) int { return cmp.Or(a.Start-b.Start, b.End-a.End) }

// touchingSpans returns those of the sorted, disjoint spans that touch another.
func touchingSpans(spans []text.Span, other text.Span) []text.Span {
	first := sort.Search(len(spans), func(i int) bool { return spans[i].End >= other.Start })
	end := sort.Search(len(spans), func(i int) bool { return spans[i].Start > other.End })
	return spans[first:max(first, end)]
}

func withinAny(span text.Span, spans []text.Span) bool {
	return slices.ContainsFunc(touchingSpans(spans, span), func(s text.Span) bool { return text.Within(span, s) })
}

func overlapsAny(span text.Span, spans []text.Span) bool {
	return slices.ContainsFunc(touchingSpans(spans, span), func(s text.Span) bool {
		return s.Start < span.End && span.Start < s.End
	})
}
