package lang

import (
	"errors"
	"sort"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// ErrUnfinished reports that a function is being typed and has lost its shape, as it does while a bracket is open.
var ErrUnfinished = errors.New("the code at this place is unfinished")

// Encloses reports whether an edit of a span leaves a function where it is.
func Encloses(function, span text.Span) bool {
	return function.Start < span.Start && span.End <= function.End
}

// Focus returns the part of a text whose findings an edit of a span most likely bears on.
//
// In a program that is the function that encloses the span. Otherwise it reaches over the nearest function on either
// side, which takes in the code between functions, a function whose comment is edited, and one that is split off.
func Focus(file File, span, whole text.Span) text.Span {
	functions := file.Functions()
	first := sort.Search(len(functions), func(i int) bool { return functions[i].End >= span.Start })
	if first < len(functions) && Encloses(functions[first], span) && ProgramOf(file) != nil {
		return functions[first]
	}
	if first > 0 {
		whole.Start = functions[first-1].Start
	}
	next := sort.Search(len(functions), func(i int) bool { return functions[i].Start > span.End })
	if next < len(functions) {
		whole.End = functions[next].End
	}
	return whole
}
