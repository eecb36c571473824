package schematic

import "slices"

// Heights are whole units. The pins of a gate lie two units apart, and its output is in their middle.

// pin returns the height of an input of a part.
func (p *part) pin(i int) int { return p.y + 2*i - (len(p.sources) - 1) }

// reach returns how far a part extends above its middle, and below it, with half of the gap to the next.
func (p *part) reach() int {
	switch p.kind {
	case gate:
		return len(p.sources) + 1
	case wire:
		return 1
	}
	return 2
}

// assignHeights keeps the order of each column. It first brings each part near the middle of its neighbours, and then
// straightens one wire after the other.
func assignHeights(layers [][]*part) {
	for _, layer := range layers {
		settle(layer, func(*part) int { return 0 })
	}
	for range sweeps {
		for _, layer := range slices.Concat(layers[1:], layers[:1]) {
			settle(layer, (*part).pull)
		}
	}
	for pass := 0; pass < sweeps && straighten(layers); pass++ {
		continue
	}
	top := layers[0][0].y
	for _, layer := range layers {
		top = min(top, layer[0].y-layer[0].reach())
	}
	for _, p := range slices.Concat(layers...) {
		p.y -= top
	}
}

// pull returns the mean of the heights at which the wires of a part would be straight.
func (p *part) pull() int {
	sum, count := 0, 0
	for i, source := range p.sources {
		sum += p.y + source.y - p.pin(i)
		count++
	}
	for _, sink := range p.sinks {
		sum += sink.pin(slices.Index(sink.sources, p))
		count++
	}
	return sum / count
}

// settle puts the parts of a column as near their targets as they fit. Neighbours that collide become one block, which
// lies at the mean of their targets.
func settle(layer []*part, target func(*part) int) {
	type block struct{ sum, count int }
	var blocks []block
	offsets := make([]int, len(layer)) // below the first part, if all are packed
	for i, p := range layer {
		if i > 0 {
			offsets[i] = offsets[i-1] + layer[i-1].reach() + p.reach()
		}
		b := block{target(p) - offsets[i], 1}
		for last := len(blocks) - 1; last >= 0 && blocks[last].sum/blocks[last].count > b.sum/b.count; last-- {
			b = block{b.sum + blocks[last].sum, b.count + blocks[last].count}
			blocks = blocks[:last]
		}
		blocks = append(blocks, b)
	}
	i := 0
	for _, b := range blocks {
		for range b.count {
			layer[i].y = b.sum/b.count + offsets[i]
			i++
		}
	}
}

// straighten tries for each wire that turns to move one of its ends into line. It reports whether any move has paid.
func straighten(layers [][]*part) (improved bool) {
	for _, p := range slices.Concat(layers...) {
		for i, source := range p.sources {
			for _, rigid := range []bool{false, true} {
				improved = tryMove(layers, p, source.y-p.pin(i), rigid) || improved
				improved = tryMove(layers, source, p.pin(i)-source.y, rigid) || improved
			}
		}
	}
	return improved
}

// A move shifts some parts in one direction.
type move struct {
	layers [][]*part
	rigid  bool // gates follow the straight wires too, and not only other wires and the ports
	by     map[*part]int
	parts  []*part // the keys of that
}

// maxMoved is the most steps of one move.
const maxMoved = 200

func tryMove(layers [][]*part, p *part, by int, rigid bool) bool {
	if by == 0 {
		return false
	}
	m := &move{layers: layers, rigid: rigid, by: map[*part]int{}}
	steps := 0
	if !m.push(p, by, &steps) {
		return false
	}
	before := m.cost()
	m.apply(1)
	if m.cost() < before {
		return true
	}
	m.apply(-1)
	return false
}

// push moves a part, with those that stand in its way and those that it is joined to by a straight wire. It reports
// false if those are too many.
func (m *move) push(p *part, by int, steps *int) bool {
	done, known := m.by[p]
	if max(done, -done) >= max(by, -by) {
		return true
	}
	if !known {
		m.parts = append(m.parts, p)
	}
	m.by[p] = by
	*steps++
	ok := *steps <= maxMoved
	direction := max(-1, min(by, 1))
	if layer, next := m.layers[p.layer], p.rank+direction; next >= 0 && next < len(layer) {
		other := layer[next]
		overlap := p.reach() + other.reach() - direction*(other.y-p.y-by)
		ok = ok && (overlap <= 0 || m.push(other, direction*overlap, steps))
	}
	follows := func(other *part) bool { return m.rigid || other.kind != gate }
	for i, source := range p.sources {
		ok = ok && (source.y != p.pin(i) || !follows(source) || m.push(source, by, steps))
	}
	for _, sink := range p.sinks {
		straight := p.y == sink.pin(slices.Index(sink.sources, p))
		ok = ok && (!straight || !follows(sink) || m.push(sink, by, steps))
	}
	return ok
}

func (m *move) apply(sign int) {
	for p, by := range m.by {
		p.y += sign * by
	}
}

// cost weighs the nets that the move changes.
func (m *move) cost() (cost int) {
	counted := map[*part]bool{}
	for _, p := range m.parts {
		for _, driver := range append([]*part{p}, p.sources...) {
			if !counted[driver] {
				counted[driver] = true
				cost += driver.netCost()
			}
		}
	}
	return cost
}

// netCost is the length of the upright wire that the net of a part needs, and a price for each turn. One in a wire that
// only passes through is the most needless.
func (p *part) netCost() int {
	const turn, needlessTurn = 4, 12
	top, bottom, cost := p.y, p.y, 0
	for _, sink := range p.sinks {
		y := sink.pin(slices.Index(sink.sources, p))
		top, bottom = min(top, y), max(bottom, y)
		switch {
		case y == p.y:
		case sink.kind == wire || sink.kind == output:
			cost += needlessTurn
		default:
			cost += turn
		}
	}
	return cost + bottom - top
}
