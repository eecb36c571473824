package logic

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// MaxDepth is how deeply a condition may be nested.
const MaxDepth = 1000

// A Literal is a variable with a value.
type Literal struct {
	Var   int
	Value bool
}

// An Atom is one occurrence of something that has a truth value and no logic inside.
type Atom struct {
	// Literal is what the atom says. In `x != y || x == y` the two atoms have one variable and opposite values.
	Literal
	Text     string
	Opposite string // the text of its negation, where the language has one without NOT
	Subject  string // the operand that it bounds from above or below, if any
	Loose    bool   // it needs brackets under NOT
	Low      bool   // it needs them under AND and OR too

	Effect  string // the call or other operation in it that may change something, if any
	Pinned  bool   // an effect may change its value, or it may fail, so it must not move past one
	Epoch   int    // the number of atoms with effects to its left
	Hazards []Hazard
	Needs   []*Need

	Raw   bool // its value may be something other than true and false
	Binds bool // it declares, assigns or moves a variable, which the compiler follows along the branches

	// Narrows has the names whose types the compiler may narrow by its outcome. Uses has those whose narrowed types
	// decide whether it compiles.
	Narrows, Uses []string
	// Intersects is set if the compiler may make up a type where none that is left fits the atom, as TypeScript does
	// for `"size" in shape`. A repetition of such an atom does not narrow as the first occurrence does.
	Intersects bool
	// Alone is what a rewrite assumes if it leaves nothing but this atom, or "". C++'s `a || b` is a temporary, for
	// example, while a reference to `a` sees later changes.
	Alone string
	// AloneNegated is the same for a rewrite that leaves nothing but this atom under NOT.
	AloneNegated string
	// Unnegated is what a rewrite assumes if it writes this atom without a NOT, or "". Rust's `!on` is a bool even
	// where `on` is a reference to one.
	Unnegated string
}

// Use is how much of a condition's value a program sees.
type Use uint8

// The uses.
const (
	Tested    Use = iota // only whether it is true
	Converted            // And and Or give a truth value, but an atom alone gives its own
	Operand              // And and Or give the value of the last operand that they evaluate
)

// A Hazard is a way in which evaluating an atom may fail. If one atom with a hazard did not fail, no other fails by
// the same hazard.
type Hazard struct {
	Key    string
	Guards []Literal // each of these rules it out
}

// A Need is something that the file must go on having, such as a use of a local variable. Atoms supply it.
type Need struct {
	Supply int    // how often the file has it
	Loss   string // what happens without it, as in "leaves `z` unused"
	// Unnegated is set if an atom that stands directly under a NOT does not supply it.
	Unnegated bool
	// Optional is set if the file builds without it, so that its loss is only worth a remark.
	Optional bool
}

// Supply notes that an atom meets a need, and counts it among those that do.
func (a *Atom) Supply(need *Need) {
	need.Supply++
	a.Needs = append(a.Needs, need)
}

// Typing is what a compiler that narrows types takes from the branches of a condition.
type Typing struct {
	// Observed has the names whose narrowed types matter to code outside the condition.
	Observed []string
	// Exact is set if a narrower type can break the build as well as a wider one. TypeScript refuses `k === "a"`
	// where it has narrowed k to "b".
	Exact  bool
	Result Result
}

// Result says how a rewrite may change the static type of a condition's value.
type Result uint8

// The demands on a type.
const (
	AnyResult      Result = iota // the type does not depend on the operands, or nothing uses it
	NarrowerResult               // it has to fit a declared type
	SameResult                   // other types are inferred from it
)

// A Fact lists the only combinations of values that some variables can have together.
type Fact struct {
	Vars  []int
	Cases [][]bool
}

// Style is how a condition spells logic. The binary operators include their spacing.
type Style struct {
	And, Or             string
	NotBefore, NotAfter string
	True, False         string
	BracketTerms        bool // an And within an Or gets brackets that it does not need
	// Calls writes gates as `all(a, b)`. And and Or are then the names of those functions.
	Calls bool
}

// Symbols is the style of C and of most languages after it.
var Symbols = Style{And: " && ", Or: " || ", NotBefore: "!", True: "true", False: "false"}

// Word returns a constant.
func (s Style) Word(value bool) string {
	if value {
		return s.True
	}
	return s.False
}

