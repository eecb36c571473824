// Package files finds, reads and replaces the files that the command line works on.
package files

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf16"

	"github.com/boolsp/boolsp/analysis"
)

// A File is a text with the way it was saved. Its methods are not safe for concurrent use.
type File struct {
	Path string
	// Text is in UTF-8 and keeps its byte order mark and line ends. Bytes that are not UTF-8 stay as they are.
	Text  string
	utf16 byteOrder // or nil
	marks []mark
}

type byteOrder interface {
	binary.ByteOrder
	binary.AppendByteOrder
}

// Read reads a file. Its errors name the path.
func Read(path string) (*File, error) { return read(path, false) }

// ReadLogic is Read for a file that may be a PLA or a CSV file whatever its name. For those the limit on the size is higher.
func ReadLogic(path string) (*File, error) { return read(path, true) }

func read(path string, anyLogic bool) (*File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, named(path, err)
	}
	defer func() { _ = f.Close() }()
	size := 0
	if info, err := f.Stat(); err == nil {
		size = int(min(info.Size(), analysis.MaxPLASize+1))
	}
	return readAll(path, f, size, anyLogic)
}

// ReadFrom reads a file, which may be a PLA or a CSV file, from a stream, under the given name.
func ReadFrom(path string, r io.Reader) (*File, error) { return readAll(path, r, 0, true) }

// readAll reads a stream that is expected to have the given size.
func readAll(path string, r io.Reader, size int, anyLogic bool) (*File, error) {
	var buffer bytes.Buffer
	fill := func(limit int, tooLarge error) error {
		buffer.Grow(max(0, min(size, limit+1)-buffer.Len()) + bytes.MinRead)
		if _, err := buffer.ReadFrom(io.LimitReader(r, int64(limit+1-buffer.Len()))); err != nil || buffer.Len() <= limit {
			return err
		}
		return tooLarge
	}
	err := fill(analysis.MaxFileSize, analysis.ErrTooLarge)
	if errors.Is(err, analysis.ErrTooLarge) {
		language, _ := analysis.LanguageOf(path)
		if anyLogic {
			language = (&File{Path: path, Text: decode(buffer.Bytes()[:1<<20], orderOf(buffer.Bytes()))}).Logic()
		}
		if err = language.Admit(max(size, buffer.Len())); err == nil {
			err = fill(analysis.MaxPLASize, language.Admit(analysis.MaxPLASize+1))
		}
	}
	if err != nil {
		return nil, named(path, err)
	}
	data := buffer.Bytes()
	f := &File{Path: path, utf16: orderOf(data)}
	f.Text = decode(data, f.utf16)
	if f.utf16 != nil && (!bytes.Equal(f.encode(f.Text), data) || strings.Contains(f.Text, "\x00")) {
		return nil, named(path, errors.New("the file starts like UTF-16 but is not; save it as UTF-8"))
	}
	return f, nil
}

// Logic tells whether a file that defines functions is a PLA, a CSV file or a .bool file: by its name, or else by its text.
func (f *File) Logic() analysis.Language {
	switch language, _ := analysis.LanguageOf(f.Path); {
	case language == analysis.Bool || language == analysis.PLA:
		return language
	case analysis.IsPLA(f.Text):
		return analysis.PLA
	case language == analysis.CSV || analysis.IsCSV(f.Text):
		return analysis.CSV
	}
	return analysis.Bool
}

func decode(data []byte, order byteOrder) string {
	if order == nil {
		return string(data)
	}
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// named returns an error as "path: cause".
func named(path string, err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}

// orderOf tells UTF-16 by its byte order mark, or by the zero bytes that ASCII has in it.
func orderOf(data []byte) byteOrder {
	zero := bytes.IndexByte(data[:min(len(data), 64)], 0)
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}):
		return binary.BigEndian
	case zero < 0 || 4*bytes.Count(data, []byte{0}) < len(data):
		return nil
	case zero%2 == 1:
		return binary.LittleEndian
	}
	return binary.BigEndian
}

func (f *File) encode(text string) []byte {
	if f.utf16 == nil {
		return []byte(text)
	}
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = f.utf16.AppendUint16(data, unit)
	}
	return data
}
