package gotypes

import (
	"bytes"
	"sort"
	"strings"
)

// A cut is a place where text was taken out.
type cut struct {
	at      int // the offset in the shortened text
	removed int // the bytes taken out here and at all earlier cuts
}

// originalOffset translates an offset in a shortened text to one in the whole text.
func originalOffset(cuts []cut, offset int) int {
	earlier := sort.Search(len(cuts), func(i int) bool { return cuts[i].at > offset })
	if earlier == 0 {
		return offset
	}
	return offset + cuts[earlier-1].removed
}

// hollow shortens a file to what bears on the types of its declarations, at a small part of the cost of parsing it.
//
// Outside functions, a brace opens a struct type, an interface type, a function body or a composite literal. The last
// two are emptied, unless the elements give an array its length. Comments go too:
//
//	var m = map[int]T{1: {x}} // a table  →  var m = map[int]T{}
//	var a = [...]T{{x}, {y}}              →  var a = [...]T{{}, {}}
//	func f() struct{ n int } { g() }      →  func f() struct{ n int } {}
//
// If the brackets do not match, it returns the whole text, for the parser to recover from. Closed says
// that they do, and that the text does not end within a comment or a string.
func hollow(text string) (hollowed string, cuts []cut, closed bool) {
	h := hollower{text: text, out: make([]byte, 0, len(text)/8), counted: []bool{false}}
	last := 0 // the start of the last step
	for h.at < len(text) {
		last = h.at
		if !h.step() {
			return text, nil, false
		}
	}
	if len(h.counted) > 1 {
		return text, nil, false
	}
	return string(h.out), h.cuts, !strings.HasPrefix(text[last:], "/*") && !strings.HasPrefix(text[last:], "`")
}

type hollower struct {
	text string
	at   int
	out  []byte
	cuts []cut
	// counted has an entry for the file and for each open bracket. It is true between `[...]` and the elements.
	counted []bool
}

// step passes a token or some plain text. It reports false if the brackets do not match.
func (h *hollower) step() bool {
	level := len(h.counted) - 1
	switch h.text[h.at] {
	case '/':
		h.passSlash()
	case '"', '\'', '`':
		h.keep(endOf(h.text, h.at))
	case '{':
		return h.openBrace()
	case '(', '[':
		h.open()
	case ')', ']', '}':
		if level == 0 {
			return false
		}
		h.counted = h.counted[:level]
		if h.text[h.at] == ']' && h.endsWith("...") {
			h.counted[level-1] = true
		}
		h.keep(h.at + 1)
	default:
		h.keep(nextOf(h.text, h.at, bracketsAndQuotes))
	}
	return true
}

func (h *hollower) open() {
	h.counted = append(h.counted, false)
	h.keep(h.at + 1)
}

func (h *hollower) openBrace() bool {
	level := len(h.counted) - 1
	switch {
	case h.endsWithWord("struct") || h.endsWithWord("interface"):
		h.open()
	case h.counted[level]:
		h.counted[level] = false
		h.open()
	default:
		h.open()
		closer := closingBrace(h.text, h.at)
		if closer == len(h.text) {
			return false
		}
		h.drop(closer)
	}
	return true
}

// passSlash keeps a division sign, and replaces a comment by the white space that it counts as.
func (h *hollower) passSlash() {
	end := endOf(h.text, h.at)
	if end == h.at+1 {
		h.keep(end)
		return
	}
	space := byte(' ')
	if h.text[h.at+1] == '*' && strings.Contains(h.text[h.at:end], "\n") {
		space = '\n'
	}
	for h.text[h.at+1] == '/' && strings.HasPrefix(h.text[end:], "\n//") {
		end = endOf(h.text, end+1)
	}
	h.out = append(h.out, space)
	h.drop(end)
}

func (h *hollower) keep(end int) {
	h.out = append(h.out, h.text[h.at:end]...)
	h.at = end
}

func (h *hollower) drop(end int) {
	h.cuts = append(h.cuts, cut{at: len(h.out), removed: end - len(h.out)})
	h.at = end
}

// written returns the output without the white space at its end.
func (h *hollower) written() []byte {
	end := len(h.out)
	for end > 0 && h.out[end-1] <= ' ' {
		end--
	}
	return h.out[:end]
}

func (h *hollower) endsWith(suffix string) bool { return bytes.HasSuffix(h.written(), []byte(suffix)) }

func (h *hollower) endsWithWord(word string) bool {
	before, found := bytes.CutSuffix(h.written(), []byte(word))
	return found && (len(before) == 0 || !inName(before[len(before)-1]))
}

// inName reports whether a byte can be part of an identifier.
func inName(c byte) bool {
	return c == '_' || c >= 0x80 || '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}

// A byteSet is a table of bytes. strings.IndexAny would build one on each call.
type byteSet [256]bool

var (
	bracesAndQuotes   = setOf("{}/\"'`")
	bracketsAndQuotes = setOf("{}()[]/\"'`")
)

func setOf(members string) *byteSet {
	var set byteSet
	for _, c := range []byte(members) {
		set[c] = true
	}
	return &set
}

// nextOf returns the first offset from at on that holds a byte of the set, or the end of the text.
func nextOf(text string, at int, set *byteSet) int {
	for at < len(text) && !set[text[at]] {
		at++
	}
	return at
}

// closingBrace returns the offset of the brace that closes one just before at, or the end of the text.
func closingBrace(text string, at int) int {
	for depth := 1; ; {
		at = nextOf(text, at, bracesAndQuotes)
		switch {
		case at == len(text), text[at] == '}' && depth == 1:
			return at
		case text[at] == '}':
			depth--
			at++
		case text[at] == '{':
			depth++
			at++
		default:
			at = endOf(text, at)
		}
	}
}

// endOf returns the end of the comment, literal or division sign that starts at an offset.
func endOf(text string, at int) int {
	// find returns the offset of s, or the end of the text.
	find := func(from int, s string) int {
		if i := strings.Index(text[from:], s); i >= 0 {
			return from + i
		}
		return len(text)
	}
	switch {
	case strings.HasPrefix(text[at:], "//"):
		return find(at, "\n")
	case strings.HasPrefix(text[at:], "/*"):
		return min(len(text), find(at+2, "*/")+2)
	case text[at] == '/':
		return at + 1
	case text[at] == '`':
		return min(len(text), find(at+1, "`")+1)
	}
	end := at + 1
	for ; end < len(text) && text[end] != text[at] && text[end] != '\n'; end++ {
		if text[end] == '\\' {
			end++
		}
	}
	return min(len(text), end+1)
}
