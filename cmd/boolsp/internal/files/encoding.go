package files

import (
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

const byteOrderMark = "\uFEFF"

// encodings has the encoding that each byte order mark announces. IgnoreBOM leaves the mark in the text, so that it is
// saved again. Any other file is taken byte for byte: decoding it would replace the bytes that are not UTF-8.
var encodings = map[string]encoding.Encoding{
	"\xFF\xFE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"\xFE\xFF": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
}

// decode returns the file that has the given bytes.
func decode(path string, data []byte) *File {
	f := &File{Path: path, encoding: encodings[string(data[:min(len(data), 2)])]}
	if f.encoding != nil {
		// It does not fail, but puts U+FFFD in the place of what is not UTF-16.
		data, _ = f.encoding.NewDecoder().Bytes(data)
	}
	f.Text = string(data)
	return f
}

// encode returns the bytes of a text in the encoding of the file.
func (f *File) encode(text string) []byte {
	data := []byte(text)
	if f.encoding != nil {
		// It does not fail, since UTF-16 has every character.
		data, _ = f.encoding.NewEncoder().Bytes(data)
	}
	return data
}

// Encoded returns the bytes that the file would have with another text.
func (f *File) Encoded(text string) string { return string(f.encode(text)) }

// size returns the number of bytes that a text takes in the file.
func (f *File) size(text string) int {
	if f.encoding == nil {
		return len(text)
	}
	return len(f.encode(text))
}
