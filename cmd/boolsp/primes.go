package main

import (
	"slices"

	"github.com/mattn/go-runewidth"
	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/engine"
)

// A primesResult is the JSON of primes.
type primesResult struct {
	Inputs  []string `json:"inputs"`
	Outputs []string `json:"outputs"`
	Form    string   `json:"form"`
	Primes  []prime  `json:"primes"`
}

type prime struct {
	Cube      string `json:"cube"`
	Text      string `json:"text"`
	Essential bool   `json:"essential"`
}

func newPrimes() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "primes INPUT",
		Short: "List prime implicants or implicates, and mark the essential ones",
		Long: "List the prime implicants of functions, or with --form pos their prime implicates, " +
			"and mark the essential ones.\n" +
			"Primes that hold only don't-cares are left out.\n\n" + inputHelp,
		Example: `  boolsp primes "ab + a'c"
  boolsp primes --form pos "f(a,b,c,d) = m(4,6,7,10,12) + d(5)"
  boolsp primes --method prasad "(x + y)(x' + z)"`,
		Args: exactly(1),
	}
	var form engine.Form
	addChoice(cmd, &form, "form", formHelp, engine.SOP, engine.POS)
	method := engine.Auto
	methods := slices.DeleteFunc(engine.Methods(), func(m engine.Method) bool { return !m.ListsPrimes() })
	addChoice(cmd, &method, "method", "how to find them", methods...)
	startClock := addTimeout(cmd)
	format := "text"
	addChoice(cmd, &format, "format", "the output format", "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		o := newOutput(cmd)
		functions, err := readFunctions(o, args[0])
		if err != nil {
			return err
		}
		ctx, cancel := startClock()
		defer cancel()
		var results []primesResult
		for _, f := range functions {
			progress := showProgress("listing primes", 1)
			primes, err := f.Logic.PrimesBy(ctx, method, form, 0)
			progress.stop()
			if err != nil {
				o.complain(f.failure("list the primes of", err))
				continue
			}
			r := primesResult{f.Inputs, []string{f.Name}, nameOf(form), []prime{}}
			for _, p := range primes {
				r.Primes = append(r.Primes, prime{p.Cube.String(), f.Format(engine.Cover{p.Cube}, form), p.Essential})
			}
			results = append(results, r)
			if format != "json" {
				printPrimes(o, f, form, r.Primes)
			}
		}
		if format == "json" {
			writeJSON(o, "results", results)
		}
		return o.finish(false)
	}
	return cmd
}

func printPrimes(o *output, f function, form engine.Form, primes []prime) {
	width, essential := 0, 0
	for _, p := range primes {
		width = max(width, runewidth.StringWidth(p.Text))
		if p.Essential {
			essential++
		}
	}
	kind := map[engine.Form]string{engine.SOP: "implicants", engine.POS: "implicates"}[form]
	o.line("Prime %s of %s: %d, %d essential", kind, f.heading(), len(primes), essential)
	for _, p := range primes {
		if p.Essential {
			o.line("  %s  %s  essential", p.Cube, runewidth.FillRight(p.Text, width))
		} else {
			o.line("  %s  %s", p.Cube, p.Text)
		}
	}
}
