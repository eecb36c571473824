package main

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
)

func newKMap() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "kmap INPUT",
		Short: "Draw Karnaugh maps with the loops of a minimal form",
		Long: `Draw the Karnaugh map of each function, with a loop for each term of a minimal form.
Above six variables, or with --map-vars, the cells hold formulas in the other variables.

` + inputHelp,
		Example: `  boolsp kmap "f(a,b,c,d) = m(0,2,5,7,8,10) + d(15)"
  boolsp kmap --form pos --format svg "ab + a'c" > map.svg
  boolsp kmap --map-vars a,b "ab'c + b'cd' + bc'd"`,
		Args: exactly(1),
	}
	r := addRequest(cmd, false)
	format := "text"
	r.addHazardFree()
	addChoice(cmd, &format, "format", "the output format", "text", "svg", "latex")
	startClock := addTimeout(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		o := newOutput(cmd)
		groups, err := r.read(o, args[0], true)
		if err != nil {
			return err
		}
		ctx, cancel := startClock()
		defer cancel()
		if format == "latex" {
			set := func(ctx context.Context, g group) ([]string, error) { return g.KMapsInLaTeX(ctx, g.options) }
			o.document(slices.Concat(eachGroup(ctx, o, groups, "draw the map of", set)...))
			return o.finish(false)
		}
		draw := func(ctx context.Context, g group) ([]analysis.KMap, error) { return g.KMaps(ctx, g.options) }
		maps := slices.Concat(eachGroup(ctx, o, groups, "draw the map of", draw)...)
		if format == "svg" && len(maps) > 0 {
			o.raw(analysis.SVG(maps))
			return o.finish(false)
		}
		texts := make([]string, len(maps))
		for i, m := range maps {
			texts[i] = m.Text()
		}
		o.paragraphs(texts)
		return o.finish(false)
	}
	return cmd
}
