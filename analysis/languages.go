package analysis

import (
	"path/filepath"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/csvtable"
	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

	// Importing a front end registers its languages.
	_ "github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/c"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/component"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/csharp"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/golang"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/java"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/javascript"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/php"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/python"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/rust"
	_ "github.com/boolsp/boolsp/analysis/internal/lang/verilog"
)

// A Language is one that boolsp reads. Its value is the identifier that editors use for it.
type Language string

// Some of the languages. [LanguageOf] gives the others.
const (
	Bool Language = "bool"
	Go   Language = "go"
	PLA  Language = "pla"
	CSV  Language = "csv"
)

// ErrNoGrammars reports a language that a build without cgo cannot read.
var ErrNoGrammars = treesitter.ErrUnavailable

// LanguageOf returns the language of a file by its name, or false if boolsp does not read such files.
func LanguageOf(path string) (Language, bool) {
	language := lang.ByExtension(strings.ToLower(filepath.Ext(path)))
	if language == nil {
		return "", false
	}
	return Language(language.ID), true
}

// IsPLA reports whether a text starts as a Berkeley PLA does, with the lines that give its size.
func IsPLA(source string) bool { return pla.Recognize(source) }

// IsCSV reports whether a text starts as a truth table in CSV does, with a header and a row.
func IsCSV(source string) bool { return csvtable.Recognize(source) }

// Known reports whether boolsp reads the language.
func (l Language) Known() bool { return lang.ByID(string(l)) != nil }
