package flow

// A phi at the head of a loop cannot be split by its edges, since those that lead back speak of the turn before. It
// gets an invariant instead, by induction: start with no value, and add those that each edge can bring, until no edge
// brings a new one. For `for i := 0; i < 3; i++` that goes [0, 0], [0, 1], [0, ∞), and one more turn gives [0, 3].

// An invariant is what holds of a phi in every turn.
type invariant struct {
	fact
	started, done bool
}

const (
	// exactTurns is the number of turns after which a bound that still moves is given up.
	exactTurns = 2
	maxTurns   = 6
)

func (g *graph) invariantOf(n *node) fact {
	switch {
	case n.loop.done:
		return n.loop.fact
	case n.loop.started:
		// The question comes from the work on another phi, whose result must not rest on a supposition.
		return n.static
	}
	n.loop.started = true
	found := g.induce(n)
	n.loop.fact, n.loop.done = found, true
	return found
}

func (g *graph) induce(n *node) fact {
	if len(n.phi.Args) > maxPredecessors {
		return n.static
	}
	var entering fact
	head := n.phi.Block
	for i, pred := range head.Preds {
		if pred.Index < head.Index {
			entering = entering.join(g.brought(n, i, n.static))
		}
	}
	supposed := entering
	for turn := 1; turn <= maxTurns && !supposed.empty() && !n.static.within(supposed); turn++ {
		next := entering
		for i, pred := range head.Preds {
			if pred.Index >= head.Index {
				next = next.join(g.brought(n, i, supposed))
			}
		}
		if next.within(supposed) {
			return next
		}
		if turn >= exactTurns {
			next = widened(supposed, next)
		}
		supposed = supposed.join(next).meet(n.static)
	}
	static := n.static
	static.declared = supposed.declared
	return static
}

// widened returns next without the bounds that have moved since last.
func widened(last, next fact) fact {
	if next.low < last.low {
		next.low = -infinity
	}
	if next.high > last.high {
		next.high = infinity
	}
	next.knownBits = knownBits{}
	return next
}

// brought returns the values that an edge can bring to a phi, given those that the phi had before.
func (g *graph) brought(n *node, edge int, supposed fact) (values fact) {
	value := g.definition(n.phi.Args[edge], n.phi)
	if value.static.single() {
		return value.static
	}
	s := g.newSearch(n.phi.Block.Preds[edge])
	defer s.close()
	s.supposedNode, s.supposed = n, supposed
	s.takeIn(value)
	complete := s.eachCase(func() bool {
		values = values.join(s.at(value))
		return !n.static.within(values)
	})
	if !complete {
		return values.join(n.static)
	}
	return values.meet(n.static)
}
