// Package c is the front end of C and C++.
//
// It reads one file without the preprocessor, so much that looks like a name or a call may be a macro: see macros.go.
// In C++ any variable may also be bound to a reference: see references.go.
package c

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/buildcond"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

func init() {
	lang.Register(lang.Language{
		ID: "c", Extensions: []string{".c", ".h"}, LineComment: "//", Frontend: frontend{plainC},
		Phrasebook: phrasebook(false),
	})
	lang.Register(lang.Language{
		ID:          "cpp",
		Extensions:  []string{".cpp", ".cc", ".cxx", ".hpp", ".hh", ".hxx"},
		LineComment: "//",
		Frontend:    frontend{cPlusPlus},
		Phrasebook:  phrasebook(true),
	})
}

type node = lower.Node

type frontend struct{ language *lower.Language }

func (f frontend) Parse(ctx context.Context, source lang.Source) (lang.File, error) {
	language := f.language
	if isHeader(source.Path) {
		language = languageOfHeader(source.Text)
	}
	file, err := language.Parse(ctx, source)
	if err != nil {
		return nil, err
	}
	file = buildcond.Add(file, buildcond.C(source.Text))
	return buildcond.Add(file, Defines(source.Text)), nil
}

func isHeader(path string) bool { return strings.EqualFold(filepath.Ext(path), ".h") }

var cppLine = text.Pattern(
	`^(?:namespace\b|template\s*<|class\s+\w+\s*(?:[:{;]|$)|(?:public|private|protected)\s*:|using\s+[\w:]+.*;)`)

// languageOfHeader goes by the text, since editors take a `.h` file for C or for C++ by its name alone.
func languageOfHeader(source string) *lower.Language {
	isBreak := func(r rune) bool { return r == '\n' || r == '\r' }
	for line := range strings.FieldsFuncSeq(strings.TrimPrefix(source, text.BOM), isBreak) {
		line = strings.TrimSpace(line)
		if strings.IndexAny(line, "ntcpu") == 0 && cppLine().MatchString(line) {
			return cPlusPlus
		}
	}
	return plainC
}

var (
	numericStyle = logic.Style{And: " && ", Or: " || ", NotBefore: "!", True: "1", False: "0"}
	wordStyle    = logic.Style{And: " and ", Or: " or ", NotBefore: "not ", True: "true", False: "false"}
)

var plainC, cPlusPlus = newLanguage(SyntaxC, false), newLanguage(SyntaxCpp, true)

// directives are the kinds that hold code which a build may leave out.
var directives = lower.Kinds{"preproc_if", "preproc_ifdef", "preproc_elif", "preproc_elifdef", "preproc_else"}

func newLanguage(syntax *treesitter.Syntax, isCpp bool) *lower.Language {
	l := &lower.Language{
		Syntax:   syntax,
		Names:    lower.Kinds{"identifier"},
		Brackets: lower.Kinds{"parenthesized_expression"},
		Primaries: lower.Kinds{
			"number_literal", "char_literal", "string_literal", "raw_string_literal", "true", "false", "null", "this",
			"qualified_identifier", "template_function", "field_expression", "subscript_expression", "call_expression",
			"unary_expression", "pointer_expression",
		},
		Binaries: lower.Kinds{"binary_expression"},
		Casts:    lower.Kinds{"cast_expression", "update_expression", "sizeof_expression"},
		Lists: slices.Concat(directives, lower.Kinds{
			"translation_unit", "compound_statement", "declaration_list", "field_declaration_list",
		}),
		Sequences: lower.Kinds{"argument_list", "initializer_list", "subscript_argument_list"},
		Functions: lower.Kinds{"function_definition", "lambda_expression"},

		Connective:  lower.Connectives("binary_expression", "unary_expression"),
		Truths:      map[string]bool{"true": true, "false": false, "1": true, "0": false},
		Comparators: lower.UsualComparators(nil),
		Domain:      logic.Partial,
		Style:       numericStyle,
		Limits:      limits,
		Outlined:    statementKinds,
		Arithmetic:  lower.UsualArithmetic(nil),
		Overloads:   isCpp,
		Idioms:      lower.Idioms{Shape: shapeOf, DefinesOperator: definesOperator},

		PureFunctions: pureFunctions,
		Open:          func(e *lower.Emitter) lower.Dialect { return open(e, isCpp) },
	}
	if isCpp {
		l.Domain, l.Style, l.PureMethods = logic.Loose, logic.Symbols, pureMethods
	}
	return l
}

// A dialect lowers one file.
type dialect struct {
	*lower.Emitter
	cpp   bool
	types lower.Types
	// macros are those that the file defines.
	macros map[string]definition
	// volatile has the variables and members that change by themselves, and the names of such types.
	volatile map[string]bool
	// arrays has the declared names of those, which are never null.
	arrays map[node]bool
	// overloadsLogic is set if the file defines its own && or ||.
	overloadsLogic bool
	// labels are those of the function that is being emitted.
	labels []string
}

func open(e *lower.Emitter, isCpp bool) *dialect {
	d := &dialect{
		Emitter: e, cpp: isCpp, types: typesOfC,
		macros: map[string]definition{}, volatile: map[string]bool{}, arrays: map[node]bool{},
	}
	if isCpp {
		d.types = typesOfCpp
	} else if strings.Contains(e.Source.Text, "<stdbool.h>") {
		d.types = typesOfCWithBit
	}
	e.Tree.Root().Walk(func(n node) bool {
		d.survey(n)
		return true
	})
	return d
}

func (d *dialect) survey(n node) {
	switch n.Kind() {
	case "preproc_def", "preproc_function_def":
		d.define(n)
	case "function_declarator":
		d.Defined[n.Field("declarator").Text()] = true
	case "declaration", "field_declaration", "parameter_declaration", "optional_parameter_declaration",
		"type_definition":
		d.findVolatile(n)
	case "alias_declaration":
		if d.mentionsVolatile(n.Field("type").Text()) {
			d.volatile[n.Field("name").Text()] = true
		}
	case "operator_name":
		d.overloadsLogic = d.overloadsLogic || strings.HasSuffix(n.Text(), "&&") || strings.HasSuffix(n.Text(), "||")
	}
}
