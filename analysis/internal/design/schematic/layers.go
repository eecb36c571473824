package schematic

import "slices"

// layered puts each part into a column, and adds a piece of wire wherever a net passes through one. So all sources of a
// part lie in the column before it.
func layered(parts []*part) (layers [][]*part) {
	for _, p := range parts {
		for _, source := range p.sources {
			source.sinks = append(source.sinks, p)
		}
	}
	last := assignLayers(parts)
	layers = make([][]*part, last+1)
	for _, p := range parts {
		layers[p.layer] = append(layers[p.layer], p)
		sinks := p.sinks
		p.sinks = nil
		for carrier := p; len(sinks) > 0; {
			var further []*part
			for _, sink := range sinks {
				if sink.layer > carrier.layer+1 {
					further = append(further, sink)
					continue
				}
				sink.sources[slices.Index(sink.sources, p)] = carrier
				carrier.sinks = append(carrier.sinks, sink)
			}
			sinks = further
			if len(sinks) > 0 {
				next := &part{kind: wire, layer: carrier.layer + 1, sources: []*part{carrier}}
				carrier.sinks = append(carrier.sinks, next)
				layers[next.layer] = append(layers[next.layer], next)
				carrier = next
			}
		}
	}
	return layers
}

// assignLayers puts each gate as far left as it can stand, and then moves those to the right whose wires get shorter
// by that. The inverters of the inputs have a column to themselves. It returns the column of the outputs.
func assignLayers(parts []*part) (last int) {
	first := 1
	if slices.ContainsFunc(parts, invertsInput) {
		first = 2
	}
	for _, p := range parts {
		switch {
		case invertsInput(p):
			p.layer = 1
		case p.kind == output:
			last = max(last, p.sources[0].layer+1)
		case p.kind != input:
			p.layer = first
			for _, source := range p.sources {
				p.layer = max(p.layer, source.layer+1)
			}
		}
	}
	for _, p := range parts {
		if p.kind == output {
			p.layer = last
		}
	}
	for _, p := range slices.Backward(parts) {
		for p.kind != input && p.kind != output && !invertsInput(p) && gainsByMoving(p) {
			p.layer++
		}
	}
	return last
}

func invertsInput(p *part) bool {
	if p.kind == output || len(p.sources) == 0 {
		return false
	}
	return p.sources[0].kind == input && !slices.ContainsFunc(p.sources,
		func(s *part) bool { return s != p.sources[0] })
}

// gainsByMoving reports whether a gate can go one column to the right, and all the nets that it reads go there anyway.
func gainsByMoving(p *part) bool {
	blocks := func(sink *part) bool { return sink.layer == p.layer+1 }
	endsHere := func(source *part) bool {
		return !slices.ContainsFunc(source.sinks, func(sink *part) bool { return sink.layer > p.layer })
	}
	return !slices.ContainsFunc(p.sinks, blocks) && !slices.ContainsFunc(p.sources, endsHere)
}
