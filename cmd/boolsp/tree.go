package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
	"github.com/boolsp/boolsp/internal/heap"
)

// A job is the work of check, fix or fmt on one file.
type job[T any] func(ctx context.Context, file *files.File, parsed *analysis.File) (T, error)

// A tree is the files that check, fix or fmt works on, with the flags that override their settings.
type tree struct {
	cmd           *cobra.Command
	workspace     *analysis.Workspace
	flags         analysis.Options
	skipGenerated bool
	ignoreUnknown bool
	stdinFilename string

	piped    *files.File // the text of standard input, if that is the file
	inFolder bool        // one of the paths is a folder
	// unopened has each file that eachFile could not hand to its job, or on which the job has failed.
	unopened []report.Unread
}

func addTree(cmd *cobra.Command) *tree {
	addConfig(cmd)
	return &tree{cmd: cmd}
}

func (t *tree) addCheckFlags() {
	addCost(t.cmd, &t.flags.Cost)
	t.cmd.Flags().BoolVar(&t.flags.Hazards, "hazards", false,
		"turn on the rule hazard, and keep the terms that prevent one")
	t.cmd.Flags().BoolVar(&t.skipGenerated, "skip-generated", false,
		"skip generated and minified files even if they are named")
	t.cmd.Flags().BoolVar(&t.ignoreUnknown, "ignore-unknown", false,
		"skip named files that are gone, or of a kind that is not read in a folder")
	t.cmd.Flags().StringVar(&t.stdinFilename, "stdin-filename", "",
		"the `path` that the PATH - stands for, which gives its language and settings")
}

func (t *tree) options(config analysis.Config) analysis.Options {
	options := config.Options()
	options.Columns = columnsOf(t.cmd)
	if t.cmd.Flags().Changed("cost") {
		options.Cost = t.flags.Cost
	}
	if t.cmd.Flags().Changed("hazards") {
		options.Hazards = t.flags.Hazards
	}
	return options
}

// find returns the files that the paths lead to, and complains of those that it cannot use.
func (t *tree) find(o *output, paths []string) []files.Found {
	ctx := o.cmd.Context()
	search, err := interruptibly(ctx, func() (*files.Search, error) { return t.search(o, paths) })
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
	t.inFolder = search.InFolder
	return search.Found
}

func (t *tree) search(o *output, paths []string) (search *files.Search, err error) {
	t.workspace, err = newWorkspace(t.cmd)
	switch piped := slices.Contains(paths, "-") || t.stdinFilename != ""; {
	case err != nil:
		return nil, err
	case piped && len(paths) > 0 && !slices.Equal(paths, []string{"-"}):
		return nil, usageError(t.cmd, errors.New("standard input goes with no other PATH"))
	case piped:
		return t.searchPiped()
	case len(paths) == 0:
		paths = []string{"."}
	}
	return files.Find(t.workspace, slices.DeleteFunc(paths, func(path string) bool { return t.ignores(o, path) })), nil
}

// searchPiped reads standard input. Without a name, that is a .bool file.
func (t *tree) searchPiped() (search *files.Search, err error) {
	language := analysis.Bool
	if t.stdinFilename != "" {
		language, _ = analysis.LanguageOf(t.stdinFilename)
	}
	t.piped, err = files.ReadFrom(cmp.Or(t.stdinFilename, "<stdin>"), t.cmd.InOrStdin())
	if err != nil || t.ignoreUnknown && !files.ReadInFolders(language) {
		return &files.Search{}, err
	}
	return files.FindText(t.workspace, t.piped, language), nil
}

// ignores reports whether a path is one of those that a list of changed files has besides the code.
func (t *tree) ignores(o *output, path string) bool {
	if !t.ignoreUnknown {
		return false
	}
	info, err := os.Stat(path)
	language, _ := analysis.LanguageOf(path)
	switch {
	case err == nil && info.IsDir():
		return false
	case !files.ReadInFolders(language):
		return true
	case errors.Is(err, fs.ErrNotExist):
		// It may be misspelled rather than deleted.
		o.note("%s: skipped, as there is no such file", path)
		return true
	}
	return false
}

