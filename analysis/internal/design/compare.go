package design

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
	"github.com/boolsp/boolsp/engine"
)

// A Difference is a point at which two functions disagree.
type Difference struct {
	Inputs []string // of both
	Values []bool
	First  bool // the value of the first function there
}

// Compare matches the inputs of two functions by name, and returns a point at which both are specified and differ, or
// nil if there is none.
func (f *Function) Compare(ctx context.Context, other *Function) (*Difference, error) {
	if f.provenEqual(ctx, other) {
		return nil, nil
	}
	inputs, first, second, err := f.Beside(other)
	if err != nil {
		return nil, err
	}
	values, err := first.Difference(ctx, second, 0)
	if values == nil {
		return nil, err
	}
	return &Difference{Inputs: inputs, Values: values, First: first.At(values)}, nil
}

// provenEqual asks the SAT solver about two wide formulas. It is quick where they have much of their structure in
// common, as two netlists of one design have, whereas the engine's decision diagrams may find no good order of the
// inputs.
func (f *Function) provenEqual(ctx context.Context, other *Function) bool {
	first, second := f.Alone.Condition(), other.Alone.Condition()
	isPlain := func(c *logic.Condition) bool {
		return c != nil && !c.InProgram() && !c.Design.Tabular && len(c.Inputs) > engine.MaxTableInputs
	}
	if !isPlain(first) || !isPlain(second) {
		return false
	}
	inputs := union(f.Inputs, other.Inputs)
	return verify.Equal(ctx, &logic.Condition{Root: renumbered(first, inputs)}, renumbered(second, inputs))
}

// renumbered returns the formula of a condition with the place of each input among some names as its variable.
func renumbered(c *logic.Condition, inputs []string) *logic.Node {
	places := map[int]int{}
	for _, input := range c.Inputs {
		places[input.Var] = slices.Index(inputs, input.Text)
	}
	copies := map[*logic.Node]*logic.Node{}
	var copyOf func(n *logic.Node) *logic.Node
	copyOf = func(n *logic.Node) *logic.Node {
		if copies[n] != nil {
			return copies[n]
		}
		copied := &logic.Node{Op: n.Op, Value: n.Value, Ranges: n.Ranges, Cubes: n.Cubes}
		if n.Op == logic.Leaf {
			copied.Atom = &logic.Atom{Literal: logic.Literal{Var: places[n.Atom.Var], Value: n.Atom.Value}}
		}
		for _, digit := range n.Digits {
			copied.Digits = append(copied.Digits, places[digit])
		}
		for _, arg := range n.Args {
			copied.Args = append(copied.Args, copyOf(arg))
		}
		copies[n] = copied
		return copied
	}
	return copyOf(c.Root)
}

// Beside returns two functions over the inputs of both, which it matches by name.
func (f *Function) Beside(other *Function) (inputs []string, first, second *engine.Function, err error) {
	inputs = union(f.Inputs, other.Inputs)
	first, err = f.over(inputs)
	if err == nil {
		second, err = other.over(inputs)
	}
	return inputs, first, second, err
}

// over returns the function over other inputs, among which are its own.
func (f *Function) over(inputs []string) (*engine.Function, error) {
	places := make([]int, len(f.Inputs))
	for i, name := range f.Inputs {
		places[i] = slices.Index(inputs, name)
	}
	return f.onto(places, len(inputs))
}

// Gap returns a point at which f is not specified although the other function is, or nil if there is none. Its value is
// that of the other.
func (f *Function) Gap(ctx context.Context, other *Function) (*Difference, error) {
	if c := f.Alone.Condition(); c != nil && !c.InProgram() && c.DontCare == nil && c.Design.Assumed == nil {
		return nil, nil
	}
	inputs, first, second, err := f.Beside(other)
	if err != nil {
		return nil, err
	}
	_, open := first.Formulas()
	_, ignored := second.Formulas()
	gaps, err := engine.NewFunction(len(inputs), open, ignored)
	if err != nil {
		return nil, err
	}
	none, err := engine.NewFunction(len(inputs), engine.Const(false), engine.Const(false))
	if err != nil {
		return nil, err
	}
	values, err := gaps.Difference(ctx, none, 0)
	if values == nil {
		return nil, err
	}
	return &Difference{Inputs: inputs, Values: values, First: second.At(values)}, nil
}

// union returns some names, followed by those of others that are not among them.
func union(names, others []string) []string {
	names = slices.Clone(names)
	for _, name := range others {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}
