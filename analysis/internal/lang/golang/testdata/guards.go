// An operand that may panic stays behind the tests that guard it.

package p

type T struct {
	ok   bool
	n    int
	next *T
}

func use(...any) {}

func absorbedTermWithDereference(a, b, c, d bool, p *T) {
	if a && p.ok && b || b && c && p.ok && a && d { // want warning redundant-term "b && c && p.ok && a && d"
		use()
	}
}

func differentPointers(a, b, c, d bool, p, q *T) {
	if a && p.ok && b || c && d && q.ok && b { // want hint not-minimal "a && p.ok && b || c && d && q.ok && b"
		use()
	}
}

func dereferenceStaysLast(a, b, c bool, p *T) {
	if b && a && p.ok || b && p.ok && c { // want info not-minimal "b && a && p.ok || b && p.ok && c"
		use()
	}
}

func nilCheckStaysFirst(a, b bool, p *T) {
	// want info not-minimal "p != nil && p.ok && a || p != nil && p.ok && b"
	if p != nil && p.ok && a || p != nil && p.ok && b {
		use()
	}
}

func indexStaysBehindBound(x int, s []int) {
	if x > 0 && s[x] > 0 && x > 2 { // want info not-minimal "x > 0 && s[x] > 0 && x > 2"
		use()
	}
}
