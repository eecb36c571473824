package program

import (
	"context"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/skeleton"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// wrapper is the length past which a function may be no more than the frame of others, as around a module or a suite of tests.
const wrapper = 8 << 10

// Parts returns the functions, or where one is an operand, its body.
func (f *File) Parts(ctx context.Context) []skeleton.Part {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.parse(ctx) != nil {
		return nil
	}
	return f.partsOf(f.tree.Root())
}

func (f *File) partsOf(outer node) (parts []skeleton.Part) {
	outer.Walk(func(n node) bool {
		if n == outer || f.role(n) != block || f.role(n.Parent()) != function {
			return true
		}
		var inner []skeleton.Part
		if len(n.Text()) > wrapper {
			inner = f.partsOf(n)
		}
		covered := 0
		for _, p := range inner {
			covered += p.End - p.Start
		}
		if 2*covered <= len(n.Text()) {
			inner = []skeleton.Part{f.partFor(n)}
		}
		// A statement may have several functions.
		for len(parts) > 0 && parts[len(parts)-1].End > inner[0].Start {
			parts = parts[:len(parts)-1]
		}
		parts = append(parts, inner...)
		return false
	})
	return parts
}

// partFor returns the statement that ends with the body of a function, with the comments above it, or else the body.
func (f *File) partFor(body node) skeleton.Part {
	part, whole := skeleton.Part{Span: body.Span(), Filler: "{}"}, body.Parent()
	if f.has(linesEnd) {
		part.Filler = "pass"
	}
	for list := whole.Parent(); list.Parent().Exists() && f.role(list) != block && f.role(list) != class; list = list.Parent() {
		if whole = list; strings.Trim(f.source[body.Span().End:whole.Span().End], "); \r\n") != "" {
			return part
		}
	}
	if f.heeded(body.Parent().Field("name").Text()) {
		return part
	}
	if part.Span = whole.Span(); f.has(linesEnd) && whole.Parent().Parent().Exists() {
		return part
	}
	if above := text.NextLine(f.source, whole.Prev().Span().End); whole.Prev().Exists() && above < part.Start {
		if comments := text.Inside(f.tree.Comments, text.Span{Start: above, End: part.Start}); len(comments) > 0 {
			part.Start = comments[0].Start
		}
	}
	part.Filler = ""
	return part
}

// heeded reports whether it bears on conditions elsewhere that the file has a function of some name.
func (f *File) heeded(name string) bool {
	return f.methods[name] != nil || f.functions[name] != nil || f.surveyed != nil && f.surveyed.unstable[name]
}
