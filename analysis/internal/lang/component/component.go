package component

import (
	"slices"
	"sort"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A component is what the markup of a file says of its code.
type component struct {
	source   string
	language string  // of its scripts: "ts", "tsx", "jsx", or ""
	items    []*item // the outermost ones
	pieces   []*item // all that have code
	comments []text.Span
	unread   []treesitter.Gap
}

// An item is a piece of code, or a part of the template that holds others.
type item struct {
	role role
	// code has a byte of markup on either side, for its brackets. It is empty if there is none that can be read.
	code text.Span
	// frame is the markup that it takes to read the code: the tag or the braces that hold it, after what opens those.
	frame []text.Span
	// body is what a scope holds, or what a branch shows if its test is true. Else that shows otherwise.
	body, otherwise []*item
	// rebinds is set if the test of a branch may see names that what is around it does not.
	rebinds bool
}

// A role is what the template does with an item.
type role uint8

const (
	value       role = iota // it is shown or passed on
	test                    // only its truth is used
	classes                 // that is so of the values of its object
	branch                  // a test with what depends on it
	scope                   // it has names of its own, or another component decides when it is rendered
	handler                 // statements that run on an event
	declaration             // a statement that gives a name to all that stands beside it
	script
)

// hasStatements reports whether code of the role goes into braces, and not into round brackets.
func (r role) hasStatements() bool { return r >= handler }

func byPlace(a, b *item) int { return a.code.Start - b.code.Start }

// add appends an item to a list, and returns the item.
func (c *component) add(list *[]*item, role role, code text.Span) *item {
	added := &item{role: role}
	if strings.TrimSpace(text.Of(c.source, code)) != "" && code.End < len(c.source) {
		added.code = code
		c.pieces = append(c.pieces, added)
	}
	*list = append(*list, added)
	return added
}

// frameNew gives a frame to the pieces that have none yet.
func (c *component) frameNew(opening, holder text.Span) {
	for i := len(c.pieces) - 1; i >= 0 && c.pieces[i].frame == nil; i-- {
		c.pieces[i].frame = []text.Span{opening, c.withClosers(holder)}
	}
}

// withClosers widens what has been read over the brackets that close it. A reader stops at the end of the code.
func (c *component) withClosers(read text.Span) text.Span {
	read.End = len(c.source) - len(strings.TrimLeft(c.source[read.End:], ")}"))
	return read
}

// Frame implements [lower.Framer]. The pieces are sorted by then.
func (c *component) Frame(code text.Span) []text.Span {
	i := sort.Search(len(c.pieces), func(i int) bool { return c.pieces[i].code.End >= code.End })
	if i == len(c.pieces) || !text.Within(code, c.pieces[i].code) {
		return nil
	}
	return c.pieces[i].frame
}

// skip notes code that is not read. That is reported if a condition may hide in it.
func (c *component) skip(code text.Span, reason string) {
	c.unread = append(c.unread, treesitter.Gap{Span: code, Unread: reason})
}

// skipPattern notes the names that a loop or a slot declares, whose defaults may have conditions.
func (c *component) skipPattern(pattern text.Span) {
	if written := text.Of(c.source, pattern); strings.Contains(written, "&&") || strings.Contains(written, "||") {
		c.skip(pattern, "boolsp does not read the names that a template declares")
	}
}

// addScript adds the content of a script element, unless that is data.
func (c *component) addScript(t tag, content text.Span) {
	kind := strings.TrimPrefix(strings.TrimPrefix(t.attribute("type"), "text/"), "application/")
	if !slices.Contains([]string{"", "module", "javascript", "typescript"}, kind) {
		return
	}
	switch language := t.attribute("lang"); {
	case language == "tsx", language == "jsx" && c.language == "":
		c.language = language
	case language == "ts", language == "typescript", kind == "typescript":
		c.language = max(c.language, "ts")
	case !slices.Contains([]string{"", "js", "jsx", "javascript"}, language):
		c.skip(content, "boolsp does not read scripts in "+text.Quote(language))
		return
	}
	c.add(&c.items, script, content)
}

// patch turns the file into one program, in which each piece of code is a statement.
func (c *component) patch(p *treesitter.Patcher) {
	slices.SortFunc(c.pieces, byPlace)
	end := 0 // of the piece before
	for _, piece := range c.pieces {
		p.Markup(text.Span{Start: end, End: piece.code.Start})
		end = piece.code.End
	}
	p.Markup(text.Span{Start: end, End: len(c.source)})
	for i, piece := range c.pieces {
		enclose(p, piece)
		if i > 0 {
			separate(p, c.pieces[i-1], piece)
		}
	}
	for _, comment := range c.comments {
		p.Comment(comment)
	}
	for _, gap := range c.unread {
		p.Gap(gap.Span, gap.Unread)
	}
}

func enclose(p *treesitter.Patcher, piece *item) {
	code := piece.code
	opening, closing := "(", ")"
	if piece.role.hasStatements() {
		opening, closing = "{", "}"
	}
	p.Write(code.Start-1, opening)
	p.Write(code.End, closing)
	if piece.role == script {
		return
	}
	// An error in one expression must not spread to the others.
	p.Attempt(code, func() {
		p.Replace(code, "_")
		p.Gap(code, "the parser does not understand this code")
	})
}

// separate keeps two pieces from reading as a call. Where there is no room for a semicolon, as in `{a}{b}`, they share
// their brackets.
func separate(p *treesitter.Patcher, first, second *item) {
	switch {
	case second.code.Start-first.code.End > len(")("):
		p.Write(first.code.End+1, ";")
	case !first.role.hasStatements() && !second.role.hasStatements():
		p.Write(first.code.End, ", ")
	}
}
