// Calls that are known to be pure.

package p

import "strings"

type T struct {
	ok   bool
	n    int
	next *T
}

var global bool

func next() bool {
	global = !global
	return global
}

func even(n int) bool { return n%2 == 0 }

func (t *T) big() bool { return t.n > 9 }

func use(...any) {}

func pureFunction(a bool, x int) {
	if even(x) || even(x) && a { // want warning redundant-term "even(x) && a"
		use()
	}
}

func pureMethod(a bool, p *T) {
	if p.big() || p.big() && a { // want warning redundant-term "p.big() && a"
		use()
	}
}

func stringsDoNotChange(w string) {
	// want warning redundant-literal `strings.Contains(w, "a")` suspect
	if strings.Contains(w, "a") && next() && strings.Contains(w, "a") {
		use()
	}
}

func callMayChangeWhatAPureMethodReads(p *T) {
	if p.big() && next() && p.big() {
		use()
	}
}
