package gotypes

import (
	"cmp"
	"errors"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unsafe"
)

// maxFile is the size of the largest file that is read for its declarations.
const maxFile = 16 << 20

func readFile(name string) (string, error) {
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() || info.Size() > maxFile {
		return "", errors.Join(err, os.ErrInvalid)
	}
	data, err := os.ReadFile(name)
	// Nothing else refers to the bytes, so they need no copy.
	return unsafe.String(unsafe.SliceData(data), len(data)), err
}

// A Source is a parsed file.
type Source struct {
	Path string
	Text string
	Fset *token.FileSet
	File *ast.File

	cuts []cut // what the parser did not see of the text
}

// Parse parses a file. Even if there is an error, the source has a tree.
func Parse(fset *token.FileSet, path, text string, mode parser.Mode) (*Source, error) {
	// The parser only reads the bytes, and would copy a string.
	bytes := unsafe.Slice(unsafe.StringData(cmp.Or(text, " ")), len(text))
	file, err := parser.ParseFile(fset, path, bytes, mode|parser.SkipObjectResolution)
	return &Source{Path: path, Text: text, Fset: fset, File: file}, err
}

// Offset returns where a position of the file lies in its text.
func (s *Source) Offset(pos token.Pos) int {
	offset := max(0, int(pos-s.File.FileStart))
	if s.cuts != nil {
		offset = originalOffset(s.cuts, offset)
	}
	return min(offset, len(s.Text))
}

// Of returns the text of a node.
func (s *Source) Of(n ast.Node) string { return s.Text[s.Offset(n.Pos()):s.Offset(n.End())] }

var errUnconstrained = errors.New("the file has no constraint")

// inBuild reports whether a file is part of a build with the given context. It does not call read if the name of the
// file rules it out, as in zerrors_plan9.go.
func inBuild(context build.Context, name string, read func() (string, error)) bool {
	context.OpenFile = func(string) (io.ReadCloser, error) {
		text, err := read()
		// Most files have none, and need not be scanned up to the end of their imports.
		if err == nil && !mayHaveConstraint(text) {
			return nil, errUnconstrained
		}
		return io.NopCloser(strings.NewReader(text)), err
	}
	match, err := context.MatchFile("", name)
	return match && err == nil || errors.Is(err, errUnconstrained)
}

func mayHaveConstraint(text string) bool {
	header, _, _ := strings.Cut(text, "\npackage ")
	return strings.Contains(header, "go:build") || strings.Contains(header, "+build") || strings.Contains(header, "/*")
}

// constrained reports whether some builds leave the file out, so that others may declare its names differently.
func (s *Source) constrained() bool {
	header := s.Text[:s.Offset(s.File.Package)]
	if strings.Contains(header, "//go:build") || strings.Contains(header, "+build") {
		return true
	}
	noPlatform := build.Context{GOOS: "none", GOARCH: "none"}
	noTags := func() (string, error) { return "package p", nil }
	return s.Path != "" && !inBuild(noPlatform, filepath.Base(s.Path), noTags)
}
