package design

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// A Function is one that a .bool file, a CSV file or a PLA defines.
type Function struct {
	Name   string
	Inputs []string // as read, the most significant first
	Logic  *engine.Function
	// Alone is the group of which it is the only output.
	Alone *Group

	share *Group // in which it shares terms, or nil
	place int    // among the outputs of that
	// onto returns the function with its inputs moved to the given places among more.
	onto func(places []int, inputs int) (*engine.Function, error)
}

// Functions returns those that a file defines, in order. A program defines none.
func Functions(file lang.File) ([]*Function, error) {
	switch file := file.(type) {
	case *pla.Array:
		return ofArrayOutputs(file), nil
	case lang.DesignFile:
		return ofDefinitions(file)
	}
	return nil, nil
}

// FunctionOf returns that of a condition.
func FunctionOf(c *logic.Condition) (*Function, error) {
	g, err := OfCondition(c)
	if err != nil {
		return nil, err
	}
	f := &Function{Name: g.Names[0], Inputs: slices.Clone(g.Inputs), Logic: g.outputs[0].logic, Alone: g}
	f.onto = func(places []int, inputs int) (*engine.Function, error) {
		return logic.LowerOnto(c, places, inputs).Function(c.Root)
	}
	return f, nil
}

func ofDefinitions(file lang.DesignFile) (functions []*Function, err error) {
	defined := map[*logic.Condition]*Function{}
	for _, c := range file.Definitions() {
		f, err := FunctionOf(c)
		if err != nil {
			return nil, err
		}
		defined[c] = f
		functions = append(functions, f)
	}
	for _, share := range file.Shares() {
		g, err := ofShare(share, defined)
		if err != nil {
			return nil, err
		}
		for k, c := range share.Members {
			defined[c].share = g
			defined[c].place = k
		}
	}
	return functions, nil
}

// OfArray returns the group of all outputs of a PLA that has no error.
func OfArray(array *pla.Array) *Group {
	g := OfRows(array)
	for k, inverted := range array.File.Phase {
		g.outputs[k].inverted = inverted
	}
	for k, complemented := range array.File.Complemented {
		if complemented {
			g.outputs[k].logic = g.outputs[k].logic.Complement()
		}
	}
	return g
}

// OfRows is [OfArray] for what the rows say by themselves, whatever the phase.
func OfRows(array *pla.Array) *Group {
	file := array.File
	inputs := file.Inputs.Names
	g := &Group{
		Names: file.Outputs.Names, Inputs: inputs, Span: file.Header, pla: file,
		notation: Notation(logic.Numbered(inputs), boolfile.Textbook(inputs)),
	}
	for _, function := range array.Logic {
		g.outputs = append(g.outputs, output{logic: function})
	}
	return g
}

func ofArrayOutputs(array *pla.Array) (functions []*Function) {
	if array.Logic == nil {
		return nil
	}
	all := OfArray(array)
	for k, name := range all.Names {
		f := &Function{Name: name, Inputs: slices.Clone(all.Inputs), Logic: all.outputs[k].logic, place: k}
		f.onto = func(places []int, inputs int) (*engine.Function, error) {
			column := logic.Column{Rows: array.File.Rows, Output: k, Unlisted: array.File.Unlisted}
			moved, err := column.Onto(places, inputs)
			if complemented := array.File.Complemented; err == nil && complemented != nil && complemented[k] {
				return moved.Complement(), nil
			}
			return moved, err
		}
		f.Alone = all.only([]*Function{f})
		if len(all.Names) > 1 {
			f.share = all
		}
		functions = append(functions, f)
	}
	return functions
}

// Shared reports whether the function shares terms with others.
func (f *Function) Shared() bool { return f.share != nil }

// Groups returns the groups of some functions of one file, each at the place of its first function. Without share,
// every function is a group of its own. A group has no output that is not among the given functions.
func Groups(functions []*Function, share bool) (groups []*Group) {
	members := map[*Group][]*Function{}
	for _, f := range functions {
		members[f.share] = append(members[f.share], f)
	}
	for _, f := range functions {
		given := members[f.share]
		switch {
		case f.share == nil || !share || len(given) == 1:
			groups = append(groups, f.Alone)
		case f == given[0]:
			groups = append(groups, f.share.only(given))
		}
	}
	return groups
}

// only returns the group with some of its outputs.
func (g *Group) only(functions []*Function) *Group {
	if len(functions) == len(g.Names) {
		return g
	}
	part := *g
	part.Names, part.outputs = nil, nil
	for _, f := range functions {
		part.Names = append(part.Names, f.Name)
		part.outputs = append(part.outputs, g.outputs[f.place])
	}
	return &part
}
