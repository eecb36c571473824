package gotypes

import (
	"go/ast"
	"go/types"
)

// Summaries computes a small value for each function that a unit calls, such as whether it has effects. The values are
// cached in the loader, so a function is read once however many files call it, and again only after a change to its
// body, to the types that it uses, or to the summaries that it asked for. Like its unit, it is not safe for concurrent
// use.
//
//	var pure *gotypes.Summaries[bool]
//	pure = gotypes.NewSummaries(unit, nil, func(decl *ast.FuncDecl, check func() *types.Info) bool {
//		return onlyReads(decl.Body, check(), pure.Of)
//	})
type Summaries[T comparable] struct {
	unit     *Unit
	settings any
	compute  func(decl *ast.FuncDecl, check func() *types.Info) T

	answers map[*types.Func]answer[T]
	active  *memo[T] // of the function that compute is reading, or nil
}

// NewSummaries returns the summaries that compute gives.
//
// Compute gets a function with a body. Its types cost more than its syntax, so it should call check only if the
// syntax leaves the answer open. The info is valid until compute returns. It may call [Summaries.Of] for the
// functions in that info. Its result is shared with other files, so it must depend on nothing but the function, those
// summaries and the settings, and not on the unit. The settings are any comparable value, or nil.
func NewSummaries[T comparable](
	u *Unit, settings any, compute func(decl *ast.FuncDecl, check func() *types.Info) T,
) *Summaries[T] {
	return &Summaries[T]{unit: u, settings: settings, compute: compute, answers: map[*types.Func]answer[T]{}}
}

type answer[T comparable] struct {
	value T
	known bool
	// cyclic says that the summary needs itself, or needs one that does. Otherwise the summaries within a cycle would
	// depend on which of them was asked for first.
	cyclic bool
}

// A memo is a summary with all that it was computed from. It never changes once it is shared.
type memo[T comparable] struct {
	answer[T]
	settings any
	body     body
	imports  []resolvedImport
	asked    []question[T] // in order
}

type resolvedImport struct {
	path string
	pkg  *pkg
}

type question[T comparable] struct {
	fn     *types.Func
	answer answer[T]
}

// Of returns the summary of a function. It returns the zero value and false if the function is long, unknown or may
// differ between builds, or if computing it leads into a recursion.
func (s *Summaries[T]) Of(fn *types.Func) (T, bool) {
	fn = fn.Origin()
	a := s.answer(fn)
	if s.active != nil {
		s.active.asked = append(s.active.asked, question[T]{fn, a})
		s.active.cyclic = s.active.cyclic || a.cyclic
	}
	return a.value, a.known
}

func (s *Summaries[T]) answer(fn *types.Func) answer[T] {
	if a, known := s.answers[fn]; known {
		return a
	}
	// This is what the function gets if it comes back to itself.
	s.answers[fn] = answer[T]{cyclic: true}
	var a answer[T]
	if c, known := s.unit.callee(fn); known {
		a = s.memoOf(c).answer
	}
	s.answers[fn] = a
	return a
}

func (s *Summaries[T]) memoOf(c callee) *memo[T] {
	cached, _ := c.pkg.summaries.Load(c.key)
	if m, ok := cached.(*memo[T]); ok && s.holds(m, c) {
		return m
	}
	m := s.summarize(c)
	c.pkg.summaries.Store(c.key, m)
	return m
}

// holds reports whether computing a summary again would give the same. It goes the same way as that would, so the unit
// also learns which files it depends on.
func (s *Summaries[T]) holds(m *memo[T], c callee) bool {
	if m.settings != s.settings || !m.body.equal(c.body) {
		return false
	}
	for _, imported := range m.imports {
		if s.unit.imported(importKey{c.pkg.key.module, imported.path}) != imported.pkg {
			return false
		}
	}
	for _, q := range m.asked {
		if s.answer(q.fn) != q.answer {
			return false
		}
	}
	return true
}

func (s *Summaries[T]) summarize(c callee) *memo[T] {
	m := &memo[T]{settings: s.settings, body: c.body}
	source, decl := c.body.parse()
	if decl == nil {
		return m
	}
	var info *types.Info
	check := func() *types.Info {
		if info == nil {
			info = c.pkg.typesOf(source, decl, c.body.file.imports, func(path string) *pkg {
				p := s.unit.imported(importKey{c.pkg.key.module, path})
				m.imports = append(m.imports, resolvedImport{path, p})
				return p
			})
		}
		return info
	}
	outer := s.active
	s.active = m
	value := s.compute(decl, check)
	s.active = outer
	if info != nil {
		Release(info)
	}
	if !m.cyclic {
		m.value, m.known = value, true
	}
	return m
}
