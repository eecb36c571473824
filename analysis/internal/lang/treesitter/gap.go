package treesitter

import (
	"cmp"
	"regexp"
	"slices"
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
	reasonSyntax = "the parser does not understand this code"
	reasonDepth  = "this code is nested too deeply"
)

var conditionMark = regexp.MustCompile(`&&|\|\||\s\?\s|\b(?:if|elif|while|and|or)\b`)

// errorGaps returns the gaps of the parse errors.
//
// The parser recovers by guessing, so the expressions beside an error are not to be trusted, while whole statements
// inside it are. The starts and ends of statements cut the text into stretches, and a stretch with an error is a gap.
func errorGaps(t *Tree) []Gap {
	if len(t.Errors) == 0 {
		return nil
	}
	gaps := gapsInStatement(nil, t.Root())
	if t.Deep != nil {
		gaps = append(gaps, Gap{*t.Deep, reasonDepth})
	}
	return gaps
}

func gapsInStatement(gaps []Gap, statement Node) []Gap {
	tree := statement.tree
	start := statement.Span().Start // of the stretch
	errorEnd := -1                  // of the last error seen
	damaged := false
	// cut ends the stretch. It reports whether that is a gap which may be the head of the next statement.
	cut := func(end int) bool {
		if !damaged {
			return false
		}
		span := tree.withoutComments(text.Span{Start: start, End: end})
		if span.Start == span.End && errorEnd > end {
			return false
		}
		gaps = append(gaps, tree.gap(span, reasonSyntax))
		return span.Start < span.End && !strings.Contains(";{}", tree.Source[span.End-1:span.End])
	}
	statement.Walk(func(n Node) bool {
		switch {
		case n.IsError():
			damaged = true
			errorEnd = max(errorEnd, n.Span().End)
		case n != statement && n.IsStatement():
			governed := cut(n.Span().Start)
			gaps = gapsInStatement(gaps, n)
			start = n.Span().End
			damaged = errorEnd > start
			if governed {
				gaps = append(gaps, Gap{Span: text.At(start)})
			}
			return false
		}
		return true
	})
	cut(statement.Span().End)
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

// gap returns a gap that has the reason if there is a sign of a condition in it, outside the comments.
func (t *Tree) gap(span text.Span, reason string) Gap {
	from := span.Start
	for _, comment := range append(slices.Clip(text.Inside(t.Comments, span)), text.At(span.End)) {
		if conditionMark.MatchString(t.Source[from:comment.Start]) {
			return Gap{span, reason}
		}
		from = comment.End
	}
	return Gap{Span: span}
}

// mergeGaps sorts gaps and joins those that overlap.
func mergeGaps(gaps []Gap) []Gap {
	slices.SortStableFunc(gaps, func(a, b Gap) int {
		return cmp.Or(a.Span.Start-b.Span.Start, b.Span.End-a.Span.End)
	})
	var merged []Gap
	for _, gap := range gaps {
		if len(merged) > 0 {
			last := &merged[len(merged)-1]
			if gap.Span.Start < last.Span.End || gap.Span.End == last.Span.End {
				last.Span.End = max(last.Span.End, gap.Span.End)
				last.Unread = cmp.Or(last.Unread, gap.Unread)
				continue
			}
		}
		merged = append(merged, gap)
	}
	return merged
}
