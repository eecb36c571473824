// Package nets makes functions of a combinational circuit whose nets are defined in any order, as in BLIF and Verilog.
//
// A reader names the ports and gives each net a driver. The formula of an output is then built on demand, so logic that
// no output reads costs nothing and need not be understood.
package nets

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/lang/renamed"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

const (
	// maxDepth is the most nets on a path from an input to an output.
	maxDepth = 50_000
	// maxGates is the most gates of a circuit, each counted once for every output that depends on it.
	maxGates = 1_000_000
)

// An Error is a mistake at a place. Readers raise it with [Fail].
type Error struct {
	At      text.Span
	Message string
}

// Fail stops the work that [Try] has begun.
func Fail(at text.Span, format string, args ...any) { panic(&Error{at, fmt.Sprintf(format, args...)}) }

// Try does some work, and returns the error with which that has failed, or nil.
func Try(work func()) (err *Error) {
	defer func() {
		cause := recover()
		var isOurs bool
		err, isOurs = cause.(*Error)
		if cause != nil && !isOurs {
			panic(cause)
		}
	}()
	work()
	return nil
}

// File returns the file that has nothing but the error.
func (e *Error) File() grid.File {
	return grid.NewFile([]finding.Finding{finding.SyntaxError(e.At, e.Message)})
}

// A Circuit has nets of one bit.
type Circuit struct {
	Source          string
	Head            text.Span
	Inputs, Outputs []string
	Buses           []logic.Bus
	Style           *logic.Style // or nil for that of a textbook
	// Undriven goes after the name of a net that has no driver.
	Undriven string
	// DontCares, unless it is nil, has for some outputs a net of that name which is 1 where they are not specified.
	DontCares *Circuit

	nets  map[string]*net
	depth int
}

type net struct {
	at       text.Span
	drive    func() *logic.Node
	value    *logic.Node
	err      *Error
	visiting bool
}

// Drive defines a net. The function may ask for the values of others.
func (c *Circuit) Drive(name string, at text.Span, value func() *logic.Node) {
	if c.nets == nil {
		c.nets = map[string]*net{}
	}
	if first := c.nets[name]; first != nil {
		Fail(at, "%s is driven twice, first on line %d", text.Quote(name),
			text.LinesOf(c.Source).Number(first.at.Start))
	}
	c.nets[name] = &net{at: at, drive: value}
}

// Value returns the formula of a net that is read at some place.
func (c *Circuit) Value(name string, at text.Span) *logic.Node {
	n := c.nets[name]
	switch {
	case n == nil:
		Fail(at, "%s %s", text.Quote(name), c.Undriven)
	case n.visiting:
		Fail(at, "%s depends on itself, so the circuit is not combinational", text.Quote(name))
	case c.depth > maxDepth:
		Fail(at, "the circuit is more than %d gates deep, the limit", maxDepth)
	case n.value == nil && n.err == nil:
		n.visiting = true
		c.depth++
		n.err = Try(func() { n.value = n.drive() })
		c.depth--
		n.visiting = false
	}
	if n.err != nil {
		panic(n.err)
	}
	return n.value
}

// File returns the outputs, which share their terms. Those that cannot be read are left out, with one problem for them
// all. That is an error, unless the user has chosen among the outputs.
func (c *Circuit) File(chosen bool) grid.File {
	names := renamed.In(c.Source)
	inputs, outputs := names.Restore(c.Inputs), names.Restore(c.Outputs)
	share := &logic.Share{Extent: c.Head, Inputs: logic.Numbered(inputs), Style: boolfile.Textbook(inputs)}
	if c.Style != nil {
		share.Style = *c.Style
	}
	if err := Try(func() { c.connect(share.Inputs) }); err != nil {
		return err.File()
	}
	module := &logic.Module{Buses: slices.Clone(c.Buses)}
	for i, bus := range module.Buses {
		module.Buses[i].Name = names.Of(bus.Name)
	}
	var first *Error
	var lost []string
	for k, output := range c.Outputs {
		member := &logic.Condition{Name: outputs[k], Source: c.Source, Extent: c.Head, Inputs: share.Inputs,
			Style: share.Style}
		member.Design = logic.Design{Specified: true, Module: module}
		err := Try(func() { c.define(member, output) })
		if err == nil {
			share.Members = append(share.Members, member)
			continue
		}
		lost = append(lost, output)
		if first == nil {
			first = err
		}
	}
	if tooLarge(share.Members) {
		problem := finding.SyntaxError(c.Head, fmt.Sprintf(
			"the circuit has more than %d gates, the limit, if each counts for every output that it drives", maxGates))
		problem.Rule = finding.Limit
		return grid.NewFile([]finding.Finding{problem})
	}
	if first == nil {
		return grid.NewFile(nil, share)
	}
	problem := finding.SyntaxError(first.At, first.Message)
	if len(share.Members) > 0 {
		problem.Message += "; this leaves out " + text.Quote(strings.Join(logic.Abridge(lost), ", "))
	}
	if chosen && len(share.Members) > 0 {
		problem.Severity = finding.Warning
	}
	return grid.NewFile([]finding.Finding{problem}, share)
}

// connect drives the inputs.
func (c *Circuit) connect(atoms []*logic.Atom) {
	if err := truth.Excess(len(c.Inputs), len(c.Outputs)); err != nil {
		Fail(c.Head, "%s", strings.Replace(err.Error(), "table", "circuit", 1))
	}
	if len(c.Outputs) == 0 {
		Fail(c.Head, "the circuit has no output")
	}
	for i, name := range c.Inputs {
		leaf := &logic.Node{Op: logic.Leaf, Atom: atoms[i]}
		for _, circuit := range []*Circuit{c, c.DontCares} {
			if circuit == nil {
				continue
			}
			if driven := circuit.nets[name]; driven != nil {
				Fail(driven.at, "%s is an input, and has another driver", text.Quote(name))
			}
			circuit.Drive(name, c.Head, func() *logic.Node { return leaf })
		}
	}
}

func (c *Circuit) define(member *logic.Condition, output string) {
	atom := &logic.Atom{Literal: logic.Literal{Var: -1}, Text: member.Name}
	member.Root = &logic.Node{
		Op: logic.Unit, Args: []*logic.Node{c.Value(output, c.Head)}, Span: c.Head, Outer: c.Head, Atom: atom,
	}
	if c.DontCares != nil && c.DontCares.nets[output] != nil && !slices.Contains(c.Inputs, output) {
		member.DontCare = c.DontCares.Value(output, c.Head)
	}
}

func tooLarge(outputs []*logic.Condition) bool {
	gates := 0
	lastOutput := map[*logic.Node]*logic.Condition{} // for which each gate was counted
	var visit func(n *logic.Node, output *logic.Condition)
	visit = func(n *logic.Node, output *logic.Condition) {
		if len(n.Args) == 0 || gates > maxGates || lastOutput[n] == output {
			return
		}
		lastOutput[n] = output
		if len(n.Args) > 1 {
			gates++
		}
		for _, arg := range n.Args {
			visit(arg, output)
		}
	}
	for _, output := range outputs {
		visit(output.Root, output)
	}
	return gates > maxGates
}
