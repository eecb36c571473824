package config

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// version is that of the format of the file. A file without the key has version 1.
const version = 1

// A reader fills in settings from the values of a TOML or a JSON document.
type reader struct {
	*Settings
	folder string // that patterns start from
}

// plainKeys are those whose values are no tables.
var plainKeys = map[string]func(r reader, value any) error{
	"version": func(_ reader, value any) error {
		if value != int64(version) {
			return fmt.Errorf("is %s, but this boolsp reads only version %d", spell(value), version)
		}
		return nil
	},
	"cost": func(r reader, value any) (err error) {
		r.Cost = new(engine.Cost)
		*r.Cost, err = choose(value, engine.ByTerms, engine.ByLiterals)
		return err
	},
	"method": func(r reader, value any) (err error) {
		r.Method, err = choose(value, engine.Methods()...)
		return err
	},
	"notation": func(r reader, value any) (err error) {
		r.Notation, err = choose(value, "textbook", "programming", "unicode")
		return err
	},
	"hazards": func(r reader, value any) (err error) {
		r.Hazards, err = truth(value)
		return err
	},
	"changes": func(r reader, value any) (err error) {
		r.Changes, err = truth(value)
		return err
	},
	"extend": func(r reader, value any) error {
		extends, err := truth(value)
		r.extends = err == nil && *extends
		return err
	},
	"timeout": func(r reader, value any) error {
		written, _ := value.(string)
		timeout, err := time.ParseDuration(written)
		if err != nil || timeout < 0 {
			return wrongValue(`a time such as "500ms" or "10s"`, value)
		}
		r.Timeout = &timeout
		return nil
	},
	"exclude": func(r reader, value any) error { return r.exclude.read(r.folder, value) },
	"pure":    func(r reader, value any) error { return eachString(value, r.addPure) },
}

// keys returns the function that takes the value of each.
func keys() map[string]func(reader, any) error {
	all := maps.Clone(plainKeys)
	all["rules"], all["overrides"] = reader.setRules, reader.setOverrides
	return all
}

// A keyError is a mistake under a key, whose parts lead to it from the top of the document.
type keyError struct {
	key []string
	error
	table int // which of those under one `[[name]]` it lies in, from 0
}

// read takes all values, and returns the mistakes among them.
func (r reader) read(values map[string]any) (mistakes []keyError) {
	setters := keys()
	for _, key := range slices.Sorted(maps.Keys(values)) {
		set := setters[key]
		if set == nil {
			mistakes = append(mistakes, keyError{key: []string{key}, error: unknownKey(key)})
			continue
		}
		err := set(r, values[key])
		if nested, ok := errors.AsType[keyError](err); ok {
			mistakes = append(mistakes, nested)
		} else if err != nil {
			mistakes = append(mistakes, keyError{key: []string{key}, error: fmt.Errorf("`%s` %w", key, err)})
		}
	}
	return mistakes
}

func unknownKey(key string) error {
	if _, err := rules.Named(key); err == nil {
		return fmt.Errorf("`%s` is a rule, so it belongs under `[rules]`", key)
	}
	nearest := text.Nearest(key, slices.Sorted(maps.Keys(keys())))
	return fmt.Errorf("unknown key %s; the nearest is `%s`", text.Quote(key), nearest)
}

func spell(value any) string {
	encoded, _ := json.Marshal(value)
	return text.Brief(string(encoded))
}

func wrongValue(wanted string, value any) error {
	return fmt.Errorf("takes %s, not %s", wanted, spell(value))
}

func choose[T any](value any, choices ...T) (chosen T, err error) {
	written, _ := value.(string)
	var names []string
	for _, choice := range choices {
		name := fmt.Sprint(choice)
		if strings.EqualFold(name, written) {
			return choice, nil
		}
		names = append(names, spell(name))
	}
	return chosen, wrongValue("one of "+strings.Join(names, ", "), value)
}

func eachString(value any, add func(string) error) error {
	list, ok := value.([]any)
	if !ok {
		return wrongValue("a list of strings", value)
	}
	for _, element := range list {
		written, _ := element.(string)
		if written == "" {
			return wrongValue("strings that are not empty", element)
		}
		if err := add(written); err != nil {
			return err
		}
	}
	return nil
}

func (r reader) addPure(written string) error {
	pattern := dots.Replace(strings.TrimSuffix(written, "()"))
	if _, err := path.Match(pattern, ""); err != nil {
		return wrongValue(`names of functions, such as "isValid", "util.has" or "Is*"`, written)
	}
	r.pure = append(r.pure, pattern)
	return nil
}

func (r reader) setRules(value any) error {
	table, ok := value.(map[string]any)
	if !ok {
		return wrongValue("a table of rules with their severities", value)
	}
	r.rules = map[string]finding.Severity{}
	for _, name := range slices.Sorted(maps.Keys(table)) {
		_, err := rules.Named(name)
		if err != nil && plainKeys[name] != nil {
			err = fmt.Errorf("`%s` is no rule, so it belongs above `[rules]`", name)
		}
		if err != nil {
			return keyError{key: []string{"rules", name}, error: err}
		}
		chosen, err := choose[any](table[name], "off", finding.Hint, finding.Info, finding.Warning, finding.Error)
		if err != nil {
			return keyError{key: []string{"rules", name}, error: fmt.Errorf("`%s` %w", name, err)}
		}
		severity, on := chosen.(finding.Severity)
		// This rule changes what the others may do, so it is turned on and off through its own setting.
		if name == finding.Hazard {
			r.Hazards = &on
		}
		switch {
		case on:
			r.rules[name] = severity
		case name != finding.Hazard:
			r.rules[name] = Off
		}
	}
	return nil
}

// FromEditor reads an editor's settings, a JSON object, as they are or within their section. Patterns start from a
// folder. Editors send keys of their own too, so unknown ones are passed over. It returns nil if the object has nothing
// for boolsp.
func FromEditor(object []byte, section, folder string) (*Settings, error) {
	var values map[string]any
	if err := json.Unmarshal(object, &values); err != nil {
		return nil, err
	}
	setters := keys()
	isKey := func(key string) bool { return setters[key] != nil && !slices.Contains(ofFile, key) }
	if inner, ok := values[section].(map[string]any); ok {
		values = inner
	} else if !slices.ContainsFunc(slices.Collect(maps.Keys(values)), isKey) {
		return nil, nil
	}
	// Lua cannot tell an empty table from an empty list.
	maps.DeleteFunc(values, func(key string, value any) bool {
		return !isKey(key) || slices.Contains([]string{"null", "[]", "{}"}, spell(value))
	})
	r := reader{&Settings{}, folder}
	if mistakes := r.read(values); mistakes != nil {
		return nil, mistakes[0]
	}
	return r.Settings, nil
}

func truth(value any) (*bool, error) {
	on, ok := value.(bool)
	if !ok {
		return nil, wrongValue("true or false", value)
	}
	return &on, nil
}