// eachFile runs a job on files, on all cores, and returns its results in their order. It goes on past a file that it
// cannot read or parse, and complains of it. If it is interrupted, it returns the context's error beside the results so
// far, since a job may have changed its file.
func eachFile[T any](o *output, t *tree, found []files.Found, do job[T]) ([]T, error) {
	heap.CollectLess()
	ctx := o.cmd.Context()
	options := map[analysis.Config]analysis.Options{}
	for _, f := range found {
		if _, known := options[f.Config]; !known {
			options[f.Config] = t.options(f.Config)
		}
	}
	results := make([]T, len(found))
	visits := make([]visit, len(found))
	progress := showProgress("files", len(found))
	var group sync.WaitGroup
	var taken atomic.Int64
	// A worker keeps its stack from file to file, where a new goroutine would have to grow one.
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() {
			for i := taken.Add(1) - 1; i < int64(len(found)) && ctx.Err() == nil; i = taken.Add(1) - 1 {
				work := func(file *files.File, parsed *analysis.File) (err error) {
					results[i], err = do(ctx, file, parsed)
					return err
				}
				visits[i] = t.visit(ctx, found[i], options[found[i].Config], work)
				progress.step()
			}
		})
	}
	group.Wait()
	progress.stop()
	withoutGrammar := 0
	for i, v := range visits {
		if v.syntaxError != nil {
			o.complain(v.syntaxError)
		}
		if v.failure == nil || errors.Is(v.failure, context.Canceled) {
			continue
		}
		t.unopened = append(t.unopened, v.unread(found[i].Path))
		if errors.Is(v.failure, analysis.ErrNoGrammars) && !found[i].Named {
			withoutGrammar++
		} else {
			o.complain(v.failure)
		}
	}
	if withoutGrammar > 0 {
		o.cmd.PrintErrf("boolsp: skipped %d of the files, as %v\n", withoutGrammar, analysis.ErrNoGrammars)
	}
	return results, ctx.Err()
}

// A visit is how the work on one file has gone.
type visit struct {
	syntaxError error // the work has gone on despite it
	failure     error // it has ended the work
	lines       int   // of a file that has failed, or 0 if its text is not known
}

// visit reads a file, parses it and does some work on it, unless it is to be skipped as generated.
func (t *tree) visit(
	ctx context.Context, found files.Found, options analysis.Options, work func(*files.File, *analysis.File) error,
) (v visit) {
	var file *files.File
	defer func() {
		if cause := recover(); cause != nil {
			const format = "%s: boolsp failed on this file, which is a bug: %v\n%s"
			v.failure = fmt.Errorf(format, found.Path, cause, debug.Stack())
		}
		if v.failure != nil && file != nil {
			v.lines = file.Place(max(0, len(file.Text)-1)).Line
		}
	}()
	file = found.Text
	if file == nil {
		file, v.failure = interruptibly(ctx, func() (*files.File, error) { return files.Read(found.Path) })
	}
	if v.failure != nil || (!found.Named || t.skipGenerated) && file.Generated() {
		return v
	}
	parsed, err := t.workspace.Open(ctx, file.Path, found.Language, file.Text, options)
	if err != nil {
		v.failure = fmt.Errorf("%s: %w", file.Path, err)
		return v
	}
	if syntax := parsed.SyntaxError(); syntax != nil {
		v.syntaxError = errorAt(file, syntax.Span, syntax.Message)
	}
	v.failure = work(file, parsed)
	return v
}

// unread returns all lines of a file that has failed.
func (v visit) unread(path string) report.Unread {
	// The message starts with the path, and that of a panic goes on with a stack.
	reason, _, _ := strings.Cut(strings.TrimPrefix(v.failure.Error(), path+": "), "\n")
	return report.Unread{Path: path, Line: 1, EndLine: max(1, v.lines), Reason: reason}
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
