package export

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// A port is one signal of a module, or a vector of them.
type port struct {
	name    string
	bus     *logic.Bus // or nil
	signals []string   // as the design names them
}

// A vectorRule returns the vector that a format makes of the bits of one name, or false to leave them apart. It is
// given their number, and the bus that just spans them.
type vectorRule func(span logic.Bus, bits int) (logic.Bus, bool)

// ports groups signals, each port at the place of its first.
func (d *Design) ports(signals []string, rule vectorRule) (ports []port) {
	bits := map[string][]string{}
	for _, signal := range signals {
		if name, _, isBit := logic.ParseBit(signal); isBit && len(d.Buses) > 0 {
			bits[name] = append(bits[name], signal)
		}
	}
	for _, signal := range signals {
		name, _, _ := logic.ParseBit(signal)
		if bus, isVector := vectorOf(bits[name], rule); !isVector {
			ports = append(ports, port{name: signal, signals: []string{signal}})
		} else if signal == bits[name][0] {
			ports = append(ports, port{name: name, bus: &bus, signals: bits[name]})
		}
	}
	return ports
}

func vectorOf(bits []string, rule vectorRule) (logic.Bus, bool) {
	if bits == nil {
		return logic.Bus{}, false
	}
	return rule(logic.BusesOf(bits)[0], len(bits))
}

// inputVector is the rule for the inputs of a module. A declared bus is a port as a whole, whichever bits are read.
func (d *Design) inputVector(span logic.Bus, bits int) (logic.Bus, bool) {
	for _, bus := range d.Buses {
		if bus.Name == span.Name {
			span.First = max(span.First, bus.First, bus.Last)
			span.Last = min(span.Last, bus.First, bus.Last)
		}
	}
	bus, declared := d.asDeclared(span)
	return bus, (declared || bits > 1) && bus.Width() <= engine.MaxInputs
}

// outputVector is the rule for its outputs, all of whose bits have to be driven.
func (d *Design) outputVector(span logic.Bus, bits int) (logic.Bus, bool) {
	bus, declared := d.asDeclared(span)
	return bus, (declared || bits > 1) && bus.Width() == bits
}

// asDeclared turns a falling bus round if it is declared as rising.
func (d *Design) asDeclared(span logic.Bus) (bus logic.Bus, declared bool) {
	i := slices.IndexFunc(d.Buses, func(b logic.Bus) bool { return b.Name == span.Name })
	if i >= 0 && d.Buses[i].Rises() {
		span.First, span.Last = span.Last, span.First
	}
	return span, i >= 0
}

// namePorts gives each port a name in a scope.
func namePorts(s *scope, inputs, outputs []port) {
	var wanted []string
	for _, p := range slices.Concat(inputs, outputs) {
		wanted = append(wanted, p.name)
	}
	for i, name := range s.allocate(wanted) {
		if i < len(inputs) {
			inputs[i].name = name
		} else {
			outputs[i-len(inputs)].name = name
		}
	}
}

// references returns how each of some signals is written, given their ports and the format of a bit of a vector.
func references(signals []string, ports []port, bitFormat string) (written []string) {
	bySignal := map[string][]string{} // several outputs may have one name
	for _, p := range ports {
		for _, signal := range p.signals {
			reference := p.name
			if _, index, _ := logic.ParseBit(signal); p.bus != nil {
				reference = fmt.Sprintf(bitFormat, p.name, index)
			}
			bySignal[signal] = append(bySignal[signal], reference)
		}
	}
	for _, signal := range signals {
		written = append(written, bySignal[signal][0])
		bySignal[signal] = bySignal[signal][1:]
	}
	return written
}

// bits returns the signals of a port that has all its bits, the most significant first.
func (p port) bits() []string {
	if p.bus == nil {
		return p.signals
	}
	return p.bus.Bits()
}
