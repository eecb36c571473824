// Package boolfile declares the types that lang/boolfile hands to editors, and that package analysis publishes.
//
// They stand apart from their front end because analysis was released with aliases for them. The path of the package
// that declares a type is a part of its identity, so a move would change the API.
package boolfile

import "github.com/boolsp/boolsp/analysis/internal/text"

// An Occurrence is one place where a name stands.
type Occurrence struct {
	Span     text.Span
	Declares bool // it defines a function, or declares a variable
	Here     bool // it is the one that was asked about
}

// A Kind says what a piece of text is. The values are the names of LSP's token types.
type Kind string

// A Symbol is an entry in the outline of a file, or something that may be typed.
type Symbol struct {
	Name, Detail string
	Kind         Kind
	Span, Extent text.Span // of its name, and of its statement
}

// A Token is a piece of text within one line.
type Token struct {
	Span     text.Span
	Kind     Kind
	Declares bool
}
