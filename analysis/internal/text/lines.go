package text

import (
	"slices"
	"strings"
)

// BOM is the byte order mark, which may open a file and is no part of its first line.
const BOM = "\uFEFF"

// LineStart returns the offset at which the line that holds an offset begins.
func LineStart(source string, offset int) int {
	start := strings.LastIndexAny(source[:offset], "\r\n") + 1
	if start == 0 && strings.HasPrefix(source[:offset], BOM) {
		return len(BOM)
	}
	return start
}

// LineEnd returns the offset of the line break that ends the line that holds an offset, or that of the end of the text.
func LineEnd(source string, offset int) int {
	if i := strings.IndexAny(source[offset:], "\r\n"); i >= 0 {
		return offset + i
	}
	return len(source)
}

// NextLine returns the offset at which the line after the one that holds an offset begins, or that of the end of the
// text.
func NextLine(source string, offset int) int {
	end := LineEnd(source, offset)
	return min(len(source), end+len(LineBreak(source, end)))
}

// Indent returns the blanks that open the line that holds an offset.
func Indent(source string, offset int) string {
	line := source[LineStart(source, offset):]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

// LineBreak returns the next line break after an offset as it is written, or "\n" if there is none.
func LineBreak(source string, offset int) string {
	rest := source[LineEnd(source, offset):]
	switch {
	case rest == "":
		return "\n"
	case strings.HasPrefix(rest, "\r\n"):
		return "\r\n"
	}
	return rest[:1]
}

// Lines is an index of the lines of a text. They are numbered from 1, and end after "\n", "\r\n" or a lone "\r".
type Lines struct{ starts []int }

// LinesOf indexes the lines of a text.
func LinesOf(source string) Lines {
	feeds := strings.Count(source, "\n")
	starts := make([]int, 1, 1+feeds)
	// Looking for one byte is much faster than looking for either of two, so the rare lone "\r" is sought apart.
	for _, last := range []byte{'\n', '\r'} {
		for end := 0; ; {
			i := strings.IndexByte(source[end:], last)
			if i < 0 {
				break
			}
			end += i + 1
			if last == '\n' || !strings.HasPrefix(source[end:], "\n") {
				starts = append(starts, end)
			}
		}
	}
	if len(starts) > 1+feeds {
		slices.Sort(starts)
	}
	return Lines{starts}
}

// Count returns the number of lines. A text that ends in a line break has an empty line after it.
func (l Lines) Count() int { return len(l.starts) }

// Number returns the number of the line that holds an offset. A line break belongs to the line that it ends.
func (l Lines) Number(offset int) int {
	number, _ := slices.BinarySearch(l.starts, offset+1)
	return number
}

// Start returns the offset at which a line starts. That of line 1 is 0, even if the text has a byte order mark.
func (l Lines) Start(number int) int { return l.starts[number-1] }

// WithLineFeeds returns a text of the same length for a parser that does not know the old Macintosh's line ends.
func WithLineFeeds(source string) string {
	if strings.Contains(source, "\n") {
		return source
	}
	return strings.ReplaceAll(source, "\r", "\n")
}
