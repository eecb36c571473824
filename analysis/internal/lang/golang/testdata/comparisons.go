// Comparisons of one operand bear on each other, as far as its type allows.

package p

func use(...any) {}

func equalIntegerBounds(x int) {
	if x > 3 && x >= 4 { // want warning redundant-literal "x >= 4" suspect
		use()
	}
}

func differentFloatBounds(u float64) {
	if u > 3 && u >= 4 { // want warning redundant-literal "u > 3"
		use()
	}
}

func constantOnTheLeft(x int) {
	if 3 < x && x > 5 { // want warning redundant-literal "3 < x"
		use()
	}
}

func lessOrGreater(x, y int) {
	if x < y || x > y || x != y { // want warning redundant-term "x > y"
		use()
	}
}

func mirroredOrder(a bool, x, y int) {
	if x < y || y > x && a { // want warning redundant-term "y > x && a"
		use()
	}
}

func lengthIsNotNegative(s []int) {
	if len(s) != 0 && len(s) > 0 { // want warning redundant-literal "len(s) > 0" suspect
		use()
	}
}

func floatsMayBeUnordered(u, v float64) {
	if u < v || u >= v {
		use()
	}
}

func floatMayBeNaN(u float64) {
	if u < 1 || u >= 1 {
		use()
	}
}

func selfComparisonTestsForNaN(u float64) {
	if u != u || u == u { // want warning constant-condition "u != u || u == u" suspect
		use()
	}
}

func fractionBetweenBounds(u float64) {
	if u > 3 && u < 4 {
		use()
	}
}

func interfaceHoldsIntOrRune(i any) {
	if i == 97 && i != 'a' {
		use()
	}
}

func interfaceHoldsIntOrFloat(i any) {
	if i == 1 || i == 1.0 {
		use()
	}
}

func constantsRoundToOneFloat(f32 float32) {
	use(f32 == 16777216 && f32 == 16777217) // want warning redundant-literal "f32 == 16777217" suspect
}

// N may be a float.
func genericNumber[N ~int | ~float64](n N) bool {
	return n > 3 && n < 4
}
