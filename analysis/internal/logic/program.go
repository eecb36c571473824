package logic

// A Program is what is known of a condition that stands in code. There the order of evaluation is behaviour, and some
// redundancy is a habit.
type Program struct {
	Origin Origin
	Use    Use
	Role   Role
	// Typing is nil in a language whose compiler narrows no types.
	Typing *Typing
	// Separator may be written before the condition, to keep it from continuing the statement above.
	Separator string
	// Fragile is how any rewrite may break the build, or "".
	Fragile string
	// Later is an effect to the right of the condition which the language orders only against && and ||.
	Later string
	// Presumption is what the constraints take on trust, or "". An example is "assumes `n` has the type that its
	// annotation gives". The finding says so and its fixes need review, but its severity stays.
	Presumption string

	// Inferred are the constraints that follow from the values of the operands. See [Condition.Informed].
	Inferred []Constraint
	// Raises tells, for false and for true, whether the branch only reports that something has gone wrong.
	Raises [2]bool
	// Passed is set if the condition is an argument of a call.
	Passed bool
	// Debugging is set if the code runs only under a switch, as in `if debug` or `if false`.
	Debugging bool
	// Misguard is an atom that follows a null pointer whenever its guard lets it, or nil.
	Misguard *Misguard
	// Overnegated is set if a NOT stands over a comparison or another NOT, so that it may be needless.
	Overnegated bool
	// Readings are other ways to read the code as logic, the widest first. Each has a Spelling.
	Readings []*Condition
	Spelling *Spelling

	wholePath knowledge  // as the front end gave it
	path      projection // the part that rules something out
}

// A Misguard is a test for null that does not protect the atom which needs it.
type Misguard struct {
	Guard, Follower *Atom
	Pointer         string // its text
	// Late is set if the guard comes after the follower. Otherwise it lets only null through.
	Late bool
}

// A Spelling says how logic is written that uses more than AND, OR and NOT. Its root is the same logic with only those:
// `a || b` for `if a { return true }; return b`.
type Spelling struct {
	// Needless is set if it says more than the formula does. It is not for `a & b`, which is only eager.
	Needless bool
	// Statements is set if it is more than an expression.
	Statements bool
	// Prefix and Suffix go around a formula that takes its place, as "return " and ";" do.
	Prefix, Suffix string
}

// Origin is the kind of code that a condition stands in.
type Origin uint8

// The origins.
const (
	SourceCode     Origin = iota
	BuildCondition        // it chooses what is built, and is often a list of platforms, each in full
	Circuit               // a hardware design, where a redundant term may be there to prevent a glitch
)

// Use is how much of a condition's value a program sees.
type Use uint8

// The uses.
const (
	Tested    Use = iota // only whether it is true
	Converted            // And and Or give a truth value, but an atom alone gives its own
	Yielded              // And and Or give the value of the last operand that they evaluate
)

// Role is what a condition decides.
type Role uint8

// The roles.
const (
	Value Role = iota // nothing, as far as is known
	Guard             // whether a branch or a loop runs
	Fork              // which of two branches runs
)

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

// InProgram reports whether c stands in code of any origin.
func (c *Condition) InProgram() bool { return c.Program != nil }

// From reports whether c stands in code of the given origin.
func (c *Condition) From(origin Origin) bool { return c.Program != nil && c.Program.Origin == origin }
