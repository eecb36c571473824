package logic

import "github.com/boolsp/boolsp/analysis/internal/text"

// A Design is what is known of a function in a .bool file or a table. Its zero value fits a plain formula.
type Design struct {
	Assumed *Assumptions // or nil
	// Declare holds edits that pin down how the names are read, for when a rewrite alone would change that.
	Declare []text.Edit
	// Specified marks a function that is not written as a formula, but by lists or as an interval. Its root is a Unit
	// that takes in the don't-cares, so a rewrite replaces those too.
	Specified bool
	// Tabular marks an output of a table. Column is set too if the engine can take its rows as they are.
	Tabular bool
	Column  *Column
	// Module is what its file declares beside the outputs, or nil.
	Module *Module
	// Depth is that of the definitions within the definitions that it uses.
	Depth int
	// Sides are those of an assertion, which says that they are equal, or that the only one is 1.
	Sides []*Node
	// Shared marks the terms that another output of the function's Share has too. Shortening one would make it two
	// gates.
	Shared map[*Node]bool
}

// HasBuses reports whether the file of a function declares any.
func (d Design) HasBuses() bool { return d.Module != nil && len(d.Module.Buses) > 0 }

// A Module is what a file says of the signals of its circuit, beyond the function of each output.
type Module struct {
	Buses   []Bus
	Helpers []*Condition // the named signals that are no outputs, in order
}

// An Assumption is a formula that a file declares to be true. It may have variables beyond a function's inputs.
type Assumption struct {
	Root *Node
	Span text.Span // of its statement
}

// Assumptions are what a file says of the values that the inputs of a function can have.
type Assumptions struct {
	Stated   []Assumption
	Excluded *Node // the values of the inputs that they rule out
}

// A Share names functions that are minimized together, as the outputs of one circuit.
type Share struct {
	Extent  text.Span
	Members []*Condition
	Inputs  []*Atom // of all of them
	Style   Style
}
