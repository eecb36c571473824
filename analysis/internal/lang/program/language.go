package program

import (
	"regexp"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

type node = treesitter.Node

// A role is what a kind of node does. A kind that a language does not list is unknown: it may have any effect, may run its parts
// any number of times, and may bind the names in it. So to leave a kind out loses findings, and never makes a wrong one.
type role uint8

const (
	unknown role = iota
	ignored      // it does nothing when the program runs, as a type does
	name         // of a variable
	field        // the name of a member
	self         // `this`
	path         // a name with its module, as in `a::b`
	literal      // it may have interpolations, which are effects
	bracket
	group // a tuple, a list of arguments, or another holder of values
	binary
	chain // operands with && between them
	unary
	cast
	member
	index
	call
	assign
	effect  // it reads its parts once, and then may do anything
	macro   // it may assign the names in it
	expose  // it lets other code assign the names in it
	declare // a declaration, or a part of one above the name
	pattern

	statement // a holder of one expression or statement
	block
	choice // `if`
	elif
	otherwise
	ternary
	loop // with a test
	each // a loop over values
	match
	arm
	guard
	exit // `return`, `break` and the like
	label
	assert
	function
	class // the body of one
)

// traits are the ways in which languages differ, beyond their kinds of node.
type traits uint32

const (
	hoisted            traits = 1 << iota // an assignment declares a variable of the whole function
	bareFields                            // a method names the fields of its class without `this`
	namesFail                             // a name that the file does not declare may not exist
	gotos                                 // a label is a way in
	gotoArms                              // so is an arm of a switch
	fallsThrough                          // an arm with a colon runs on into the next
	namedLabels                           // a name in the label of an arm is a value, and no pattern
	textValues                            // == compares strings by their text
	orderFails                            // < fails on the wrong types
	unboxes                               // a test or a comparison fails on a null object
	narrows                               // the compiler learns types from tests
	exactNarrowing                        // and may refuse code in which a type is narrower than it was
	negatesObjects                        // NOT may give a truth value for an operand that cannot be tested itself
	moves                                 // a call may take a variable away, which the compiler follows along the branches
	semicolonsOptional                    // a line break ends a statement unless the next line can continue it
	numericTruth                          // `x` as a test is `x != 0`, and a comparison may convert a negative number
	preprocessed                          // a line that starts with # is a directive
	foldsConstants                        // the compiler treats constant expressions in ways of its own
	checkedThrows                         // the compiler refuses to catch what nothing throws
	attributed                            // an attribute may take the statement after it out of the build
	templated                             // it has template strings and literal regular expressions
	linesEnd                              // a line break outside brackets ends a statement
)

// depth says which uses of a variable of unknown type look into an object that other code may change. Each includes those before.
type depth uint8

const (
	shallow  depth = iota
	compared       // a comparison with another variable
	tested         // a test of its truth
	anyUse
)

// A comparator is an operator that compares. Only those of one family are related.
type comparator struct {
	relation logic.Relation
	family   string
}

// The families of comparators beside the usual one.
const (
	coercing   = " coerced"
	identity   = " itself"
	membership = " within"
)

// A Language describes the syntax and the facts of one language. Its lists are separated by spaces.
type Language struct {
	grammar *treesitter.Syntax
	roles   map[role]string // the kinds of node that have each
	labels  string          // the kinds that hold the labels of an arm, any of which may match
	traits  traits
	depth   depth
	use     logic.Use // of a condition that is not tested

	style       logic.Style
	wordStyle   logic.Style           // for a condition that says `and` where it might say &&
	comparators map[string]comparator // where they are not those of C
	equals      string                // the comparator by which an arm matches, if not ==
	complements map[string]string     // methods that are the negation of another

	types  map[valueType]string
	domain logic.Domain // of a value of unknown type
	// functions and methods have no effects, unless the file defines one of that name.
	functions, methods library
	lengths            string // those of them that give a natural number
	exits              string // how the calls that never return begin

	// survey sees each node once, before any condition is built. It may note what is unstable or opaque.
	survey func(*names, node)
	// lends reports whether other code may come to assign a variable that stands in a holder.
	lends func(f *File, holder, variable node) bool
	// acts reports whether a node has an effect that its role does not tell of.
	acts func(*File, node) bool
	// lands reports whether the compiler reads a rewrite as the grammar does.
	lands func(landing) bool
	// alone returns what a rewrite assumes if it leaves just one operand where a value is needed, or "".
	alone func(*builder, operand) string
	// needs adds what only this language's compiler needs of a condition.
	needs func(*builder, *logic.Condition)

	once     sync.Once
	bySymbol []role
	byName   map[string]valueType
}

func (l *Language) has(t traits) bool { return l.traits&t != 0 }

// prepare turns the lists into tables. That loads the grammar, so it waits for the first file.
func (l *Language) prepare() {
	l.once.Do(func() {
		byKind := invert(l.roles)
		for _, kind := range l.grammar.Kinds() {
			l.bySymbol = append(l.bySymbol, byKind[kind])
		}
		l.byName = invert(l.types)
	})
}

// lazily compiles a pattern at its first use, so that a command that reads no program does not pay for it.
func lazily(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

func invert[K comparable](lists map[K]string) map[string]K {
	keys := map[string]K{}
	for key, list := range lists {
		for word := range strings.FieldsSeq(list) {
			keys[word] = key
		}
	}
	return keys
}

// extend returns the lists of a related language with more words.
func extend[K comparable](base, more map[K]string) map[K]string {
	for key, list := range base {
		more[key] += " " + list
	}
	return more
}

func (l *Language) comparator(operator string) comparator {
	if c, ok := l.comparators[operator]; ok {
		return c
	}
	return comparator{relation: logic.RelationOf(operator)}
}

// opposite returns the operator that holds just where the given one does not, or "".
func (l *Language) opposite(operator string, domain logic.Domain) string {
	c := l.comparator(operator)
	plain := c.relation.Opposite(domain)
	for spelled, other := range l.comparators {
		if other == (comparator{logic.RelationOf(plain), c.family}) {
			return spelled
		}
	}
	return plain
}
