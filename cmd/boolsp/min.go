package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/engine"
)

const (
	// maxForms is the most forms that --all lists.
	maxForms = 10_000
	// quickWork is the budget of the first pass, which settles the easy functions before a hard one can use up the time.
	quickWork = 5_000_000
)

func newMin() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "min INPUT",
		Short: "Minimize functions to a sum of products or a product of sums",
		Long: "Minimize functions to a sum of products or a product of sums.\n\n" + inputHelp + `
The answer is in the notation of the question, and says whether it is proven minimal.
Functions that a share statement names are minimized together.
At the timeout, or on Ctrl-C, min prints the best that it has found.`,
		Example: `  boolsp min "ab + a'c + bc"
  boolsp min --form pos "valid && !busy || flush"
  boolsp min --all "f(a,b,c) = m(0,1,3,4,6,7)"
  boolsp min --method vekm --map-vars a,c "f(a,b,c,d) = m(1,2,4,5,7,9,12,15)"
  boolsp min --compare "f(a,b,c) = m(1-6)"
  boolsp min --format json logic.bool`,
		Args: exactly(1),
	}
	r := addRequest(cmd)
	all := cmd.Flags().Bool("all", false, fmt.Sprintf("list every minimal form, up to %d", maxForms))
	compare := cmd.Flags().Bool("compare", false, "run every method, and show their costs, proofs and times")
	wantsJSON, startClock := addFormat(cmd), addTimeout(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *compare && (*all || cmd.Flags().Changed("method")) {
			return usageError(cmd, errors.New("--compare runs every method for one form, so it takes neither --method nor --all"))
		}
		if *all {
			r.options.Forms = maxForms
		}
		o := newOutput(cmd)
		groups, err := r.read(o, args[0], *compare)
		if err != nil {
			return err
		}
		ctx, cancel := startClock()
		defer cancel()
		if *compare {
			compareMethods(ctx, o, groups, wantsJSON())
			return o.finish(false)
		}
		var results []minResult
		for _, m := range minimizeAll(ctx, groups) {
			switch {
			case m.err != nil:
				o.complain(m.failure("write the "+m.options.Form.String()+" of", m.err))
			case wantsJSON():
				results = append(results, m.json())
			default:
				m.print(o)
			}
		}
		if wantsJSON() {
			writeJSON(o, "results", results)
		}
		return o.finish(false)
	}
	return cmd
}

// A minimum is the outcome for one group.
type minimum struct {
	engine.Result
	group
	err error
}

func (g group) minimize(ctx context.Context, budget int64) *minimum {
	m := &minimum{group: g}
	g.options.Budget = budget
	m.Result, m.err = g.Minimize(ctx, g.options)
	return m
}

// settled reports whether more time would change nothing.
func (m *minimum) settled() bool {
	if m.err == nil && !m.Method.Proves() {
		return m.Proof == engine.Irredundant
	}
	return m.err == nil && m.Proof == engine.Minimal && (m.options.Forms == 0 || m.AllForms)
}

func (m *minimum) cost() []int {
	if m.options.Cost == engine.ByLiterals {
		return []int{m.Forms[0].Literals(), len(m.Forms[0])}
	}
	return []int{len(m.Forms[0]), m.Forms[0].Literals()}
}

// minimizeAll settles the easy groups first, and shares the time that is left among the others.
func minimizeAll(ctx context.Context, groups []group) []*minimum {
	done, stop := showProgress("minimizing", len(groups))
	defer stop()
	minima, hard := make([]*minimum, len(groups)), []int{}
	for i, g := range groups {
		if minima[i] = g.minimize(ctx, quickWork); minima[i].settled() {
			done.Add(1)
		} else {
			hard = append(hard, i)
		}
	}
	for k, i := range hard {
		share, cancel := portion(ctx, len(hard)-k)
		if first := minima[i]; first.err != nil || ctx.Err() == nil {
			if m := groups[i].minimize(share, 0); m.replaces(first) {
				minima[i] = m
			}
		}
		cancel()
		done.Add(1)
	}
	return minima
}

// replaces reports whether m, which had more time, is the outcome to report. A cover that stood in for an unfinished method
// gives way to whatever that method ends with.
func (m *minimum) replaces(first *minimum) bool {
	switch {
	case first.err != nil || errors.Is(m.err, engine.ErrMethodLimit):
		return true
	case m.err != nil:
		return false
	}
	order := slices.Compare(m.cost(), first.cost())
	return m.settled() || order < 0 || order == 0 && m.LowerBound >= first.LowerBound && len(m.Forms) >= len(first.Forms)
}

// print writes statements of the .bool language, and a comment on their cost and proof.
func (m *minimum) print(o *output) {
	for i, cover := range m.Forms {
		if i > 0 && len(m.Names) > 1 {
			o.line("")
		}
		o.line("%s", strings.Join(m.Statements(cover, m.options.Form), "\n"))
	}
	if len(m.Names) > 1 {
		o.line("share %s", strings.Join(m.Names, ", "))
	}
	o.line("# %s", m.Verdict(m.Result, m.options))
}

// A minResult is the JSON of min.
type minResult struct {
	Inputs     []string      `json:"inputs"`
	Outputs    []string      `json:"outputs"`
	Form       string        `json:"form"`
	Method     engine.Method `json:"method"`
	Terms      int           `json:"terms"`
	Literals   int           `json:"literals"`
	Proof      engine.Proof  `json:"proof"`
	LowerBound int           `json:"lower_bound"`
	AllForms   bool          `json:"all_forms"`
	Forms      [][]string    `json:"forms"`
	Text       []string      `json:"text"`
}

func (m *minimum) json() minResult {
	r := minResult{
		Inputs: m.Inputs, Outputs: m.Names, Form: nameOf(m.options.Form), Method: m.Method,
		Terms: len(m.Forms[0]), Literals: m.Forms[0].Literals(), Proof: m.Proof, LowerBound: m.LowerBound, AllForms: m.AllForms,
	}
	for _, cover := range m.Forms {
		rows := make([]string, len(cover))
		for i, cube := range cover {
			outputs := bytes.Repeat([]byte{'0'}, len(m.Names))
			for k := range outputs {
				if cube.Serves(k) {
					outputs[k] = '1'
				}
			}
			rows[i] = cube.String() + " " + string(outputs)
		}
		r.Forms, r.Text = append(r.Forms, rows), append(r.Text, m.Format(cover, m.options.Form))
	}
	return r
}
