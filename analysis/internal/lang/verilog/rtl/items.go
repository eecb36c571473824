package rtl

import (
	"slices"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/lang/nets"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var (
	directions = []string{"input", "output", "inout"}
	netTypes   = []string{"wire", "tri", "uwire", "logic", "reg", "bit", "var"}
	// procedures open a block that drives nothing continuously.
	procedures = []string{"always", "always_comb", "always_ff", "always_latch", "initial", "final"}
	// enclosing has the word that closes each of the other things that are passed over.
	enclosing = map[string]string{"function": "endfunction", "task": "endtask", "specify": "endspecify"}
	// refused open what may drive a net in a way that is not followed.
	refused = []string{
		"generate", "for", "if", "case", "begin", "defparam", "alias",
		"wand", "wor", "supply0", "supply1", "tri0", "tri1",
	}
)

// A signal is a declared net or variable.
type signal struct {
	name, direction string
	bus             *logic.Bus // or nil for one bit
	unread          string     // why its value cannot be had, if that is so
}

// bits returns the names of its nets, the most significant first.
func (s *signal) bits() []string {
	if s.bus == nil {
		return []string{s.name}
	}
	return s.bus.Bits()
}

// A parameter is a constant, which is worked out when it is first used.
type parameter struct {
	bus   *logic.Bus // or nil if it has the size of its value
	value *infix.Expr
}

func (m *module) readItem() {
	m.skipAttribute()
	t := m.next()
	m.At--
	switch word := t.Text; {
	case word == ";":
		m.At++
	case slices.Contains(directions, word) || slices.Contains(netTypes, word):
		m.readDeclaration(";")
	case word == "parameter" || word == "localparam":
		m.readParameters(";")
	case word == "assign":
		m.readAssignments()
	case primitives[word] != nil:
		m.readGates()
	case slices.Contains(procedures, word):
		m.At++
		m.skipStatement()
	case word == "`define":
		for end := text.LineEnd(m.Source, t.Start); m.At < len(m.Tokens) && m.Tokens[m.At].Start < end; {
			m.At++
		}
	case enclosing[word] != "":
		m.skipTo(enclosing[word])
	case slices.Contains(refused, word) || !isName(t):
		nets.Fail(t.Span(), "boolsp reads declarations, continuous assignments and gates, but not %s", quote(t))
	default:
		// This is an instance, or a variable of another type. Either leaves some signals without a driver.
		m.skipTo(";")
	}
}

// readPorts reads the list in the head of a module. One of mere names says nothing, as declarations follow.
func (m *module) readPorts() {
	m.skipAttribute()
	if slices.Contains(directions, m.Peek()) {
		m.readDeclaration(")")
	} else {
		m.skipTo(")")
	}
}

// readDeclaration reads signals up to a closing token. In a list of ports, a type may follow each comma.
func (m *module) readDeclaration(closer string) {
	var model signal
	var isNet bool
	for more := true; more; more = m.accept(",") && m.Peek() != ")" {
		m.skipAttribute()
		if slices.Contains(directions, m.Peek()) || slices.Contains(netTypes, m.Peek()) {
			model, isNet = m.readType()
		}
		first := m.At
		name, at := m.name()
		s := m.declare(name, at, model)
		target := &infix.Expr{Tokens: m.Tokens[first:m.At], Text: name, Span: at}
		for m.Peek() == "[" {
			s.unread = "is an array"
			m.skipBrackets()
		}
		if m.accept("=") {
			// The value of a variable is only its first.
			if value := m.expression(); isNet {
				m.assign(target, value)
			}
		}
	}
	m.expect(closer)
}

// readType returns a signal without a name, and whether it is a net.
func (m *module) readType() (s signal, isNet bool) {
	for {
		switch t := m.next(); {
		case t.Text == "inout":
			nets.Fail(t.Span(), "boolsp reads no `inout` port")
		case slices.Contains(directions, t.Text):
			s.direction = t.Text
		case t.Text == "signed":
			s.unread = "is signed, and boolsp reads only unsigned logic"
		case slices.Contains(netTypes, t.Text) || t.Text == "unsigned":
			isNet = isNet || slices.Contains([]string{"wire", "tri", "uwire"}, t.Text)
		default:
			m.At--
			s.bus = m.readRange()
			return s, isNet
		}
	}
}

// readRange reads `[7:0]`, or returns nil if none follows.
func (m *module) readRange() *logic.Bus {
	if m.Peek() != "[" {
		return nil
	}
	at := m.next().Span()
	bus := &logic.Bus{First: m.integer(m.expression())}
	m.expect(":")
	bus.Last = m.integer(m.expression())
	m.expect("]")
	checkWidth(bus.Width(), at)
	return bus
}

