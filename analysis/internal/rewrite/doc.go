// Package rewrite makes the candidates for a condition and turns them into edits.
//
// A candidate is a tree: the condition without an operand, or a cover from the engine, arranged in the author's order
// and perhaps factored. It becomes a [Verified] rewrite in two steps that trust nothing of how it was made:
//
//  1. Package verify compares it with the condition. It is dropped unless it has the same value. Whatever else differs,
//     such as a call that it leaves out, becomes a caveat and lowers its [Grade].
//  2. Package printer proposes layouts, and the first that the front end parses as that same tree gives the edits.
package rewrite
