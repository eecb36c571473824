// Conditions that have a shorter form, and some that are short enough.

package p

type T struct {
	ok   bool
	n    int
	next *T
}

func use(...any) {}

func commonFirstFactor(a, b, c bool) {
	if a && b || a && c { // want info not-minimal "a && b || a && c"
		use()
	}
}

func commonLastFactor(a, b bool, p *T) {
	if a && p.ok || b && p.ok { // want info not-minimal "a && p.ok || b && p.ok"
		use()
	}
}

func productOfSums(a, b, c, d bool) {
	if a && c || a && d || b && c || b && d { // want info not-minimal "a && c || a && d || b && c || b && d"
		use()
	}
}

func onlyAPartChanges(a, b, c, d bool, x, y int) {
	if d && x > y && (a && b || a && c) { // want info not-minimal "a && b || a && c"
		use()
	}
}

func inequalityOfBooleans(a, b bool) {
	if a != b && a { // want info not-minimal "a != b && a"
		use()
	}
}

func strongerGuardMovesForward(s []int) {
	if len(s) > 0 && s[0] == 1 && len(s) > 2 { // want info not-minimal "len(s) > 0 && s[0] == 1 && len(s) > 2"
		use()
	}
}

func alreadyFactored(a, b, c bool) {
	if a && (b || c) {
		use()
	}
}

func negatedProduct(a, b bool) {
	if !(a && b) {
		use()
	}
}

func negatedSumOfNegations(a, b bool) {
	if !(!a || !b) { // want hint needless-negation "!(!a || !b)"
		use()
	}
}

func equivalence(a, b bool) {
	if a && b || !a && !b {
		use()
	}
}

func comparedWithTrue(a, b bool) {
	if a == true && b { // want hint needless-boolean "a == true && b"
		use()
	}
}

func characterRanges(x int) {
	if 'a' <= x && x <= 'z' || 'A' <= x && x <= 'Z' || '0' <= x && x <= '9' || x == ':' || '+' <= x && x <= '-' {
		use()
	}
}
