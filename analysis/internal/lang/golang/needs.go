package golang

import (
	"go/ast"
	"go/types"
	"path"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Go refuses to build a file with a local variable or an import that nothing uses.

// needs returns the variables and imports that an expression keeps in use, once for each mention.
func (s *scope) needs(e ast.Expr, unsure map[string]*logic.RequiredUse) (needs []*logic.RequiredUse) {
	ast.PreorderStack(e, nil, func(n ast.Node, stack []ast.Node) bool {
		id, ok := n.(*ast.Ident)
		if !ok || s.info.Defs[id] != nil {
			return true
		}
		var selector *ast.SelectorExpr
		if len(stack) > 0 {
			selector, _ = stack[len(stack)-1].(*ast.SelectorExpr)
		}
		object := s.info.Uses[id]
		v, _ := object.(*types.Var)
		_, isPackage := object.(*types.PkgName)
		switch {
		case selector != nil && selector.Sel == id:
		case s.locals[v] != nil:
			// A variable that is declared within the expression goes with it.
			if s.reads[id] && v.Pos() < e.Pos() {
				needs = append(needs, s.locals[v])
			}
		case isPackage || object == nil && selector != nil && !s.defined[id.Name]:
			needs = append(needs, s.file.importNeed(id.Name))
		case object == nil && (s.defined[id.Name] || s.file.importsName(".")) || s.dotImported(object):
			// Its other uses cannot be counted, so the condition has to keep one of its own.
			if unsure[id.Name] == nil {
				unsure[id.Name] = &logic.RequiredUse{Loss: "may leave " + text.Quote(id.Name) + " or its import unused"}
			}
			unsure[id.Name].Count++
			needs = append(needs, unsure[id.Name])
		}
		return true
	})
	return needs
}

func (s *scope) dotImported(object types.Object) bool {
	return object != nil && object.Pkg() != nil && object.Parent() == object.Pkg().Scope() && object.Pkg().Path() != s.file.unit.Path()
}

// importsName reports whether an import has the name, or a path that ends in it.
func (f *File) importsName(name string) bool {
	return slices.ContainsFunc(f.source.File.Imports, func(spec *ast.ImportSpec) bool {
		return spec.Name != nil && spec.Name.Name == name || path.Base(strings.Trim(spec.Path.Value, "\"`")) == name
	})
}

// importNeed counts the uses of an import without checking every function. It leaves out any declaration in which the
// name also stands alone, since it may be a variable there.
func (f *File) importNeed(name string) *logic.RequiredUse {
	if f.selectors == nil {
		f.selectors = map[string]int{}
		for _, decl := range f.source.File.Decls {
			selected, alone := map[string]int{}, map[string]bool{}
			countSelectors(decl, selected, alone)
			for base, times := range selected {
				if !alone[base] {
					f.selectors[base] += times
				}
			}
		}
	}
	if f.imports[name] == nil {
		f.imports[name] = &logic.RequiredUse{Count: max(1, f.selectors[name]), Loss: "leaves the import " + text.Quote(name) + " unused"}
	}
	return f.imports[name]
}

func countSelectors(root ast.Node, selected map[string]int, alone map[string]bool) {
	ast.Inspect(root, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Ident:
			alone[n.Name] = true
		case *ast.SelectorExpr:
			if base, ok := n.X.(*ast.Ident); ok {
				selected[base.Name]++
			} else {
				countSelectors(n.X, selected, alone)
			}
			return false
		}
		return true
	})
}
