package logic

import (
	"crypto/sha256"
	"encoding/binary"
	"slices"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Digest stands for a question about some conditions, wherever they are in a file.
type Digest [sha256.Size]byte

// A Digester makes the digests of one file. It may be used from several goroutines.
type Digester struct {
	mu     sync.Mutex
	buffer []byte
	// formulas has the digest of each that stands for a name, since many conditions may share one.
	formulas map[*Node]Digest
	of       *Condition
	names    map[int]string // of the inputs outside programs, where the numbers of variables run through the file
	operands []Operand
	needs    []*RequiredUse
}

// Digest returns one of all that the rules, the verifier and the printer know of the conditions. That leaves out the text
// around them, which only their hosts read.
func (d *Digester) Digest(question string, conditions ...*Condition) Digest {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.formulas == nil {
		d.formulas, d.names = map[*Node]Digest{}, map[int]string{}
	}
	d.buffer = d.buffer[:0]
	d.strings(question)
	for _, c := range conditions {
		d.condition(c)
	}
	return sha256.Sum256(d.buffer)
}

func (d *Digester) ints(numbers ...int) {
	for _, n := range numbers {
		d.buffer = binary.AppendVarint(d.buffer, int64(n))
	}
}

func (d *Digester) strings(texts ...string) {
	for _, s := range texts {
		d.ints(len(s))
		d.buffer = append(d.buffer, s...)
	}
}

func (d *Digester) list(texts []string) {
	d.ints(len(texts))
	d.strings(texts...)
}

func (d *Digester) bools(flags ...bool) {
	for _, flag := range flags {
		if d.buffer = append(d.buffer, 0); flag {
			d.buffer[len(d.buffer)-1] = 1
		}
	}
}

func (d *Digester) variables(vars ...int) {
	d.ints(len(vars))
	for _, v := range vars {
		if name, named := d.names[v]; named {
			d.strings(name)
		} else {
			d.ints(-1, v)
		}
	}
}

func (d *Digester) span(s text.Span) {
	if d.bools(s.End > 0); s.End > 0 {
		d.ints(s.Start-d.of.Extent.Start, s.End-s.Start)
	}
}

func (d *Digester) condition(c *Condition) {
	d.of, d.needs = c, d.needs[:0]
	clear(d.names)
	for i := 0; i < len(c.Inputs) && !c.InProgram(); i++ {
		d.names[c.Inputs[i].Var] = c.Inputs[i].Text
	}
	style := c.Style
	d.operands = d.operands[:0]
	d.strings(text.Of(c.Source, c.Extent), c.Name, c.Caveat)
	d.strings(style.And, style.Or, style.NotBefore, style.NotAfter, style.True, style.False)
	d.bools(style.BracketTerms, style.Calls, c.Reparser != nil, c.InProgram())
	d.bools(c.Design.Declare != nil, c.Design.Specified, c.Design.Tabular, c.Design.Column != nil)
	d.ints(c.Design.Depth, len(c.Inputs), len(c.Design.Sides), len(text.Inside(c.Comments, c.Extent)))
	if p := c.Program; p != nil {
		d.ints(int(p.Origin), int(p.Use), int(p.Role))
		d.strings(p.Separator, p.Fragile, p.Later, p.Presumption)
		d.bools(p.Typing != nil)
		if p.Typing != nil {
			d.list(p.Typing.Observed)
			d.bools(p.Typing.Exact)
			d.ints(int(p.Typing.Result))
		}
	}
	for _, input := range c.Inputs {
		d.atom(input)
	}
	d.written(c.Root)
	d.formula(c.DontCare)
	d.facts(c.Constraints...)
	if d.bools(c.Design.Assumed != nil, c.Context() != nil); c.Design.Assumed != nil {
		d.formula(c.Design.Assumed.Excluded)
	}
	if c.Context() != nil {
		d.facts(c.Context().Constraints...)
		d.facts(c.Context().Left)
	}
	for _, span := range c.OuterSpans() {
		d.strings(text.Of(c.Source, span))
	}
	d.ints(len(c.PathConditions()))
	for _, p := range c.PathConditions() {
		d.bools(p.Outcome, p.Case, p.Adjacent)
		d.formula(p.Root)
	}
}

// operand adds an operand by the order of first occurrence, since an edit elsewhere in its function may renumber it.
func (d *Digester) operand(o Operand) {
	if o != 0 && !slices.Contains(d.operands, o) {
		d.operands = append(d.operands, o)
	}
	d.ints(slices.Index(d.operands, o))
}

func (d *Digester) facts(facts ...Constraint) {
	d.ints(len(facts))
	for _, fact := range facts {
		d.variables(fact.Vars...)
		d.ints(len(fact.Cases))
		for _, values := range fact.Cases {
			d.bools(values...)
		}
	}
}

// written adds a node with its place.
func (d *Digester) written(n *Node) {
	d.span(n.Span)
	d.span(n.Outer)
	if d.bools(d.of.Design.Shared[n]); n.Op == Unit {
		d.formula(n)
		return
	}
	d.node(n)
	for _, arg := range n.Args {
		d.written(arg)
	}
}

// formula adds a node, or nil, whose place does not matter.
func (d *Digester) formula(n *Node) {
	if d.bools(n != nil); n == nil {
		return
	}
	d.node(n)
	for _, arg := range n.Args {
		if n.Op != Unit {
			d.formula(arg)
			continue
		}
		digest, known := d.formulas[arg]
		if start := len(d.buffer); !known {
			d.formula(arg)
			digest, d.buffer = sha256.Sum256(d.buffer[start:]), d.buffer[:start]
			d.formulas[arg] = digest
		}
		d.buffer = append(d.buffer, digest[:]...)
	}
}

func (d *Digester) node(n *Node) {
	d.ints(int(n.Op), len(n.Args), len(n.Ranges))
	if d.bools(n.Value, n.Atom != nil); n.Op == Unit && n.Atom != nil {
		d.strings(n.Atom.Text)
	} else if n.Atom != nil {
		d.atom(n.Atom)
	}
	d.variables(n.Digits...)
	for _, r := range n.Ranges {
		d.ints(int(r.First), int(r.Last))
	}
	if n.Cubes != nil {
		for cube := range n.Cubes {
			d.strings(cube)
		}
	}
	d.ints(-1)
}

func (d *Digester) atom(a *Atom) {
	d.variables(a.Var)
	d.strings(a.Text, a.Opposite, a.Presumes, a.Effect, a.Compiler.Alone, a.Compiler.AloneNegated, a.Compiler.Unnegated)
	d.list(a.Compiler.Narrows)
	d.list(a.Compiler.ReliesOn)
	d.bools(a.Value, a.Pinned, a.Raw, a.Compiler.Binds, a.Compiler.Intersects)
	d.operand(a.Subject)
	d.ints(int(a.Precedence), a.MemoryVersion, len(a.Traps), len(a.Compiler.RequiredUses))
	for _, hazard := range a.Traps {
		d.operand(hazard.Key)
		d.ints(len(hazard.Guards))
		for _, guard := range hazard.Guards {
			d.variables(guard.Var)
			d.bools(guard.Value)
		}
	}
	for _, need := range a.Compiler.RequiredUses {
		if !slices.Contains(d.needs, need) {
			d.needs = append(d.needs, need)
		}
		d.ints(slices.Index(d.needs, need), need.Count)
		d.strings(need.Loss)
		d.bools(need.Unnegated, need.Optional)
	}
}
