// Package config reads the settings of .boolsp.toml files and of editors, which have the same keys.
//
// A [Finder] gives the [Settings] of the nearest file above a folder. [Settings.For] adds what that sets for some paths
// only, and [Settings.Over] lays an editor's settings over those.
// [Options] are what finally holds for a file, together with the work budgets that follow from it.
package config

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/engine"
)

// Off is the severity of a rule that reports nothing.
const Off finding.Severity = -1

// Settings never change once they are read. A zero field is one that is not set.
type Settings struct {
	Path     string // of the file
	Cost     *engine.Cost
	Method   engine.Method
	Hazards  *bool
	Changes  *bool // an editor shows the verdict on an edited condition
	Notation string
	Timeout  *time.Duration

	rules   map[string]finding.Severity
	pure    []string
	exclude patterns

	extends bool // the file builds on the one above it
	// layers are what [Settings.For] lays over each other, in order. They are nil if all paths get the same.
	layers []layer
	laid   sync.Map // from the layers that a path has, a byte for each, to the settings
}

// Over returns s with the base for what it does not set. Lists add up.
func (s *Settings) Over(base *Settings) *Settings {
	both := &Settings{
		Path:     base.Path,
		Cost:     cmp.Or(s.Cost, base.Cost),
		Method:   cmp.Or(s.Method, base.Method),
		Hazards:  cmp.Or(s.Hazards, base.Hazards),
		Changes:  cmp.Or(s.Changes, base.Changes),
		Notation: cmp.Or(s.Notation, base.Notation),
		Timeout:  cmp.Or(s.Timeout, base.Timeout),
		rules:    map[string]finding.Severity{},
		pure:     slices.Concat(base.pure, s.pure),
		exclude:  slices.Concat(base.exclude, s.exclude),
	}
	maps.Copy(both.rules, base.rules)
	maps.Copy(both.rules, s.rules)
	return both
}

// Severity returns that of a finding under the settings, or Off. Raising a rule leaves its hints alone, since those are
// often deliberate.
func (s *Settings) Severity(f finding.Finding) finding.Severity {
	set, ok := s.rules[f.Rule]
	// These rules give little but hints, so raising one of them has to mean its hints.
	mostlyHints := []string{
		finding.Limit, finding.UnreadCode, finding.NeedlessBoolean, finding.NeedlessNegation,
		finding.UnusedIgnore,
	}
	deliberate := f.Severity == finding.Hint && !slices.Contains(mostlyHints, f.Rule)
	if !ok || set != Off && deliberate {
		return f.Severity
	}
	return set
}

// Pure reports whether the settings say that a function has no effects, given what a call writes before its arguments.
// A pattern matches the end of that: `util.has` matches `this.util.has` and `util::has`.
func (s *Settings) Pure(callee string) bool {
	// What a call or an index gives may be any function.
	if len(s.pure) == 0 || callee == "" || strings.ContainsAny(callee[len(callee)-1:], ")].") {
		return false
	}
	parts := strings.Split(dots.Replace(callee), ".")
	return slices.ContainsFunc(s.pure, func(pattern string) bool {
		first := len(parts) - 1 - strings.Count(pattern, ".")
		if first < 0 {
			return false
		}
		matches, _ := path.Match(pattern, strings.Join(parts[first:], ".")) // The pattern was checked when it was read.
		return matches
	})
}

// dots spells every selector as a dot.
var dots = strings.NewReplacer("?.", ".", "::", ".", "->", ".")

// Excludes reports whether a pattern matches an absolute path, or a folder above it.
func (s *Settings) Excludes(absolute string) bool {
	return s.exclude.match(absolute)
}
