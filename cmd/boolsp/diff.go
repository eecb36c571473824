package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
)

func newDiff() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff OLD NEW | diff --git REVISION [PATH...]",
		Short: "Tell what an edit did to the meaning of each condition",
		Long: `Tell of each condition whose text has changed whether it is now equal, stricter, looser or different,
and when the two differ. Exit with 1 unless all are equal.

OLD and NEW are files or folders. With --git, the files on disk are compared with a revision. A..B compares two
revisions, and A...B compares B with the commit at which it left A.`,
		Example: `  boolsp diff --git HEAD
  boolsp diff --git origin/main...HEAD --format markdown
  boolsp diff old/price.ts new/price.ts`,
	}
	format := "text"
	addChoice(cmd, &format, "format", "how to write it", "text", "markdown", "github", "json")
	since := cmd.Flags().String("git", "", "the revision that has the old files")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		workspace, err := newWorkspace(cmd)
		d := &diff{output: newOutput(cmd), workspace: workspace}
		var old, now snapshot
		switch {
		case err != nil:
		case cmd.Flags().Changed("git"):
			old, now, err = gitSnapshots(cmd.Context(), d.workspace, *since, args)
		case len(args) == 2:
			old, now, err = diskSnapshots(d.workspace, args[0], args[1])
		default:
			err = usageError(cmd, errors.New("`diff` takes OLD and NEW, or --git REVISION"))
		}
		if err != nil {
			return err
		}
		pairs, alone := pairFiles(old, now)
		for _, pair := range pairs {
			if err := d.compare(cmd.Context(), pair[0], pair[1]); cmd.Context().Err() != nil {
				return cmd.Context().Err()
			} else if err != nil {
				d.complain(err)
			}
		}
		d.write(format)
		d.summarize(alone)
		return d.finish(slices.ContainsFunc(d.Changes, func(c change) bool { return !c.Equal() }))
	}
	return cmd
}

// A diff gathers the changes of all files. Its exported fields are its JSON.
type diff struct {
	Changes []change   `json:"changes"`
	Added   []unpaired `json:"added"`
	Removed []unpaired `json:"removed"`

	*output   `json:"-"`
	workspace *analysis.Workspace
}

type change struct {
	Path string `json:"path"`
	Line int    `json:"line"`
	analysis.Change
}

// An unpaired condition has no counterpart in the other version.
type unpaired struct {
	Path      string `json:"path"`
	Line      int    `json:"line"`
	Condition string `json:"condition"`
}

func (d *diff) compare(ctx context.Context, was, is stored) error {
	old, err := was.read(ctx)
	if err != nil {
		return err
	}
	now, err := is.read(ctx)
	if err != nil || old.Text == now.Text || now.Generated() {
		return err
	}
	if strings.Contains(now.Text, "\r\n") && !strings.Contains(old.Text, "\r") {
		// Git stores line ends otherwise than it checks them out.
		old = &files.File{Path: old.Path, Text: strings.ReplaceAll(old.Text, "\n", "\r\n")}
	}
	changes, err := d.changes(ctx, old, now)
	if err != nil {
		return fmt.Errorf("%s: %w", now.Path, err)
	}
	for _, c := range changes.Changed {
		d.Changes = append(d.Changes, change{filepath.ToSlash(now.Path), now.Place(c.Span.Start).Line, c})
	}
	d.Added, d.Removed = append(d.Added, unpairedIn(now, changes.Added)...), append(d.Removed,
		unpairedIn(old, changes.Removed)...)
	for _, unread := range changes.Unread {
		d.complain(errorAt(now, unread.Span, "a change here is not compared: "+unread.Message))
	}
	return nil
}

func (d *diff) changes(ctx context.Context, old, now *files.File) (*analysis.Changes, error) {
	oldLanguage, _ := analysis.LanguageOf(old.Path)
	language, _ := analysis.LanguageOf(now.Path)
	language = cmp.Or(language, oldLanguage)
	if language == "" {
		return nil, errors.New("boolsp does not read files of this kind")
	} else if oldLanguage != "" && oldLanguage != language {
		return nil, errors.New("the old file is in another language")
	}
	config, err := configOf(d.workspace, now.Path)
	if err != nil {
		return nil, err
	}
	before, err := d.workspace.Open(ctx, now.Path, language, old.Text, config.Options())
	if err != nil {
		return nil, err
	}
	after, err := d.workspace.Open(ctx, now.Path, language, now.Text, config.Options())
	if err != nil {
		return nil, err
	}
	return after.ChangesFrom(ctx, before)
}

func unpairedIn(file *files.File, notes []analysis.Note) (all []unpaired) {
	for _, note := range notes {
		all = append(all, unpaired{filepath.ToSlash(file.Path), file.Place(note.Span.Start).Line, note.Message})
	}
	return all
}

func (d *diff) write(format string) {
	if format == "json" {
		for _, list := range []*[]unpaired{&d.Added, &d.Removed} {
			*list = append([]unpaired{}, *list...)
		}
		d.Changes = append([]change{}, d.Changes...)
		var written string
		written, d.err = spell.JSON(d)
		d.raw(written + "\n")
		return
	}
	for _, c := range d.Changes {
		sentence, at := c.Sentence(analysis.Plain), fmt.Sprint(c.Path, ":", c.Line)
		switch format {
		case "markdown":
			d.line("- %s: %s\n  - was %s\n  - now %s", analysis.CodeSpan(at), c.Sentence(analysis.Markdown),
				analysis.CodeSpan(c.Old), analysis.CodeSpan(c.New))
		case "github":
			d.raw(report.GitHubChange(c.Path, c.Line, c.Equal(), sentence+"\nwas: "+c.Old))
		default:
			d.line("%s: %s\n  - %s\n  + %s", at, sentence, c.Old, c.New)
		}
	}
}

// summarize counts what was compared, and what was not.
func (d *diff) summarize(filesAlone int) {
	equal := len(slices.DeleteFunc(slices.Clone(d.Changes), func(c change) bool { return !c.Equal() }))
	summary := fmt.Sprintf("changed conditions: %d, of which %d equal", len(d.Changes), equal)
	if len(d.Added)+len(d.Removed) > 0 {
		summary += fmt.Sprintf("; without a counterpart: %d added, %d removed", len(d.Added), len(d.Removed))
	}
	if filesAlone > 0 {
		summary += fmt.Sprintf("; files added or removed: %d", filesAlone)
	}
	d.note("%s", summary)
}
