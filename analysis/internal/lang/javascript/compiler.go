package javascript

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// keepImports counts the uses of each import in the whole file, so that several fixes cannot take them all between
// them. TypeScript drops an import that nothing uses, and with it the effects of loading the module.
func (d *dialect) keepImports(c *lower.Condition) {
	uncounted := lower.Uses{}
	for _, a := range c.Atoms {
		for _, mention := range c.Variables(a.Node) {
			b := c.Resolve(mention)
			if b.Reach != d.Tree.Root().Span() {
				continue
			}
			use := logic.RequiredUse{Loss: lower.LeavesUnused(b.Name)}
			others := slices.DeleteFunc(slices.Clone(d.mentions.Of(b.Name)), func(n node) bool {
				return n == b.Declared
			})
			if slices.ContainsFunc(others, mayDeclare) {
				// Some of the mentions are of another variable, so the condition has to keep one of its own.
				a.AddUse(uncounted.Of(b.Name, use))
				continue
			}
			use.Count = len(others)
			a.Compiler.RequiredUses = append(a.Compiler.RequiredUses, d.imports.Of(b.Name, use))
		}
	}
}

// mayDeclare reports whether a name stands where a declaration has one.
func mayDeclare(name node) bool {
	holder := name.Parent()
	declares := slices.Contains([]string{"name", "pattern", "parameter"}, name.Slot())
	markup := strings.HasPrefix(holder.Kind(), "jsx_")
	return declares && !markup || patternParts.Has(holder) ||
		holder.Kind() == "for_in_statement" && name.Slot() == "left"
}

var checkerDirective = text.Pattern(`@ts-(expect-error|ignore)\b`)

// underDirective reports whether a comment says that a line of an expression has a type error. Any rewrite may drop the
// error, or move it to a line that the comment does not cover.
func (d *dialect) underDirective(expr node) bool {
	if !d.hasDirectives {
		return false
	}
	source, comments := d.Source.Text, d.Tree.Comments
	end, _ := slices.BinarySearchFunc(comments, expr.Span().End, func(s text.Span, end int) int {
		return s.Start - end
	})
	// A directive holds for the next line that has code.
	top := text.LineStart(source, expr.Span().Start)
	for _, comment := range slices.Backward(comments[:end]) {
		// In JSX a brace closes the comment.
		if comment.End < top && strings.Trim(source[comment.End:top], " \t\r\n}") != "" {
			break
		}
		if checkerDirective().MatchString(text.Of(source, comment)) {
			return true
		}
		top = min(top, comment.Start)
	}
	return false
}
