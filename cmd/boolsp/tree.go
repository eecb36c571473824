package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync/atomic"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

// A job is the work of check, fix or fmt on one file.
type job[T any] func(ctx context.Context, file *files.File, parsed *analysis.File) (T, error)

// A tree is the files that check, fix or fmt works on, with the flags that override their settings.
type tree struct {
	cmd           *cobra.Command
	workspace     *analysis.Workspace
	flags         analysis.Options
	skipGenerated bool
}

func addTree(cmd *cobra.Command) *tree { return &tree{cmd: cmd, workspace: analysis.NewWorkspace()} }

func (t *tree) addCheckFlags() {
	addCost(t.cmd, &t.flags.Cost)
	t.cmd.Flags().BoolVar(&t.flags.Hazards, "hazards", false, "turn on the rule hazard, and keep the terms that prevent one")
	t.cmd.Flags().BoolVar(&t.skipGenerated, "skip-generated", false, "skip generated and minified files even if they are named")
}

func (t *tree) options(config analysis.Config) analysis.Options {
	options := config.Options()
	if options.Columns = columnsOf(t.cmd); t.cmd.Flags().Changed("cost") {
		options.Cost = t.flags.Cost
	}
	if t.cmd.Flags().Changed("hazards") {
		options.Hazards = t.flags.Hazards
	}
	return options
}

// find returns the files that the paths lead to, and complains of those that it cannot use.
func (t *tree) find(o *output, paths []string) []files.Found {
	if len(paths) == 0 {
		paths = []string{"."}
	}
	ctx := o.cmd.Context()
	search, err := interruptibly(ctx, func() (*files.Search, error) { return files.Find(t.workspace, paths), nil })
	if err != nil {
		// An interruption is for eachFile to report.
		if ctx.Err() == nil {
			o.complain(err)
		}
		return nil
	}
	o.complain(search.Problems...)
	for _, f := range search.Excluded {
		o.note("%s: skipped, as %s excludes it", f.Path, f.Config.Path())
	}
	return search.Found
}

// eachFile runs a job on files, on all cores, and returns its results in their order. It goes on past a file that it cannot
// read or parse, and complains of it. If it is interrupted, it returns the context's error beside the results so far,
// since a job may have changed its file.
func eachFile[T any](o *output, t *tree, found []files.Found, do job[T]) ([]T, error) {
	collectLess()
	ctx, options := o.cmd.Context(), map[analysis.Config]analysis.Options{}
	for _, f := range found {
		if _, known := options[f.Config]; !known {
			options[f.Config] = t.options(f.Config)
		}
	}
	results, errs := make([]T, len(found)), make([][]error, len(found))
	var unread atomic.Int64
	work := func(i int) (err error) {
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("%s: boolsp failed on this file, which is a bug: %v\n%s", found[i].Path, cause, debug.Stack())
			}
		}()
		file, err := interruptibly(ctx, func() (*files.File, error) { return files.Read(found[i].Path) })
		if err != nil || (!found[i].Named || t.skipGenerated) && file.Generated() {
			return err
		}
		parsed, err := t.workspace.Open(ctx, file.Path, found[i].Language, file.Text, options[found[i].Config])
		if errors.Is(err, analysis.ErrNoGrammars) && !found[i].Named {
			unread.Add(1)
			return nil
		} else if err != nil {
			return fmt.Errorf("%s: %w", file.Path, err)
		}
		if syntax := parsed.SyntaxError(); syntax != nil {
			errs[i] = append(errs[i], errorAt(file, syntax.Span, syntax.Message))
		}
		results[i], err = do(ctx, file, parsed)
		return err
	}
	progress := showProgress("files", len(found))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(found) && ctx.Err() == nil; i++ {
		group.Go(func() error {
			if err := work(i); err != nil && !errors.Is(err, context.Canceled) {
				errs[i] = append(errs[i], err)
			}
			progress.step()
			return nil
		})
	}
	_ = group.Wait()
	progress.stop()
	for _, some := range errs {
		o.complain(some...)
	}
	if count := unread.Load(); count > 0 {
		o.cmd.PrintErrf("boolsp: skipped %d of the files, as %v\n", count, analysis.ErrNoGrammars)
	}
	return results, ctx.Err()
}

func errorAt(file *files.File, span analysis.Span, message string) error {
	return placed{fmt.Errorf("%s: %s", file.At(span.Start), message)}
}

// unreadable returns an error for each statement that cannot be read.
func unreadable(file *files.File, parsed *analysis.File) (errs []error) {
	for _, p := range parsed.Mistakes() {
		errs = append(errs, errorAt(file, p.Span, p.Message))
	}
	return errs
}
