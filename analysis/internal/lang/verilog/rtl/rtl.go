// Package rtl reads a Verilog module as a circuit: each bit of an output becomes a function of the bits of the inputs.
//
// It takes ports, nets, parameters, continuous assignments and gate primitives. Procedural blocks and instances are
// passed over, so an output that depends on one has no driver. Whatever else it does not know is an error.
package rtl

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/lang/nets"
	"github.com/boolsp/boolsp/analysis/internal/lang/verilog"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// maxOperands is the most names and numbers in one expression. It holds any SOP that boolsp writes.
const maxOperands = 1 << 23

var (
	syntax = func() *infix.Syntax {
		s := verilog.Syntax()
		s.OnePrefix = false
		s.Escapes = true
		s.MaxOperands = maxOperands
		return &s
	}()
	style   = logic.Style{And: " & ", Or: " | ", NotBefore: "~", True: "1", False: "0", BracketTerms: true}
	opening = text.Pattern(`(?m)(?:^|[\r\x{FEFF}])[ \t]*module\s+\S+?\s*[#(;]`)
)

// Recognize reports whether a text has a module.
func Recognize(source string) bool {
	return strings.Contains(source, "endmodule") && opening().MatchString(source)
}

// A module is the reading of one.
type module struct {
	infix.Parser
	circuit    nets.Circuit
	signals    map[string]*signal
	parameters map[string]*parameter
	macros     map[string]string
	ports      []string // in the order of their declaration
	// drivers connect the assignments once all signals are declared.
	drivers []func()
	sizes   map[*infix.Expr]size
	parts   map[*infix.Expr]*primary
	nesting int
}

// Parse reads the module of a file. Of several that have outputs it takes the one that is named like the file. Chosen
// says that the user has picked some outputs.
func Parse(path, source string, chosen bool) grid.File {
	m := &module{
		Parser:     infix.Parser{Syntax: syntax, Source: source},
		signals:    map[string]*signal{},
		parameters: map[string]*parameter{},
		sizes:      map[*infix.Expr]size{},
		parts:      map[*infix.Expr]*primary{},
	}
	m.circuit = nets.Circuit{
		Source: source, Style: &style,
		Undriven: "is no input, and no continuous assignment or gate drives it; " +
			"boolsp reads no `always` block or instance",
	}
	m.Tokens, _ = syntax.Scan(source, text.Span{End: len(source)})
	m.readMacros()
	if err := nets.Try(func() { m.read(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))) }); err != nil {
		return err.File()
	}
	return m.circuit.File(chosen)
}

// readMacros notes the value of each macro that the file defines once, as just a number.
func (m *module) readMacros() {
	values := map[string]string{}
	for i, t := range m.Tokens {
		if t.Text != "`define" || i+2 >= len(m.Tokens) {
			continue
		}
		name, value := "`"+m.Tokens[i+1].Text, m.Tokens[i+2].Text
		alone := i+3 == len(m.Tokens) || m.Tokens[i+3].Start > text.LineEnd(m.Source, t.Start)
		if _, twice := values[name]; twice || !alone || !literal().MatchString(value) || isName(m.Tokens[i+2]) {
			value = name
		}
		values[name] = value
	}
	m.macros = values
}

func (m *module) read(fileName string) {
	m.At = m.find(fileName)
	m.circuit.Head = text.To(m.next().Span(), m.next().Span())
	if m.accept("#") {
		m.expect("(")
		m.readParameters(")")
	}
	if m.accept("(") {
		m.readPorts()
	}
	m.expect(";")
	for !m.accept("endmodule") {
		m.readItem()
	}
	for _, name := range m.ports {
		s := m.signals[name]
		if s.direction == "input" {
			m.circuit.Inputs = append(m.circuit.Inputs, s.bits()...)
		} else {
			m.circuit.Outputs = append(m.circuit.Outputs, s.bits()...)
		}
		if s.bus != nil {
			m.circuit.Buses = append(m.circuit.Buses, *s.bus)
		} else {
			// ABC writes the bits of a bus as escaped names.
			m.circuit.Buses = append(m.circuit.Buses, logic.BusesOf(s.bits())...)
		}
	}
	for _, connect := range m.drivers {
		connect()
	}
}

// find returns the first token of the module that is to be read.
func (m *module) find(fileName string) int {
	var starts []int
	var names []string
	start := -1
	for i, t := range m.Tokens {
		switch t.Text {
		case "module":
			start = i
		case "output":
			if start >= 0 && start+1 < i && !slices.Contains(starts, start) {
				starts = append(starts, start)
				names = append(names, m.Tokens[start+1].Text)
			}
		case "`ifdef", "`ifndef":
			if start >= 0 {
				nets.Fail(t.Span(), "boolsp does not choose among the branches of %s; preprocess the file first",
					quote(t))
			}
		case "endmodule":
			start = -1
		}
	}
	switch named := slices.Index(names, fileName); {
	case starts == nil:
		nets.Fail(text.Span{End: text.LineEnd(m.Source, 0)}, "there is no module with an output in this file")
	case named >= 0:
		return starts[named]
	case len(starts) > 1:
		nets.Fail(m.Tokens[starts[1]].Span(), "boolsp reads one module, and none of %s is named like the file",
			text.Quote(strings.Join(names, ", ")))
	}
	return starts[0]
}

func quote(t infix.Token) string { return text.Quote(t.Text) }

// next takes a token, and fails at the end of the text.
func (m *module) next() infix.Token {
	if m.At >= len(m.Tokens) {
		nets.Fail(m.Tokens[len(m.Tokens)-1].Span(), "the file ends before `endmodule`")
	}
	m.At++
	return m.Tokens[m.At-1]
}

func (m *module) accept(word string) bool {
	if m.Peek() != word {
		return false
	}
	m.At++
	return true
}

func (m *module) expect(word string) {
	if t := m.next(); t.Text != word {
		nets.Fail(t.Span(), "expected `%s`, found %s", word, quote(t))
	}
}

// name takes an identifier. An escaped one is the same as a plain one.
func (m *module) name() (string, text.Span) {
	t := m.next()
	if !isName(t) {
		nets.Fail(t.Span(), "expected a name, found %s", quote(t))
	}
	return nameOf(t), t.Span()
}

func isName(t infix.Token) bool { return t.Word && !strings.ContainsAny(t.Text[:1], "0123456789'`$.") }

func nameOf(t infix.Token) string { return strings.TrimPrefix(t.Text, `\`) }

// expression takes one.
func (m *module) expression() *infix.Expr {
	first := m.next()
	m.At--
	e := m.Parse()
	switch {
	case m.Excess != "":
		nets.Fail(first.Span(), "this expression is past a limit: %s", m.Excess)
	case e == nil:
		nets.Fail(first.Span(), "cannot read the expression that starts with %s", quote(first))
	}
	return e
}
