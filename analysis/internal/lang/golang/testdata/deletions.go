// Deletions keep the author's text.

package p

type T struct {
	ok   bool
	n    int
	next *T
}

func use(...any) {}

func absorbedTerm(a, b bool) {
	if a || a && b { // want warning redundant-term "a && b"
		use()
	}
}

func bracketedTerms(a, b, c bool) {
	if (a && b) || (a && b && c) { // want warning redundant-term "a && b && c"
		use()
	}
}

func consensusTerm(a, b, c bool) {
	if a && b || !a && c || b && c { // want warning redundant-term "b && c"
		use()
	}
}

func nestedTerm(a, b, c bool) {
	if c && (a || a && b) { // want warning redundant-term "a && b"
		use()
	}
}

func underNegation(x int) {
	if !(x > 3 && x > 5) { // want warning redundant-literal "x > 3"
		use()
	}
}

func nestedLiteral(a, b, c bool) {
	if a && (b || a && c) { // want warning redundant-literal "a"
		use()
	}
}

func complementaryLiterals(a, b bool) {
	if a && b || a && !b { // want warning redundant-literal "!b"
		use()
	}
}

func compositeLiteralKeepsItsBrackets(a bool, p *T) {
	if (*p == T{}) || (*p == T{}) && a { // want warning redundant-term "(*p == T{}) && a"
		use()
	}
}
