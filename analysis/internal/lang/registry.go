package lang

import (
	"maps"
	"slices"
)

// A Language is an entry of the registry.
type Language struct {
	ID          string   // the identifier that editors use for it
	Extensions  []string // in lower case, each with its dot
	LineComment string   // opens a comment that runs to the end of the line
	InMarkup    bool     // its code stands in HTML, which has comments of its own
	Frontend    Frontend
	Phrasebook  *Phrasebook // nil unless its files are programs
}

// registry is written only by init functions, so it needs no lock.
var registry = map[string]*Language{}

// Register adds a language. Call it from an init function.
func Register(language Language) { registry[language.ID] = &language }

// ByID returns a language, or nil.
func ByID(id string) *Language { return registry[id] }

// ByExtension returns the language of the files with an extension such as ".go", or nil.
func ByExtension(extension string) *Language {
	for _, language := range registry {
		if slices.Contains(language.Extensions, extension) {
			return language
		}
	}
	return nil
}

// IDs returns the identifiers of all languages, sorted.
func IDs() []string { return slices.Sorted(maps.Keys(registry)) }
