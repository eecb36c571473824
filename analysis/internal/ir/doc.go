// Package ir is the one representation under every source language: functions of basic blocks in static single
// assignment (SSA) form. For example,
//
//	if p.ok {
//		p.reset()
//		if p.ok && n > 0 {
//
// becomes, without the checks that p is not nil,
//
//	b0:	v0 = forget
//		v1 = read p v0
//		v2 = load ok v1 [v0]
//		if v2 then b1 else …
//	b1:	v3 = call p.reset v1
//		v4 = load ok v1 [v3]
//
// Two atoms are the same if they have the same value. Pure values are hash-consed, so the second `p` is v1 again. A
// load also takes a version of memory, shown in square brackets, and every call or store makes a new one. So the two
// `p.ok` differ, and nobody has to ask what happened between them.
//
// A front end emits reads and writes of variables through a [Builder], in any order that suits it, and says which
// variables escape whenever it finds out. [Builder.Finish] then builds the SSA form.
//
// The representation says only what is known. Whatever a front end does not understand becomes [Builder.Opaque].
package ir
