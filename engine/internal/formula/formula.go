// Package formula is the form in which functions reach the engine: an immutable graph of gates.
package formula

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/cube"
)

// Op is the kind of a node. Constants are gates without operands: an empty And is 1, an empty Or is 0.
type Op uint8

// The kinds of node.
const (
	Or Op = iota
	And
	Not
	Xor    // of two operands
	Var    // reads Input
	Sealed // the value of its operand, whose parts are never reported as redundant
	List   // 1 where the number spelled by Digits lies in one of Ranges, and on Cubes
)

// A Range holds the minterm numbers from First to Last.
type Range struct{ First, Last uint64 }

// A Node is one gate. Nodes may be shared.
type Node struct {
	Op     Op
	Args   []*Node
	Input  int
	Digits []int // inputs, most significant first
	Ranges []Range
	Cubes  []cube.Cube // over the inputs in Digits
}

// False is the constant 0.
var False = &Node{Op: Or}

// Gate returns a node with the given operands.
func Gate(op Op, args ...*Node) *Node { return &Node{Op: op, Args: args} }

// Neutral returns the operand value that leaves an And or an Or undecided.
func (n *Node) Neutral() bool { return n.Op == And }

// At returns the value of n at a point. It notes the values of gates in known.
func (n *Node) At(point []bool, known map[*Node]bool) bool {
	value, ok := known[n]
	if ok {
		return value
	}
	switch n.Op {
	case Var:
		return point[n.Input]
	case List:
		for block := range n.Blocks() {
			value = value || !slices.ContainsFunc(block, func(l cube.Literal) bool {
				return point[l.Input()] != l.Value()
			})
		}
	case Not, Sealed:
		value = n.Args[0].At(point, known) == (n.Op == Sealed)
	case Xor:
		value = n.Args[0].At(point, known) != n.Args[1].At(point, known)
	case And, Or:
		value = n.Neutral() != slices.ContainsFunc(n.Args, func(arg *Node) bool {
			return arg.At(point, known) != n.Neutral()
		})
	}
	known[n] = value
	return value
}

// Blocks yields the cubes of a List. A range takes at most two cubes for each digit, however long it is.
// The slice is reused between steps.
func (n *Node) Blocks() iter.Seq[[]cube.Literal] {
	return func(yield func([]cube.Literal) bool) {
		width := len(n.Digits)
		literals := make([]cube.Literal, 0, width)
		for _, c := range n.Cubes {
			literals = slices.AppendSeq(literals[:0], c.Literals())
			if !yield(literals) {
				return
			}
		}
		for _, r := range n.Ranges {
			for first := r.First; ; {
				free := min(bits.TrailingZeros64(first), width, bits.Len64(r.Last-first))
				if free > 0 && r.Last-first < 1<<free-1 {
					free--
				}
				literals = literals[:0]
				for i, input := range n.Digits[:width-free] {
					literals = append(literals, cube.Lit(input, first>>(width-1-i)&1 == 1))
				}
				if !yield(literals) {
					return
				}
				last := first + (1<<free - 1)
				if last == r.Last {
					break
				}
				first = last + 1
			}
		}
	}
}

// Usage tells which inputs a set of formulas reads, and which gates they share.
type Usage struct {
	// Support lists the inputs that are read, in the order of their first use. That order keeps related inputs
	// together, which keeps decision diagrams small.
	Support []int
	// Shared marks the gates that are reached by several paths. It has an entry for every gate.
	Shared map[*Node]bool
}

// Explore walks the formulas and returns their usage.
func Explore(roots ...*Node) Usage {
	u := Usage{Support: make([]int, 0, 6)}
	for _, root := range roots {
		u.visit(root)
	}
	return u
}

func (u *Usage) visit(n *Node) {
	if n.Op == Var {
		u.read(n.Input)
	}
	for _, input := range n.Digits {
		u.read(input)
	}
	if len(n.Args) == 0 {
		return
	}
	if u.Shared == nil {
		u.Shared = map[*Node]bool{}
	}
	_, seen := u.Shared[n]
	u.Shared[n] = seen
	if !seen {
		for _, arg := range n.Args {
			u.visit(arg)
		}
	}
}

func (u *Usage) read(input int) {
	if !slices.Contains(u.Support, input) {
		u.Support = append(u.Support, input)
	}
}
