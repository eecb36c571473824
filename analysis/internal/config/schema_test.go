package config

import (
	"fmt"
	"os"
	"testing"

	"github.com/pelletier/go-toml/v2"
	"github.com/xeipuuv/gojsonschema"

	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/engine"
)

// Every key is tried with every value, at the top of a file and in an override.
func TestTheSchemaAcceptsWhatTheReaderDoes(t *testing.T) {
	written, err := os.ReadFile("../../../docs/boolsp.schema.json")
	if err != nil {
		t.Fatal(err)
	}
	schema, err := gojsonschema.NewSchema(gojsonschema.NewBytesLoader(written))
	if err != nil {
		t.Fatal(err)
	}
	values := []string{
		"1", "2", "true", `""`, `"terms"`, `"literals"`, `"textbook"`, `"programming"`, `"unicode"`, `"1.5s"`, `"0"`,
		`"-1s"`, `"3"`, "[]", `["a"]`, `[""]`, "[1]", "{}", `{limit = "never"}`, `{nothing = "off"}`,
		`[{paths = ["a"]}]`, `[{paths = []}]`, `[{paths = ["!a"]}]`, `[{cost = "terms"}]`,
	}
	for _, method := range engine.Methods() {
		values = append(values, fmt.Sprintf("%q", method))
	}
	for i, rule := range rules.All() {
		level := []string{"off", "hint", "info", "warning", "error"}[i%5]
		values = append(values, fmt.Sprintf("{%s = %q}", rule.Name, level))
	}
	files := []string{Template, "unknown = 1"}
	for key := range keys() {
		for _, value := range values {
			files = append(files, key+" = "+value, "[[overrides]]\npaths = ['a']\n"+key+" = "+value)
		}
	}
	for _, file := range files {
		var document map[string]any
		if err := toml.Unmarshal([]byte(file), &document); err != nil {
			t.Fatal(err)
		}
		result, err := schema.Validate(gojsonschema.NewGoLoader(document))
		if _, mistake := parse(FileName, ".", []byte(file)); err != nil || result.Valid() != (mistake == nil) {
			t.Errorf("%s\nthe reader says %v, and the schema %v %v", file, mistake, result.Errors(), err)
		}
	}
}
