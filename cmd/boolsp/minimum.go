package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// quickWork is the budget of the first pass, which settles the easy functions before a hard one can use up the time.
const quickWork = 5_000_000

// A minimum is the outcome for one group.
type minimum struct {
	engine.Result
	group
	circuit *analysis.Circuit
	err     error
}

func (g group) minimize(ctx context.Context, budget int64) *minimum {
	m := &minimum{group: g}
	g.options.Budget = budget
	m.circuit, m.err = g.Build(ctx, analysis.Plan{Form: g.form, Options: g.options, FreePolarity: g.freePolarity})
	if m.err == nil {
		m.Result = m.circuit.Result
	}
	return m
}

// complaint says why there is no circuit.
func (m *minimum) complaint() error {
	form := map[analysis.Form]string{
		"canonical": "minterms", "esop": "ESOP", "factored": "factored form", "gates": "gates",
	}[m.form]
	return m.failure("write the "+cmp.Or(form, m.options.Form.String())+" of", m.err)
}

// settled reports whether more time would change nothing.
func (m *minimum) settled() bool { return m.err == nil && m.Finished }

func (m *minimum) cost() []int {
	if m.options.Cost == engine.ByLiterals {
		return []int{m.Forms[0].Literals(), len(m.Forms[0])}
	}
	return []int{len(m.Forms[0]), m.Forms[0].Literals()}
}

// minimizeAll settles the easy groups first, and shares the time that is left among the others.
func minimizeAll(ctx context.Context, groups []group) []*minimum {
	if refused := refuseOversized(ctx, groups); refused != nil {
		return []*minimum{refused}
	}
	p := showProgress("minimizing", len(groups))
	defer p.stop()
	minima := make([]*minimum, len(groups))
	hard := []int{}
	for i, g := range groups {
		// The other searches have bounds of their own, and no cheap way to tell that they are settled.
		if len(groups) > 1 && g.form.Minimized() && !g.freePolarity {
			minima[i] = g.minimize(ctx, quickWork)
		}
		if minima[i] != nil && minima[i].settled() {
			p.step()
		} else {
			hard = append(hard, i)
		}
	}
	for k, i := range hard {
		share, cancel := portion(ctx, len(hard)-k)
		if g, first := groups[i], minima[i]; first == nil || first.err != nil || ctx.Err() == nil {
			g.options.Watcher = standing{p, g.options.Cost}
			if m := g.minimize(share, 0); first == nil || m.replaces(first) {
				minima[i] = m
			}
		}
		cancel()
		p.step()
	}
	return minima
}

// maxOversized is the most groups with too many terms that are refused one by one, while the others are minimized.
const maxOversized = 8

// refuseOversized returns the refusal of all groups if more than so many have too many terms, or else nil. That is the
// end of a chain of definitions that each double the last, whose middle would take all the time.
func refuseOversized(ctx context.Context, groups []group) *minimum {
	if len(groups) <= maxOversized {
		return nil
	}
	widest := slices.SortedStableFunc(slices.Values(groups), func(a, b group) int {
		return len(b.Inputs) - len(a.Inputs)
	})
	for _, g := range widest[:maxOversized+1] {
		if !g.form.Minimized() || g.freePolarity || !g.Oversized(ctx, g.options.Form) {
			return nil
		}
	}
	const format = "%w; %d more functions do too, so none is minimized"
	return &minimum{group: widest[0], err: fmt.Errorf(format, engine.ErrTooManyTerms, maxOversized)}
}

// A standing shows how far a search has come.
type standing struct {
	shown *progress
	unit  engine.Cost
}

func (s standing) Progress(cost, lowerBound int) {
	remark := fmt.Sprintf("%d %s", cost, s.unit)
	if lowerBound > 0 {
		remark += fmt.Sprintf(", at least %d", lowerBound)
	}
	s.shown.say(remark)
}

// replaces reports whether m, which had more time, is the outcome to report. A cover that stood in for an unfinished
// method gives way to whatever that method ends with.
func (m *minimum) replaces(first *minimum) bool {
	switch {
	case first.err != nil || errors.Is(m.err, engine.ErrMethodLimit):
		return true
	case m.err != nil:
		return false
	}
	order := slices.Compare(m.cost(), first.cost())
	knowsAsMuch := m.LowerBound >= first.LowerBound && len(m.Forms) >= len(first.Forms)
	return m.settled() || order < 0 || order == 0 && knowsAsMuch
}

// buildAll returns the circuit of each group, and complains of those that have none.
func buildAll(ctx context.Context, o *output, groups []group) (circuits []*analysis.Circuit) {
	for _, m := range minimizeAll(ctx, groups) {
		if m.err != nil {
			o.complain(m.complaint())
		} else {
			circuits = append(circuits, m.circuit)
		}
	}
	return circuits
}
