package program

import "slices"

// A library lists functions or methods of a language's own library that have no effects, with the numbers of arguments
// that each takes there. A call with another number is one of something else: `pool.size(10)` is a setter.
type library map[string][]int

// taking adds some names, each of which takes the given number of arguments, and returns the library.
func (l library) taking(arguments int, names ...string) library {
	for _, name := range names {
		l[name] = append(l[name], arguments)
	}
	return l
}

// lists reports whether the library has a function of the name that takes the arguments of a call.
func (l library) lists(name string, call node) bool {
	counts := l[name]
	if counts == nil {
		return false
	}
	count := 0
	for argument := range call.Field("arguments").Children() {
		if argument.Field("name").Exists() && (argument.Kind() == "keyword_argument" || argument.Kind() == "argument") {
			return false
		}
		count++
	}
	return slices.Contains(counts, count)
}

// pure reports whether a call is one of those that the language or the user lists.
func (x *names) pure(call node) bool {
	receiver, called := x.callee(call)
	word := called.Text()
	switch {
	case x.vouched(x.source[call.Span().Start:max(call.Span().Start, called.Span().End)]):
		return true
	case x.defined[word]:
		return false
	case !receiver.Exists():
		return x.functions.lists(word, call) && x.resolve(called) == nil
	case x.methods.lists(word, call):
		return true
	}
	return receiver.Size() == 1 && x.functions.lists(receiver.Text()+"."+word, call) && x.resolve(receiver) == nil
}

// complement returns the first of a pair of methods that are the negation of each other, or "" if a method is in none.
func (l *Language) complement(method string) string {
	for first, second := range l.complements {
		if method == first || method == second {
			return first
		}
	}
	return ""
}
