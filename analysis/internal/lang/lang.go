// Package lang is the contract between the front ends and the rest of the analysis.
//
// A front end turns the text of a file into conditions. Each lives in one folder below this one and calls [Register]
// from its init function, so one import line adds a language.
package lang

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Frontend parses the files of a language.
type Frontend interface {
	// Parse fails only if the context ends, or if this build lacks the language's grammar. See also
	// [Source.Around].
	Parse(ctx context.Context, source Source) (File, error)
}

// A Source is one version of a file.
type Source struct {
	Path string // absolute, or empty
	Text string
	// Pure reports whether the user's settings say that a function has no effects.
	Pure func(callee string) bool
	// Store keeps what the files of a workspace have in common.
	Store *Store
	// Around, unless it is nil, is the place of a key or of the cursor. The caller then asks only about its [Focus],
	// and a front end may spare itself the rest. It may also fail with ErrUnfinished.
	Around *text.Span
	// Trial is set for a text that boolsp has made up, as by a fix. The next key does not start from it.
	Trial bool
}

// A File is a parsed source. It analyses a function when it is first asked about it, and returns the same conditions
// from then on. It may be used from several goroutines.
type File interface {
	// Scan analyses the functions that touch a span, and returns what it has found in that span.
	Scan(ctx context.Context, span text.Span) Scan
	// Touching returns the conditions that touch a span and are worth showing, the outer ones first. Those are the
	// candidates of a scan, and every condition with an AND or an OR.
	Touching(ctx context.Context, span text.Span) []*logic.Condition
	// Functions returns the outermost functions in order. Each is analysed apart from the bodies of the others.
	Functions() []text.Span
	// Comments returns them in order.
	Comments() []text.Span
	// InCode reports whether an offset lies outside the comments and strings.
	InCode(offset int) bool
	// SyntaxError returns the first error that is sure to be the author's and not the parser's, or nil.
	SyntaxError() *finding.Note
}

// A Scan is what a front end has found in a span. Each list is in the order of the text.
type Scan struct {
	// Candidates are the conditions of which more is known than their shape: an atom repeats, two are related, or
	// one is decided by the path to it. No rule can find anything in the others.
	Candidates []*logic.Condition
	// Conditions counts all that were read, candidates or not.
	Conditions int
	// Problems are findings that the front end makes itself, such as that a condition is past a limit.
	Problems []finding.Finding
	// Unread is the code whose conditions were not checked.
	Unread []Unread
}

// Unread is a stretch of code that a front end could not read.
type Unread struct {
	Span   text.Span
	Reason string // a clause in lower case, such as "the grammar cannot read it"
}
