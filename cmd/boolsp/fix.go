package main

import (
	"cmp"
	"context"

	"github.com/aymanbagabas/go-udiff"
	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

// A repair is what fix or fmt has done to one file, or would do.
type repair struct {
	path   string
	fixes  int
	diff   string
	errors []error // in the statements of a .bool file
}

func newFix() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fix [PATH...]",
		Short: "Apply safe fixes until none is left",
		Long: `Apply safe fixes until none is left, in the files that check would read.

A safe fix has been verified to keep the value of its condition, the order of its calls, its guards and its comments.
Files are replaced atomically, and keep their mode, encoding and line ends. One with hard links is refused.
If it is interrupted, it still names the files that it has changed.`,
		Example: `  boolsp fix --diff .
  boolsp fix main.go
  boolsp fix --all logic.bool`,
	}
	var scope analysis.FixOptions
	diff := cmd.Flags().Bool("diff", false, "only print the changes, and exit with 1 if there are any")
	cmd.Flags().BoolVar(&scope.All, "all", false, "also fix hints and suspects")
	cmd.Flags().BoolVar(&scope.Unsafe, "unsafe", false,
		"also apply fixes graded review, unless they would break the build")
	t := addTree(cmd)
	t.addCheckFlags()
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		o := newOutput(cmd)
		fixFile := func(ctx context.Context, file *files.File, parsed *analysis.File) (repair, error) {
			return repairFile(ctx, file, parsed, scope, *diff)
		}
		repairs, err := eachFile(o, t, t.find(o, paths), fixFile)
		// Even after an interruption, the user has to learn which files have changed.
		differs := false
		for _, r := range repairs {
			o.complain(r.errors...)
			o.raw(r.diff)
			differs = differs || r.diff != ""
			if r.fixes == 1 {
				o.line("%s: 1 fix", r.path)
			} else if r.fixes > 1 {
				o.line("%s: %d fixes", r.path, r.fixes)
			}
		}
		return cmp.Or(err, o.finish(differs))
	}
	return cmd
}

func repairFile(
	ctx context.Context, file *files.File, parsed *analysis.File, scope analysis.FixOptions, onlyDiff bool,
) (repair, error) {
	r := repair{path: file.Path, errors: unreadable(file, parsed)}
	fixed, fixes, err := parsed.Fix(ctx, scope)
	switch {
	case fixes == 0:
	case onlyDiff:
		r.diff = udiff.Unified(file.Path, file.Path, file.Text, fixed)
	default:
		err = file.Replace(fixed)
		if err == nil {
			r.fixes = fixes
		}
	}
	return r, err
}
