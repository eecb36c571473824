package rtl

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/lang/nets"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

const (
	// maxWidth is the most bits of a signal or an expression.
	maxWidth = 4096
	// integerWidth is that of a number without a size.
	integerWidth = 32
)

func checkWidth(width int, at text.Span) {
	if width > maxWidth {
		nets.Fail(at, "this has more than %d bits, the limit", maxWidth)
	}
}

// A primary is an operand without an operator: a number, a name with its select, or a concatenation.
type primary struct {
	value  vector
	signed bool
	nets   []string // the most significant first, if it can be assigned to
}

func (m *module) primary(e *infix.Expr) *primary {
	if m.parts[e] == nil {
		m.nesting++
		defer func() { m.nesting-- }()
		if m.nesting > logic.MaxDepth {
			nets.Fail(e.Span, "this is defined by itself, or nested more than %d deep, the limit", logic.MaxDepth)
		}
		m.parts[e] = m.readPrimary(e)
	}
	return m.parts[e]
}

func (m *module) readPrimary(e *infix.Expr) *primary {
	defer func(at int) { m.At = at }(m.At)
	m.At, _ = slices.BinarySearchFunc(m.Tokens, e.Tokens[0].Start, func(t infix.Token, start int) int {
		return t.Start - start
	})
	end := m.At + len(e.Tokens)
	var p *primary
	switch first := m.next(); {
	case first.Text == "{":
		p = m.concatenation()
	case isName(first) && m.Peek() != "(":
		p = m.named(first, m.At < end)
	default:
		p = number(cmp.Or(m.macros[first.Text], first.Text), first.Span())
	}
	if p == nil || m.At != end {
		nets.Fail(e.Span, "cannot read %s; boolsp takes signals, parameters, and numbers without x and z",
			text.Quote(e.Text))
	}
	return p
}

// targets returns the nets that an expression names. A name that is not declared is a net of one bit.
func (m *module) targets(e *infix.Expr) []string {
	if t := e.Tokens[0]; len(e.Tokens) == 1 && isName(t) && m.signals[nameOf(t)] == nil {
		m.signals[nameOf(t)] = &signal{name: nameOf(t)}
	}
	if s := m.signals[nameOf(e.Tokens[0])]; s != nil && s.unread != "" {
		// It drives nothing that can be read.
		return nil
	}
	if e.Op != "" || m.primary(e).nets == nil {
		nets.Fail(e.Span, "cannot assign to %s", text.Quote(e.Text))
	}
	return m.primary(e).nets
}

var (
	literal = text.Pattern(`^(?:(\d*)'([bodhBODH]))?([\da-fA-F][\da-fA-F_]*)$`)
	bases   = map[string]int{"": 10, "b": 2, "o": 8, "d": 10, "h": 16}
)

// number returns an unsigned literal or a plain decimal one, or nil.
func number(written string, at text.Span) *primary {
	if written == "'0" {
		return &primary{value: constant(new(big.Int), 1)}
	}
	parts := literal().FindStringSubmatch(written)
	if parts == nil || len(written) > 2*maxWidth {
		return nil
	}
	value, ok := new(big.Int).SetString(strings.ReplaceAll(parts[3], "_", ""), bases[strings.ToLower(parts[2])])
	width, err := strconv.Atoi(cmp.Or(parts[1], strconv.Itoa(integerWidth)))
	// Tools differ on a number without a size that needs the sign bit.
	if !ok || err != nil || width == 0 || parts[1] == "" && value.BitLen() >= integerWidth {
		return nil
	}
	checkWidth(width, at)
	return &primary{value: constant(value, width), signed: parts[2] == ""}
}

// concatenation reads `a, b}` or `3{a, b}}`.
func (m *module) concatenation() *primary {
	start, copies := m.At, 1
	count := m.expression()
	repeated := m.accept("{")
	if repeated {
		copies = m.integer(count)
	} else {
		m.At = start
	}
	p := &primary{}
	assignable := !repeated
	for _, part := range m.list("}") {
		p.value = append(p.value, m.alone(part)...)
		checkWidth(len(p.value)*min(copies, maxWidth+1), part.Span)
		assignable = assignable && part.Op == "" && m.primary(part).nets != nil
		if assignable {
			p.nets = append(p.nets, m.primary(part).nets...)
		}
	}
	if !assignable {
		p.nets = nil
	}
	if repeated {
		m.expect("}")
	}
	p.value = slices.Repeat(p.value, copies)
	if copies == 0 {
		return nil
	}
	return p
}

