// Package infix reads the conditions of the languages that need no grammar beyond that of their expressions.
//
// A front end describes its operators in a [Syntax], finds the places where an expression starts, and has a [Parser]
// read each into an [Expr]. A [Reading] then says which operators of that expression are logic, and [File.Add] makes it
// a condition. There is no control flow here, so a condition has no path, and operands are the same if their tokens
// are.
package infix
