// Package renamed writes and reads the comment by which an export tells of a name that it had to change:
//
//	// "door open" is written door_open
//
// A reader that finds it gives the signal its own name back, so the export can be compared with its source.
package renamed

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Note tells of a new name. The old one is quoted in ASCII, so that it cannot end a comment.
func Note(old, name string) string { return fmt.Sprintf("%+q is written %s", old, name) }

var note = text.Pattern(`(?://|#) ("(?:[^"\\\r\n]|\\.)+") is written (\S+)`)

// Names takes the names in a file to the ones that they stand for.
type Names map[string]string

// In returns the names that the notes in a text tell of.
func In(source string) Names {
	names := Names{}
	if !strings.Contains(source, `" is written `) {
		return names
	}
	for _, match := range note().FindAllStringSubmatch(source, -1) {
		if old, err := strconv.Unquote(match[1]); err == nil {
			names[match[2]] = old
		}
	}
	return names
}

// Restore returns signals by their own names. If that would give two of them one name, all stay as they are.
func (n Names) Restore(signals []string) []string {
	restored := make([]string, len(signals))
	seen := map[string]bool{}
	for i, signal := range signals {
		restored[i] = n.Of(signal)
		if seen[restored[i]] {
			return signals
		}
		seen[restored[i]] = true
	}
	return restored
}

// Of returns the own name of a signal or of a bit of a bus.
func (n Names) Of(signal string) string {
	if old, changed := n[signal]; changed {
		return old
	}
	if bus, index, isBit := strings.Cut(signal, "["); isBit && n[bus] != "" {
		return n[bus] + "[" + index
	}
	return signal
}
