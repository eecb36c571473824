package boolfile

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// isFinished reports whether the word before the cursor needs no completion, given what could be offered for it.
//
// Many editors accept the first completion on Enter. After `y = ab + d` that would replace the `d`, or at best swallow
// the line break. So a word gets no completions if it is a name or a keyword as it stands, a product of names, or a
// letter that may be a new variable.
func (f *File) isFinished(s *statement, word text.Span, offered []Symbol) bool {
	typed := text.Of(f.source, word)
	if typed == "" {
		return false
	}
	// Parameters, the rows of a table and `share` admit no new names.
	mayBeNew := !s.hasParams() && s.keyword != "share"
	if mayBeNew && isSingleLetter(typed) {
		return true
	}
	names := map[string]bool{}
	var lengths []int
	for _, symbol := range offered {
		names[symbol.Name] = true
		lengths = append(lengths, len(symbol.Name))
	}
	slices.Sort(lengths)
	if len(splits(typed, slices.Compact(lengths), func(name string) bool { return names[name] })) > 0 {
		return true
	}
	// With nothing declared, `ca` is a product even if this is the first use of its letters. `car` starts a name.
	pieces := lettersOf(typed)
	opensLine := slices.ContainsFunc(offered, func(symbol Symbol) bool { return symbol.Kind == kindKeyword })
	return mayBeNew && !opensLine && !s.declared() && len(pieces) > 1 && clustered(initials(pieces))
}
