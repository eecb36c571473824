package main

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
)

// An output gathers a command's results, and keeps the first error in writing them for finish.
type output struct {
	cmd         *cobra.Command
	out         *bufio.Writer
	err         error
	inputErrors []error
}

func newOutput(cmd *cobra.Command) *output {
	return &output{cmd: cmd, out: bufio.NewWriter(cmd.OutOrStdout())}
}

func (o *output) line(format string, args ...any) {
	o.raw(spell.Printable(fmt.Sprintf(format, args...)) + "\n")
}

// paragraphs writes texts with a blank line between them.
func (o *output) paragraphs(texts []string) {
	for i, text := range texts {
		if i > 0 {
			o.line("")
		}
		o.line("%s", strings.TrimSuffix(text, "\n"))
	}
}

// document writes one LaTeX document with some parts, unless there are none.
func (o *output) document(parts []string) {
	if len(parts) > 0 {
		o.raw(analysis.LaTeXDocument(parts))
	}
}

// raw writes a text as it is. The writer keeps any error until it is flushed.
func (o *output) raw(s string) { _, _ = o.out.WriteString(s) }

// writeJSON writes an object whose only key holds a list, with a line for each element.
func writeJSON[T any](o *output, key string, list []T) {
	var written string
	written, o.err = spell.List(list)
	o.raw(fmt.Sprintf("{%q: %s}\n", key, written))
}

// note writes a line to stderr.
func (o *output) note(format string, args ...any) {
	_ = o.out.Flush()
	o.cmd.PrintErrln(spell.Printable(fmt.Sprintf(format, args...)))
}

// complain notes errors in the input, after which the command goes on.
func (o *output) complain(errs ...error) {
	for _, err := range errs {
		o.note("%v", err)
	}
	o.inputErrors = append(o.inputErrors, errs...)
}

func (o *output) bad() bool { return o.inputErrors != nil }

// finish returns the command's result.
func (o *output) finish(found bool) error {
	switch err := o.out.Flush(); {
	case err != nil:
		return err
	case o.err != nil:
		return o.err
	case o.bad():
		return statusBad
	case found:
		return statusFound
	}
	return nil
}
