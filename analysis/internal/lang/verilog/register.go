package verilog

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

func init() {
	lang.Register(lang.Language{
		ID: "verilog", Extensions: []string{".v", ".vh"}, LineComment: "//", Frontend: frontend{},
	})
	lang.Register(lang.Language{
		ID: "systemverilog", Extensions: []string{".sv", ".svh"}, LineComment: "//", Frontend: frontend{},
	})
}

type frontend struct{}

func (frontend) Parse(_ context.Context, source lang.Source) (lang.File, error) {
	return file{parse(source.Text)}, nil
}

// A file is read as a whole, so it has no functions.
type file struct{ *infix.File }

func (f file) Functions() []text.Span     { return nil }
func (f file) Comments() []text.Span      { return f.File.Comments }
func (f file) InCode(offset int) bool     { return lang.Outside(f.File.Comments, offset) }
func (f file) SyntaxError() *finding.Note { return nil }
