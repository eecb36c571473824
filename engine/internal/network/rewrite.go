package network

import (
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/small"
)

const (
	// patience is the number of passes without a gain after which rewriting stops.
	patience = 4
	// recipeWork is the price of finding the recipes of a function.
	recipeWork = 40_000
)

// A Rewriter makes graphs smaller. It remembers the recipes that it has looked up.
type Rewriter struct{ recipes map[small.Table][]recipe }

// NewRewriter returns a rewriter.
func NewRewriter() *Rewriter { return &Rewriter{recipes: map[small.Table][]recipe{}} }

// Improve returns the smallest graph for the outputs of g that it finds before the meter refuses.
func (r *Rewriter) Improve(meter *budget.Meter, g *Graph) *Graph {
	best := g.Swept()
	current := best
	for idle := 0; idle < patience && meter.Err() == nil; idle++ {
		p := pass{Rewriter: r, Graph: current.Swept(), meter: meter, sideways: idle > 0}
		current = p.run()
		if current.Size() < best.Size() {
			best = current
			idle = -1
		}
	}
	return best
}

// A pass visits each gate once, from the inputs on. It takes the gate's cone out of the graph, tries the recipes for
// each of its cuts, and puts in the one that adds the fewest gates to those that are there anyway.
type pass struct {
	*Rewriter
	*Graph
	meter *budget.Meter
	// sideways also takes replacements that save nothing, since another shape may let the next pass save something.
	sideways bool
	states   []state
}

// The state of a node in a pass.
type state struct {
	users       int
	replacement Signal
	replaced    bool
	// settled marks a node that no longer changes in this pass. Cuts hold only such nodes, so that a replacement
	// cannot close a cycle.
	settled bool
	cuts    []cut
}

func (p *pass) run() *Graph {
	p.states = make([]state, len(p.Nodes))
	for _, output := range p.Outputs {
		p.use(output, 1)
	}
	for node, end := p.Inputs+1, len(p.Nodes); node < end && p.meter.Allow(gateWork); node++ {
		if p.states[node].users > 0 && !p.states[node].settled {
			p.visit(node)
		}
	}
	result := New(p.Inputs)
	result.copyOutputs(p.Graph, p.resolve)
	return result.Swept()
}

func (p *pass) resolve(s Signal) Signal {
	for p.states[s.Node()].replaced {
		s = p.states[s.Node()].replacement ^ s&1
	}
	return s
}

// operands returns a gate as it stands after the replacements so far.
func (p *pass) operands(node int) Gate {
	gate := p.Nodes[node]
	return Gate{p.resolve(gate.A), p.resolve(gate.B), gate.Xor}
}

// use adds users to a signal, or takes them away. It returns how many gates come into use, or fall out of it.
func (p *pass) use(s Signal, users int) (gates int) {
	node := p.resolve(s).Node()
	before := p.states[node].users
	p.states[node].users += users
	if !p.isGate(node) || before != 0 && before+users != 0 {
		return 0
	}
	step := max(-1, min(1, users))
	return 1 + p.use(p.Nodes[node].A, step) + p.use(p.Nodes[node].B, step)
}

func (p *pass) makeGate(gate Gate) Signal {
	s := p.add(gate)
	for len(p.states) < len(p.Nodes) {
		p.states = append(p.states, state{})
	}
	return p.resolve(s)
}

func (p *pass) visit(node int) {
	self := Signal(node) << 1
	users := p.states[node].users
	p.use(self, -users)
	best := p.makeGate(p.operands(node))
	least := p.price(best)
	mayTie := p.sideways
	for _, c := range p.cutsOfGate(p.operands(node)) {
		for _, r := range p.recipesOf(c.table) {
			p.meter.Allow(gateWork * (1 + len(r.chain)))
			nodes := len(p.Nodes)
			usesSelf := false
			s := r.build(c.leaves, func(gate Gate) Signal {
				made := p.makeGate(gate)
				usesSelf = usesSelf || made.Node() == node
				return made
			})
			price := p.price(s)
			if !usesSelf && (price < least || mayTie && price == least && s != best) {
				best, least, mayTie = s, price, false
				continue
			}
			p.truncate(nodes)
			p.states = p.states[:nodes]
		}
	}
	if best != self {
		p.states[node].replaced = true
		p.states[node].replacement = best
	}
	p.use(best, users)
	p.settle(best)
}

// price returns how many gates it takes to bring a signal into use.
func (p *pass) price(s Signal) int {
	p.use(s, 1)
	gates := p.use(s, -1)
	p.meter.Allow(20 * gates)
	return gates
}

func (p *pass) settle(s Signal) {
	node := p.resolve(s).Node()
	if p.isGate(node) && !p.states[node].settled {
		p.states[node].settled = true
		p.settle(p.Nodes[node].A)
		p.settle(p.Nodes[node].B)
	}
}

func (p *pass) recipesOf(f small.Table) []recipe {
	if p.recipes[f] == nil {
		p.meter.Allow(recipeWork)
		p.recipes[f] = recipesFor(f)
	}
	return p.recipes[f]
}
