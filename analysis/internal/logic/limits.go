package logic

import (
	"fmt"

	"github.com/boolsp/boolsp/engine"
)

// MaxDepth is how deeply a condition may be nested.
const MaxDepth = 1000

// Excess says how a condition of the given depth and size is past a limit, or returns "".
func Excess(depth, operands int) string {
	switch {
	case depth > MaxDepth:
		return fmt.Sprintf("it is nested more than %d deep", MaxDepth)
	case operands > engine.MaxInputs:
		return fmt.Sprintf("it has more than %d operands", engine.MaxInputs)
	}
	return ""
}
