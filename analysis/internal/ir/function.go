package ir

// A Function is the control-flow graph of one function, closure or initializer.
type Function struct {
	// Blocks are in reverse postorder: apart from loops, each comes after all that lead to it. The first is the entry.
	Blocks []*Block
	// Conditions are in the order in which their evaluation starts.
	Conditions []*Condition

	values    []*Value // by ID
	allEscape bool
	numbering map[valueKey]*Value

	valueArena arena[Value]
	blockArena arena[roomyBlock]
}

// Size returns a number above the ID of every value.
func (f *Function) Size() int { return len(f.values) }

// A Block is a run of values with one way in.
type Block struct {
	Index  int // in Function.Blocks
	Phis   []*Value
	Values []*Value
	Preds  []*Block
	Succs  []Edge
	// Idom is the immediate dominator: the nearest block that every path to this one passes. The entry has none.
	Idom *Block
	// Tested is the atom that chooses between a True and a False edge.
	Tested *Value
	// Outcome is what every edge into the block has shown, if anything.
	Outcome Outcome
	// Works is set if the block does more than evaluate conditions.
	Works bool
	// Raises is set if the block reports that something has gone wrong, as an exception does.
	Raises bool

	// A walk of the dominator tree has entered so many blocks when it gets to this one, and when it leaves it.
	entered, left int32
}

// Dominates reports whether every path to another block passes b. A block dominates itself.
func (b *Block) Dominates(other *Block) bool {
	return b.entered <= other.entered && other.entered < b.left
}

// An Edge leads to a block that may run next.
type Edge struct {
	To   *Block
	Kind EdgeKind
}

// EdgeKind says when an edge is taken.
type EdgeKind uint8

// The kinds of edge. A block with several Plain edges takes any of them.
const (
	Plain EdgeKind = iota
	True
	False
	Exceptional
)

func (b *Block) link(to *Block, kind EdgeKind) { b.Succs = append(b.Succs, Edge{to, kind}) }
