package logic

// A Literal is a variable with a value.
type Literal struct {
	Var   int
	Value bool
}

// Not returns the literal with the other value.
func (l Literal) Not() Literal { return Literal{Var: l.Var, Value: !l.Value} }

// An Atom is one occurrence of something that has a truth value and no logic inside, such as `x < 5` or `ok(x)`.
type Atom struct {
	// Literal is what the atom says. In `x != y || x == y` the two atoms have one variable and opposite values.
	Literal
	Text       string
	Opposite   string // the text of its negation, where the language has one without NOT
	Precedence Precedence
	Subject    Operand // the operand that it bounds from above or below, if any. Relate sets it.
	// Family is the same for atoms that compare one operand with constants, and 0 for others. Relate sets it.
	Family int
	// Pair is the same for atoms that compare the same two values, and 0 for others.
	Pair Operand
	// Sides are those of a comparison that another operator could be written in, or nil.
	Sides *Sides
	// Constant is set if the atom is a literal or a constant's name where a test should be, as in `x == 1 || 2`.
	Constant bool

	Effect        string // the call or other operation in it that may change something, if any
	Pinned        bool   // an effect may change its value, or it may trap, so it must not move past one
	MemoryVersion int    // the number of atoms with effects to its left
	Traps         []Trap
	Raw           bool // its value may be something other than true and false
	// Presumes is what was taken on trust in treating the atom as free of effects, or "". An example is
	// "assumes `NEXT` is not a macro with side effects". It becomes the caveat of a rewrite that drops or repeats the
	// atom, or evaluates it in other cases.
	Presumes string

	Compiler CompilerView
}

// Sides is a comparison as it is written.
type Sides struct {
	Left, Operator, Right string
	Relation              Relation
	Domain                Domain
	// ToConstant is set if the right side is a literal, or is named like a constant.
	ToConstant bool
}

// Precedence says where an atom needs brackets.
type Precedence uint8

// The precedences, from the tightest.
const (
	Primary  Precedence = iota // nowhere, like `f(x)`
	BelowNot                   // under NOT, like `x < 5`
	BelowOr                    // under AND and OR too, like `x = f()`
)

// A Trap is a way in which evaluating an atom may fail, such as following the nil pointer p. Once an atom has got past
// a trap, no other falls into one with the same key.
type Trap struct {
	Key    Operand
	Guards []Literal // each of these rules it out. Relate sets them.
}

// A CompilerView is what a compiler makes of an atom. It is why a rewrite that behaves the same may fail to build.
type CompilerView struct {
	RequiredUses []*RequiredUse
	// Binds is set if the atom declares, assigns or moves a variable, which the compiler follows along the branches.
	Binds bool
	// Narrows has the names whose types the compiler may narrow by the atom's outcome.
	Narrows []string
	// ReliesOn has the names whose narrowed types decide whether the atom compiles.
	ReliesOn []string
	// Intersects is set if the compiler may make up a type where none that is left fits the atom, as TypeScript does
	// for `"size" in shape`. A repetition of such an atom does not narrow as the first occurrence does.
	Intersects bool
	// Alone is the caveat of a rewrite that leaves nothing but this atom, or "". C++'s `a || b` is a temporary, for
	// example, while a reference to `a` sees later changes.
	Alone string
	// AloneNegated is the same for a rewrite that leaves nothing but this atom under NOT.
	AloneNegated string
	// Unnegated is the caveat of a rewrite that writes this atom without a NOT, or "". Rust's `!on` is a bool even
	// where `on` is a reference to one.
	Unnegated string
}

// A RequiredUse is something that the file must go on using, such as a local variable or an import in Go.
type RequiredUse struct {
	Count int    // how often the file uses it
	Loss  string // what happens when the last use goes, as in "leaves `z` unused"
	// Unnegated is set if an atom that stands directly under a NOT does not count as a use.
	Unnegated bool
	// Optional is set if the file builds without it, so that its loss is only worth a remark.
	Optional bool
}

// AddUse notes that the atom makes a required use, and counts it.
func (a *Atom) AddUse(use *RequiredUse) {
	use.Count++
	a.Compiler.RequiredUses = append(a.Compiler.RequiredUses, use)
}

// Numbered returns an atom for each name, whose variable is its place.
func Numbered(names []string) []*Atom {
	atoms := make([]*Atom, len(names))
	for i, name := range names {
		atoms[i] = &Atom{Literal: Literal{Var: i, Value: true}, Text: name}
	}
	return atoms
}

// Vars returns the variable of each atom.
func Vars(atoms []*Atom) []int {
	vars := make([]int, len(atoms))
	for i, atom := range atoms {
		vars[i] = atom.Var
	}
	return vars
}

// Names returns the text of each atom.
func Names(atoms []*Atom) []string {
	names := make([]string, len(atoms))
	for i, atom := range atoms {
		names[i] = atom.Text
	}
	return names
}

// Negation returns the atom that says the opposite without a NOT, as `n != 0` does of `n == 0`, or nil.
func (a *Atom) Negation() *Atom {
	if a.Opposite == "" {
		return nil
	}
	opposite := *a
	opposite.Literal, opposite.Text, opposite.Opposite = a.Not(), a.Opposite, a.Text
	return &opposite
}

// Says returns the formula that a copy of the atom has a value.
func (a *Atom) Says(value bool) *Node {
	leaf := &Node{Op: Leaf, Atom: new(*a)}
	if value {
		return leaf
	}
	if opposite := a.Negation(); opposite != nil {
		return &Node{Op: Leaf, Atom: opposite}
	}
	return Gate(Not, leaf)
}
