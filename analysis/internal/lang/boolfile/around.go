package boolfile

import (
	"context"
	"slices"
	"sort"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// parseAround reads the statements at a span and those that bear on them, and passes over the others. Splitting a text
// into statements is cheap beside reading them, so an editor can afford this after each key in a long file.
func parseAround(ctx context.Context, source string, span text.Span) *File {
	tokens, comments := lex(source, 0)
	all := split(source, tokens)
	var needed [][]token
	for i, wanted := range neededAt(source, all, span) {
		if wanted {
			needed = append(needed, all[i])
		}
	}
	return read(ctx, source, needed, comments, nil)
}

// margin is the number of statements that are read on either side of a span. The caller may ask about the nearest one,
// and where that ends depends on the next.
const margin = 2

// neededAt tells for each statement whether it bears on those at a span. Every `vars` and `assume` does, and so does
// whatever defines or shares a name that a needed statement has in its text.
func neededAt(source string, statements [][]token, span text.Span) []bool {
	needed := make([]bool, len(statements))
	var queue []int
	need := func(i int) {
		if 0 <= i && i < len(statements) && !needed[i] {
			needed[i] = true
			queue = append(queue, i)
		}
	}
	first := sort.Search(len(statements), func(i int) bool { return extentOf(statements[i]).End >= span.Start })
	end := sort.Search(len(statements), func(i int) bool { return extentOf(statements[i]).Start > span.End })
	for i := first - margin; i < end+margin; i++ {
		need(i)
	}
	names := providers{statements: make(map[string][]int, len(statements))}
	for i, tokens := range statements {
		switch keyword(source, tokens) {
		case "vars":
			// The next statement tells whether a run of declarations ends here.
			need(i)
			need(i + 1)
		case "assume":
			need(i)
		case "table", "share":
			names.add(source, tokens[1:], i)
		case "":
			if headerLength(tokens) > 0 {
				names.add(source, tokens[:1], i)
			}
		}
	}
	for next := 0; next < len(queue); next++ {
		names.visit(text.Of(source, extentOf(statements[queue[next]])), need)
	}
	return needed
}

func extentOf(tokens []token) text.Span { return text.To(tokens[0].span, tokens[len(tokens)-1].span) }

// providers finds the statements that define or share a name.
type providers struct {
	statements map[string][]int
	lengths    []int // of the names, each once
}

// add takes the words among some tokens as names of a statement.
func (n *providers) add(source string, tokens []token, statement int) {
	for _, t := range tokens {
		if t.kind != tWord {
			continue
		}
		word := text.Of(source, t.span)
		n.statements[word] = append(n.statements[word], statement)
		if !slices.Contains(n.lengths, len(word)) {
			n.lengths = append(n.lengths, len(word))
		}
	}
}

// visit calls a function for the statements of each name in a text that no earlier text had. A name may be a part of a
// word, as g is of the product `abg`.
func (n *providers) visit(written string, found func(statement int)) {
	for _, length := range n.lengths {
		for start := 0; start+length <= len(written); start++ {
			name := written[start : start+length]
			for _, statement := range n.statements[name] {
				found(statement)
			}
			delete(n.statements, name)
		}
	}
}
