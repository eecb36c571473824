package treesitter

import (
	"context"
	"errors"
	"path"
	"slices"
	"sync"
	"unsafe"
)

// A Grammar returns the TSLanguage of a generated parser, as the Language function of its Go binding does.
// It is nil in a build without cgo.
type Grammar func() unsafe.Pointer

// ErrUnavailable reports a build without the grammars.
var ErrUnavailable = errors.New(
	"this boolsp was built without cgo; build it again with a C compiler on PATH and CGO_ENABLED=1")

// A Syntax is a grammar together with the source patches that make up for what it lacks or reads wrongly.
type Syntax struct {
	Grammar Grammar

	// Statements has patterns, as for [path.Match], for the kinds of statements, declarations and blocks.
	// The gap of a parse error reaches no further than the nearest start or end of one of those.
	Statements []string

	// Markup has the kinds of the text around the code, such as the HTML of a page.
	Markup []string

	// Prepare makes the patches that need no tree. It may be nil.
	Prepare func(*Patcher)

	// Inspect is shown every node of a tree, parents first, to patch or to doubt what was read wrongly. If it patches
	// anything, the text is parsed again and the new tree is shown. It may be nil.
	Inspect func(*Patcher, Node)

	// Isolation lets the statements that the grammar cannot read be found and blanked. It may be nil.
	Isolation *Isolation

	once  sync.Once
	names vocabulary
}

// A vocabulary describes the symbols and fields of a grammar.
type vocabulary struct {
	kinds       []string // by symbol
	fields      []string // by field
	isStatement []bool   // by symbol
	isMarkup    []bool   // by symbol
	isDropped   []bool   // by symbol: it is punctuation, which gets no node
}

func (s *Syntax) vocabulary() *vocabulary {
	s.once.Do(func() {
		s.names.kinds, s.names.fields = s.Grammar.names()
		for _, kind := range s.names.kinds {
			matches := func(pattern string) bool {
				matched, _ := path.Match(pattern, kind)
				return matched
			}
			s.names.isStatement = append(s.names.isStatement, slices.ContainsFunc(s.Statements, matches))
			s.names.isMarkup = append(s.names.isMarkup, slices.Contains(s.Markup, kind))
			s.names.isDropped = append(s.names.isDropped, slices.Contains(punctuation, kind))
		}
	})
	return &s.names
}

// symbol returns the first symbol of a kind, or that of errors if there is none.
func (v *vocabulary) symbol(kind string) uint16 { return uint16(max(0, slices.Index(v.kinds, kind))) }

var punctuation = []string{"(", ")", "[", "]", "{", "}", ",", ";", "."}

// Kinds returns the kind of each symbol. A kind may have several symbols.
func (s *Syntax) Kinds() []string { return s.vocabulary().kinds }

// Parse returns the tree of a text that has no other versions.
func (s *Syntax) Parse(ctx context.Context, source string) (*Tree, error) {
	tree, first, err := s.parse(ctx, source, version{})
	first.native.free()
	return tree, err
}

// parse reads a text, reusing the tree of an older version if there is one. It frees that version, and returns the
// one to reuse next time.
func (s *Syntax) parse(ctx context.Context, source string, old version) (*Tree, version, error) {
	p := newPatcher(source)
	if s.Prepare != nil {
		s.Prepare(p)
	}
	first, err := old.advance(ctx, s.Grammar, p.Text())
	if err != nil {
		return nil, version{}, err
	}
	tree, err := s.repair(ctx, p, first)
	if err != nil {
		first.native.free()
		return nil, version{}, err
	}
	tree = p.restore(tree)
	p.addMarkup(tree)
	tree.Gaps = findGaps(tree, append(p.gaps, p.doubts...), p.misread)
	return tree, first, nil
}

// maxRepairs is the most times that a text is parsed again. It bounds the cost of a text that no patch can mend.
const maxRepairs = 8

// repair patches and parses again until the tree calls for no more patches. It leaves the first version as it is.
func (s *Syntax) repair(ctx context.Context, p *Patcher, first version) (*Tree, error) {
	current := version{first.text, first.native.clone()}
	defer func() { current.native.free() }()
	for round := 0; ; round++ {
		tree := current.native.tree(p.Source, s.vocabulary())
		p.doubts, p.misread, p.written = nil, nil, nil
		p.sawErrors = len(tree.Errors) > 0
		if round == maxRepairs {
			// What is still to be patched was read wrongly.
			s.inspect(p, tree)
			p.misread = append(p.misread, p.written...)
			return tree, nil
		}
		if !s.patch(ctx, p, tree) {
			return tree, nil
		}
		var err error
		current, err = current.advance(ctx, s.Grammar, p.Text())
		if err != nil {
			return nil, err
		}
	}
}

// patch takes the first remedy that changes the text, from the mildest on. It reports whether there was one.
func (s *Syntax) patch(ctx context.Context, p *Patcher, tree *Tree) bool {
	remedies := []func(){
		func() { p.undoFailures(tree, func(a attempt) bool { return a.fallback == nil }) },
		func() { s.inspect(p, tree) },
		func() { s.isolate(ctx, p, tree) },
		func() { p.undoFailures(tree, func(attempt) bool { return true }) },
	}
	for _, remedy := range remedies {
		remedy()
		if len(p.written) > 0 {
			return true
		}
	}
	return false
}

func (s *Syntax) inspect(p *Patcher, tree *Tree) {
	if s.Inspect != nil {
		tree.Root().Walk(func(n Node) bool {
			s.Inspect(p, n)
			return true
		})
	}
}
