package config

import (
	"errors"
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A pattern is one for the paths below a folder.
type pattern struct{ folder, glob string }

type patterns []pattern

// match reports whether one of the patterns matches an absolute path, or a folder above it.
func (all patterns) match(absolute string) bool {
	return slices.ContainsFunc(all, func(p pattern) bool {
		below, err := filepath.Rel(p.folder, absolute)
		if err != nil || below == "." || !filepath.IsLocal(below) {
			return false
		}
		return doublestar.MatchUnvalidated(p.glob+"/**", filepath.ToSlash(below))
	})
}

// read adds a list of patterns as .gitignore has them: one without a slash before its end matches at any depth.
func (all *patterns) read(folder string, value any) error {
	return eachString(value, func(written string) error {
		glob := strings.TrimSuffix(written, "/")
		if !strings.Contains(glob, "/") {
			glob = "**/" + glob
		}
		glob = strings.TrimPrefix(path.Clean(glob), "/")
		if !doublestar.ValidatePattern(glob) || written[0] == '!' || strings.HasPrefix(glob, "../") {
			return wrongValue(`patterns for paths below its folder, such as "gen/**" or "*.pb.go"`, written)
		}
		*all = append(*all, pattern{folder, glob})
		return nil
	})
}

// A layer is settings that hold for some paths, or for all if those are nil.
type layer struct {
	paths    patterns
	settings *Settings
}

// For returns the settings for a file, given its absolute path. It gives the same pointer for all that have the same.
func (s *Settings) For(absolute string) *Settings {
	if s.layers == nil {
		return s
	}
	var holding []*Settings
	key := make([]byte, len(s.layers))
	for i, l := range s.layers {
		if l.paths == nil || l.paths.match(absolute) {
			holding, key[i] = append(holding, l.settings), 1
		}
	}
	laid, known := s.laid.Load(string(key))
	if !known {
		result := &Settings{Path: s.Path}
		for _, next := range holding {
			result = next.Over(result)
		}
		laid, _ = s.laid.LoadOrStore(string(key), result)
	}
	return laid.(*Settings)
}

// extending returns the settings of a file that builds on another. What it sets wins over all that the other does.
func (s *Settings) extending(parent *Settings) *Settings {
	both := s.Over(parent)
	both.Path, both.extends = s.Path, true
	if s.layers != nil || parent.layers != nil {
		both.layers = slices.Concat(parent.allLayers(), s.allLayers())
	}
	return both
}

func (s *Settings) allLayers() []layer {
	if s.layers == nil {
		return []layer{{settings: s}}
	}
	return s.layers
}

// ofFile are the keys that only the top of a file may have.
var ofFile = []string{"version", "extend", "overrides"}

// setOverrides reads the tables under `[[overrides]]`.
func (r reader) setOverrides(value any) error {
	tables, isList := value.([]any)
	r.layers = r.allLayers()
	for i, element := range tables {
		table, isTable := element.(map[string]any)
		isList = isList && isTable
		if isTable {
			if mistake := r.addOverride(table); mistake != nil {
				return keyError{append([]string{"overrides"}, mistake.key...), mistake.error, i}
			}
		}
	}
	if !isList {
		return errors.New("takes tables, each under a line `[[overrides]]`")
	}
	return nil
}

func (r reader) addOverride(table map[string]any) *keyError {
	l := layer{settings: &Settings{}}
	own := maps.Clone(table)
	delete(own, "paths")
	for _, key := range append([]string{"exclude"}, ofFile...) {
		if own[key] != nil {
			return &keyError{key: []string{key}, error: fmt.Errorf("`%s` belongs above `[[overrides]]`", key)}
		}
	}
	if table["paths"] != nil {
		if err := l.paths.read(r.folder, table["paths"]); err != nil {
			return &keyError{key: []string{"paths"}, error: fmt.Errorf("`paths` %w", err)}
		}
	}
	if l.paths == nil {
		return &keyError{error: errors.New("an override needs `paths`, as in `paths = [\"tests\"]`")}
	}
	if mistakes := (reader{l.settings, r.folder}).read(own); mistakes != nil {
		return &mistakes[0]
	}
	r.layers = append(r.layers, l)
	return nil
}
