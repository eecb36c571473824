// Conditions that are more likely mistakes than long-winded.

package p

type T struct {
	ok   bool
	n    int
	next *T
}

type Kind int

const (
	Leaf Kind = iota
	Branch
	Twig = 1
)

func use(...any) {}

func alwaysTrue(x int) {
	if x != 1 || x != 2 { // want warning constant-condition "x != 1 || x != 2" suspect review
		use()
	}
}

func partIsAlwaysTrue(a bool, x int) {
	if a && (x != 1 || x != 2) { // want warning constant-condition "x != 1 || x != 2" suspect review
		use()
	}
}

func differsFromOneConstantOrAnother(k Kind) {
	if k != Leaf || k != Branch { // want warning constant-condition "k != Leaf || k != Branch" suspect review
		use()
	}
}

func mirroredComparison(p, q *T) {
	if p.n == q.n && q.n == p.n { // want warning redundant-literal "q.n == p.n" suspect
		use()
	}
}

// There is no way to write the constant, so there is no fix.
func trueIsShadowed(a bool, x int) {
	true := a
	if x != 1 || x != 2 { // want warning constant-condition "x != 1 || x != 2" suspect review
		use(true)
	}
}
