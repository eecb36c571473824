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

// LineNumber returns the number of the line that holds an offset, from 1.
func LineNumber(source string, offset int) int {
	before := source[:offset]
	return 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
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

// Lines numbers the lines of a text for many offsets.
type Lines []int

// LinesOf returns the offset at which each line starts.
func LinesOf(source string) Lines {
	starts := make(Lines, 1, 1+strings.Count(source, "\n"))
	for end := LineEnd(source, 0); end < len(source); end = LineEnd(source, starts[len(starts)-1]) {
		starts = append(starts, NextLine(source, end))
	}
	return starts
}

// Number is [LineNumber].
func (l Lines) Number(offset int) int {
	number, _ := slices.BinarySearch(l, offset+1)
	return number
}
