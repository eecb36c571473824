package gotypes

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"golang.org/x/tools/txtar"
)

// A project is a module named m on disk, with a loader.
type project struct {
	t      *testing.T
	dir    string
	files  *Files
	loader *Loader
}

// newProject writes the files of a txtar archive.
func newProject(t *testing.T, archive string) *project {
	t.Helper()
	p := &project{t: t, dir: t.TempDir(), files: &Files{}}
	p.loader = NewLoader(p.files)
	tree, err := txtar.FS(txtar.Parse([]byte("-- go.mod --\nmodule m\n" + archive)))
	if err == nil {
		err = os.CopyFS(p.dir, tree)
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func (p *project) path(name string) string { return filepath.Join(p.dir, name) }

func (p *project) open(name string) *Unit {
	text, err := readFile(p.path(name))
	if err != nil {
		p.t.Error(err)
	}
	source, err := Parse(token.NewFileSet(), p.path(name), text, 0)
	if err != nil {
		p.t.Error(err)
	}
	return p.loader.Open(source)
}

// checkLast checks the last declaration of a file, and returns the object that a name in it defines or uses.
func checkLast(u *Unit, name string) types.Object {
	decl := u.source.File.Decls[len(u.source.File.Decls)-1]
	info := u.Check(decl)
	defer Release(info)
	for n := range ast.Preorder(decl) {
		if id, ok := n.(*ast.Ident); ok && id.Name == name {
			return info.ObjectOf(id)
		}
	}
	return nil
}

// typeOfX returns the type of the variable x in the last declaration of a file.
func typeOfX(u *Unit) string {
	x := checkLast(u, "x")
	if x == nil {
		return "no object"
	}
	return types.TypeString(x.Type(), (*types.Package).Name)
}

func TestTypesOfADeclaration(t *testing.T) {
	p := newProject(t, `
-- dep/dep.go --
package dep
func Count() uint8
-- odd-name/odd.go --
package odd
var Ratio float32
-- a/base.go --
package a
type T struct{ hidden int16 }
type List[E any] struct{ first E }
var table = [...]struct{ n int }{{1}, {2}, {3}}
-- a/field.go --
package a
func (t *T) f(int) { x := t.hidden }
-- a/generic.go --
package a
func (l List[E]) f() { x := l.first }
-- a/length.go --
package a
func g() { var x [len(table)]bool }
-- a/imports.go --
package a
import "m/dep"
var _ = func() { x := dep /* spaced */ .Count() }
-- a/renamed.go --
package a
import "m/odd-name"
func h() { x := odd.Ratio }
-- a/missing.go --
package a
import "m/dep"
func i() { x := dep.Missing }
-- a/guest.go --
//go:build never

package a
type T struct{ hidden string }
func (T) own() List[T]
func (List[E]) foreign()
func j(t T) { x := t.own().first.hidden }
-- a/a_test.go --
package a
func helper() T
-- a/b_test.go --
package a
func k() { x := helper().hidden }
-- a/x_test.go --
package a_test
import "m/a"
func l() { x := a.T{} }
-- b/b.go --
package b
type T int
-- b/export_test.go --
package b
func (T) Peek() rune
-- b/b_test.go --
package b
func f(t T) { x := t.Peek() }
-- cmd/main.go --
package main
var verbose bool
-- cmd/main_test.go --
package main
func f() { x := verbose }
`)
	for name, want := range map[string]string{
		"a/field.go":       "int16",
		"a/generic.go":     "E",
		"a/length.go":      "[3]bool",
		"a/imports.go":     "uint8",
		"a/renamed.go":     "float32",
		"a/missing.go":     "invalid type",
		"a/guest.go":       "string",
		"a/b_test.go":      "int16",
		"a/x_test.go":      "a.T",
		"b/b_test.go":      "rune",
		"cmd/main_test.go": "bool",
	} {
		if got := typeOfX(p.open(name)); got != want {
			t.Errorf("in %s, the type of x is %s, want %s", name, got, want)
		}
	}
	if kind := checkLast(p.open("a/field.go"), "t").(*types.Var).Kind(); kind != types.RecvVar {
		t.Errorf("the receiver is a %v", kind)
	}
	if !p.open("a/b_test.go").Declares("table") || p.open("a/field.go").Declares("helper") {
		t.Error("a test should see the names of its package, and not the other way round")
	}
}

func TestFixedConstants(t *testing.T) {
	p := newProject(t, `
-- a.go --
package a
const spelled, derived = 1 << 3, spelled
-- tagged.go --
//go:build !never

package a
const tagged = 1
-- a_test.go --
package a
const inTest = 2
func f() {
	const local, localDerived = 3, derived
	_ = spelled + tagged + inTest
}
`)
	u := p.open("a_test.go")
	for name, want := range map[string]bool{
		"spelled": true, "inTest": true, "local": true, "derived": false, "tagged": false, "localDerived": false,
	} {
		if got := u.Fixed(checkLast(u, name).(*types.Const)); got != want {
			t.Errorf("Fixed(%s) = %v", name, got)
		}
	}
}

func TestATestFollowsAnEditOfItsPackage(t *testing.T) {
	p := newProject(t, "-- a.go --\npackage a\nvar v int\n-- a_test.go --\npackage a\nfunc f() { x := v }\n")
	before := typeOfX(p.open("a_test.go"))
	p.files.SetOverlay(p.path("a.go"), "package a\nvar v string\n")
	if after := typeOfX(p.open("a_test.go")); before != "int" || after != "string" {
		t.Errorf("x was %s and is %s, want int and string", before, after)
	}
}

// Each package of a ring imports the next. Loading them all at once must not end with each waiting for another.
func TestACycleOfImportsLoadedAtOnce(t *testing.T) {
	const size = 8
	var archive string
	for i := range size {
		archive += fmt.Sprintf(`
-- p%d/p.go --
package p%[1]d
import next "m/p%d"
type T struct{ next *next.T }
const N = %[1]d.0
func f() { x := next.N }
`, i, (i+1)%size)
	}
	p := newProject(t, archive)
	var group sync.WaitGroup
	for i := range size {
		group.Go(func() {
			if got := typeOfX(p.open(fmt.Sprintf("p%d/p.go", i))); got != "float64" {
				t.Errorf("in p%d, the type of x is %s", i, got)
			}
		})
	}
	group.Wait()
}
