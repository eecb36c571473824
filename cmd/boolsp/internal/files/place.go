package files

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Place is an offset of the text as people and programs want it.
type Place struct {
	Line, Column int // from 1; a column is a character
	Offset       int // bytes in the file
}

// A mark is an offset of the text whose place is known: the start of a line, or a point in a long one.
type mark struct {
	at int
	Place
}

// markEvery is the distance of the marks in a long line.
const markEvery = 1 << 10

// Place locates an offset of the text.
func (f *File) Place(offset int) Place {
	if f.marks == nil {
		f.marks = []mark{{0, Place{1, 1, 0}}}
		for i := 1; i <= len(f.Text); i++ {
			last := f.marks[len(f.marks)-1]
			if c := f.Text[i-1]; c == '\n' || c == '\r' && !strings.HasPrefix(f.Text[i:], "\n") {
				f.marks = append(f.marks, mark{i, Place{last.Line + 1, 1, last.Offset + f.size(f.Text[last.at:i])}})
			} else if i-last.at >= markEvery && c < utf8.RuneSelf {
				f.marks = append(f.marks, mark{i, f.after(last, i)})
			}
		}
	}
	next, _ := slices.BinarySearchFunc(f.marks, offset+1, func(m mark, offset int) int { return m.at - offset })
	return f.after(f.marks[next-1], offset)
}

// after returns the place of an offset in the line of a mark.
func (f *File) after(m mark, offset int) Place {
	between := f.Text[m.at:offset]
	if m.Offset += f.size(between); m.at == 0 {
		between = strings.TrimPrefix(between, "\uFEFF")
	}
	m.Column += utf8.RuneCountInString(between)
	return m.Place
}

// size returns the number of bytes that a text takes in the file.
func (f *File) size(text string) int {
	if f.utf16 == nil {
		return len(text)
	}
	return len(f.encode(text))
}

// At returns an offset as "path:line:column".
func (f *File) At(offset int) string {
	p := f.Place(offset)
	return fmt.Sprintf("%s:%d:%d", f.Path, p.Line, p.Column)
}
