package analysis

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A formula that takes the place of lists, an interval or a table has a value at every point. It is a correct
// implementation, but the file no longer says which points were free, so each such rewrite says that it drops them.
const dropsDontCares = "drops the don't-cares"

// losesDontCares reports whether a rewrite of a whole function replaces its don't-cares too.
func losesDontCares(c *logic.Condition) bool { return c.Design.Specified && c.DontCare != nil }

// rewriteTitle completes the title of a rewrite of some functions.
func rewriteTitle(title string, rewritten ...*logic.Condition) string {
	if slices.ContainsFunc(rewritten, losesDontCares) {
		return title + "; " + dropsDontCares
	}
	return title
}
