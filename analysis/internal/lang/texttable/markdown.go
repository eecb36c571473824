package texttable

import (
	"context"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tableast "github.com/yuin/goldmark/extension/ast"
	markup "github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// delimiterRow matches the line below the header of a Markdown table, where that has a bar before or between two cells.
var delimiterRow = text.Pattern(`(?m)^[ \t>]*(?:\|[ \t]*:?-+:?[ \t]*\||:?-{2,}:?[ \t]*\|[ \t]*:?-{2,})`)

// IsMarkdown reports whether a text has a truth table in Markdown.
func IsMarkdown(source string) bool {
	source = source[:min(len(source), 1<<16)]
	return delimiterRow().MatchString(text.WithLineFeeds(source)) && markdownTables(source) != nil
}

// ParseMarkdown reads the truth tables of a Markdown text, and passes over all else.
func ParseMarkdown(ctx context.Context, source string, wanted grid.Columns) grid.File {
	tables := markdownTables(source)
	if tables == nil {
		return noTable(source, "one has a header such as `| a | b | y |`, a line of dashes, and rows of 0 and 1")
	}
	return read(ctx, source, tables, wanted)
}

func markdownTables(source string) (tables []table) {
	skipped := len(source) - len(strings.TrimPrefix(source, text.BOM))
	bytes := []byte(text.WithLineFeeds(source[skipped:]))
	document := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(markup.NewReader(bytes))
	// The visitor returns no error.
	_ = ast.Walk(document, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if n.Kind() != tableast.KindTable || !entering {
			return ast.WalkContinue, nil
		}
		var lines []line
		for row := n.FirstChild(); row != nil; row = row.NextSibling() {
			lines = append(lines, markdownLine(row, bytes, skipped))
		}
		if t := (table{head: lines[0], rows: lines[1:]}); t.settleWords() {
			tables = append(tables, t)
		}
		return ast.WalkSkipChildren, nil
	})
	return tables
}

func markdownLine(row ast.Node, source []byte, offset int) (l line) {
	for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
		// A cell that a short row lacks has no place of its own.
		w := word{span: text.At(l.span.End)}
		if cell.Lines().Len() > 0 {
			w.span = text.Span{Start: offset + cell.Lines().At(0).Start, End: offset + cell.Lines().At(0).Stop}
		}
		w.text = strings.TrimFunc(plainText(cell, source), text.Blank)
		if l.words == nil {
			l.span = w.span
		}
		l.span.End = max(l.span.End, w.span.End)
		l.words = append(l.words, w)
	}
	return l
}

// plainText returns what a cell shows, without emphasis, links, tags and the dollars around mathematics.
func plainText(n ast.Node, source []byte) string {
	if t, isText := n.(*ast.Text); isText {
		if t.IsRaw() {
			return string(t.Value(source))
		}
		shown := util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(t.Value(source))))
		return strings.ReplaceAll(string(shown), "$", "")
	}
	var parts []string
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		parts = append(parts, plainText(child, source))
	}
	return strings.Join(parts, "")
}

// synonyms are the values that documents have beside those of every table.
var synonyms = map[string]string{"off": "0", "on": "1", "no": "0", "yes": "1", "low": "0", "high": "1"}

// settleWords replaces the synonyms, and reports whether the table is a truth table: more than half of its cells are
// values.
func (t table) settleWords() bool {
	values, cells := 0, 0
	for _, row := range t.rows {
		for i, w := range row.words {
			if value, known := synonyms[strings.ToLower(w.text)]; known {
				row.words[i].text = value
			}
			if w.text == "" {
				continue
			}
			cells++
			if grid.Meaning(row.words[i].text) != 0 || strings.Trim(w.text, "01xX-_") == "" {
				values++
			}
		}
	}
	isNamed := slices.ContainsFunc(t.head.words, func(w word) bool { return w.text != "" })
	return isNamed && 2*values > cells
}
