package treesitter

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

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
