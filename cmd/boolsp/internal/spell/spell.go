// Package spell turns values and users' texts into what any command may print.
package spell

import (
	"encoding/json"
	"strings"
	"unicode"
)

// JSON returns a value on one line, with `&`, `<` and `>` as they are.
func JSON(value any) (string, error) {
	var line strings.Builder
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return strings.TrimSuffix(line.String(), "\n"), err
}

// List returns JSON with a line for each element.
func List[T any](list []T) (string, error) {
	lines := make([]string, len(list))
	for i, element := range list {
		line, err := JSON(element)
		lines[i] = "\n" + line
		if err != nil {
			return "", err
		}
	}
	return "[" + strings.Join(lines, ",") + "]", nil
}

// Printable keeps a file's text from steering the terminal.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, s)
}
