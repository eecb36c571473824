package treesitter

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Grammar is the syntax of one language.
type Grammar uint8

// The grammars, in the order of those in bridge.c.
const (
	PlainC Grammar = iota
	Cpp
	CSharp
	Java
	JavaScript
	Python
	Rust
	TSX
	TypeScript
	grammars
)

// Kinds returns the kind of each symbol. A kind may have several.
func (g Grammar) Kinds() []string { return g.vocabulary().kinds }

// ErrUnavailable reports a build without the grammars.
var ErrUnavailable = errors.New("this boolsp was built without cgo; build it again with a C compiler on PATH and CGO_ENABLED=1")

// A Parser remembers the last few texts that it has parsed, and reads only what has changed when it gets another version of
// one. It may be used from several goroutines.
type Parser struct{ recent *shelf }

// A version is a text with tree-sitter's own tree of it. That takes dozens of times the memory of the text, so few are kept.
type version struct {
	name    string
	grammar Grammar
	source  string
	native  native
}

type shelf struct {
	mu       sync.Mutex
	versions []version // the oldest first
}

// NewParser returns a parser that remembers nothing yet.
func NewParser() *Parser {
	p := &Parser{&shelf{}}
	runtime.AddCleanup(p, func(s *shelf) { s.put(0) }, p.recent)
	return p
}

func (s *shelf) find(name string, g Grammar) int {
	return slices.IndexFunc(s.versions, func(v version) bool { return v.name == name && v.grammar == g })
}

// take removes a version from the shelf, so that one goroutine has it to itself.
func (s *shelf) take(name string, g Grammar) (v version) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if i := s.find(name, g); i >= 0 {
		v = s.versions[i]
		s.versions = slices.Delete(s.versions, i, i+1)
	}
	return v
}

// put adds versions, and frees the oldest of those that do not fit.
func (s *shelf) put(room int, versions ...version) {
	s.mu.Lock()
	s.versions = append(s.versions, versions...)
	excess := max(0, len(s.versions)-room)
	oldest := slices.Clone(s.versions[:excess])
	s.versions = slices.Delete(s.versions, 0, excess)
	s.mu.Unlock()
	for _, v := range oldest {
		v.native.free()
	}
}

// Knows reports whether the parser remembers a version of a text.
func (p *Parser) Knows(name string, g Grammar) bool {
	p.recent.mu.Lock()
	defer p.recent.mu.Unlock()
	return p.recent.find(name, g) >= 0
}

// Parse returns the tree of a text. The name tells which texts are versions of each other.
func (p *Parser) Parse(ctx context.Context, name string, g Grammar, source string) (*Tree, error) {
	defer runtime.KeepAlive(p)
	old, disguised := p.recent.take(name, g), g.disguise(source)
	parsed, err := parse(ctx, g, disguised, old.native, changeBetween(old.source, disguised))
	if old.native.free(); err != nil {
		return nil, err
	}
	tree := parsed.tree(g, source)
	p.recent.put(runtime.GOMAXPROCS(0)+1, version{name, g, disguised, parsed})
	return tree, nil
}

// Parse returns the tree of a text that has no other versions.
func Parse(ctx context.Context, g Grammar, source string) (*Tree, error) {
	parsed, err := parse(ctx, g, g.disguise(source), native{}, change{})
	if err != nil {
		return nil, err
	}
	defer parsed.free()
	return parsed.tree(g, source), nil
}

// A point is a place in a text, with its line and its column in bytes. All count from 0.
type point struct{ offset, line, column int }

// A change replaces one stretch of a text.
type change struct{ start, oldEnd, newEnd point }

func changeBetween(old, now string) change {
	was, is := text.Changed(old, now)
	return change{endOf(old[:was.Start]), endOf(old[:was.End]), endOf(now[:is.End])}
}

func endOf(s string) point {
	return point{len(s), strings.Count(s, "\n"), len(s) - strings.LastIndexByte(s, '\n') - 1}
}
