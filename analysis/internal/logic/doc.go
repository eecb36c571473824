// Package logic is what a front end hands to the rules: a condition as a tree over atoms, with all that is known of it.
//
// An atom is a test with no logic inside. [Relate] gives each atom a Boolean variable, and finds the combinations of
// values that cannot occur. For the last line of
//
//	if x < 0 { return }
//	if x > 5 && x > 3 || x == -1 { … }
//
// it arrives at this:
//
//	inputs          A is x > 5, B is x > 3, C is x == -1
//	formula         A·B + C
//	constraints     A·B', A·C and B·C cannot hold
//	path condition  D is x < 0 and was false, and C·D' cannot hold
//
// The constraints, and the values of the inputs that the path rules out, are don't-cares. [Lower] hands the formula and
// the don't-cares to the engine, which finds that A alone will do.
//
// Knowing less is always sound here: a constraint or a path condition that is left out costs a finding at worst. So
// every search has a work budget, and simply stops when that is spent.
package logic
