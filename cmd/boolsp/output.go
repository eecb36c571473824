package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"sync/atomic"
	"time"
	"unicode"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// An output gathers a command's results, and keeps the first error in writing them for finish.
type output struct {
	cmd *cobra.Command
	out *bufio.Writer
	err error
	bad bool // some input had an error
}

func newOutput(cmd *cobra.Command) *output {
	return &output{cmd: cmd, out: bufio.NewWriter(cmd.OutOrStdout())}
}

// printable keeps a file's text from steering the terminal.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

func (o *output) line(format string, args ...any) {
	o.raw(printable(fmt.Sprintf(format, args...)) + "\n")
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

// raw writes a text as it is. The writer keeps any error until it is flushed.
func (o *output) raw(s string) { _, _ = o.out.WriteString(s) }

// writeJSON writes an object whose only key holds a list, with a line for each element.
func writeJSON[T any](o *output, key string, list []T) {
	o.raw(fmt.Sprintf("{%q: [", key))
	for i, element := range list {
		var line strings.Builder
		encoder := json.NewEncoder(&line)
		encoder.SetEscapeHTML(false)
		if err := encoder.Encode(element); err != nil {
			o.err = err
		}
		if i > 0 {
			o.raw(",")
		}
		o.raw("\n" + strings.TrimSuffix(line.String(), "\n"))
	}
	o.raw("]}\n")
}

// note writes a line to stderr.
func (o *output) note(format string, args ...any) {
	_ = o.out.Flush()
	o.cmd.PrintErrln(printable(fmt.Sprintf(format, args...)))
}

// complain notes errors in the input, after which the command goes on.
func (o *output) complain(errs ...error) {
	for _, err := range errs {
		o.note("%v", err)
		o.bad = true
	}
}

// finish returns the command's result.
func (o *output) finish(found bool) error {
	switch err := o.out.Flush(); {
	case err != nil:
		return err
	case o.err != nil:
		return o.err
	case o.bad:
		return statusBad
	case found:
		return statusFound
	}
	return nil
}

// progressAfter is how long work goes on before it shows its progress.
const progressAfter = time.Second

// showProgress shows on a terminal how many of the steps are done, until stop is called. With a single step it shows a
// spinner and the time.
func showProgress(what string, steps int) (done *atomic.Int64, stop func()) {
	done = new(atomic.Int64)
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return done, func() {}
	}
	if steps <= 1 {
		steps = -1
	}
	stopping, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		var bar *progressbar.ProgressBar
		for wait := progressAfter; ; wait = progressAfter / 10 {
			select {
			case <-stopping:
				if bar != nil {
					_ = bar.Clear()
				}
				return
			case <-time.After(wait):
			}
			if bar == nil {
				bar = progressbar.NewOptions(steps, progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription(what),
					progressbar.OptionSetPredictTime(false), progressbar.OptionSetRenderBlankState(true),
					progressbar.OptionSetSpinnerChangeInterval(0))
			}
			if steps < 0 {
				_ = bar.Add(1)
			} else {
				_ = bar.Set64(done.Load())
			}
		}
	}()
	return done, func() {
		close(stopping)
		<-stopped
	}
}
