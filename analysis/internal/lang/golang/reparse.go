package golang

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A reparser reads the rewrites of one condition back.
type reparser struct {
	*site
	enclosing       ast.Node // the nearest ancestor that can be parsed on its own
	constantsHidden bool     // true or false is not what it seems here
}

// enclosingStatement returns the last of some ancestors that is a statement in a list of them, or else the first.
func enclosingStatement(ancestors []ast.Node) ast.Node {
	for i, n := range slices.Backward(ancestors[1:]) {
		switch n.(type) {
		case *ast.CaseClause, *ast.CommClause, ast.Expr:
			continue
		}
		switch ancestors[i].(type) {
		case *ast.BlockStmt, *ast.CaseClause, *ast.CommClause:
			return n
		}
	}
	return ancestors[0]
}

// ParsesAs implements [logic.Reparser]. It parses the statement around the condition, or the file if the edits reach
// further.
func (r *reparser) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	if r.constantsHidden && want.Has(logic.Const) {
		return false
	}
	whole, old := r.source.Text, r.extent
	region, head, tail := r.span(r.enclosing), "package p; func _() {\n", "\n}"
	region.End = max(region.End, old.End)
	if r.enclosing == r.syntax {
		head, tail = "package p\n", ""
	}
	if start := text.LineStart(whole, region.Start); strings.TrimSpace(whole[start:region.Start]) == "" {
		region.Start = start
	}
	if len(edits) > 0 && edits[0].Start < region.Start {
		region, head, tail = text.Span{End: len(whole)}, "", ""
	}
	edited := head + text.Apply(whole, region, edits) + tail
	source, err := gotypes.Parse(token.NewFileSet(), "", edited, parser.ParseComments)
	if err != nil || len(commentsOf(source)) != len(text.Inside(r.comments, region)) {
		return false
	}

	// Only moved comments lie before the condition, and no edit lies after it.
	place := text.Span{
		Start: len(head) + old.Start - region.Start,
		End:   len(edited) - len(tail) - (region.End - old.End),
	}
	if len(edits) > 0 && edits[0].Start < old.Start {
		place.Start += len(edits[0].Text)
	}
	if r.spelling != nil {
		place = text.Span{Start: place.Start + len(r.spelling.Prefix), End: place.End - len(r.spelling.Suffix)}
	}
	place.Start = place.End - len(strings.TrimLeft(text.Of(edited, place), " \t"))
	for n := range ast.Preorder(source.File) {
		if e, ok := n.(ast.Expr); ok && spanOf(source, e) == place {
			return logic.Same(readBack(source, e, want), want)
		}
	}
	return false
}

// readBack returns the tree of an edited condition. It has no types, so it tells atoms by the texts of those wanted.
func readBack(source *gotypes.Source, e ast.Expr, want *logic.Node) *logic.Node {
	atoms := logic.Names(want.Atoms())
	slices.Sort(atoms)
	r := termReader{span: func(n ast.Node) text.Span { return spanOf(source, n) }}
	r.leaf = func(part ast.Expr) *ir.Term {
		written := source.Of(part)
		gate, isBinary := part.(*ast.BinaryExpr)
		_, wanted := slices.BinarySearch(atoms, written)
		switch {
		case wanted:
		case written == "true" || written == "false":
			return &ir.Term{Op: logic.Const, Truth: written == "true"}
		case negated(part) != nil || isBinary && gates[gate.Op] != logic.Leaf:
			return nil
		}
		return &ir.Term{Op: logic.Leaf}
	}
	return r.read(e, 0).Tree(func(atom *ir.Term) *logic.Atom {
		return &logic.Atom{Text: text.Of(source.Text, atom.Span)}
	})
}
