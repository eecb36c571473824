package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

func newFmt() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fmt [PATH...]",
		Short: "Format .bool files",
		Long: `Format the .bool files in files and folders (by default, this folder), and name those that change.

It evens the spacing and aligns tables and comments. It keeps the notation, the comments and the line breaks, and
leaves a statement with an error as it is. With the PATH -, it formats standard input to standard output.`,
		Example: `  boolsp fmt logic.bool
  boolsp fmt --check .`,
	}
	check := cmd.Flags().Bool("check", false, "only name the files that would change, and exit with 1 if there are any")
	t := addTree(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		o := newOutput(cmd)
		if slices.Equal(paths, []string{"-"}) {
			return formatStream(o, *check)
		}
		found := slices.DeleteFunc(t.find(o, paths), func(f files.Found) bool {
			if f.Named && f.Language != analysis.Bool {
				o.complain(fmt.Errorf("%s: boolsp formats only .bool files", f.Path))
			}
			return f.Language != analysis.Bool
		})
		formatFile := func(_ context.Context, file *files.File, parsed *analysis.File) (r repair, err error) {
			formatted := parsed.Editor().Format()
			r.errors = unreadable(file, parsed)
			if formatted != file.Text && !*check {
				err = file.Replace(formatted)
			}
			if formatted != file.Text && err == nil {
				r.path = file.Path
			}
			return r, err
		}
		repairs, err := eachFile(o, t, found, formatFile)
		differs := false
		for _, r := range repairs {
			o.complain(r.errors...)
			if r.path != "" {
				o.line("%s", r.path)
				differs = true
			}
		}
		return cmp.Or(err, o.finish(differs && *check))
	}
	return cmd
}

func formatStream(o *output, check bool) error {
	ctx := o.cmd.Context()
	file, err := interruptibly(ctx, func() (*files.File, error) { return files.ReadFrom("<stdin>", o.cmd.InOrStdin()) })
	if err != nil {
		return placed{err}
	}
	parsed, err := analysis.NewWorkspace().Open(ctx, "", analysis.Bool, file.Text, analysis.Options{})
	if err != nil {
		return err
	}
	formatted := parsed.Editor().Format()
	o.complain(unreadable(file, parsed)...)
	if !check {
		o.raw(formatted)
	}
	return o.finish(check && formatted != file.Text)
}
