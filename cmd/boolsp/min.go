package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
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
At the timeout, or on Ctrl-C, min prints the best that it has found.`,
		Example: `  boolsp min "ab + a'c + bc"
  boolsp min --form pos "valid && !busy || flush"
  boolsp min --all "f(a,b,c) = m(0,1,3,4,6,7)"
  boolsp min --format json logic.bool`,
		Args: exactly(1),
	}
	options := engine.Options{Method: engine.Auto}
	addForm(cmd, &options.Form)
	addCost(cmd, &options.Cost)
	addChoice(cmd, &options.Method, "method", "how to minimize", engine.Auto, engine.Exact)
	all := cmd.Flags().Bool("all", false, fmt.Sprintf("list every minimal form, up to %d", maxForms))
	wantsJSON, startClock := addFormat(cmd), addTimeout(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		o := newOutput(cmd)
		functions, err := readFunctions(o, args[0])
		if err != nil {
			return err
		}
		ctx, cancel := startClock()
		defer cancel()
		if *all {
			options.Forms = maxForms
		}
		var results []minResult
		for _, m := range minimizeAll(ctx, functions, options) {
			switch {
			case m.err != nil:
				o.complain(m.failure())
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

// A minimum is the outcome for one function.
type minimum struct {
	engine.Result
	function function
	options  engine.Options
	err      error
}

func (m *minimum) settled() bool {
	return m.err == nil && m.Proof == engine.Minimal && (m.options.Forms == 0 || m.AllForms)
}

func (m *minimum) cost() []int {
	if m.options.Cost == engine.ByLiterals {
		return []int{m.Forms[0].Literals(), len(m.Forms[0])}
	}
	return []int{len(m.Forms[0]), m.Forms[0].Literals()}
}

// minimizeAll settles the easy functions first, and shares the time that is left among the others.
func minimizeAll(ctx context.Context, functions []function, options engine.Options) []*minimum {
	done, stop := showProgress("minimizing", len(functions))
	defer stop()
	try := func(ctx context.Context, f function, budget int64) *minimum {
		m := &minimum{function: f, options: options}
		m.options.Budget = budget
		m.Result, m.err = f.Logic.Minimize(ctx, m.options)
		return m
	}
	minima, hard := make([]*minimum, len(functions)), []int{}
	for i, f := range functions {
		if minima[i] = try(ctx, f, quickWork); minima[i].settled() {
			done.Add(1)
		} else {
			hard = append(hard, i)
		}
	}
	for k, i := range hard {
		share, cancel := ctx, func() {}
		if deadline, ok := ctx.Deadline(); ok {
			share, cancel = context.WithTimeout(ctx, time.Until(deadline)/time.Duration(len(hard)-k))
		}
		if first := minima[i]; first.err != nil || ctx.Err() == nil {
			if m := try(share, functions[i], 0); first.err != nil || m.err == nil && m.improves(first) {
				minima[i] = m
			}
		}
		cancel()
		done.Add(1)
	}
	return minima
}

func (m *minimum) improves(other *minimum) bool {
	order := slices.Compare(m.cost(), other.cost())
	return order < 0 || order == 0 && m.LowerBound >= other.LowerBound && len(m.Forms) >= len(other.Forms)
}

func (m *minimum) failure() error {
	cause := m.err
	if errors.Is(cause, engine.ErrTooManyTerms) {
		cause = fmt.Errorf("%w; try --form %s", cause, nameOf(engine.SOP+engine.POS-m.options.Form))
	}
	return m.function.failure("write the "+m.options.Form.String()+" of", cause)
}

// print writes statements of the .bool language, and a comment on their cost and proof.
func (m *minimum) print(o *output) {
	for _, cover := range m.Forms {
		o.line("%s = %s", m.function.heading(), m.function.Format(cover, m.options.Form))
	}
	verdict := fmt.Sprintf("minimal %s, proven", m.options.Form)
	if m.Proof == engine.MinimalTerms {
		verdict = fmt.Sprintf("best %s found; the number of terms is proven minimal, that of literals is not", m.options.Form)
	} else if m.Proof != engine.Minimal {
		verdict = fmt.Sprintf("best %s found, not proven minimal", m.options.Form)
		if m.LowerBound > 0 {
			verdict += fmt.Sprintf("; it takes at least %d %s", m.LowerBound, m.options.Cost)
		}
	}
	switch {
	case m.AllForms && len(m.Forms) == 1:
		verdict += "; the only one"
	case m.AllForms:
		verdict += fmt.Sprintf("; all %d forms", len(m.Forms))
	case m.options.Forms > 0 && m.Proof == engine.Minimal:
		verdict += fmt.Sprintf("; %d listed, and there may be more", len(m.Forms))
	}
	o.line("# %s: %s", analysis.Cost(m.Forms[0]), verdict)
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
		Inputs: m.function.Inputs, Outputs: []string{m.function.Name}, Form: nameOf(m.options.Form), Method: m.Method,
		Terms: len(m.Forms[0]), Literals: m.Forms[0].Literals(), Proof: m.Proof, LowerBound: m.LowerBound, AllForms: m.AllForms,
	}
	for _, cover := range m.Forms {
		rows := make([]string, len(cover))
		for i, cube := range cover {
			rows[i] = cube.String() + " 1"
		}
		r.Forms, r.Text = append(r.Forms, rows), append(r.Text, m.function.Format(cover, m.options.Form))
	}
	return r
}
