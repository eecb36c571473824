package gotypes

import (
	"go/ast"
	"go/token"
	"go/types"
	"strings"
)

// maxBody is the length of the longest function whose body is kept, to be read for effects.
const maxBody = 2000

// A funcKey names a function within its package.
type funcKey struct{ receiver, name string }

// keyOf returns the key of a function, and false for a method of an interface that has no name.
func keyOf(fn *types.Func) (funcKey, bool) {
	receiver := fn.Origin().Signature().Recv()
	if receiver == nil {
		return funcKey{name: fn.Name()}, true
	}
	t := types.Unalias(receiver.Type())
	if pointer, ok := t.(*types.Pointer); ok {
		t = types.Unalias(pointer.Elem())
	}
	named, ok := t.(*types.Named)
	if !ok {
		return funcKey{}, false
	}
	return funcKey{named.Obj().Name(), fn.Name()}, true
}

// A body is the text of a function. It takes much less memory than a tree.
type body struct {
	path string // of the file that declares it
	// The head is a package clause and the imports of that file. Both are empty if the function is too long to be kept.
	head, function string
}

// sameAs reports whether two bodies differ in nothing but their line ends.
func (b body) sameAs(other body) bool {
	plain := func(b body) string { return strings.ReplaceAll(b.head+b.function, "\r", "") }
	return plain(b) == plain(other)
}

// bodies returns the functions of the file.
func (s *Source) bodies() map[funcKey]body {
	var head strings.Builder
	head.WriteString("package p\n")
	for _, spec := range s.File.Imports {
		head.WriteString("import " + s.Of(spec) + "\n")
	}
	all := make(map[funcKey]body, len(s.File.Decls))
	for _, decl := range s.File.Decls {
		fn, ok := decl.(*ast.FuncDecl)
		if !ok {
			continue
		}
		b := body{path: s.Path}
		if code := s.Of(fn); fn.Body != nil && len(code) <= maxBody {
			b.head, b.function = head.String(), strings.Clone(code)
		}
		all[funcKey{receiverName(fn), fn.Name.Name}] = b
	}
	return all
}

// parse returns the function as the last declaration of a file, or nil if it has a syntax error.
func (b body) parse() (*Source, *ast.FuncDecl) {
	source, err := Parse(token.NewFileSet(), "", b.head+b.function, 0)
	if err != nil {
		return nil, nil
	}
	return source, source.File.Decls[len(source.File.Decls)-1].(*ast.FuncDecl)
}

// A callee is a function whose body is known.
type callee struct {
	key  funcKey
	body body
	pkg  *pkg // the package to check the body in
}

// callee returns a function as it is now, and false if it is long, unknown or may differ between builds.
func (u *Unit) callee(fn *types.Func) (callee, bool) {
	key, named := keyOf(fn)
	p := u.packages[fn.Pkg()]
	if !named || p == nil {
		return callee{}, false
	}
	found := p.bodies[key]
	if found.path != "" && found.path != u.source.Path {
		found = u.loader.files.currentBody(u.source.Path, key, found)
	}
	if u.guest && p == u.home.base {
		// The guest may declare what the function uses.
		p = u.home
	}
	if p == u.home {
		if u.bodies == nil {
			u.bodies = u.source.bodies()
		}
		if own, here := u.bodies[key]; here {
			found = own
		}
	}
	return callee{key, found, p}, found.function != ""
}

// Body returns the body of a function with its types, or nil if it is long, unknown or may differ between builds.
// Each call parses and checks the function anew: [Summaries] does that once for all files.
func (u *Unit) Body(fn *types.Func) (*ast.BlockStmt, *types.Info) {
	c, known := u.callee(fn)
	if !known {
		return nil, nil
	}
	source, decl := c.body.parse()
	if decl == nil {
		return nil, nil
	}
	return decl.Body, c.pkg.typesOf(source, decl, source.imports(), u.importer(c.pkg))
}
