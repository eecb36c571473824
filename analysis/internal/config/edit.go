package config

import (
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Template is the text of a new file of settings. It sets nothing.
const Template = `# The settings of boolsp for this folder and those below it, in editors and in CI alike.
version = 1

# Start from the settings of the file in a folder above.
# extend = true

# Files and folders that are not checked.
# exclude = ["third_party", "*.pb.go"]

# Functions without side effects, which a fix may therefore move or drop.
# pure = ["isValid", "util.has"]

# What a minimal form has fewest of: "terms" or "literals".
# cost = "terms"

# Report static hazards, and keep the terms that prevent them.
# hazards = false

# The severity of a rule: "off", "hint", "info", "warning" or "error".
# The command "boolsp rule" lists the rules.
[rules]
`

var (
	rulesHeader = text.Pattern(`(?m)^[ \t\x{FEFF}]*\[[ \t]*["']?rules["']?[ \t]*\][^\r\n]*`)
	inlineRules = text.Pattern(`rules["']?[ \t]*=[ \t]*\{`)
)

// WithRuleOff returns the text of a file of settings with one rule turned off, and with its comments and its layout as
// they were.
func WithRuleOff(source, rule string) (string, error) {
	if _, err := rules.Named(rule); err != nil {
		return "", err
	}
	want, err := valuesOf(source)
	if err != nil {
		return "", errors.New("the file is no valid TOML in UTF-8")
	}
	severities, _ := want["rules"].(map[string]any)
	if severities == nil {
		severities = map[string]any{}
	}
	severities[rule] = "off"
	want["rules"] = severities
	// No TOML library for Go keeps comments, so each place where the key may belong is tried until one reads right.
	for _, edit := range placesFor(source, rule) {
		edited := text.Apply(source, text.Span{End: len(source)}, []text.Edit{edit})
		if got, err := valuesOf(edited); err == nil && reflect.DeepEqual(got, want) {
			return edited, nil
		}
	}
	return "", fmt.Errorf("no place was found for it; write `%s = \"off\"` under `[rules]`", rule)
}

func valuesOf(source string) (map[string]any, error) {
	values := map[string]any{}
	err := toml.Unmarshal([]byte(text.WithLineFeeds(strings.TrimPrefix(source, text.BOM))), &values)
	return values, err
}

// placesFor returns the edits that may turn a rule off: in its own line, under `[rules]`, in an inline table, in a new
// section, or as a dotted key.
func placesFor(source, rule string) (edits []text.Edit) {
	setting, lineBreak := rule+` = "off"`, text.LineBreak(source, 0)
	severity := regexp.MustCompile(regexp.QuoteMeta(rule) + `["']?[ \t]*=[ \t]*("[^"]*"|'[^']*')`)
	for _, at := range severity.FindAllStringSubmatchIndex(source, -1) {
		edits = append(edits, text.Edit{Span: text.Span{Start: at[2], End: at[3]}, Text: `"off"`})
	}
	for _, at := range rulesHeader().FindAllStringIndex(source, -1) {
		edits = append(edits, text.Insert(at[1], lineBreak+setting))
	}
	for _, at := range inlineRules().FindAllStringIndex(source, -1) {
		edits = append(edits, text.Insert(at[1], " "+setting+","), text.Insert(at[1], " "+setting+" "))
	}
	closing := lineBreak
	if source == "" || strings.HasSuffix(source, lineBreak) {
		closing = ""
	}
	section := closing + lineBreak + "[rules]" + lineBreak + setting + lineBreak
	dotted := closing + "rules." + setting + lineBreak
	return append(edits, text.Insert(len(source), section), text.Insert(len(source), dotted))
}
