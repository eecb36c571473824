package main

import (
	"cmp"
	"context"
	"slices"

	"github.com/aymanbagabas/go-udiff"
	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/baseline"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
)

// A repair is what fix or fmt has done to one file, or would do.
type repair struct {
	path   string
	fixes  int
	diff   string
	errors []error // in the statements of a .bool file
}

// A fix holds the flags of the command.
type fix struct {
	*tree
	scope      analysis.FixOptions
	onlyDiff   bool
	accepted   *baseline.Baseline // or nil
	fixedPiped string             // what has become of standard input, if it has changed
}

func newFix() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fix [PATH...]",
		Short: "Apply safe fixes until none is left",
		Long: `Apply safe fixes until none is left, in the files that check would read.

A safe fix has been verified to keep the value of its condition, the order of its calls, its guards and its comments.
Files are replaced atomically, and keep their mode, encoding and line ends. One with hard links is refused.
If it is interrupted, it still names the files that it has changed.
With the PATH -, it fixes standard input to standard output.`,
		Example: `  boolsp fix --diff .
  boolsp fix main.go
  boolsp fix --all logic.bool`,
	}
	var f fix
	cmd.Flags().BoolVar(&f.onlyDiff, "diff", false, "only print the changes, and exit with 1 if there are any")
	cmd.Flags().BoolVar(&f.scope.All, "all", false, "also fix hints and suspects")
	cmd.Flags().BoolVar(&f.scope.Unsafe, "unsafe", false,
		"also apply fixes graded review, unless they would break the build")
	path := cmd.Flags().String("baseline", "", "leave the findings that this `file` has")
	f.tree = addTree(cmd)
	f.addCheckFlags()
	cmd.RunE = func(cmd *cobra.Command, paths []string) (err error) {
		f.accepted, err = openBaseline(cmd, *path, false)
		if err != nil {
			return err
		}
		return f.run(newOutput(cmd), paths)
	}
	return cmd
}

func (f *fix) run(o *output, paths []string) error {
	repairs, err := eachFile(o, f.tree, f.find(o, paths), f.repairFile)
	// Even after an interruption, the user has to learn which files have changed.
	differs, fixes := false, 0
	for _, r := range repairs {
		o.complain(r.errors...)
		o.raw(r.diff)
		differs, fixes = differs || r.diff != "", fixes+r.fixes
		if r.fixes == 1 {
			o.line("%s: 1 fix", r.path)
		} else if r.fixes > 1 {
			o.line("%s: %d fixes", r.path, r.fixes)
		}
	}
	switch {
	case err != nil:
	case f.piped != nil && !f.onlyDiff:
		// An editor puts this in the place of its text, so it is written even if nothing was fixed.
		o.raw(f.piped.Encoded(cmp.Or(f.fixedPiped, f.piped.Text)))
	case fixes == 0 && !differs && !o.bad():
		o.note("Nothing to fix in %s.", report.Counted(len(repairs), "file"))
	}
	return cmp.Or(err, o.finish(differs))
}

// unaccepted returns the function that chooses the findings of a file which the baseline does not have, or nil.
func (f *fix) unaccepted(path string) func(string, []analysis.Finding) []analysis.Finding {
	if f.accepted == nil {
		return nil
	}
	return func(source string, findings []analysis.Finding) []analysis.Finding {
		match, kept := f.accepted.Match(), map[analysis.Span]bool{}
		for _, located := range locateAll(&files.File{Path: path, Text: source}, findings, analysis.Info) {
			kept[located.Span] = match.Accepts(located)
		}
		return slices.DeleteFunc(findings, func(one analysis.Finding) bool { return kept[one.Span] })
	}
}

func (f *fix) repairFile(ctx context.Context, file *files.File, parsed *analysis.File) (repair, error) {
	r := repair{path: file.Path, errors: unreadable(file, parsed)}
	fixed, fixes, err := parsed.FixChosen(ctx, f.scope, f.unaccepted(file.Path))
	switch {
	case fixes == 0:
	case f.onlyDiff:
		r.diff = udiff.Unified(file.Path, file.Path, file.Text, fixed)
	case file == f.piped:
		f.fixedPiped = fixed
	default:
		err = file.Replace(fixed)
		if err == nil {
			r.fixes = fixes
		}
	}
	return r, err
}
