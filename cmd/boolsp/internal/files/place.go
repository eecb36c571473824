package files

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis"
)

// A Place is an offset of the text as people and programs want it.
type Place struct {
	Line, Column int // from 1; a column is a character
	Offset       int // bytes in the file
}

// A prefix is the text up to an offset, with its length in characters and in bytes of the file.
type prefix struct{ end, characters, size int }

// prefixEvery is the distance of the prefixes that a File keeps, so that no column is counted from far away.
const prefixEvery = 1 << 10

// Place locates an offset of the text. A byte order mark takes no column.
func (f *File) Place(offset int) Place {
	if f.prefixes == nil {
		f.index()
	}
	line := f.lines.Number(offset)
	start := f.lines.Start(line)
	if line == 1 && strings.HasPrefix(f.Text[:offset], byteOrderMark) {
		start = len(byteOrderMark)
	}
	before := f.prefix(offset)
	return Place{Line: line, Column: 1 + before.characters - f.prefix(start).characters, Offset: before.size}
}

func (f *File) index() {
	f.lines = analysis.LinesOf(f.Text)
	f.prefixes = []prefix{{}}
	for end := prefixEvery; end < len(f.Text); end += prefixEvery {
		for end < len(f.Text) && !utf8.RuneStart(f.Text[end]) {
			end++
		}
		f.prefixes = append(f.prefixes, f.prefix(end))
	}
}

// prefix measures the text up to an offset, starting from the longest kept prefix within it.
func (f *File) prefix(end int) prefix {
	next, _ := slices.BinarySearchFunc(f.prefixes, end+1, func(p prefix, end int) int { return p.end - end })
	known := f.prefixes[next-1]
	rest := f.Text[known.end:end]
	return prefix{end, known.characters + utf8.RuneCountInString(rest), known.size + f.size(rest)}
}

// At returns an offset as "path:line:column".
func (f *File) At(offset int) string {
	p := f.Place(offset)
	return fmt.Sprintf("%s:%d:%d", f.Path, p.Line, p.Column)
}
