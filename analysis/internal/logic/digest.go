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
	// operands and uses are those of the condition, in the order of their first occurrence.
	operands []Operand
	uses     []*RequiredUse
}

// Digest returns one of all that the rules, the verifier and the printer know of the conditions. That leaves out the
// text around them, which only their reparsers read.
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
		if flag {
			d.buffer = append(d.buffer, 1)
		} else {
			d.buffer = append(d.buffer, 0)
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
	d.bools(s.End > 0)
	if s.End > 0 {
		d.ints(s.Start-d.of.Extent.Start, s.End-s.Start)
	}
}

func (d *Digester) condition(c *Condition) {
	d.of = c
	d.operands = d.operands[:0]
	d.uses = d.uses[:0]
	clear(d.names)
	if !c.InProgram() {
		for _, input := range c.Inputs {
			d.names[input.Var] = input.Text
		}
	}
	d.strings(text.Of(c.Source, c.Extent), c.Name, c.Caveat)
	d.bools(c.Reparser != nil)
	d.ints(len(c.Inputs), len(text.Inside(c.Comments, c.Extent)))
	for _, input := range c.Inputs {
		d.atom(input)
	}
	d.written(c.Root)
	d.formula(c.DontCare)
	d.constraints(c.Constraints)
	d.style(c.Style)
	d.program(c.Program)
	d.design(c.Design)
	for _, span := range c.OuterSpans() {
		d.strings(text.Of(c.Source, span))
	}
	if c.InProgram() {
		d.ints(len(c.Program.Readings))
		for _, reading := range c.Program.Readings {
			d.ints(reading.Extent.Start - c.Extent.Start)
			d.condition(reading)
		}
	}
}

func (d *Digester) style(s Style) {
	d.strings(s.And, s.Or, s.NotBefore, s.NotAfter, s.True, s.False, s.Strict, s.Default)
	d.bools(s.BracketTerms, s.Calls)
}

func (d *Digester) program(p *Program) {
	d.bools(p != nil)
	if p == nil {
		return
	}
	d.ints(int(p.Origin), int(p.Use), int(p.Role))
	d.strings(p.Separator, p.Fragile, p.Later, p.Presumption)
	d.bools(p.Typing != nil)
	if p.Typing != nil {
		d.list(p.Typing.Observed)
		d.bools(p.Typing.Exact)
		d.ints(int(p.Typing.Result))
	}
	d.bools(p.Raises[0], p.Raises[1], p.Passed, p.Debugging, p.Overnegated, p.Misguard != nil, p.Spelling != nil)
	if m := p.Misguard; m != nil {
		atoms := d.of.Root.Atoms()
		d.ints(slices.Index(atoms, m.Guard), slices.Index(atoms, m.Follower))
		d.strings(m.Pointer)
		d.bools(m.Late)
	}
	if s := p.Spelling; s != nil {
		d.bools(s.Needless, s.Statements)
		d.strings(s.Prefix, s.Suffix)
	}
	d.constraints(p.Inferred)
	d.constraints(p.path.constraints)
	d.ints(len(p.path.conditions))
	for _, condition := range p.path.conditions {
		d.bools(condition.Outcome, condition.Case, condition.Adjacent)
		d.formula(condition.Root)
	}
}

func (d *Digester) design(design Design) {
	d.bools(design.Declare != nil, design.Specified, design.Tabular, design.Column != nil, design.Assumed != nil)
	d.bools(design.HasBuses())
	d.ints(design.Depth, len(design.Sides))
	if design.Assumed != nil {
		d.ints(len(design.Assumed.Stated))
		d.formula(design.Assumed.Excluded)
	}
}

// operand adds an operand by the order of first occurrence, since an edit elsewhere in its function may renumber it.
func (d *Digester) operand(o Operand) {
	if o != 0 && !slices.Contains(d.operands, o) {
		d.operands = append(d.operands, o)
	}
	d.ints(slices.Index(d.operands, o))
}

func (d *Digester) constraints(constraints []Constraint) {
	d.ints(len(constraints))
	for _, constraint := range constraints {
		d.literals(constraint.Cube)
		d.ints(len(constraint.Reasons))
		for _, reason := range constraint.Reasons {
			d.ints(int(reason.Kind), reason.Span.End-reason.Span.Start)
			d.strings(reason.Message, reason.Sequel, reason.Caveat)
		}
	}
}

func (d *Digester) literals(literals []Literal) {
	d.ints(len(literals))
	for _, l := range literals {
		d.variables(l.Var)
		d.bools(l.Value)
	}
}

// written adds a node with its place.
func (d *Digester) written(n *Node) {
	d.span(n.Span)
	d.span(n.Outer)
	d.bools(d.of.Design.Shared[n])
	if n.Op == Unit {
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
	d.bools(n != nil)
	if n == nil {
		return
	}
	d.node(n)
	for _, arg := range n.Args {
		if n.Op != Unit {
			d.formula(arg)
			continue
		}
		digest := d.definition(arg)
		d.buffer = append(d.buffer, digest[:]...)
	}
}

// definition returns the digest of a formula that a name stands for. It is worked out once, or definitions that each
// use the one before twice would take exponential time.
func (d *Digester) definition(n *Node) Digest {
	digest, known := d.formulas[n]
	if !known {
		start := len(d.buffer)
		d.formula(n)
		digest = sha256.Sum256(d.buffer[start:])
		d.buffer = d.buffer[:start]
		d.formulas[n] = digest
	}
	return digest
}

func (d *Digester) node(n *Node) {
	d.ints(int(n.Op), len(n.Args), len(n.Ranges))
	d.bools(n.Value, n.Atom != nil)
	if n.Op == Unit && n.Atom != nil {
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
	d.strings(a.Text, a.Opposite, a.Effect, a.Presumes)
	d.bools(a.Value, a.Pinned, a.Raw, a.Constant, a.Sides != nil)
	if s := a.Sides; s != nil {
		d.strings(s.Left, s.Operator, s.Right)
		d.ints(int(s.Relation), int(s.Domain))
		d.bools(s.ToConstant)
	}
	d.operand(a.Subject)
	d.operand(a.Pair)
	d.ints(int(a.Precedence), a.Family, a.MemoryVersion, len(a.Traps))
	for _, trap := range a.Traps {
		d.operand(trap.Key)
		d.literals(trap.Guards)
	}
	d.compilerView(&a.Compiler)
}

func (d *Digester) compilerView(view *CompilerView) {
	d.strings(view.Alone, view.AloneNegated, view.Unnegated)
	d.list(view.Narrows)
	d.list(view.ReliesOn)
	d.bools(view.Binds, view.Intersects)
	d.ints(len(view.RequiredUses))
	for _, use := range view.RequiredUses {
		if !slices.Contains(d.uses, use) {
			d.uses = append(d.uses, use)
		}
		d.ints(slices.Index(d.uses, use), use.Count)
		d.strings(use.Loss)
		d.bools(use.Unnegated, use.Optional)
	}
}
