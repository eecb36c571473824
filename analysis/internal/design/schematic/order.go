package schematic

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

const (
	// sweeps is the number of passes over the columns that improve one order.
	sweeps = 8
	// startWork divided by the number of parts gives the number of orders that are carried through, up to maxStarts.
	startWork, maxStarts = 3000, 24
	// crossingCost is the price of a crossing, and disorderCost that of two inputs out of order. A trunk costs 1.
	crossingCost, disorderCost = 3, 12
)

// A layout has the parts by column, each with its height, and the wires between each two columns.
type layout struct {
	layers   [][]*part
	channels []channel
}

// cost weighs what makes a drawing hard to follow.
func (l layout) cost() (cost int) {
	for _, c := range l.channels {
		cost += crossingCost*c.crossings() + len(c.trunks)
	}
	return cost
}

// bestLayout tries several orders. A reader expects the inputs and the outputs in the order in which they are given, so
// another has to pay for that, as it does where the bits of two buses meet.
func bestLayout(layers [][]*part) layout {
	size := len(slices.Concat(layers...))
	rng := rand.New(rand.NewPCG(1, 1))
	var best [][]*part
	least := 0
	for start := range min(max(startWork/size, 2), maxStarts) {
		order := make([][]*part, len(layers))
		free := start%2 == 1 // the outer columns may move
		for i, layer := range layers {
			order[i] = slices.Clone(layer)
			if start >= 2 && (free || i > 0 && i < len(layers)-1) {
				rng.Shuffle(len(layer), func(a, b int) { order[i][a], order[i][b] = order[i][b], order[i][a] })
			}
		}
		if start == 1 {
			sortByVisit(order)
		}
		untangle(order, free)
		cost := layOut(order).cost() + disorderCost*(disorder(layers[0])+2*disorder(layers[len(layers)-1]))
		if best == nil || cost < least {
			best, least = order, cost
		}
	}
	return layOut(best)
}

// disorder counts the pairs of some parts whose ranks are not in the order of the list. The bits of a bus may stand
// anywhere among other signals.
func disorder(given []*part) (pairs int) {
	buses := make([]string, len(given))
	for i, p := range given {
		buses[i], _, _ = logic.ParseBit(p.label)
		for k, earlier := range given[:i] {
			if p.rank < earlier.rank && buses[i] == buses[k] {
				pairs++
			}
		}
	}
	return pairs
}

// sortByVisit orders the parts as a search from the outputs meets them, which keeps those together that work together.
func sortByVisit(layers [][]*part) {
	visited := map[*part]int{}
	var visit func(p *part)
	visit = func(p *part) {
		if visited[p] == 0 {
			visited[p] = len(visited) + 1
			for _, source := range p.sources {
				visit(source)
			}
		}
	}
	for _, p := range layers[len(layers)-1] {
		visit(p)
	}
	for _, layer := range layers {
		slices.SortFunc(layer, func(a, b *part) int { return visited[a] - visited[b] })
	}
}

func layOut(layers [][]*part) layout {
	for _, layer := range layers {
		rank(layer)
		for _, p := range layer {
			slices.SortFunc(p.sources, func(a, b *part) int { return a.rank - b.rank })
		}
	}
	assignHeights(layers)
	l := layout{layers: layers}
	for _, layer := range layers[:len(layers)-1] {
		l.channels = append(l.channels, route(layer))
	}
	return l
}

func rank(layer []*part) {
	for i, p := range layer {
		p.rank = i
	}
}

// untangle sorts each column by the mean place of its neighbours, from the left and from the right in turn, and then
// swaps parts while that removes crossings. The outer columns move only if they are free, and so does the last
// column of gates, which follows the outputs.
func untangle(layers [][]*part, free bool) {
	movable := layers
	if !free {
		movable = layers[1:max(1, len(layers)-2)]
	}
	for _, layer := range layers {
		rank(layer)
	}
	if len(layers) > 2 {
		sortByMean(layers[len(layers)-2], func(p *part) []*part { return p.sinks })
	}
	for range sweeps / 2 {
		for _, layer := range movable {
			sortByMean(layer, func(p *part) []*part { return p.sources })
		}
		for _, layer := range slices.Backward(movable) {
			sortByMean(layer, func(p *part) []*part { return p.sinks })
		}
	}
	for swapped := true; swapped; {
		swapped = false
		for _, layer := range movable {
			for i := 1; i < len(layer); i++ {
				if a, b := layer[i-1], layer[i]; crossings(b, a) < crossings(a, b) {
					layer[i-1], layer[i] = b, a
					a.rank, b.rank = i, i-1
					swapped = true
				}
			}
		}
	}
}

func sortByMean(layer []*part, neighbours func(*part) []*part) {
	means := map[*part]float64{}
	for _, p := range layer {
		for _, neighbour := range neighbours(p) {
			means[p] += float64(neighbour.rank) / float64(len(neighbours(p)))
		}
	}
	slices.SortStableFunc(layer, func(a, b *part) int { return cmp.Compare(means[a], means[b]) })
	rank(layer)
}

// crossings counts those between the edges of two parts of a column, if the first stands above the second.
func crossings(upper, lower *part) (count int) {
	for _, side := range [][2][]*part{{upper.sources, lower.sources}, {upper.sinks, lower.sinks}} {
		for _, a := range side[0] {
			for _, b := range side[1] {
				if a.rank > b.rank {
					count++
				}
			}
		}
	}
	return count
}
