package analysis

import (
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

const (
	// MaxFileSize is the length of the longest text that is analyzed, other than a PLA or a CSV file.
	MaxFileSize = 16 << 20
	// MaxPLASize is the length of the longest PLA or CSV file that is read.
	MaxPLASize = 256 << 20
)

// These report a text that is longer.
var (
	ErrTooLarge    = fmt.Errorf("the file is larger than %d MiB, the limit", MaxFileSize>>20)
	ErrPLATooLarge = fmt.Errorf("the PLA is larger than %d MiB, the limit", MaxPLASize>>20)
	ErrCSVTooLarge = fmt.Errorf("the CSV file is larger than %d MiB, the limit", MaxPLASize>>20)
)

// Admit returns the error for a text of the language that has too many bytes, or nil.
func (l Language) Admit(size int) error {
	switch {
	case l == PLA && size > MaxPLASize:
		return ErrPLATooLarge
	case l == CSV && size > MaxPLASize:
		return ErrCSVTooLarge
	case l != PLA && l != CSV && size > MaxFileSize:
		return ErrTooLarge
	}
	return nil
}

// hopelessDepth is the number of open brackets at which a program is refused before it is parsed. The count takes in those of
// comments and strings, so it is far above the limit for a condition.
const hopelessDepth = 20 * logic.MaxDepth

// tooDeep returns the error of such a program, or nil.
func (l Language) tooDeep(source string) []Finding {
	if l == Bool || l == PLA || l == CSV || strings.Count(source, "(")+strings.Count(source, "[")+strings.Count(source, "{") < hopelessDepth {
		return nil
	}
	depth, past := 0, 0
	for i := range len(source) {
		switch source[i] {
		case '(', '[', '{':
			if depth++; depth == logic.MaxDepth+1 {
				past = i
			} else if depth == hopelessDepth {
				at := Span{Start: past, End: past + 1}
				return []Finding{{Span: at, Context: at, Rule: finding.Limit, Severity: Error, Message: "this file is not checked: " + logic.Excess(depth, 0) + ", the limit"}}
			}
		case ')', ']', '}':
			depth = max(0, depth-1)
		}
	}
	return nil
}
