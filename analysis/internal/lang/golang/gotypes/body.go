package gotypes

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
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

// A body is the text of a function, which takes much less memory than a tree. The zero value is no function.
type body struct {
	file *header
	text string // or "" if it is too long to be kept
}

// A header is what a function needs of its file in order to be checked by itself.
type header struct {
	path    string
	imports []importName
}

// equal reports whether two bodies have the same text, in the same file with the same imports.
func (b body) equal(other body) bool {
	if b.text != other.text {
		return false
	}
	if b.file == other.file || b.file == nil || other.file == nil {
		return b.file == other.file
	}
	return b.file.path == other.file.path && slices.EqualFunc(b.file.imports, other.file.imports, importName.equal)
}

// withoutCR returns the body without carriage returns, which a checkout may add to each line.
func (b body) withoutCR() body { return body{b.file, strings.ReplaceAll(b.text, "\r", "")} }

// bodies returns the functions of the file.
func (s *Source) bodies() map[funcKey]body {
	file := &header{s.Path, s.imports()}
	all := make(map[funcKey]body, len(s.File.Decls))
	for _, decl := range s.File.Decls {
		fn, ok := decl.(*ast.FuncDecl)
		if !ok {
			continue
		}
		b := body{file: file}
		if code := s.Of(fn); fn.Body != nil && len(code) <= maxBody {
			b.text = strings.Clone(code)
		}
		all[funcKey{receiverName(fn), fn.Name.Name}] = b
	}
	return all
}

// parse returns the function as the only declaration of a file, or nil if it has a syntax error.
func (b body) parse() (*Source, *ast.FuncDecl) {
	source, err := Parse(token.NewFileSet(), "", "package p\n"+b.text, 0)
	if err != nil {
		return nil, nil
	}
	return source, source.File.Decls[0].(*ast.FuncDecl)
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
	p := u.packageOf(fn.Pkg())
	if !named || p == nil {
		return callee{}, false
	}
	found := p.bodies[key]
	if found.file != nil && found.file.path != u.source.Path {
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
	return callee{key, found, p}, found.text != ""
}
