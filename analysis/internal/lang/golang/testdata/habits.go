// What people write on purpose is only a hint.

package p

type T struct {
	ok   bool
	n    int
	next *T
}

func use(...any) {}

func restatedComplement(a, b bool) {
	if !a || (a && b) { // want hint redundant-literal "a"
		use()
	}
}

func restatedNilCheck(p *T) {
	if p == nil || (p != nil && p.ok) { // want hint redundant-literal "p != nil"
		use()
	}
}

func quickRangeCheck(x int) {
	if x <= ' ' && (x == ' ' || x == '\t') { // want hint redundant-literal "x <= ' '" review
		use()
	}
}

func quickRangeCheckBeforeSum(a bool, x int) {
	if x < 9 && (x == 1 && a || x == 2 && a) { // want hint redundant-literal "x < 9" review
		use()
	}
}

func tableOfCases(a, b, c bool, x int) {
	if x == 1 && a || x == 2 && b || x == 2 && c { // want hint not-minimal "x == 1 && a || x == 2 && b || x == 2 && c"
		use()
	}
}

func switchedOff(a bool) {
	if false && a { // want hint constant-condition "false && a"
		use()
	}
}

func falseTerm(a bool) {
	if a || false { // want hint redundant-term "false"
		use()
	}
}
