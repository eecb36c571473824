package gotypes

import (
	"bytes"
	"go/token"
	"strings"
)

// parseOutline is Parse without the insides of functions and of most composite literals, which take most of the time and have no
// bearing on the types of declarations. The positions are those of the whole text.
func parseOutline(fset *token.FileSet, path, text string) *Source {
	source, _ := Parse(fset, path, hollow(text), 0)
	source.Text = text
	return source
}

// hollow blanks out the comments of a line, and what stands between the outermost braces of each `func` and `var`, unless that is a
// type or gives an array its length. It returns the text itself if the brackets do not match.
func hollow(text string) string {
	out := []byte(text)
	blank := func(from, to int) {
		for from < to {
			from += copy(out[from:to], blanks)
		}
	}
	keyword, statement, depth, braces := "", 0, 0, 0
	opened, outside := -1, 0 // the brace that is being emptied, and the depth around it
	for at := 0; at < len(text); at++ {
		switch c := text[at]; c {
		case '/', '"', '\'', '`':
			end := endOf(text, at)
			if opened < 0 && strings.HasPrefix(text[at:], "//") {
				blank(at, end)
			}
			at = end - 1
		case '\n':
			if braces == 0 {
				statement = at
			}
			if word, _, _ := strings.Cut(text[at+1:min(len(text), at+len("\nimport "))], " "); depth == 0 && token.IsKeyword(word) {
				keyword = word
			}
		case '(', '[', '{':
			if c == '{' && opened < 0 && (keyword == "func" && depth == 0 || keyword == "var" && depth <= 1) && holdsValues(out[statement:at]) {
				opened, outside = at, depth
			}
			if depth++; c == '{' {
				braces++
			}
		case ')', ']', '}':
			if c == '}' {
				braces--
			}
			if depth--; depth < 0 {
				return text
			} else if opened >= 0 && depth == outside {
				blank(opened+1, at)
				opened = -1
			}
		}
	}
	if depth > 0 {
		return text
	}
	return string(out)
}

var blanks = strings.Repeat(" ", 1024)

// holdsValues reports whether a brace after the start of a statement holds statements or elements that the type does not depend on.
func holdsValues(before []byte) bool {
	before = bytes.TrimRight(before, " \t")
	if len(before) > 1000 || bytes.Contains(before, []byte("...]")) || bytes.Contains(before, []byte(";")) {
		return false
	}
	return !bytes.HasSuffix(before, []byte("struct")) && !bytes.HasSuffix(before, []byte("interface")) && !bytes.HasSuffix(before, []byte("*/"))
}

// endOf returns the end of the comment or the literal that starts at an offset, or else the next offset.
func endOf(text string, at int) int {
	upTo := func(from int, closer string, past int) int {
		if i := strings.Index(text[from:], closer); i >= 0 {
			return from + i + past
		}
		return len(text)
	}
	switch {
	case strings.HasPrefix(text[at:], "//"):
		return upTo(at, "\n", 0)
	case strings.HasPrefix(text[at:], "/*"):
		return upTo(at+2, "*/", 2)
	case text[at] == '/':
		return at + 1
	case text[at] == '`':
		return upTo(at+1, "`", 1)
	}
	end := at + 1
	for ; end < len(text) && text[end] != text[at] && text[end] != '\n'; end++ {
		if text[end] == '\\' {
			end++
		}
	}
	return min(len(text), end+1)
}