// Spacings returns the style, and what to try where names that stand side by side read as another name or as an operator: a
// space between them, then the given dot.
func (s Style) Spacings(dot string) []Style {
	styles := []Style{s}
	for _, and := range []string{" ", dot} {
		if wider := s; and != s.And && strings.TrimSpace(s.And) == "" {
			wider.And = and
			styles = append(styles, wider)
		}
	}
	return styles
}

// A Host is the front end's side of a condition.
type Host interface {
	// Reads reports whether the condition, parsed again after the edits, is the tree want.
	Reads(edits []text.Edit, want *Node) bool
}

// A Condition is one Boolean expression of a file.
type Condition struct {
	Host   Host      // or nil if no formula can be written in its place
	Source string    // the whole file
	Extent text.Span // all that belongs to the condition, such as the statement that names it
	Name   string    // of the function that it defines, if any
	Root   *Node
	// Inputs has an atom for each variable, in the order of the function's inputs. The input is 1 where its atom holds.
	Inputs   []*Atom
	DontCare *Node // where the value does not matter, or nil
	Facts    []Fact
	Context  *Context     // or nil
	Assumed  *Assumptions // or nil
	Style    Style
	Comments []text.Span
	// Declare holds edits that pin down how the names are read, for when a rewrite alone would change that.
	Declare []text.Edit
	// Specified marks a function that is not written as a formula, but by lists or as an interval. Its root is a Unit
	// that takes in the don't-cares, so a rewrite replaces those too.
	Specified bool
	// Tabular marks an output of a table. Column is set too if the engine can take its rows as they are.
	Tabular bool
	Column  *Column
	// Code marks a condition in a program, where order is behaviour and some redundancy is a habit.
	Code bool
	Use  Use
	Role Role
	// Typing is nil in a language whose compiler narrows no types.
	Typing *Typing
	// Separator may be written before the condition, to keep it from continuing the statement above.
	Separator string
	// Build marks a condition that chooses what is built. It is often a list of platforms, each in full.
	Build bool
	// Circuit marks a condition of a hardware design, where a redundant term may be there to prevent a glitch.
	Circuit bool
	// Caveat is what every rewrite rests on, as where the condition was read without the language around it.
	Caveat string
	// Fragile is how any rewrite may break the build, or "".
	Fragile string
	// Later is an effect to the right of the condition which the language orders only against && and ||.
	Later string
	// Depth is that of the definitions within the definitions that it uses.
	Depth int
	// Sides are those of an assertion, which says that they are equal, or that the only one is 1.
	Sides []*Node
	// Shared marks the terms that another output of the function's Share has too. Shortening one would make it two gates.
	Shared map[*Node]bool
}

// Assumptions are what a file says of the values that the inputs of a function can have.
type Assumptions struct {
	Premises []Premise // they may have variables beyond the inputs
	Excluded *Node     // the values of the inputs that they rule out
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

// A Share names functions that are minimized together, as the outputs of one circuit.
type Share struct {
	Extent  text.Span
	Members []*Condition
	Inputs  []*Atom // of all of them
	Style   Style
}

// Premises returns the earlier tests or the assumptions that bear on c.
func (c *Condition) Premises() []Premise {
	switch {
	case c.Context != nil:
		return c.Context.Premises
	case c.Assumed != nil:
		return c.Assumed.Premises
	}
	return nil
}

// Text returns the source of a written node.
func (c *Condition) Text(n *Node) string { return text.Of(c.Source, n.Span) }

// Assignment spells out values of the inputs, as in "a=1, b=0".
func (c *Condition) Assignment(point []bool) string {
	if len(point) == 0 {
		return "every point"
	}
	values := make([]string, len(point))
	for i, value := range point {
		if values[i] = c.Inputs[i].Text + "=0"; value {
			values[i] = c.Inputs[i].Text + "=1"
		}
	}
	return strings.Join(values, ", ")
}

// Tangled reports whether two parts of n bear on each other, by their variables or by the facts. If none do, n is as
// short as it can be, don't-cares aside.
func (c *Condition) Tangled(n *Node) bool {
	group := map[int]int{}
	for _, fact := range c.Facts {
		for _, v := range fact.Vars {
			group[v] = fact.Vars[0]
		}
	}
	seen := map[int]bool{}
	for part := range n.All() {
		switch part.Op {
		case Const, Unit:
			return true
		case Leaf:
			v, related := group[part.Atom.Var]
			if !related {
				v = part.Atom.Var
			}
			if seen[v] {
				return true
			}
			seen[v] = true
		}
	}
	return false
}
