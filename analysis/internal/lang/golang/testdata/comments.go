// No comment is lost.

package p

func use(...any) {}

func commentAfterOperator(a, b bool) {
	if a || // usual
		a && b { // want warning redundant-term "a && b"
		use()
	}
}

func blockComments(a, b bool) {
	if a /* x */ || /* y */ a && b { // want warning redundant-term "a && b"
		use()
	}
}

func commentOnEachLine(a, b, c bool) {
	if a || // one
		a && b || // two // want warning redundant-term "a && b"
		c {
		use()
	}
}

func oneOperandOnEachLine(a, b, c bool) {
	if a ||
		a && b || // want warning redundant-term "a && b"
		c {
		use()
	}
}

func commentInFactoredCondition(a, b, c bool) {
	if a && b || // one // want info not-minimal "a && b || // one\n\t\ta && c"
		a && c {
		use()
	}
}
