// Package analysis takes the text of a file and gives findings, rewrites and summaries of its Boolean expressions.
// The command line and the language server both work through it, so they cannot disagree.
//
// Start with a [Workspace], and open a text in it. The [File] then serves three kinds of caller:
//
//   - A linter calls [File.Findings], [File.Fix] and [File.Coverage].
//   - An editor shows a [Draft] while the user types, and calls [File.Summary], [File.Inlays], [File.Rewrites] and
//     [File.Minimize] for the place of the cursor.
//   - A design tool takes the [File.Functions] of a .bool file, a table or a PLA, and minimizes their [Groups].
//
// All offsets are bytes in the text, from 0.
package analysis
