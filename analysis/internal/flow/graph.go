package flow

import (
	"encoding/binary"
	"go/constant"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A graph has the values of a function as the domains see them. It looks through copies: after `n := len(s)`, n and
// `len(s)` are one node. It is built on demand, from the atoms of the conditions backward.
type graph struct {
	*layout
	premises
	byValue  map[*ir.Value]*node
	interned map[key]*node
	count    int // of the nodes
	depth    int // of the calls of [graph.node] that are under way

	tokens        map[string]int32
	formulas      map[*ir.Term]*node
	regionSources map[*ir.Block][]*node // see [graph.sourcesBefore]
	followers     map[*node]followers   // see [graph.follower]
	spare         []*search
}

// A node is a value, with what holds of it wherever it is used.
type node struct {
	id      int
	meaning ir.Meaning // a node without one is a leaf, and has no args
	args    []*node
	typ     ir.Type
	static  fact
	sorts   ir.Sorts // those that the meaning is about
	guard   guard
	// born is the index of the first block that could know the value.
	born int

	phi    *ir.Value // that a joined node stands for
	loop   *invariant
	orders []*node // the `<` and `<=` that it is an operand of
	leaves []*node // see [node.sources]
}

// A guard is what has to be known of the operands before a comparison is followed.
type guard struct {
	nonNegative [2]bool
	oneSmall    bool // an integer is rounded when it meets a float
	oneSort     bool // both are numbers, or both strings, or both truth values
	onePlain    bool // both are views, and two objects need not compare as their numbers do
}

// A key is all that a node depends on.
type key struct {
	op            ir.Op
	meaning       ir.Meaning
	typ           ir.Type
	sorts         ir.Sorts
	guard         guard
	comparison    ir.Comparison
	name          string
	variable      *ir.Variable
	memory        *ir.Value
	first, second *node
	rest          string // the IDs of further operands, or the value of a constant
}

func newGraph(l *layout) *graph {
	return &graph{
		layout:  l,
		byValue: map[*ir.Value]*node{}, interned: map[key]*node{}, formulas: map[*ir.Term]*node{},
	}
}

// add returns a node that is like no other.
func (g *graph) add(n node) *node {
	n.id = g.count
	g.count++
	return &n
}

// intern returns the one node for a key and some operands. The first call makes it from a draft.
func (g *graph) intern(k key, draft node, args ...*node) *node {
	var rest []byte
	for i, arg := range args {
		draft.born = max(draft.born, arg.born)
		switch i {
		case 0:
			k.first = arg
		case 1:
			k.second = arg
		default:
			rest = binary.AppendUvarint(rest, uint64(arg.id))
		}
	}
	k.rest += string(rest)
	if known := g.interned[k]; known != nil {
		return known
	}
	if k.memory != nil && k.memory.Block != nil {
		draft.born = max(draft.born, k.memory.Block.Index)
	}
	if draft.meaning != ir.Unexplained {
		draft.args = append(draft.args, args...)
	}
	n := g.add(draft)
	g.interned[k] = n
	if n.meaning == less || n.meaning == atMost {
		for _, arg := range n.args {
			arg.orders = append(arg.orders, n)
		}
	}
	return n
}

// derive returns the node of an operation on others.
func (g *graph) derive(draft node, args ...*node) *node {
	return g.intern(key{meaning: draft.meaning, typ: draft.typ, sorts: draft.sorts, guard: draft.guard}, draft, args...)
}

// maxDepth is the longest chain of definitions that is followed.
const maxDepth = 200

// node returns that of a value.
func (g *graph) node(v *ir.Value) *node {
	n := g.byValue[v]
	if n != nil {
		return n
	}
	g.depth++
	if g.depth > maxDepth || v.Block == nil {
		n = g.unknown(v)
	} else {
		n = g.build(v)
	}
	g.depth--
	g.byValue[v] = n
	return n
}

func (g *graph) build(v *ir.Value) *node {
	trusted := v.Presumes == ir.Proven || g.admits(premise{kind: presumed, value: g.function.Canonical(v)})
	switch {
	case v.Equals != nil && trusted:
		return g.node(v.Equals)
	case !trusted && v.Equals == nil:
		return g.opaque(v)
	case v.Meaning == ir.Literal,
		v.Meaning == ir.Named && g.admits(premise{kind: named, value: g.function.Canonical(v)}):
		return g.constant(v.Constant)
	case v.Meaning == ir.Symbol:
		static := g.staticOf(v).keeping(^ir.NaN)
		static.token = -g.token(v.Name)
		return g.intern(key{meaning: ir.Symbol, name: v.Name}, node{static: static})
	case v.Variable != nil:
		return g.variable(v)
	case v.Op == ir.Compare && v.Meaning != ir.Truthy:
		return g.comparison(v)
	case v.Op == ir.Compare && v.Comparison.Relation == logic.NotEqual:
		return g.gate(ir.Not, g.sortTest(v))
	}
	return g.operation(v)
}

// staticOf returns what the type and the sorts of a value say.
func (g *graph) staticOf(v *ir.Value) fact {
	f := factOfType(v.Type)
	if v.Type.Presumed && !g.admits(premise{kind: annotated, value: g.function.Canonical(v)}) {
		f = anything
	}
	if v.Sorts != 0 && v.Meaning <= ir.Getter {
		f = ofSorts(v.Sorts)
	}
	return f
}

// unknown returns a leaf that is like no other.
func (g *graph) unknown(v *ir.Value) *node {
	n := node{typ: v.Type, static: g.staticOf(v)}
	if v.Block != nil {
		n.born = v.Block.Index
	}
	return g.add(n)
}

// opaque returns the leaf for a value of which only this is known: the same operands give the same result.
func (g *graph) opaque(v *ir.Value) *node {
	reads := v.Meaning == ir.Getter && g.admits(premise{kind: presumed, value: v})
	if v.Op > ir.Check && !reads || v.Meaning == ir.New || v.Meaning == ir.Address {
		return g.unknown(v)
	}
	k := key{
		op: v.Op, typ: v.Type, sorts: v.Sorts, comparison: v.Comparison, name: v.Name, variable: v.Variable,
		memory: g.memoryOf(v),
	}
	if v.Op == ir.Const && v.Constant != nil {
		k.rest = v.Constant.ExactString()
	}
	return g.intern(k, node{typ: v.Type, static: g.staticOf(v)}, g.operands(v)...)
}

func (g *graph) operands(v *ir.Value) []*node {
	args := make([]*node, len(v.Args))
	for i, arg := range v.Args {
		args[i] = g.node(arg)
	}
	return args
}

// memoryOf returns the version of memory that a value reads, from before any getters.
func (g *graph) memoryOf(v *ir.Value) *ir.Value {
	memory := v.Memory
	for m := memory; m != nil; m = m.Memory {
		switch {
		case m.OnlyReorders():
		case m.Meaning == ir.Getter && g.admits(premise{kind: presumed, value: m}):
			memory = m.Memory
		default:
			return memory
		}
	}
	return memory
}

func (g *graph) constant(value constant.Value) *node {
	static := anything
	switch value.Kind() {
	case constant.Int, constant.Float:
		static = inInterval(intervalOf(value))
	case constant.Bool:
		static = ofSorts(ir.SortOf(constant.BoolVal(value)))
	case constant.String:
		static = ofSorts(ir.EmptyText)
		if s := constant.StringVal(value); s != "" {
			static.sorts, static.token = ir.Text, g.token(s)
		}
	}
	typ := ir.Type{}
	if value.Kind() == constant.Int {
		typ.Kind = ir.Signed
	}
	if typ.Kind == ir.Signed && ir.Int32.Holds().Has(static.span()) {
		typ.Width = ir.Int32
	}
	return g.intern(key{op: ir.Const, meaning: ir.Literal, rest: value.ExactString()}, node{typ: typ, static: static})
}

func (g *graph) token(name string) int32 {
	if g.tokens == nil {
		g.tokens = map[string]int32{}
	}
	if g.tokens[name] == 0 {
		g.tokens[name] = int32(len(g.tokens) + 1)
	}
	return g.tokens[name]
}

// operation returns the node of a value that is neither a variable nor a comparison.
func (g *graph) operation(v *ir.Value) *node {
	draft := node{meaning: v.Meaning, typ: v.Type, sorts: v.Sorts}
	viewed := func(kind ir.Meaning) (args []*node) {
		for _, arg := range v.Args {
			args = append(args, g.view(kind, g.node(arg), g.memoryOf(v)))
		}
		return args
	}
	switch v.Meaning {
	case ir.Unexplained, ir.Named, ir.New, ir.Address, ir.Getter:
		return g.opaque(v)
	case ir.Copy, ir.Convert:
		return g.converted(v)
	case ir.Not, ir.And, ir.Or, ir.Xor:
		return g.gate(v.Meaning, viewed(asTruth)...)
	case ir.Truthy, ir.Within, ir.OnlyWithin:
		return g.sortTest(v)
	case ir.Select:
		args := g.operands(v)
		args[0], draft.static = g.view(asTruth, args[0], nil), args[1].static.join(args[2].static)
		return g.derive(draft, args...)
	case ir.LengthOf:
		// Every way to ask for the length gives the same node, whatever its type.
		draft.static = factOfType(ir.Type{Kind: ir.Length, Width: v.Type.Width})
		return g.intern(key{meaning: ir.LengthOf, memory: g.memoryOf(v)}, draft, g.node(v.Args[0]))
	}
	draft.static = g.staticOf(v)
	switch v.Meaning {
	case ir.BitAnd, ir.BitOr, ir.BitXor:
		return g.derive(draft, viewed(asInteger)...)
	case ir.Remainder, ir.Modulo:
		return g.derive(draft, viewed(asNumber)...)
	}
	// Where an operand is an object, the result may differ with each version of memory.
	return g.intern(key{meaning: v.Meaning, typ: v.Type, memory: g.memoryOf(v)}, draft, g.operands(v)...)
}

func (g *graph) sortTest(v *ir.Value) *node {
	subject := g.node(v.Args[0])
	if v.Meaning == ir.Truthy && subject.static.only(ir.Booleans) {
		return subject
	}
	k := key{meaning: v.Meaning, sorts: v.Sorts, memory: g.memoryOf(v)}
	if v.Meaning == ir.OnlyWithin {
		// It is one test of many that pass only those sorts.
		within := g.derive(node{meaning: ir.Within, sorts: v.Sorts, static: truthValue}, subject)
		return g.gate(ir.And, within, g.view(asTruth, g.opaque(v), nil))
	}
	return g.intern(k, node{meaning: v.Meaning, sorts: v.Sorts, static: truthValue}, subject)
}

var truthValue = ofSorts(ir.Booleans)

// gate returns a connective over Boolean nodes.
func (g *graph) gate(meaning ir.Meaning, args ...*node) *node {
	switch {
	case meaning == ir.Not && args[0].meaning == ir.Not:
		return args[0].args[0]
	case meaning == ir.Xor:
		return g.gate(ir.Not, g.derive(node{meaning: equal, static: truthValue}, args...))
	}
	return g.derive(node{meaning: meaning, static: truthValue}, args...)
}

// maxSources is the most leaves of a node that count when it is asked what the node is about.
const maxSources = 32

// sources returns the leaves that a node is computed from, apart from constants.
func (n *node) sources() []*node {
	if n.leaves != nil {
		return n.leaves
	}
	n.leaves = []*node{}
	if len(n.args) == 0 && !n.static.single() {
		n.leaves = append(n.leaves, n)
	}
	for _, arg := range n.args {
		n.leaves = union(n.leaves, arg.sources(), maxSources)
	}
	return n.leaves
}

// union adds some nodes to a set, until that has so many.
func union(set, more []*node, limit int) []*node {
	for _, n := range more {
		if len(set) < limit && !slices.Contains(set, n) {
			set = append(set, n)
		}
	}
	return set
}
