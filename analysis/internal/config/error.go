package config

import (
	"fmt"
	"strings"
)

// An Error is a mistake in a file of settings.
type Error struct {
	Path string
	// Line and Column count from 1, the column in bytes. Both are 0 if the file as a whole cannot be used.
	Line, Column int
	// Source is the text of that line.
	Source string
	Err    error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.Path, e.Err)
	}
	return fmt.Sprintf("%s:%d:%d: %v", e.Path, e.Line, e.Column, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// errorAt returns the error for a place in the content of a file whose lines end in \n.
func errorAt(path string, content []byte, line, column int, cause error) *Error {
	e := &Error{Path: path, Line: line, Column: column, Err: cause}
	lines := strings.Split(string(content), "\n")
	if line >= 1 && line <= len(lines) {
		e.Source = lines[line-1]
	}
	return e
}
