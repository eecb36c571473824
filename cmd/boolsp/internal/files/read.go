// Package files finds, reads and replaces the files that the command line works on.
//
// [Find] walks folders as git would, [Read] decodes a file and remembers its encoding, and [File.Replace] saves a new
// text in that encoding, atomically. [File.Place] turns an offset of the text into a line and a column.
package files

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"golang.org/x/text/encoding"

	"github.com/boolsp/boolsp/analysis"
)

// A File is a text with the way it was saved. Its methods are not safe for concurrent use.
type File struct {
	Path string
	// Text is in UTF-8 and keeps its byte order mark and line ends. Bytes that are not UTF-8 stay as they are.
	Text string

	encoding encoding.Encoding // nil for UTF-8

	// Place makes these when it is first called.
	lines    analysis.Lines
	prefixes []prefix
}

// Read reads a file. Its errors name the path.
func Read(path string) (*File, error) { return read(path, false) }

// ReadLogic is Read for a file that may be a PLA or a CSV file whatever its name. For those the limit on the size is
// higher.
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
		_, err := buffer.ReadFrom(io.LimitReader(r, int64(limit+1-buffer.Len())))
		if err != nil || buffer.Len() <= limit {
			return err
		}
		return tooLarge
	}
	err := fill(analysis.MaxFileSize, analysis.ErrTooLarge)
	if errors.Is(err, analysis.ErrTooLarge) {
		language, _ := analysis.LanguageOf(path)
		if anyLogic {
			// A format that is not read has the lower limit too.
			format, _ := analysis.FormatOf(path, decode(path, buffer.Bytes()[:1<<20]).Text)
			language = analysis.Language(format)
		}
		err = language.Admit(max(size, buffer.Len()))
		if err == nil {
			err = fill(analysis.MaxPLASize, language.Admit(analysis.MaxPLASize+1))
		}
	}
	if err != nil {
		return nil, named(path, err)
	}
	f := decode(path, buffer.Bytes())
	// A file that does not survive the round trip would be damaged by a fix. UTF-32 does, but is full of NULs.
	if f.encoding != nil && (!bytes.Equal(f.encode(f.Text), buffer.Bytes()) || strings.Contains(f.Text, "\x00")) {
		return nil, named(path, errors.New("the file starts like UTF-16 but is not; save it as UTF-8"))
	}
	// No grammar finds anything in such a file, so it would pass for clean.
	if strings.Contains(f.Text[:min(len(f.Text), 2)], "\x00") {
		return nil, named(path, errors.New("the file starts like UTF-16 without a byte order mark; save it as UTF-8"))
	}
	return f, nil
}

// named returns an error as "path: cause".
func named(path string, err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}