// named reads a signal or a parameter, and its select if it has one.
func (m *module) named(t infix.Token, selected bool) *primary {
	p := &primary{}
	var bus *logic.Bus
	switch name := nameOf(t); {
	case m.parameters[name] != nil:
		p, bus = m.parameters[name].read(m)
	case m.signals[name] == nil:
		nets.Fail(t.Span(), "%s is not declared as a port, a net or a parameter", quote(t))
	case m.signals[name].unread != "":
		nets.Fail(t.Span(), "%s %s", quote(t), m.signals[name].unread)
	default:
		bus = m.signals[name].bus
		p.nets = m.signals[name].bits()
		for _, net := range p.nets {
			p.value = append(p.value, func() *logic.Node { return m.circuit.Value(net, t.Span()) })
		}
	}
	if !selected {
		return p
	}
	if bus == nil || !m.accept("[") {
		return nil
	}
	return m.selected(p, *bus)
}

func (p *parameter) read(m *module) (*primary, *logic.Bus) {
	if p.bus != nil {
		return &primary{value: m.within(p.value, p.bus.Width())}, p.bus
	}
	value := m.alone(p.value)
	return &primary{value: value, signed: m.size(p.value).signed}, &logic.Bus{First: len(value) - 1}
}

// selected reads `3]`, `7:4]`, `4+:4]` or `7-:4]`. An index that is no constant makes a multiplexer.
func (m *module) selected(whole *primary, bus logic.Bus) *primary {
	index := m.expression()
	if m.Peek() == "]" && !m.isConstant(index) {
		m.At++
		return &primary{value: vector{m.multiplexer(whole.value, bus, index)}}
	}
	first := m.integer(index)
	last := first
	switch {
	case m.accept(":"):
		last = m.integer(m.expression())
	case m.accept("+:"):
		last = first + m.integer(m.expression()) - 1
		if !bus.Rises() {
			first, last = last, first
		}
	case m.accept("-:"):
		last = first - m.integer(m.expression()) + 1
		if bus.Rises() {
			first, last = last, first
		}
	}
	m.expect("]")
	from, to := place(bus, first), place(bus, last)+1
	if !bus.Has(first) || !bus.Has(last) || from >= to {
		nets.Fail(index.Span, "this select does not lie within [%d:%d], in that order", bus.First, bus.Last)
	}
	part := &primary{value: whole.value[from:to]}
	if whole.nets != nil {
		part.nets = whole.nets[from:to]
	}
	return part
}

// place returns that of a bit among those of its bus, the most significant first.
func place(bus logic.Bus, index int) int { return max(index-bus.First, bus.First-index) }

func (m *module) multiplexer(bits vector, bus logic.Bus, index *infix.Expr) bit {
	address := m.alone(index)
	if len(address) >= integerWidth || !bus.Has(0) || !bus.Has(1<<len(address)-1) {
		nets.Fail(index.Span, "the index %s may lie outside [%d:%d], where the value is x", text.Quote(index.Text),
			bus.First, bus.Last)
	}
	return once(func() *logic.Node {
		var level []*logic.Node
		for i := range 1 << len(address) {
			level = append(level, bits[place(bus, i)]())
		}
		for _, selector := range slices.Backward(address.nodes()) {
			for i := range len(level) / 2 {
				level[i] = logic.Choose(selector, level[2*i+1], level[2*i])
			}
			level = level[:len(level)/2]
		}
		return level[0]
	})
}

// isConstant reports whether an expression names no signal.
func (m *module) isConstant(e *infix.Expr) bool {
	return !slices.ContainsFunc(e.Tokens, func(t infix.Token) bool {
		return isName(t) &&
			m.parameters[nameOf(t)] == nil
	})
}

// integer returns the value of an index or a count.
func (m *module) integer(e *infix.Expr) int {
	value := 0
	if !m.isConstant(e) {
		nets.Fail(e.Span, "%s has to be a constant", text.Quote(e.Text))
	}
	for _, n := range m.alone(e).nodes() {
		value *= 2
		if n.Value {
			value++
		}
		if n.Op != logic.Const || value >= 1e9 {
			nets.Fail(e.Span, "%s has to be a constant from 0 to 999,999,999", text.Quote(e.Text))
		}
	}
	return value
}
