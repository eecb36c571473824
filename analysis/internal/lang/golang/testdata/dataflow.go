package fixture

import "errors"

func use(...any) {}

func assigned() {
	status := 0
	use()
	if status != 0 { // want warning unreachable-branch "status != 0" suspect
		use()
	}
}

func namedTest(n int) {
	large := n > 9
	if large && n > 3 { // want hint redundant-literal "n > 3"
		use()
	}
}

func endOfLoop(n int) {
	for n > 0 {
		n--
	}
	if n > 0 { // want warning unreachable-branch "n > 0" suspect
		use()
	}
}

func ranges(u uint, b byte, n int) {
	if u < 0 { // want warning constant-condition "u < 0" suspect
		use()
	}
	if n&4 == 1 { // want warning constant-condition "n&4 == 1" suspect
		use()
	}
	if b+1 == 0 { // it wraps around
		use()
	}
	if n%4 < 0 { // a remainder keeps the sign
		use()
	}
}

func order(a, b, c int) {
	if a < b && b < c && c < a { // want warning constant-condition "a < b && b < c && c < a" suspect review
		use()
	}
}

type failure struct{ code int }

func (*failure) Error() string { return "" }

func interfaceHoldsPointer(f *failure) {
	var err error = f
	if err == nil { // want warning unreachable-branch "err == nil" suspect
		use(errors.ErrUnsupported)
	}
}

func guards(f *failure) {
	if f != nil || f.code > 0 { // want warning wrong-guard "f != nil || f.code > 0" suspect review
		use()
	}
	use(f.code)
	if f == nil { // want warning unreachable-branch "f == nil" suspect
		use()
	}
}

func changedByClosure() {
	done := false
	use(func() { done = true })
	if done {
		use()
	}
}

type list []int

func (l *list) grow() { *l = append(*l, 0) }

func changedByPointerMethod() {
	var l list
	l.grow()
	if l == nil {
		use()
	}
}

func switchesAndForgottenFlags(items []int) {
	verbose := true
	if verbose { // want hint constant-condition "verbose"
		use()
	}
	first := true
	for range items {
		if first { // want warning constant-condition "first" suspect
			use()
		}
	}
}

const debug = false

func deliberate(f *failure, n int) {
	use(f.code)
	if debug {
		if f == nil { // want hint unreachable-branch "f == nil"
			use()
		}
	}
	if n == 1 {
		use(n == 2) // want hint constant-condition "n == 2"
	}
}

func ladder(a, b bool) bool {
	if a { // want hint needless-boolean "if a {\n\t\treturn true\n\t}\n\tif !b {\n\t\treturn false\n\t}\n\treturn true"
		return true
	}
	if !b {
		return false
	}
	return true
}

func spelled(x, y int, u, v float64) {
	use(!(x == y), !(u < v)) // want hint needless-negation "!(x == y)"
	use(x < y || x == y)     // want info not-minimal "x < y || x == y"
}
