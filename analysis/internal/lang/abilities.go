package lang

import (
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// The interfaces here are optional. The layers above ask a [Frontend] or a [File] for them by type assertion.

// A FlatFrontend never recurses deeper than its own limit, so a text of any nesting may be handed to it.
type FlatFrontend interface {
	Frontend
	// LimitsNesting only marks the type.
	LimitsNesting()
}

// A CheckedFile is in a language that has no compiler of its own, so boolsp reports its errors.
type CheckedFile interface {
	File
	// ParseErrors returns those problems of a scan that keep statements or rows from being read.
	ParseErrors() []finding.Finding
}

// A DesignFile defines named Boolean functions, as a truth table does.
type DesignFile interface {
	File
	// Definitions returns the condition of each function, in order.
	Definitions() []*logic.Condition
	// Shares returns the sets of functions that are minimized together, in order.
	Shares() []*logic.Share
	// Prefer sets the notation of the functions whose own text shows none. Call it before any other method.
	Prefer(notation string)
}
