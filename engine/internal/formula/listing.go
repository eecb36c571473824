package formula

import "github.com/boolsp/boolsp/engine/internal/cube"

// A Listing gives a function by cubes, as a PLA does. Free wins over Ones and Zeros.
type Listing struct {
	Ones, Zeros, Free []cube.Cube
	Rest              byte // the value of all other points: '0', '1' or '-'. The list of that value is empty.
}

// Function returns the function of a listing, which remembers it.
func (l *Listing) Function(inputs int) Function {
	f := Function{Inputs: inputs, Value: sum(l.Ones), DontCare: sum(l.Free), Listing: l}
	switch l.Rest {
	case '1':
		f.Value = Gate(Not, sum(l.Zeros))
	case '-':
		f.DontCare = Gate(Not, Gate(Or, f.Value, sum(l.Zeros)))
	}
	f.Usage = Explore(f.Value, f.DontCare)
	return f
}

// complement returns the listing with its ones and zeros exchanged.
func (l Listing) complement() *Listing {
	l.Ones, l.Zeros = l.Zeros, l.Ones
	if l.Rest != '-' {
		l.Rest ^= '0' ^ '1'
	}
	return &l
}

// sum returns the formula that is 1 on some cubes.
func sum(cubes []cube.Cube) *Node {
	if len(cubes) == 0 {
		return False
	}
	n := &Node{Op: List, Cubes: cubes}
	seen := make(cube.Cube, len(cubes[0]))
	for _, c := range cubes {
		if c.Contains(seen) {
			continue
		}
		for l := range c.Literals() {
			if !seen.Has(l) {
				n.Digits = append(n.Digits, l.Input())
				seen.Add(l)
				seen.Add(l.Not())
			}
		}
	}
	return n
}
