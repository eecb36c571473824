package golang

import (
	"go/ast"
	"go/types"
	"path"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/flow"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Go refuses to build a file with a local variable or an import that nothing uses. This file counts the uses, so that
// no fix takes the last one.

// localUses is how one declaration uses its names.
type localUses struct {
	locals  map[*types.Var]*logic.RequiredUse
	targets map[*ast.Ident]bool // the names that are only assigned where they stand
	defined map[string]bool
}

func (d *declaration) localUses() *localUses {
	if d.uses != nil {
		return d.uses
	}
	u := &localUses{map[*types.Var]*logic.RequiredUse{}, map[*ast.Ident]bool{}, map[string]bool{}}
	for n := range ast.Preorder(d.syntax) {
		switch n := n.(type) {
		case *ast.AssignStmt:
			u.assign(n.Lhs...)
		case *ast.IncDecStmt:
			u.assign(n.X)
		case *ast.RangeStmt:
			u.assign(n.Key, n.Value)
		case *ast.Ident:
			if _, defines := d.info.Defs[n]; defines {
				u.defined[n.Name] = true
			} else if v, ok := d.info.Uses[n].(*types.Var); ok && v.Kind() == types.LocalVar && !u.targets[n] {
				u.count(v)
			}
		}
	}
	d.uses = u
	return u
}

func (u *localUses) assign(places ...ast.Expr) {
	for _, place := range places {
		if id, ok := ast.Unparen(place).(*ast.Ident); ok {
			u.targets[id] = true
		}
	}
}

func (u *localUses) count(v *types.Var) {
	if u.locals[v] == nil {
		u.locals[v] = &logic.RequiredUse{Loss: "leaves " + text.Quote(v.Name()) + " unused"}
	}
	u.locals[v].Count++
}

// shadows reports whether a predeclared name may mean something else in the declaration.
func (d *declaration) shadows(name string) bool {
	return d.localUses().defined[name] || d.unit.Declares(name)
}

// keepUses gives each atom the variables and imports that it keeps in use, once for each mention.
func (d *declaration) keepUses(leaves []flow.Leaf) {
	uncounted := map[string]*logic.RequiredUse{}
	for _, leaf := range leaves {
		atom := leaf.Term.Syntax.(ast.Expr)
		ast.PreorderStack(atom, nil, func(n ast.Node, stack []ast.Node) bool {
			id, ok := n.(*ast.Ident)
			if !ok || d.info.Defs[id] != nil {
				return true
			}
			var selector *ast.SelectorExpr
			if len(stack) > 0 {
				selector, _ = stack[len(stack)-1].(*ast.SelectorExpr)
			}
			if selector != nil && selector.Sel == id {
				return true
			}
			if use := d.useOf(id, selector != nil, atom, uncounted); use != nil {
				leaf.Atom.Compiler.RequiredUses = append(leaf.Atom.Compiler.RequiredUses, use)
			}
			return true
		})
	}
}

// useOf returns what a name in an atom keeps in use, or nil. Selected says that a dot follows the name.
func (d *declaration) useOf(
	id *ast.Ident, selected bool, atom ast.Expr, uncounted map[string]*logic.RequiredUse,
) *logic.RequiredUse {
	u, object := d.localUses(), d.info.Uses[id]
	v, _ := object.(*types.Var)
	_, isPackage := object.(*types.PkgName)
	switch {
	case u.locals[v] != nil:
		// A variable that is declared within the atom goes with it.
		if !u.targets[id] && v.Pos() < atom.Pos() {
			return u.locals[v]
		}
	case isPackage || object == nil && selected && !u.defined[id.Name]:
		return d.importUse(id.Name)
	case object == nil && (u.defined[id.Name] || d.importsName(".")) || d.dotImported(object):
		// Its other uses cannot be counted, so the condition has to keep one of its own.
		if uncounted[id.Name] == nil {
			uncounted[id.Name] = &logic.RequiredUse{Loss: "may leave " + text.Quote(id.Name) + " or its import unused"}
		}
		uncounted[id.Name].Count++
		return uncounted[id.Name]
	}
	return nil
}

func (f *file) dotImported(object types.Object) bool {
	if object == nil || object.Pkg() == nil {
		return false
	}
	return object.Parent() == object.Pkg().Scope() && object.Pkg().Path() != f.unit.Path()
}

// importsName reports whether an import has the name, or a path that ends in it.
func (f *file) importsName(name string) bool {
	return slices.ContainsFunc(f.source.File.Imports, func(spec *ast.ImportSpec) bool {
		return spec.Name != nil && spec.Name.Name == name || path.Base(strings.Trim(spec.Path.Value, "\"`")) == name
	})
}

// importUses is how a file uses its imports. The zero value has not counted yet.
type importUses struct {
	selectors map[string]int // how often each name stands before a dot
	required  map[string]*logic.RequiredUse
}

// importUse counts the uses of an import without the types of every function. It leaves out any declaration in which
// the name also stands alone, since it may be a variable there.
func (f *file) importUse(name string) *logic.RequiredUse {
	if f.imports.selectors == nil {
		f.imports = importUses{map[string]int{}, map[string]*logic.RequiredUse{}}
		for _, decl := range f.source.File.Decls {
			selected, alone := map[string]int{}, map[string]bool{}
			countSelectors(decl, selected, alone)
			for base, times := range selected {
				if !alone[base] {
					f.imports.selectors[base] += times
				}
			}
		}
	}
	if f.imports.required[name] == nil {
		f.imports.required[name] = &logic.RequiredUse{
			Count: max(1, f.imports.selectors[name]),
			Loss:  "leaves the import " + text.Quote(name) + " unused",
		}
	}
	return f.imports.required[name]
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
