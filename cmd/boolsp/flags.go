package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/engine"
)

func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w; see `%s --help`", err, cmd.CommandPath())
}

// exactly accepts n arguments.
func exactly(n int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) > n && n > 0:
			return usageError(cmd, fmt.Errorf("too many arguments for `%s`; put each formula in quotes", cmd.Use))
		case len(args) > n:
			return usageError(cmd, fmt.Errorf("`%s` takes no arguments", cmd.Use))
		case len(args) < n:
			return usageError(cmd, fmt.Errorf("too few arguments for `%s`", cmd.Use))
		}
		return nil
	}
}

// A choice is a flag that takes one of a few values, by their names in lower case.
type choice[T any] struct {
	target *T
	values []T
}

func nameOf(value any) string { return strings.ToLower(fmt.Sprint(value)) }

func (c choice[T]) String() string { return nameOf(*c.target) }

func (c choice[T]) names() []string {
	names := make([]string, len(c.values))
	for i, value := range c.values {
		names[i] = nameOf(value)
	}
	return names
}

// long reports whether there are too many values to stand beside the flag in the help.
func (c choice[T]) long() bool { return len(c.values) > 4 }

func (c choice[T]) Type() string {
	if c.long() {
		return "name"
	}
	return strings.Join(c.names(), "|")
}

func (c choice[T]) Set(name string) error {
	i := slices.IndexFunc(c.values, func(value T) bool { return strings.EqualFold(nameOf(value), name) })
	if i < 0 {
		return fmt.Errorf("it takes %s", strings.Join(c.names(), "|"))
	}
	*c.target = c.values[i]
	return nil
}

// addChoice adds a flag whose default is what the target holds.
func addChoice[T any](cmd *cobra.Command, target *T, name, usage string, values ...T) {
	c := choice[T]{target, values}
	if c.long() {
		names := c.names()
		half := len(values)/2 + 1
		usage += ": " + strings.Join(names[:half], ", ") + ",\n" + strings.Join(names[half:], ", ")
	}
	cmd.Flags().Var(c, name, usage)
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(c.names(), cobra.ShellCompDirectiveNoFileComp))
}

func addCost(cmd *cobra.Command, cost *engine.Cost) {
	addChoice(cmd, cost, "cost", "what to have fewest of; the other breaks ties", engine.ByTerms, engine.ByLiterals)
}
