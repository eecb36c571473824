package verilog

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/lang"
)

func init() {
	lang.Register(lang.Language{ID: "verilog", Extensions: []string{".v", ".vh"}, LineComment: "//", Frontend: frontend{}})
	lang.Register(lang.Language{
		ID: "systemverilog", Extensions: []string{".sv", ".svh"}, LineComment: "//", Frontend: frontend{},
	})
}

type frontend struct{}

func (frontend) Parse(_ context.Context, source lang.Source) (lang.File, error) {
	return Parse(source.Text).Alone(), nil
}
