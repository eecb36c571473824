package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/engine"
)

const formatsHelp = `a statement of the .bool language, a file, or - for standard input.
A file may be .bool, a PLA, BLIF, a Verilog module, or a truth table in CSV, in Markdown or as Logisim writes one.`

const inputHelp = "INPUT is " + formatsHelp + "\nINPUT may also be a PLACE. " + placeHelp

// A function is one that an INPUT defines.
type function struct {
	*analysis.Function
	file   *files.File
	format analysis.Format // empty for a condition in a program
}

func defined(functions []function) []*analysis.Function {
	all := make([]*analysis.Function, len(functions))
	for i, f := range functions {
		all[i] = f.Function
	}
	return all
}

// heading returns the name with the variables as they were read.
func (f function) heading() string {
	if len(f.Inputs) == 0 {
		return f.Name
	}
	return f.Name + "(" + strings.Join(f.Inputs, ", ") + ")"
}

// failure says why something could not be done for the function.
func (f function) failure(what string, cause error) error {
	return failure(f.file, f.Span, what, f.Name, cause)
}

func failure(file *files.File, span analysis.Span, what, name string, cause error) error {
	if errors.Is(cause, engine.ErrMethodLimit) {
		cause = fmt.Errorf("%w; try --method auto", cause)
	}
	if span.End > len(file.Text) {
		// The span is one of the code that a lone condition was put into.
		span = analysis.Span{}
	}
	return errorAt(file, span, fmt.Sprintf("cannot %s `%s`: %s", what, name, reason(cause)))
}

func reason(cause error) string {
	switch {
	case errors.Is(cause, context.DeadlineExceeded):
		return "the time ran out; allow more with --timeout"
	case errors.Is(cause, context.Canceled):
		return "interrupted"
	}
	return cause.Error()
}

// readFunctions returns the functions of a command's only INPUT that its flags select.
func readFunctions(o *output, input string) ([]function, error) {
	functions, err := readAllFunctions(o, input, columnsOf(o.cmd))
	if err != nil {
		return nil, err
	}
	if err := refuseUnusedColumns(o.cmd, functions[0]); err != nil {
		return nil, err
	}
	return selectOutputs(functions, outputsOf(o.cmd))
}

// readAllFunctions returns the functions of an INPUT, and complains of the statements that have errors.
func readAllFunctions(o *output, input string, columns *analysis.Columns) ([]function, error) {
	if at, err := readPlace(o.cmd, input); err != nil {
		return nil, err
	} else if at != nil {
		f, err := at.function(o.cmd)
		return []function{f}, err
	}
	file, err := interruptibly(o.cmd.Context(), func() (*files.File, error) { return readInput(o.cmd, input) })
	if err != nil {
		return nil, placed{err}
	}
	config, err := configure(o.cmd, file)
	if err != nil {
		return nil, placed{err}
	}
	format, err := analysis.FormatOf(file.Path, file.Text)
	if err != nil {
		return nil, placed{fmt.Errorf("%s: %w", file.Path, err)}
	}
	return readFile(o, file, format, analysis.Options{Columns: columns, Config: config})
}

func readFile(o *output, file *files.File, format analysis.Format, options analysis.Options) ([]function, error) {
	path := file.Path
	if path == argumentPath {
		path = ""
	}
	progress := showProgress("reading", 1)
	read, problems, err := analysis.ReadFunctions(o.cmd.Context(), path, format, file.Text, options)
	progress.stop()
	if err != nil {
		return nil, err
	}
	for _, p := range problems {
		if p.Severity < analysis.Error {
			o.note("%v", errorAt(file, p.Span, "warning: "+p.Message))
			continue
		}
		o.complain(errorAt(file, p.Span, p.Message))
		for _, fix := range p.Fixes {
			o.note("    %s", suggestion(file, p, fix))
		}
	}
	switch {
	case len(read) == 0 && o.bad():
		return nil, statusBad
	case len(read) == 0:
		return nil, placed{fmt.Errorf("%s: there is no function in it", file.Path)}
	}
	functions := make([]function, len(read))
	for i, f := range read {
		functions[i] = function{f, file, format}
	}
	return functions, nil
}

// longestSuggestion is the length of the longest statement that is repeated with a fix applied.
const longestSuggestion = 200

// suggestion shows a statement as a fix would leave it.
func suggestion(file *files.File, p analysis.Finding, fix analysis.Fix) string {
	// A fix may reach into the comment after the statement.
	region := p.Context
	for _, e := range fix.Edits {
		region = analysis.Span{Start: min(region.Start, e.Start), End: max(region.End, e.End)}
	}
	statement := file.Text[region.Start:region.End]
	if len(statement) > longestSuggestion {
		return fix.Title
	}
	for _, e := range slices.Backward(fix.Edits) {
		statement = statement[:e.Start-region.Start] + e.Text + statement[e.End-region.Start:]
	}
	if strings.ContainsAny(statement, "\r\n") {
		return fix.Title
	}
	return "did you mean: " + statement
}

// argumentPath stands for the file of a statement on the command line.
const argumentPath = "<argument>"

// fileExtensions end a name that is never meant as a product.
var fileExtensions = []string{".bool", ".pla", ".csv", ".tsv", ".blif", ".txt", ".md", ".sv"}

// readInput tells a file from a statement, in which a dot is an AND.
func readInput(cmd *cobra.Command, input string) (*files.File, error) {
	language, _ := analysis.LanguageOf(input)
	info, missing := os.Stat(input)
	extension := strings.ToLower(filepath.Ext(input))
	switch isLogic := slices.Contains(fileExtensions, extension); {
	case input == "-":
		return files.ReadFrom("<stdin>", cmd.InOrStdin())
	case !isLogic && extension != ".v" && language != "" && missing == nil:
		return nil,
			fmt.Errorf("%s: name the line of a condition, as in %[1]s:12, or use `boolsp check` on the file", input)
	case isLogic || missing == nil && strings.ContainsAny(input, "./"):
		return files.ReadLogic(input)
	case missing == nil && info.Mode().IsRegular():
		// A bare word is a variable, unless it names a file in another format than .bool.
		file, err := files.ReadLogic(input)
		if err != nil {
			break
		}
		if format, err := analysis.FormatOf(input, file.Text); err == nil && format != analysis.Format(analysis.Bool) {
			return file, nil
		}
	}
	return &files.File{Path: argumentPath, Text: input}, nil
}
