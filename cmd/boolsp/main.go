// Command boolsp finds, checks and minimizes Boolean expressions, on the command line and as a language server.
//
// Each subcommand has a file of its name. Check, fix and fmt work on trees of files (tree.go); the others take one
// INPUT that defines functions (input.go) or a place in a program (place.go). All write through an output, which
// decides the exit code (output.go).
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	"github.com/spf13/cobra"
	"golang.org/x/tools/go/analysis/unitchecker"

	"github.com/boolsp/boolsp/analysis/analyzer"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
	"github.com/boolsp/boolsp/cmd/internal/release"
)

// A status is an error that only sets the exit code, since all has been said.
type status int

const (
	statusFound status = 1 // findings, or a difference
	statusBad   status = 2 // bad usage or input
)

func (s status) Error() string { return fmt.Sprint("exit status ", int(s)) }

// A placed error starts with the place that it is about.
type placed struct{ error }

func (p placed) Unwrap() error { return p.error }

func main() {
	if calledByVet(os.Args[1:]) {
		unitchecker.Main(analyzer.Analyzer)
	}
	os.Exit(run())
}

// calledByVet reports whether the arguments are those by which `go vet -vettool` asks who a tool is, or has it check a
// package.
func calledByVet(args []string) bool {
	if len(args) == 0 {
		return false
	}
	return args[0] == "-V=full" || args[0] == "-flags" || filepath.Base(args[len(args)-1]) == "vet.cfg"
}

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// The first Ctrl-C asks for the result so far, and the second kills.
	context.AfterFunc(ctx, stop)
	root := newRoot()
	if calledAsEspresso(os.Args[0]) {
		root.SetArgs(append([]string{"espresso"}, os.Args[1:]...))
	}
	err := root.ExecuteContext(ctx)
	if code, ok := errors.AsType[status](err); ok || err == nil {
		return int(code)
	}
	if errors.Is(err, context.Canceled) {
		fmt.Fprintln(os.Stderr, "boolsp: interrupted")
	} else if _, ok := errors.AsType[placed](err); ok {
		fmt.Fprintln(os.Stderr, spell.Printable(err.Error()))
	} else {
		fmt.Fprintln(os.Stderr, "boolsp:", err)
	}
	return int(statusBad)
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "boolsp",
		Short: "Find, check and minimize Boolean expressions",
		Long: `boolsp finds Boolean expressions in source code and in .bool files, marks what is redundant in them, and
minimizes them.

Exit codes: 0 for success, 1 for findings or a difference, 2 for bad usage or input.`,
		Example: `  boolsp check .
  boolsp fix --diff main.go
  boolsp min "ab + a'c + bc"
  boolsp explain --method umezawa "ab + a'c + bc"`,
		Version:       release.Version(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetVersionTemplate("boolsp {{.Version}}\n")
	root.SetFlagErrorFunc(usageError)
	withColumns := []*cobra.Command{
		newCheck(), newMin(), newPrimes(), newExplain(), newKMap(), newCircuit(), newEquiv(), newTable(),
	}
	for _, cmd := range withColumns {
		addColumns(cmd)
		if cmd.Name() != "check" {
			addConfig(cmd)
			addLanguage(cmd)
		}
		root.AddCommand(cmd)
	}
	for _, cmd := range []*cobra.Command{newTests(), newCases(), newDiff()} {
		addConfig(cmd)
		root.AddCommand(cmd)
	}
	root.AddCommand(newFix(), newFmt(), newRule(), newEspresso(), newLSP())
	root.AddCommand(&cobra.Command{
		Use: "version", Short: "Print the version", Example: "  boolsp version", Args: exactly(0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprintln(cmd.OutOrStdout(), "boolsp", release.Version())
			return err
		},
	})
	return root
}
