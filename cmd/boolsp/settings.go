package main

import (
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

func addConfig(cmd *cobra.Command) {
	cmd.Flags().String("config", "", "take the settings from this `file`, and from no "+analysis.ConfigFile)
}

// newWorkspace returns one that has the settings of --config, if that is given.
func newWorkspace(cmd *cobra.Command) (*analysis.Workspace, error) {
	w := analysis.NewWorkspace()
	if path, _ := cmd.Flags().GetString("config"); path != "" {
		return w, w.UseConfig(path)
	}
	return w, nil
}

// configOf returns the settings for a file.
func configOf(w *analysis.Workspace, path string) (analysis.Config, error) {
	config, err := w.FindConfig(filepath.Dir(path))
	absolute, _ := filepath.Abs(path)
	return config.For(absolute), err
}

// configure returns the settings for an INPUT, and takes from them the flags that the user has not given. An INPUT that
// is no file has those of the working folder.
func configure(cmd *cobra.Command, file *files.File) (analysis.Config, error) {
	w, _ := newWorkspace(cmd) // Its mistake comes again below.
	config, err := configOf(w, file.Path)
	flags := cmd.Flags()
	options := config.Options()
	unset := func(name string) bool { return flags.Lookup(name) != nil && !flags.Changed(name) }
	if timeout, set := config.Timeout(); set && unset("timeout") {
		_ = flags.Set("timeout", timeout.String())
	}
	if !options.MethodCost && unset("cost") {
		_ = flags.Set("cost", options.Cost.String())
	}
	// Not every method can do what every command and flag asks for.
	needsOwn := flags.Changed("hazard-free") || flags.Changed("polarity")
	fits := !flags.Changed("compare") && (!needsOwn || isOwnMethod(options.Method))
	if options.Method != "" && unset("method") && fits {
		_ = flags.Set("method", string(options.Method))
	}
	return config, err
}
