package engine

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/factor"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/network"
	"github.com/boolsp/boolsp/engine/internal/small"
)

const (
	// rewriteWork bounds the rewriting of one start.
	rewriteWork = 500_000_000
	// startWork bounds the search for a two-level form of one output, to start from.
	startWork = 40_000_000
	// hopeless is the factor by which a start has to be larger than the best circuit for rewriting not to be tried.
	hopeless = 6
)

// Synthesize returns a small circuit of AND, OR and XOR gates with two inputs, for outputs over the same inputs.
// Inversions are free, and the outputs share gates. The circuit has been checked against the outputs. It is [Minimal]
// for one output that reads at most four inputs, and otherwise has no proof.
//
// The formulas as they are written are one of the starts, so a comparator or an adder is never multiplied out.
func Synthesize(ctx context.Context, outputs []*Function, work int64) (*Netlist, Proof, error) {
	if err := (Options{}).check(outputs); err != nil {
		return nil, NoProof, err
	}
	search, cancel := searchTime(ctx)
	defer cancel()
	s := synthesis{meter: budget.New(search, work), outputs: outputs, inputs: outputs[0].Inputs()}
	proof := NoProof
	if table, ok := small.Of(outputs[0].logic); ok && len(outputs) == 1 {
		s.best = network.Optimal(s.inputs, table)
		proof = Minimal
		_ = budget.Try(func() {
			if written := network.Of(s.meter, s.inputs, outputs[0].logic.Value); written.Size() == s.best.Size() {
				s.best = written
			}
		})
	} else if err := budget.Try(s.search); s.best == nil {
		return nil, NoProof, err
	}
	n := netlistOf(s.best)
	return n, proof, verify(ctx, outputs, n.formulas())
}

// A synthesis rewrites several circuits for the same outputs, and keeps the smallest.
type synthesis struct {
	meter    *budget.Meter
	outputs  []*Function
	inputs   int
	rewriter *network.Rewriter
	best     *network.Graph
}

func (s *synthesis) search() {
	s.rewriter = network.NewRewriter()
	written := make([]*formula.Node, len(s.outputs))
	for k, f := range s.outputs {
		written[k] = f.logic.Value
	}
	s.try(network.Of(s.meter, s.inputs, written...))
	// A wide formula has a structure that two levels would lose, at great cost. A table has none to lose.
	if slices.ContainsFunc(s.outputs, func(f *Function) bool {
		return !narrow(f.logic.Usage) && f.logic.Listing == nil
	}) {
		return
	}
	separate := network.New(s.inputs)
	for _, f := range s.outputs {
		separate.Append(s.alone(f))
	}
	s.try(separate)
	if len(s.outputs) > 1 {
		s.tryShared()
	}
}

func (s *synthesis) try(start *network.Graph) {
	if s.best != nil && start.Size() > hopeless*s.best.Size() {
		return
	}
	if g := s.improve(start, rewriteWork); s.best == nil || g.Size() < s.best.Size() {
		s.best = g
	}
}

func (s *synthesis) improve(g *network.Graph, work int64) *network.Graph {
	part := s.meter.Part(work, 2)
	defer s.meter.Settle(part)
	if improved := s.rewriter.Improve(part, g); improved.Size() < g.Size() {
		return improved
	}
	// Among circuits of one size, the one that the author wrote is the easiest to follow.
	return g
}

// alone returns the best circuit for one output: from its formula, or from its factored SOP, POS or ESOP.
func (s *synthesis) alone(f *Function) (best *network.Graph) {
	if table, ok := small.Of(f.logic); ok {
		return network.Optimal(s.inputs, table)
	}
	starts := f.factorings(s.meter, startWork)
	_ = s.meter.Attempt(startWork, func(m *budget.Meter) {
		terms, _ := exclusiveTerms(m, []*Function{f}, startWork/4)
		starts = append(starts, factor.Sum(m, sorted(terms, s.inputs).cubes(), true))
	})
	for _, start := range append(starts, f.logic.Value) {
		g := network.Of(s.meter, s.inputs, start)
		if best != nil && g.Size() > hopeless*best.Size() {
			continue
		}
		g = s.improve(g, startWork)
		if best == nil || g.Size() < best.Size() {
			best = g
		}
	}
	return best
}

// tryShared starts from the SOP in which the outputs share terms.
func (s *synthesis) tryShared() {
	t := task{Options: Options{Method: Heuristic}, meter: s.meter.Part(rewriteWork, 2), outputs: s.outputs}
	answer, _, err := t.solve()
	s.meter.Settle(t.meter)
	if err != nil {
		return
	}
	cover := sorted(answer.Forms[0], s.inputs)
	s.try(network.Of(s.meter, s.inputs, cover.Netlist(s.inputs, len(s.outputs), OrGate).formulas()...))
	factored := make([]*formula.Node, len(s.outputs))
	for k := range factored {
		factored[k] = factor.Sum(s.meter, cover.Of(k).cubes(), false)
	}
	s.try(network.Of(s.meter, s.inputs, factored...))
}

// netlistOf writes each AND of a graph as an AND or, by De Morgan's law, as an OR, whichever needs fewer inversions.
func netlistOf(g *network.Graph) *Netlist {
	// Inverted uses of each node, less the plain ones.
	wantedInverted := make([]int, len(g.Nodes))
	for _, output := range g.Outputs {
		wantedInverted[output.Node()] += 2*int(output&1) - 1
	}
	n := &Netlist{Inputs: g.Inputs}
	signals := make([]Signal, 1+g.Inputs, len(g.Nodes))
	for node := range signals {
		signals[node].Node = node - 1
	}
	read := func(s network.Signal) Signal {
		if s.Inverted() {
			return signals[s.Node()].Not()
		}
		return signals[s.Node()]
	}
	for _, gate := range g.Nodes[1+g.Inputs:] {
		a, b := read(gate.A), read(gate.B)
		switch {
		case gate.Xor:
			plain := n.Add(XorGate, Signal{Node: a.Node}, Signal{Node: b.Node})
			signals = append(signals, Signal{plain.Node, a.Inverted != b.Inverted})
		case a.Inverted && b.Inverted || a.Inverted != b.Inverted && wantedInverted[len(signals)] > 0:
			signals = append(signals, n.Add(OrGate, a.Not(), b.Not()).Not())
		default:
			signals = append(signals, n.Add(AndGate, a, b))
		}
	}
	for _, output := range g.Outputs {
		n.Outputs = append(n.Outputs, read(output))
	}
	return n
}
