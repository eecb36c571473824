package export

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/boolsp/boolsp/analysis/internal/lang/renamed"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A scope hands out names that are legal in a language, and all different.
type scope struct {
	legal    func(string) string // returns a name with what the language forbids replaced
	reserved []string            // words that cannot be names
	anyCase  bool                // the language ignores case
	taken    map[string]bool
	wires    int
	changes  *[]string // tells of each name that was changed
}

func (s *scope) key(name string) string {
	if s.anyCase {
		return strings.ToLower(name)
	}
	return name
}

func (s *scope) free(name string) bool {
	return !s.taken[s.key(name)] && !slices.Contains(s.reserved, s.key(name))
}

// fresh returns a legal name, with a number if it is taken.
func (s *scope) fresh(base string) string {
	name := base
	for n := 1; !s.free(name); n++ {
		name = s.legal(fmt.Sprint(base, "_", n))
	}
	if s.taken == nil {
		s.taken = map[string]bool{}
	}
	s.taken[s.key(name)] = true
	return name
}

// wire returns the name of the next wire: t1, t2, and so on.
func (s *scope) wire() string {
	s.wires++
	return s.fresh(fmt.Sprint("t", s.wires))
}

// WireNames returns a function that gives the names of wires, none of which is among some names.
func WireNames(taken ...string) func() string {
	s := &scope{legal: anyName}
	s.allocate(taken)
	return s.wire
}

func anyName(name string) string { return name }

// allocate returns a name for each of the given ones. Those that can stay come first, so that no changed one takes
// their place.
func (s *scope) allocate(wanted []string) []string {
	names := make([]string, len(wanted))
	for i, name := range wanted {
		if s.legal(name) == name && s.free(name) {
			names[i] = s.fresh(name)
		}
	}
	for i, name := range wanted {
		if names[i] != "" {
			continue
		}
		names[i] = s.fresh(s.legal(name))
		if s.changes != nil {
			*s.changes = append(*s.changes, renamed.Note(name, names[i]))
		}
	}
	return names
}

// identifier returns a name that every language takes, unless it reserves it: ASCII letters and digits with single
// underscores between them, and a letter first.
func identifier(name string) string {
	var plain strings.Builder
	for _, r := range norm.NFKD.String(name) {
		switch {
		case r == '\'' || r == '’' || r == '\u0305':
			plain.WriteString(" n ")
		case unicode.IsMark(r):
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			plain.WriteByte(' ')
		case r < unicode.MaxASCII:
			plain.WriteRune(r)
		case text.GreekName(r) != "":
			plain.WriteString(text.GreekName(r))
		default:
			fmt.Fprintf(&plain, "u%04X", r)
		}
	}
	name = cmp.Or(strings.Join(strings.Fields(plain.String()), "_"), "n")
	if name[0] <= '9' {
		return "n" + name
	}
	return name
}

// programName is identifier for a language that also takes a name which ends in an underscore or has two in a row.
func programName(name string) string {
	legal := identifier(name)
	if name[0] != legal[0] || strings.ReplaceAll(name, "_", "") != strings.ReplaceAll(legal, "_", "") {
		return legal
	}
	return name
}

// comments returns a comment line for each text, each once.
func comments(mark string, texts ...string) string {
	var out strings.Builder
	seen := map[string]bool{}
	for _, one := range texts {
		if !seen[one] {
			seen[one] = true
			fmt.Fprintln(&out, mark, one)
		}
	}
	return out.String()
}
