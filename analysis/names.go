package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
)

type (
	// An Occurrence is one Span where a name stands. It may be one that Declares the name, and is Here if
	// it is the one that was asked about.
	Occurrence = boolfile.Occurrence
	// A Symbol is an entry in the outline of a file, or something that may be typed. It has a Name, a Detail, a Kind,
	// the Span of its name and the Extent of its statement.
	Symbol = boolfile.Symbol
	// A Token is a Span with its Kind, and whether it Declares a name.
	Token = boolfile.Token
	// A TokenKind says what a piece of text is. The values are the names of LSP's token types.
	TokenKind = boolfile.Kind
)

// TokenKinds returns all kinds of token.
func TokenKinds() []TokenKind { return boolfile.Kinds() }

// An Editor answers questions on the names and the layout of a .bool file.
type Editor interface {
	// Completions returns what may be typed at an offset. The span of each is the start of a word that it replaces.
	// A word that is finished as it stands gets none, so ask again after each key.
	Completions(offset int) []Symbol
	// Occurrences returns all places of the function or the variable at an offset, in order.
	Occurrences(offset int) []Occurrence
	// Declaration returns where the name at an offset is defined or declared, or else first used.
	Declaration(offset int) (span Span, ok bool)
	// Rename returns the edits that change the name at an offset, and leave every statement to mean what it did.
	Rename(ctx context.Context, offset int, name string) ([]Edit, error)
	// Symbols returns the outline.
	Symbols() []Symbol
	// Folds returns the statements and the comments of several lines.
	Folds() []Token
	// Tokens returns the pieces of the text in order.
	Tokens() []Token
	// Format returns the text with even spacing and aligned tables. A statement with an error stays as it is.
	Format() string

	// More methods may come, so only this package implements it.
	sealed()
}

type editor struct{ *boolfile.File }

func (editor) sealed() {}

// Editor returns the editor of a .bool file, or nil for any other.
func (f *File) Editor() Editor {
	file := f.doc.BoolFile()
	if file == nil {
		return nil
	}
	return editor{file}
}
