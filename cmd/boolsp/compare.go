package main

import (
	"context"
	"fmt"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
	"github.com/boolsp/boolsp/engine"
)

// A trial is the run of one method on one group.
type trial struct {
	*minimum
	took time.Duration
}

// A timedResult is the JSON of a trial that gave a cover, and a failedResult that of one that did not.
type (
	timedResult struct {
		analysis.CircuitJSON
		Seconds float64 `json:"seconds"`
	}
	failedResult struct {
		Inputs  []string      `json:"inputs"`
		Outputs []string      `json:"outputs"`
		Form    analysis.Form `json:"form"`
		Method  engine.Method `json:"method"`
		Error   string        `json:"error"`
	}
)

// compareMethods runs each method on each group, one after the other so that their times compare. A method that refuses
// a group says so in its row, which is no error.
func compareMethods(ctx context.Context, o *output, groups []group, asJSON bool) {
	methods := engine.Methods()[1:]
	progress := showProgress("comparing", len(groups)*len(methods))
	var trials []trial
	for i, g := range groups {
		ctx, release := turn(ctx, len(groups)-i)
		for k, method := range methods {
			share, cancel := portion(ctx, len(methods)-k)
			g.options.Method = method
			start := time.Now()
			m := g.minimize(share, 0)
			trials = append(trials, trial{m, time.Since(start)})
			cancel()
			progress.step()
		}
		release()
	}
	progress.stop()
	if asJSON {
		results := make([]any, len(trials))
		for i, t := range trials {
			results[i] = t.json()
		}
		writeJSON(o, "results", results)
		return
	}
	for i := range groups {
		if i > 0 {
			o.line("")
		}
		printTrials(o, trials[i*len(methods):][:len(methods)])
	}
}

func (t trial) json() any {
	if t.err != nil {
		return failedResult{t.Inputs, t.Names, t.form, t.options.Method, reason(t.err)}
	}
	return timedResult{t.circuit.JSON(), t.took.Seconds()}
}

func printTrials(o *output, trials []trial) {
	g := trials[0].group
	o.line("%s of %s over %s, by fewest %s",
		g.options.Form, strings.Join(g.Names, ", "), strings.Join(g.Inputs, ", "), g.options.Cost)
	var table strings.Builder
	columns := tabwriter.NewWriter(&table, 0, 0, 2, ' ', 0)
	row := func(format string, args ...any) { _, _ = fmt.Fprintf(columns, format+"\n", args...) }
	row("method\tterms\tliterals\tproof\ttime")
	for _, t := range trials {
		if t.err != nil {
			row("%s\t-\t-\t-\t%s", t.options.Method, reason(t.err))
			continue
		}
		name := string(t.options.Method)
		if t.Method != t.options.Method {
			name += ", as " + string(t.Method)
		}
		row("%s\t%d\t%d\t%s\t%.2f ms", name, len(t.Forms[0]), t.Forms[0].Literals(), t.Proof, 1000*t.took.Seconds())
	}
	_ = columns.Flush()
	o.raw(spell.Printable(table.String()))
}
