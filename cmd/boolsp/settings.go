package main

import (
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

// configure returns the settings for an INPUT, and takes from them the flags that the user has not given. An INPUT that
// is no file has those of the working folder.
func configure(cmd *cobra.Command, file *files.File) (analysis.Config, error) {
	config, err := analysis.NewWorkspace().FindConfig(filepath.Dir(file.Path))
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
