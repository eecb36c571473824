package rules

import (
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
)

// A Report is a finding with the verified rewrites behind its fixes, in the same order.
type Report struct {
	finding.Finding
	Rewrites []*rewrite.Verified
	// Also is a lesser finding on the same condition, or nil. See [withMistake].
	Also *Report

	// The rest is set in a report on a redundant part, to weigh it against those on other parts.
	cut      *rewrite.Verified // the deletion, even if it cannot be written
	fastPath bool              // any rewrite without the part would lose a fast path too, so none is safe
	detour   bool              // the shortest form needs the part, as `x < y || x > y || x != y` needs its last test
}

// All returns a report, which may be nil, with its lesser one.
func (r *Report) All() (all []*Report) {
	for ; r != nil; r = r.Also {
		all = append(all, r)
	}
	return all
}

// addFix adds a rewrite as the last fix, unless it cannot be written.
func (r *Report) addFix(v *rewrite.Verified, title string) {
	if v.Written() {
		r.Rewrites = append(r.Rewrites, v)
		r.Fixes = append(r.Fixes, v.Fix(title))
	}
}

// assuming ends the message with what the finding takes on trust, unless it says that already.
func (r *Report) assuming(caveat string) {
	if !strings.Contains(r.Message, caveat) {
		r.Message += " (" + caveat + ")"
	}
}

// addNotes points at some parts of the condition.
func (r *Report) addNotes(parts []*logic.Node, message string) {
	for _, part := range parts {
		r.Related = append(r.Related, finding.Note{Span: part.Span, Message: message})
	}
}

// maxListed is the most things that a message names in one list.
const maxListed = 3

// names returns parts of a condition as a message lists them.
func names(c *logic.Condition, parts []*logic.Node) string {
	var list strings.Builder
	writeList(len(parts), func(s string) { list.WriteString(s) }, func(i int) {
		list.WriteString(printer.Quote(c, parts[i]))
	})
	return list.String()
}

// writeList writes some items as in "a, b and c", or as in "a, b, c and 2 more".
func writeList(count int, write func(string), writeItem func(i int)) {
	for i := range min(count, maxListed) {
		if i > 0 && i == count-1 {
			write(" and ")
		} else if i > 0 {
			write(", ")
		}
		writeItem(i)
	}
	if count > maxListed {
		write(fmt.Sprintf(" and %d more", count-maxListed))
	}
}
