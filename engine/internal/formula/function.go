package formula

import "slices"

// A Function follows Value, except where DontCare is 1.
type Function struct {
	Inputs          int
	Value, DontCare *Node
	Usage           Usage    // of both
	Listing         *Listing // if it was given as one
}

// Complement returns the function with its ones and zeros exchanged.
func (f Function) Complement() Function {
	f.Value = Gate(Not, f.Value)
	if f.Listing != nil {
		f.Listing = f.Listing.complement()
	}
	return f
}

// Where returns the formula that is 1 where f is specified and has the value.
func (f Function) Where(value bool) *Node {
	n := f.Value
	if !value {
		n = Gate(Not, n)
	}
	if f.DontCare.empty() {
		return n
	}
	return Gate(And, n, Gate(Not, f.DontCare))
}

// empty reports whether n is a sum of nothing.
func (n *Node) empty() bool {
	return n.Op == Or && !slices.ContainsFunc(n.Args, func(arg *Node) bool { return !arg.empty() })
}

// Uses returns how often each input is written in the formulas of f, and whether those have a list.
func (f Function) Uses() (times []int, listed bool) {
	times = make([]int, f.Inputs)
	count := func(nodes ...*Node) {
		for _, n := range nodes {
			listed = listed || n.Op == List
			if n.Op == Var {
				times[n.Input]++
			}
		}
	}
	count(f.Value, f.DontCare)
	for gate := range f.Usage.Shared {
		count(gate.Args...)
	}
	return times, listed
}
