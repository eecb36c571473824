package analysis

import "github.com/boolsp/boolsp/analysis/internal/text"

// Lines is an index of the lines of a text, which turns the byte offsets of a [Span] into line numbers. Lines are
// numbered from 1, and end after "\n", "\r\n" or a lone "\r". Columns are left to the caller, who knows their unit.
type Lines struct{ index text.Lines }

// LinesOf indexes the lines of a text.
func LinesOf(source string) Lines { return Lines{text.LinesOf(source)} }

// Count returns the number of lines. A text that ends in a line break has an empty line after it.
func (l Lines) Count() int { return l.index.Count() }

// Number returns the number of the line that holds an offset. A line break belongs to the line that it ends.
func (l Lines) Number(offset int) int { return l.index.Number(offset) }

// Start returns the offset at which a line starts, given a number from 1 to Count. That of line 1 is 0, even if the
// text has a byte order mark.
func (l Lines) Start(number int) int { return l.index.Start(number) }
