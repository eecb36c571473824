package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

const placeHelp = `A PLACE is FILE:LINE or FILE:LINE:COLUMN, and means the outermost condition there.
With --lang, a text that is no place is a condition in that language.`

// A place is a span of a parsed file.
type place struct {
	file   *files.File
	parsed *analysis.File
	span   analysis.Span
	name   string // as the user has written it
}

func (p *place) failure(cause error) error {
	return placed{fmt.Errorf("%s: %s", p.name, reason(cause))}
}

func addLanguage(cmd *cobra.Command) {
	cmd.Flags().String("lang", "", "the language of an input that is a condition, by its extension, as in ts")
}

// readPlace returns what an input names if it is a place, or a condition in the language of --lang. Otherwise it
// returns nil.
func readPlace(cmd *cobra.Command, input string) (*place, error) {
	parts := regexp.MustCompile(`^(.+?):(\d+)(?::(\d+))?$`).FindStringSubmatch(input)
	if _, missing := os.Stat(input); parts != nil && missing != nil {
		if language, known := analysis.LanguageOf(parts[1]); known {
			return readFilePlace(cmd, language, parts)
		}
	}
	extension, _ := cmd.Flags().GetString("lang")
	_, named := analysis.LanguageOf(input)
	if _, missing := os.Stat(input); extension == "" || named && missing == nil {
		return nil, nil
	}
	language, _ := analysis.LanguageOf("." + strings.TrimPrefix(extension, "."))
	language = cmp.Or(language, analysis.Language(extension))
	switch {
	case language == analysis.Bool:
		return nil, nil
	case !language.Known():
		return nil, usageError(cmd, fmt.Errorf("--lang takes the extension of a language that boolsp reads, not %q",
			extension))
	}
	return readCondition(cmd, language, input)
}

func readCondition(cmd *cobra.Command, language analysis.Language, condition string) (*place, error) {
	p := &place{name: argumentPath}
	if condition == "-" {
		piped, err := files.ReadFrom("<stdin>", io.LimitReader(cmd.InOrStdin(), analysis.MaxFileSize+1))
		if err != nil {
			return nil, placed{err}
		}
		p.name, condition = piped.Path, strings.TrimPrefix(piped.Text, "\uFEFF")
	}
	var err error
	p.parsed, p.span, err = analysis.NewWorkspace().OpenCondition(cmd.Context(), language, condition)
	if err != nil {
		return nil, p.failure(fmt.Errorf("cannot read `%s`: %w", strings.TrimSpace(condition), err))
	}
	p.file = &files.File{Path: p.name, Text: condition}
	return p, nil
}

// readFilePlace is given the place, and its path, line and column.
func readFilePlace(cmd *cobra.Command, language analysis.Language, parts []string) (*place, error) {
	file, err := files.Read(parts[1])
	if err != nil {
		return nil, placed{err}
	}
	config, err := configure(cmd, file)
	if err != nil {
		return nil, placed{err}
	}
	p := &place{file: file, name: parts[0]}
	p.span, err = spanAt(file.Text, parts[2], parts[3])
	if err == nil {
		p.parsed, err = analysis.NewWorkspace().Open(cmd.Context(), file.Path, language, file.Text, config.Options())
	}
	if err != nil {
		return nil, p.failure(err)
	}
	return p, nil
}

// spanAt returns a line of a text, or the start of one of its characters if the column is not "".
func spanAt(text, line, column string) (span analysis.Span, err error) {
	lines := analysis.LinesOf(text)
	number, err := strconv.Atoi(line)
	if err != nil || number < 1 || number > lines.Number(len(text)) {
		return span, errors.New("the file has no such line")
	}
	rest := strings.TrimPrefix(text[lines.Start(number):], "\uFEFF")
	span.Start = len(text) - len(rest)
	rest = rest[:strings.IndexAny(rest+"\n", "\r\n")]
	span.End = span.Start + len(rest)
	if column == "" {
		return span, nil
	}
	number, err = strconv.Atoi(column)
	if err != nil || number < 1 || number > utf8.RuneCountInString(rest)+1 {
		return span, errors.New("the line has no such column")
	}
	for range number - 1 {
		_, size := utf8.DecodeRuneInString(text[span.Start:])
		span.Start += size
	}
	return analysis.Span{Start: span.Start, End: span.Start}, nil
}

// function returns the condition at the place as a function of its atoms.
func (p *place) function(cmd *cobra.Command) (function, error) {
	f, err := p.parsed.FunctionAt(cmd.Context(), p.span)
	if err != nil {
		return function{}, p.failure(err)
	}
	return function{Function: f, file: p.file}, nil
}
