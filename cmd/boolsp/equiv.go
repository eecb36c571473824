package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
)

func newEquiv() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "equiv A B",
		Short: "Tell whether two functions are equal, or where they differ",
		Long: `Tell whether two functions are equal wherever both are specified. If not, print values at which they
differ and exit with 1.

A and B are each a statement of the .bool language, a .bool, .csv or .pla file, or - for standard input. Variables are
matched by name. Where there are several functions, so are those.

Each may also be a PLACE. Two conditions in one language are compared by what their atoms mean.
` + placeHelp,
		Example: `  boolsp equiv "ab + a'c + bc" "ab + a'c"
  boolsp equiv "!(p && q)" "!p && !q"
  boolsp equiv before.bool after.bool
  boolsp equiv --lang ts '!(a.ok && n > 3)' '!a.ok || n <= 3'`,
		Args: exactly(2),
	}
	startClock := addTimeout(cmd)
	format := "text"
	addChoice(cmd, &format, "format", "how to write it", "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		o := newOutput(cmd)
		var sides [2][]function
		for i, input := range args {
			var err error
			sides[i], err = readAllFunctions(o, input)
			if err != nil {
				return err
			}
		}
		if o.bad() {
			return statusBad
		}
		if err := selectSides(cmd, &sides); err != nil {
			return err
		}
		pairs, err := pair(sides[0], sides[1])
		if err != nil {
			return err
		}
		ctx, cancel := startClock()
		defer cancel()
		differ := false
		for _, p := range pairs {
			progress := showProgress("comparing", 1)
			verdict, equal, err := judge(ctx, p, format, len(pairs) > 1)
			progress.stop()
			if err != nil {
				o.complain(p[0].failure("compare", err))
				continue
			}
			o.line("%s", verdict)
			differ = differ || !equal
		}
		return o.finish(differ)
	}
	return cmd
}

// judge compares two functions. Labelled says that they are one pair of several.
func judge(ctx context.Context, p [2]function, format string, labelled bool) (verdict string, equal bool, err error) {
	label := ""
	if labelled {
		label = p[0].Name + ": "
	}
	if format == "text" && !p[0].InProgram() && !p[1].InProgram() {
		d, err := p[0].Compare(ctx, p[1].Function)
		if d == nil {
			return label + "equal", true, err
		}
		return label + describe(d), false, err
	}
	c, err := p[1].ChangeFrom(ctx, p[0].Function)
	if err != nil || format == "text" {
		return label + c.Sentence(analysis.Plain), c.Equal(), err
	}
	verdict, err = spell.JSON(struct {
		Name string `json:"name,omitzero"`
		analysis.Change
	}{strings.TrimSuffix(label, ": "), c})
	return verdict, c.Equal(), err
}

// selectSides applies the flags to both inputs. A single function is compared whatever its name, so --outputs need
// only fit the other side.
func selectSides(cmd *cobra.Command, sides *[2][]function) error {
	if err := refuseUnusedColumns(cmd, sides[0][0].file, sides[1][0].file); err != nil {
		return err
	}
	spared := false
	for i, side := range sides {
		selected, err := selectOutputs(side, outputsOf(cmd))
		switch {
		case err == nil:
			sides[i] = selected
		case len(side) > 1 || spared:
			return err
		default:
			spared = true
		}
	}
	return nil
}

// pair matches two single functions whatever their names, and others by name, in order.
func pair(first, second []function) (pairs [][2]function, err error) {
	if len(first) == 1 && len(second) == 1 {
		return [][2]function{{first[0], second[0]}}, nil
	}
	alone := func(f function) error {
		return errorAt(f.file, f.Span, fmt.Sprintf("the other input has no function `%s` to compare this with", f.Name))
	}
	for _, f := range first {
		i := slices.IndexFunc(second, func(g function) bool { return g.Name == f.Name })
		if i < 0 {
			return nil, alone(f)
		}
		pairs = append(pairs, [2]function{f, second[i]})
		second = slices.Delete(second, i, i+1)
	}
	if len(second) > 0 {
		return nil, alone(second[0])
	}
	return pairs, nil
}

func describe(d *analysis.Difference) string {
	digit := map[bool]string{false: "0", true: "1"}
	values := make([]string, len(d.Inputs))
	for i, name := range d.Inputs {
		values[i] = name + "=" + digit[d.Values[i]]
	}
	where := ""
	if len(values) > 0 {
		where = " at " + strings.Join(values, ", ")
	}
	return fmt.Sprintf("different%s: the first is %s and the second is %s", where, digit[d.First], digit[!d.First])
}