// declare notes a signal. A port may be declared again as a net.
func (m *module) declare(name string, at text.Span, s signal) *signal {
	s.name = name
	if s.bus != nil {
		s.bus = &logic.Bus{Name: name, First: s.bus.First, Last: s.bus.Last}
	}
	if s.direction != "" {
		m.ports = append(m.ports, name)
	}
	if earlier := m.signals[name]; earlier != nil {
		if (earlier.direction == "") == (s.direction == "") || !slices.Equal(earlier.bits(), s.bits()) {
			nets.Fail(at, "%s is declared twice", text.Quote(name))
		}
		s.direction += earlier.direction
		s.unread = max(s.unread, earlier.unread)
	}
	m.signals[name] = &s
	return &s
}

func (m *module) readParameters(closer string) {
	var bus *logic.Bus
	for more := m.Peek() != closer; more; more = m.accept(",") {
		if m.accept("parameter") || m.accept("localparam") {
			for m.accept("integer") || m.accept("int") || m.accept("logic") || m.accept("bit") || m.accept("unsigned") {
				continue
			}
			bus = m.readRange()
		}
		name, _ := m.name()
		m.expect("=")
		m.parameters[name] = &parameter{bus, m.expression()}
	}
	m.expect(closer)
}

func (m *module) readAssignments() {
	m.expect("assign")
	m.skipDelay()
	for more := true; more; more = m.accept(",") {
		target := m.expression()
		m.expect("=")
		m.assign(target, m.expression())
	}
	m.expect(";")
}

// assign drives the bits of a target with an expression, which is cut or widened to fit.
func (m *module) assign(target, value *infix.Expr) {
	m.drivers = append(m.drivers, func() {
		bits := m.targets(target)
		vector := sync.OnceValue(func() vector { return m.within(value, len(bits)) })
		for i, name := range bits {
			m.circuit.Drive(name, target.Span, func() *logic.Node { return vector()[i]() })
		}
	})
}

// primitives has the operator of each gate, and whether it inverts.
var primitives = map[string]*struct {
	op      logic.Op
	inverts bool
}{
	"and": {logic.And, false}, "or": {logic.Or, false}, "xor": {logic.Xor, false}, "buf": {logic.Leaf, false},
	"nand": {logic.And, true}, "nor": {logic.Or, true}, "xnor": {logic.Xor, true}, "not": {logic.Leaf, true},
}

// readGates reads `nand g1(y, a, b), g2(…);`. The output comes first, and `buf` and `not` may have several.
func (m *module) readGates() {
	gate := primitives[m.next().Text]
	m.skipDelay()
	for more := true; more; more = m.accept(",") {
		at := m.Tokens[m.At-1].Span()
		if m.Peek() != "(" {
			_, at = m.name()
		}
		m.expect("(")
		pins := m.list(")")
		outputs := 1
		if gate.op == logic.Leaf {
			outputs = len(pins) - 1
		}
		if len(pins) < 2 {
			nets.Fail(at, "a gate has an output and an input")
		}
		value := func() *logic.Node {
			var operands vector
			for _, pin := range pins[outputs:] {
				operands = append(operands, m.within(pin, 1)...)
			}
			return invertIf(gate.inverts, reduce(gate.op, operands.nodes()))
		}
		m.drivers = append(m.drivers, func() {
			for _, pin := range pins[:outputs] {
				bits := m.targets(pin)
				if len(bits) != 1 {
					nets.Fail(pin.Span, "the output of a gate is one bit")
				}
				m.circuit.Drive(bits[0], pin.Span, value)
			}
		})
	}
	m.expect(";")
}

// list takes expressions with commas between them, and a closing token.
func (m *module) list(closer string) (all []*infix.Expr) {
	for more := true; more; more = m.accept(",") {
		all = append(all, m.expression())
	}
	m.expect(closer)
	return all
}

func (m *module) skipAttribute() {
	for m.Peek() == "(" && strings.HasPrefix(m.Source[m.Tokens[m.At].Start:], "(*") {
		m.skipBrackets()
	}
}

func (m *module) skipDelay() {
	if m.accept("#") {
		m.skipBrackets()
	}
}

// skipBrackets passes over a token, and if that opens brackets, over all within them.
func (m *module) skipBrackets() {
	t := m.next()
	m.At = max(t.Closer+1, m.At)
}

func (m *module) skipTo(closer string) {
	for !m.accept(closer) {
		m.skipBrackets()
	}
}

// skipStatement passes over a procedural statement. That ends with a semicolon or the end of a block, unless `else`
// follows.
func (m *module) skipStatement() {
	for depth := 0; ; {
		word := m.Peek()
		m.skipBrackets()
		switch word {
		case "begin", "case", "casez", "casex", "fork":
			depth++
			continue
		case "end", "endcase", "join":
			depth--
			if m.accept(":") {
				m.next()
			}
		case ";":
		default:
			continue
		}
		if depth <= 0 && m.Peek() != "else" {
			return
		}
	}
}
