// The file goes on building after a fix.

package p

type Flag bool

func use(...any) {}

func onlyUseOfVariable(a bool, x, y int) {
	z := x > y
	if a || a && z { // want warning redundant-term "a && z" review
		use()
	}
}

func assignmentIsNoUse(a, b bool, x, y int) {
	z := x > y
	z = b
	if a || a && z { // want warning redundant-term "a && z" review
		use()
	}
}

func oneOfTwoUsesStays(a, b bool, x, y int) {
	z := x > y
	use(a || a && z) // want warning redundant-term "a && z"
	use(b || b && z) // want warning redundant-term "b && z"
}

func namedTypeWouldBeLost(x int, m Flag) {
	z := x > 0 || x > 0 && m // want warning redundant-term "x > 0 && m" review
	m = z
}

func namedTypeDoesNotMatterInIf(x int, m Flag) {
	if x > 0 || x > 0 && m { // want warning redundant-term "x > 0 && m"
		use()
	}
}

func mapKeyWouldBeADuplicate(a bool) {
	use(map[bool]int{true: 1, a || !a: 2}) // want warning constant-condition "a || !a" suspect review
}
