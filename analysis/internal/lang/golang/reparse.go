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
	surroundings
	constantsHidden bool // true or false is not what it seems here
}

// surroundings are the least code around a condition that decides how it parses, with what makes a file of that.
type surroundings struct {
	region     text.Span
	head, tail string
}

const inFunction = "package p; func _() {\n"

// surroundingsOf returns those of the site, given the nodes above it. They leave out the branches of a statement and
// the other elements of a table, which may be long.
func (s *site) surroundingsOf(ancestors []ast.Node) surroundings {
	upTo := func(n ast.Node, last token.Pos) text.Span {
		return text.Span{Start: s.source.Offset(n.Pos()), End: s.source.Offset(last) + 1}
	}
	for i, n := range slices.Backward(ancestors[1:]) {
		var around surroundings
		switch n := n.(type) {
		case *ast.IfStmt:
			around = surroundings{upTo(n, n.Body.Lbrace), inFunction, "\n}}"}
		case *ast.ForStmt:
			around = surroundings{upTo(n, n.Body.Lbrace), inFunction, "\n}}"}
		case *ast.CaseClause:
			around = surroundings{upTo(n, n.Colon), inFunction + "switch {\n", "\n}}"}
		case *ast.CommClause:
		case ast.Expr:
			if table, ok := ancestors[i].(*ast.CompositeLit); ok && n != table.Type {
				around = surroundings{s.span(n), "package p; var _ = T{\n", ",\n}"}
			}
		}
		if around.head != "" && text.Within(s.extent, around.region) {
			return around
		}
		if isListed(n, ancestors[i]) {
			return surroundings{s.span(n), inFunction, "\n}"}
		}
	}
	return surroundings{s.span(ancestors[0]), "package p\n", ""}
}

// isListed reports whether a node is a statement in a list of them.
func isListed(n, parent ast.Node) bool {
	switch n.(type) {
	case *ast.CaseClause, *ast.CommClause, ast.Expr:
		return false
	}
	switch parent.(type) {
	case *ast.BlockStmt, *ast.CaseClause, *ast.CommClause:
		return true
	}
	return false
}

// ParsesAs implements [logic.Reparser]. It parses the surroundings of the condition, or the file if the edits reach
// further.
func (r *reparser) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	if r.constantsHidden && want.Has(logic.Const) {
		return false
	}
	whole, old := r.source.Text, r.extent
	region, head, tail := r.region, r.head, r.tail
	region.End = max(region.End, old.End)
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
