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
differ and exit with 1. If one is specified where the other is not, a note on stderr says so.

With --implements, B must be specified, and agree with A, wherever A is specified. B may have more outputs, and
--else is for A alone.

Each of A and B is ` + formatsHelp + `
Variables are matched by name. Where there are several functions, so are those.

Each may also be a PLACE. Two conditions in one language are compared by what their atoms mean.
` + placeHelp,
		Example: `  boolsp equiv "ab + a'c + bc" "ab + a'c"
  boolsp equiv "!(p && q)" "!p && !q"
  boolsp equiv before.bool after.bool
  boolsp equiv --implements table.csv decoder.v
  boolsp equiv --lang ts '!(a.ok && n > 3)' '!a.ok || n <= 3'`,
		Args: exactly(2),
	}
	startClock := addTimeout(cmd)
	c := comparison{format: "text"}
	addChoice(cmd, &c.format, "format", "how to write it", "text", "json")
	cmd.Flags().BoolVar(&c.implements, "implements", false, "tell whether B does all that the specification A asks")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		c.output = newOutput(cmd)
		pairs, err := c.read(args)
		if err != nil {
			return err
		}
		c.labelled = len(pairs) > 1
		ctx, cancel := startClock()
		defer cancel()
		differ := false
		for _, p := range pairs {
			progress := showProgress("comparing", 1)
			verdict, equal, err := c.judge(ctx, p)
			progress.stop()
			if err != nil {
				c.complain(p[0].failure("compare", err))
				continue
			}
			c.line("%s", verdict)
			differ = differ || !equal
		}
		if !differ && !c.bad() && !c.implements {
			c.noteGaps(ctx, pairs)
		}
		return c.finish(differ)
	}
	return cmd
}

// A comparison is one run of equiv.
type comparison struct {
	*output
	format     string
	implements bool
	labelled   bool // there are several pairs
}

func (c comparison) read(inputs []string) ([][2]function, error) {
	var sides [2][]function
	for i, input := range inputs {
		columns := columnsOf(c.cmd)
		if c.implements && i == 1 && columns != nil {
			// A result lists its terms, and is 0 elsewhere whatever the specification leaves open.
			columns.Else = 0
		}
		var err error
		sides[i], err = readAllFunctions(c.output, input, columns)
		if err != nil {
			return nil, err
		}
	}
	if c.bad() {
		return nil, statusBad
	}
	if err := selectSides(c.cmd, &sides); err != nil {
		return nil, err
	}
	return pair(sides[0], sides[1], c.implements)
}

func (c comparison) judge(ctx context.Context, p [2]function) (verdict string, equal bool, err error) {
	label := ""
	if c.labelled {
		label = p[0].Name + ": "
	}
	if c.implements {
		return c.judgeResult(ctx, p, label)
	}
	if c.format == "text" && !p[0].InProgram() && !p[1].InProgram() {
		d, err := p[0].Compare(ctx, p[1].Function)
		if d == nil {
			return label + "equal", true, err
		}
		return label + describe(d), false, err
	}
	change, err := p[1].ChangeFrom(ctx, p[0].Function)
	if err != nil || c.format == "text" {
		return label + change.Sentence(analysis.Plain), change.Equal(), err
	}
	verdict, err = spell.JSON(struct {
		Name string `json:"name,omitzero"`
		analysis.Change
	}{strings.TrimSuffix(label, ": "), change})
	return verdict, change.Equal(), err
}

// An implementation is the JSON of --implements.
type implementation struct {
	Name    string          `json:"name,omitzero"`
	Verdict string          `json:"verdict"` // implements, different or unspecified
	At      map[string]bool `json:"at,omitzero"`
}

// judgeResult tells whether the second function implements the first.
func (c comparison) judgeResult(ctx context.Context, p [2]function, label string) (string, bool, error) {
	result := implementation{Name: strings.TrimSuffix(label, ": "), Verdict: "different"}
	d, err := p[0].Compare(ctx, p[1].Function)
	if d == nil && err == nil {
		result.Verdict = "unspecified"
		d, err = p[1].Gap(ctx, p[0].Function)
	}
	var sentence string
	switch {
	case err != nil:
		return "", false, err
	case d == nil:
		result.Verdict = "implements"
		sentence = result.Verdict
	case result.Verdict == "different":
		sentence = describe(d)
	default:
		sentence = fmt.Sprintf("unspecified%s: the first is %s and the second is left open", where(d), digit(d.First))
	}
	if c.format == "text" {
		return label + sentence, d == nil, nil
	}
	if d != nil {
		result.At = map[string]bool{}
		for i, name := range d.Inputs {
			result.At[name] = d.Values[i]
		}
	}
	verdict, err := spell.JSON(result)
	return verdict, d == nil, err
}

// noteGaps tells for each side of a point at which it is taken to agree only because it is not specified.
func (c comparison) noteGaps(ctx context.Context, pairs [][2]function) {
	for side, ordinal := range []string{"first", "second"} {
		for _, p := range pairs {
			if p[0].InProgram() || p[1].InProgram() {
				continue
			}
			gap, err := p[side].Gap(ctx, p[1-side].Function)
			if err != nil {
				c.note("boolsp: note: cannot tell whether this rests on gaps in the %s: %s", ordinal, reason(err))
				break
			}
			if gap != nil {
				c.note("boolsp: note: this rests on gaps in the %s, which leaves `%s` unspecified%s, "+
					"where the other is %s; --implements allows them only in the first",
					ordinal, p[side].Name, where(gap), digit(gap.First))
				break
			}
		}
	}
}

// selectSides applies the flags to both inputs. A single function is compared whatever its name, so --outputs need
// only fit the other side.
func selectSides(cmd *cobra.Command, sides *[2][]function) error {
	if err := refuseUnusedColumns(cmd, sides[0][0], sides[1][0]); err != nil {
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

// pair matches two single functions whatever their names, and others by name, in order. The second side may have
// functions to spare if that is allowed.
func pair(first, second []function, spare bool) (pairs [][2]function, err error) {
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
	if len(second) > 0 && !spare {
		return nil, alone(second[0])
	}
	return pairs, nil
}

func describe(d *analysis.Difference) string {
	return fmt.Sprintf("different%s: the first is %s and the second is %s", where(d), digit(d.First), digit(!d.First))
}

func where(d *analysis.Difference) string {
	if len(d.Inputs) == 0 {
		return ""
	}
	values := make([]string, len(d.Inputs))
	for i, name := range d.Inputs {
		values[i] = name + "=" + digit(d.Values[i])
	}
	return " at " + strings.Join(values, ", ")
}

func digit(value bool) string {
	if value {
		return "1"
	}
	return "0"
}
