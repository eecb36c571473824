package boolfile

import published "github.com/boolsp/boolsp/analysis/internal/boolfile"

// These types are a part of the released API, which ties them to the package that declares them.
type (
	// An Occurrence is one place where a name stands.
	Occurrence = published.Occurrence
	// A Kind says what a piece of text is.
	Kind = published.Kind
	// A Symbol is an entry in the outline of a file, or something that may be typed.
	Symbol = published.Symbol
	// A Token is a piece of text within one line.
	Token = published.Token
)
