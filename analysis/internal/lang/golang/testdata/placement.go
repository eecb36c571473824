// Conditions stand anywhere.

package p

const debug = false

var global bool

func next() bool {
	global = !global
	return global
}

func use(...any) {}

func elementAndClosure(a, b, c, d bool) {
	// want warning redundant-term "a && b"
	// want warning redundant-term "c || d"
	use([]bool{a || a && b}, func() bool { return c && (c || d) })
}

func caseOfSwitch(a, b bool) {
	switch {
	case a || a && b: // want warning redundant-term "a && b"
	}
}

func operandOfComparison(a, b bool) {
	use((a || a && b) == next()) // want warning redundant-term "a && b"
}

var initializer = global || global && debug // want warning redundant-term "global && debug"

func generic[N ~int | ~float64](n N) bool {
	return n > 5 && n > 3 // want warning redundant-literal "n > 3"
}
