package gotypes

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

// Fixed reports whether a constant that the file uses has the same value in every build. That takes a value that is
// spelled out, in a file that every build has: `const n = 1 << 3` is fixed, and `const n = bits.UintSize` is not.
func (u *Unit) Fixed(c *types.Const) bool {
	if c.Pkg() != nil && c.Parent() != c.Pkg().Scope() {
		return u.literals[c.Pos()]
	}
	p := u.packageOf(c.Pkg())
	return p != nil && p.literals[c.Name()]
}

// IsLiteral reports whether e is made of literals and operators alone, and perhaps of the names allowed.
func IsLiteral(e ast.Expr, allowed ...string) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.BasicLit:
		return true
	case *ast.Ident:
		return slices.Contains(allowed, e.Name)
	case *ast.UnaryExpr:
		return IsLiteral(e.X, allowed...)
	case *ast.BinaryExpr:
		return IsLiteral(e.Y, allowed...) && IsLiteral(e.X, allowed...)
	}
	return false
}

// literalConstants returns the constants of a declaration whose values are spelled out in it.
func literalConstants(decl ast.Node) (names []*ast.Ident) {
	group, ok := decl.(*ast.GenDecl)
	if !ok || group.Tok != token.CONST {
		return nil
	}
	var values []ast.Expr
	for _, spec := range group.Specs {
		spec := spec.(*ast.ValueSpec)
		if spec.Values != nil {
			values = spec.Values
		}
		for i, name := range spec.Names {
			if i < len(values) && IsLiteral(values[i], "iota") {
				names = append(names, name)
			}
		}
	}
	return names
}

// literals returns the names of the file's top-level constants whose values are spelled out.
func (s *Source) literals() map[string]bool {
	names := map[string]bool{}
	for _, decl := range s.File.Decls {
		for _, name := range literalConstants(decl) {
			names[name.Name] = true
		}
	}
	return names
}
