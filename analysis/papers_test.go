package analysis_test

import "github.com/boolsp/boolsp/engine"

// A size is that of a minimal form by terms, with the number of such forms, and the fewest literals of any form.
type size struct{ terms, literals, forms, fewestLiterals int }

// A paperExample is a function from one of the papers in docs/methods.md, with figures from an exhaustive search.
type paperExample struct {
	name, vars string
	source     string
	listed     string // the same function by its minterms
	ones       int
	primes     [2]int // implicants and implicates
	sop, pos   size

	form     engine.Form // that the paper works in
	mapped   string      // the paper's map variables
	answer   string      // a minimal form that the paper gives, with its misprints corrected
	complete string      // all primes
}

var paperExamples = []paperExample{
	{name: "umezawa-1", vars: "a,b,c,d,e", ones: 17, primes: [2]int{11, 12}, sop: size{6, 21, 2, 21},
		pos:    size{6, 22, 3, 22},
		source: "abe + a'de + b'ce' + a'c'd'e' + ab'c'd' + abcd", listed: "m(0,3,4,6-8,11,15-17,20,22,25,27,29-31)",
		answer: "abe + a'de + b'ce' + a'c'd'e' + ab'c'd' + abcd"},
	{name: "umezawa-2", vars: "A,B,C,x,y,z", ones: 12, primes: [2]int{3, 11}, sop: size{3, 6, 1, 6},
		pos:    size{4, 9, 1, 9},
		source: "Ax + By + Cz + dc(xy + xz + yz)",
		listed: "m(9,18,25,26,36,41,44,50,52,57,58,60) + d(3,5-7,11,13-15,19,21-23,27,29-31,35,37-39,43,45-47,51,53-55,59,61-63)",
		form:   engine.POS, answer: "(x + y + z)(A + x')(B + y')(C + z')"},
	{name: "hwang-1", vars: "X1,X2,X3,X4", ones: 5, primes: [2]int{3, 6}, sop: size{3, 9, 1, 9}, pos: size{4, 9, 1, 9},
		source: "m(4,6,7,10,12) + d(5)", answer: "X1'X2 + X2X3'X4' + X1X2'X3X4'"},
	{name: "hwang-2", vars: "X1,X2,X3,X4", ones: 9, primes: [2]int{4, 6}, sop: size{3, 7, 1, 7},
		pos:    size{4, 12, 3, 12},
		source: "m(0,2,3,6-10,13)", answer: "X2'X4' + X1'X3 + X1X3'X4"},
	{name: "hwang-3", vars: "X1,X2,X3,X4,X5,X6,X7,X8", ones: 12, primes: [2]int{8, 31}, sop: size{7, 49, 2, 49},
		pos:    size{13, 33, 30, 33},
		source: "m(1,3,9-11,32,36,96,128,129,192,203)",
		answer: "X1'X2'X3'X4'X6'X8 + X1'X2'X3'X4'X5X6'X7 + X1'X2'X3X4'X5'X7'X8' + X1'X3X4'X5'X6'X7'X8' + X1X2'X3'X4'X5'X6'X7' + " +
			"X1X3'X4'X5'X6'X7'X8' + X1X2X3'X4'X5X6'X7X8"},
	{name: "hwang-4", vars: "X1,X2,X3,X4,X5", ones: 9, primes: [2]int{9, 8}, sop: size{5, 15, 4, 15},
		pos:    size{4, 10, 1, 10},
		source: "m(1,4,7,14,17,20-23) + d(0,3,6,19,30)", answer: "X3X4X5' + X2'X3'X5 + X2'X3X5' + X2'X3X4 + X1X2'X5"},
	{name: "hwang-5", vars: "X1,X2,X3,X4", sop: size{8, 27, 0, 0},
		source: "Fa = m(0,1,3,5,7)\nFb = m(1,3,4,8,9)\nFc = m(0,3,7,9,12)\nshare Fa, Fb, Fc"},
	{name: "hwang-6", vars: "X1,X2,X3,X4", sop: size{7, 23, 0, 0},
		source: "Fa = m(2,4,10-13)\nFb = m(4,5,10,11,13)\nFc = m(1-3,10-12)\nshare Fa, Fb, Fc",
		answer: "Fa = X2'X3X4' + X1X2'X3 + X1X2X3' + X1'X2X3'X4'; Fb = X1X2'X3 + X2X3'X4 + X1'X2X3'X4'; " +
			"Fc = X1X2'X3 + X1'X2'X4 + X2'X3X4' + X1X2X3'X4'"},
	{name: "prasad-def1a", vars: "A,B,C,D", ones: 9, primes: [2]int{4, 2}, sop: size{4, 8, 1, 8}, pos: size{2, 4, 1, 4},
		source: "(A' + B)(C + D)", listed: "m(1-3,5-7,13-15)"},
	{name: "prasad-def1b", vars: "x,y", ones: 0, primes: [2]int{0, 1}, sop: size{0, 0, 1, 0}, pos: size{1, 0, 1, 0},
		source: "x'y'(x + y)", complete: "0"},
	{name: "prasad-def2a", vars: "A,B,C,D", ones: 9, primes: [2]int{4, 2}, sop: size{4, 8, 1, 8}, pos: size{2, 4, 1, 4},
		source: "A'C + A'D + BC + BD", listed: "m(1-3,5-7,13-15)"},
	{name: "prasad-def2b", vars: "A,B", ones: 4, primes: [2]int{1, 0}, sop: size{1, 0, 1, 0}, pos: size{0, 0, 1, 0},
		source: "AB + AB' + A'", listed: "m(0-3)", form: engine.POS, complete: "1"},
	{name: "prasad-remark5", vars: "x,y", ones: 2, primes: [2]int{1, 1}, sop: size{1, 1, 1, 1}, pos: size{1, 1, 1, 1},
		source: "(x + y)(x' + y)", listed: "m(1,3)", complete: "y"},
	{name: "prasad-remark6", vars: "x,y", ones: 0, primes: [2]int{0, 1}, sop: size{0, 0, 1, 0}, pos: size{1, 0, 1, 0},
		source: "(x + y)(x' + y')(x' + y)(x + y')", complete: "0"},
	{name: "prasad-remark7", vars: "x,y,z", ones: 5, primes: [2]int{2, 2}, sop: size{2, 3, 1, 3}, pos: size{2, 4, 1, 4},
		source: "(x + y)(y + z)", listed: "m(2,3,5-7)", complete: "y + xz"},
	{name: "prasad-1a", vars: "x,y,z", ones: 4, primes: [2]int{3, 3}, sop: size{2, 4, 1, 4}, pos: size{2, 4, 1, 4},
		source: "(x + y)(x' + z)(y + z)", listed: "m(2,3,5,7)", complete: "x'y + xz + yz"},
	{name: "prasad-1b", vars: "x,y,z", ones: 4, primes: [2]int{3, 3}, sop: size{2, 4, 1, 4}, pos: size{2, 4, 1, 4},
		source: "(x + y)(x' + z)", listed: "m(2,3,5,7)", complete: "x'y + xz + yz"},
	{name: "prasad-1c", vars: "x,y,z", ones: 4, primes: [2]int{3, 3}, sop: size{2, 4, 1, 4}, pos: size{2, 4, 1, 4},
		source: "(x + y)(x' + z)(x + y)", listed: "m(2,3,5,7)", complete: "x'y + xz + yz"},
	{name: "prasad-1d", vars: "x,y,z", ones: 4, primes: [2]int{3, 3}, sop: size{2, 4, 1, 4}, pos: size{2, 4, 1, 4},
		source: "(x + y + z)(x + y + z')(x' + y + z)(x' + y' + z)", listed: "m(2,3,5,7)", complete: "x'y + xz + yz"},
	{name: "prasad-1e", vars: "x,y,z", ones: 4, primes: [2]int{3, 3}, sop: size{2, 4, 1, 4}, pos: size{2, 4, 1, 4},
		source: "(x + y)(x' + y + z)(x' + y' + z)", listed: "m(2,3,5,7)", complete: "x'y + xz + yz"},
	{name: "prasad-1f", vars: "x,y,z", ones: 4, primes: [2]int{3, 3}, sop: size{2, 4, 1, 4}, pos: size{2, 4, 1, 4},
		source: "(x + y)(x' + z)(x + y + z)", listed: "m(2,3,5,7)", complete: "x'y + xz + yz"},
	{name: "prasad-2a", vars: "x,y,z,u,v", ones: 12, primes: [2]int{6, 4}, sop: size{4, 12, 1, 12},
		pos:    size{3, 6, 1, 6},
		source: "(x + z)(x' + y)(u + v')", listed: "m(4,6,7,12,14,15,24,26-28,30,31)",
		complete: "x'uz + xyu + uyz + x'v'z + xyv' + v'yz"},
	{name: "prasad-2b", vars: "x,y,z,u", ones: 7, primes: [2]int{3, 4}, sop: size{3, 7, 1, 7}, pos: size{3, 6, 1, 6},
		source: "(x + z)(x' + y)(u + y)", listed: "m(3,6,7,12-15)", complete: "xy + yz + x'zu"},
	{name: "prasad-3", vars: "x,y", ones: 3, primes: [2]int{2, 1}, sop: size{2, 2, 1, 2}, pos: size{1, 2, 1, 2},
		source: "(x + x'y)(x + y)", listed: "m(1-3)", complete: "x + y"},
	{name: "prasad-4", vars: "x1,x2,x3,x4,x5,x6,x7,x8,x9,x10,x11,x12", ones: 1457, primes: [2]int{25, 7},
		sop: size{25, 110, 1, 110}, pos: size{5, 15, 1, 15},
		source: "(x1 + x2 + x3 + x4 + x5)(x6' + x7 + x8' + x9' + x10')(x1' + x2)(x1 + x11)(x1 + x12')",
		complete: "x1x2x6' + x1x2x7 + x1x2x8' + x1x2x9' + x1x2x10' + x2x6'x11x12' + x1'x3x6'x11x12' + x1'x4x6'x11x12' + " +
			"x1'x5x6'x11x12' + x2x7x11x12' + x1'x3x7x11x12' + x1'x4x7x11x12' + x1'x5x7x11x12' + x2x8'x11x12' + " +
			"x1'x3x8'x11x12' + x1'x4x8'x11x12' + x1'x5x8'x11x12' + x2x9'x11x12' + x1'x3x9'x11x12' + x1'x4x9'x11x12' + " +
			"x1'x5x9'x11x12' + x2x10'x11x12' + x1'x3x10'x11x12' + x1'x4x10'x11x12' + x1'x5x10'x11x12'"},
	{name: "prasad-5", vars: "x,y,z", ones: 3, primes: [2]int{2, 2}, sop: size{2, 4, 1, 4}, pos: size{2, 3, 1, 3},
		source: "(x + x'y)(xy + yz)", listed: "m(3,6,7)", complete: "xy + yz"},
	{name: "prasad-6", vars: "x1,x2,x3,x4,x5,x6", ones: 32, primes: [2]int{5, 8}, sop: size{5, 14, 1, 14},
		pos:    size{6, 17, 1, 17},
		source: "x1x2x3' + x3x4 + (x1 + x2x3)(x4 + x5x6)", listed: "m(12-15,27-31,35-39,43-55,59-63)",
		complete: "x1x4 + x3x4 + x1x2x3' + x1x5x6 + x2x3x5x6"},
	{name: "prasad-7", vars: "x1,x2,x3,x4,x5,x6,x7,x8,x9,x10,x11,x12", ones: 2623, primes: [2]int{9, 26},
		sop: size{5, 16, 1, 16}, pos: size{26, 113, 1, 113},
		source: "x1x2x5'x6x8' + x3'x4'x7x9x11'x12 + x1x2' + x2x10' + x2x11", form: engine.POS,
		complete: "(x1 + x2 + x11')(x1 + x2 + x3')(x1 + x3' + x10' + x11)(x2' + x3' + x5' + x10' + x11)" +
			"(x2' + x3' + x6 + x10' + x11)(x2' + x3' + x8' + x10' + x11)(x1 + x2 + x4')(x1 + x4' + x10' + x11)" +
			"(x2' + x4' + x5' + x10' + x11)(x2' + x4' + x6 + x10' + x11)(x2' + x4' + x8' + x10' + x11)(x1 + x2 + x7)" +
			"(x1 + x7 + x10' + x11)(x2' + x7 + x5' + x10' + x11)(x2' + x7 + x6 + x10' + x11)(x2' + x7 + x8' + x10' + x11)" +
			"(x1 + x2 + x9)(x1 + x9 + x10' + x11)(x2' + x9 + x5' + x10' + x11)(x2' + x9 + x6 + x10' + x11)" +
			"(x2' + x9 + x8' + x10' + x11)(x1 + x2 + x12)(x1 + x12 + x10' + x11)(x2' + x12 + x5' + x10' + x11)" +
			"(x2' + x12 + x6 + x10' + x11)(x2' + x12 + x8' + x10' + x11)"},
	{name: "prasad-8", vars: "x1,x2,x3,x4", ones: 10, primes: [2]int{5, 3}, sop: size{3, 6, 1, 6},
		pos:    size{2, 5, 1, 5},
		source: "(x1 + x3 + x4)(x1 + x2' + x3' + x4)(x1' + x2 + x3')(x2 + x3' + x4)", listed: "m(1,3,5,7-9,12-15)",
		answer: "x1x2 + x1x3' + x1'x4"},
	{name: "vekm-1", vars: "X1,X2", ones: 1, primes: [2]int{1, 2}, sop: size{1, 2, 1, 2}, pos: size{2, 2, 1, 2},
		source: "X1X2", listed: "m(3)", answer: "X1X2"},
	{name: "vekm-2", vars: "A,B,C,D", ones: 8, primes: [2]int{7, 7}, sop: size{5, 16, 3, 16}, pos: size{5, 16, 3, 16},
		source: "A'C'(B + D) + A'C(B'D' + BD) + AC'(BD' + B'D) + ACBD", listed: "m(1,2,4,5,7,9,12,15)", mapped: "A,C",
		answer: "BC'D' + BCD + B'C'D + A'B'CD' + A'BC'"},
	{name: "vekm-3", vars: "A,B,C,D", ones: 6, primes: [2]int{7, 6}, sop: size{3, 8, 1, 8}, pos: size{3, 8, 1, 8},
		source: "[AB'C + B'CD' + BC'D + A'BC'; AB'C + B'CD' + BC'D + A'BC' + A'C' + A'D' + ABD]",
		listed: "m(2,4,5,10,11,13) + d(0,1,6,15)", mapped: "A,B", answer: "BC'D + A'D' + AB'C"},
	{name: "vekm-4a", vars: "X,Y", ones: 3, primes: [2]int{2, 1}, sop: size{2, 2, 1, 2}, pos: size{1, 2, 1, 2},
		source: "X + Y(X' + Y')", listed: "m(1-3)", answer: "X + Y"},
	{name: "vekm-4b", vars: "X,Y", ones: 1, primes: [2]int{1, 2}, sop: size{1, 2, 1, 2}, pos: size{2, 2, 1, 2},
		source: "X(Y + X'Y')", listed: "m(3)", answer: "XY"},
	{name: "vekm-6", vars: "A,B,C,D", ones: 6, primes: [2]int{6, 7}, sop: size{3, 8, 1, 8}, pos: size{3, 8, 1, 8},
		source: "m(1,3,6-8,12) + d(0,9,14,15)"},
	{name: "vekm-8", vars: "X1,X2,X3,X4,X5,X6", ones: 18, primes: [2]int{6, 12}, sop: size{4, 16, 1, 16},
		pos:    size{7, 20, 1, 20},
		source: "X1X3X4 + X1X2X3'X5 + X1'X3'X4X6 + X1'X2X3X5X6", listed: "m(5,7,21,23,27,31,44-47,50,51,54,55,60-63)",
		answer: "X1X3X4 + X1X2X3'X5 + X1'X3'X4X6 + X1'X2X3X5X6"},
	{name: "vekm-11", vars: "A,B,C,D,E,F", ones: 23, primes: [2]int{7, 7}, sop: size{5, 17, 1, 17},
		pos:    size{6, 14, 1, 14},
		source: "(D + F)(A + D + E)(B' + D)(C + D)(B' + F)(A + B + C)",
		listed: "m(11-15,21,23,29,31,36-39,41,43-47,53,55,61,63)",
		form:   engine.POS, answer: "(D + F)(A + D + E)(B' + D)(C + D)(B' + F)(A + B + C)"},
}
