package lower

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/driver"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A file is a parsed program. Each outermost function is a unit of the driver, and the rest of the file is one more.
type file struct {
	*driver.File
	language  *Language
	tree      *treesitter.Tree
	functions []text.Span
	switches  []*lang.Switch // of the units that have been lowered
}

// Parse implements [lang.Frontend].
func (l *Language) Parse(ctx context.Context, source lang.Source) (lang.File, error) {
	tree, err := l.treeOf(ctx, source)
	if err != nil {
		return nil, err
	}
	f := &file{File: driver.NewFile(source.Text), language: l, tree: tree}
	e := &Emitter{
		Language: l, Source: source, Tree: tree, Defined: map[string]bool{}, Enumerators: Enumerators{},
		file: f, gaps: spansOf(tree.Gaps), units: map[Node]bool{}, read: map[Node]bool{},
	}
	for _, gap := range tree.Gaps {
		if gap.Unread != "" {
			f.Skip(gap.Span, gap.Unread)
		}
	}
	e.dialect = l.Open(e)

	// The functions need the declarations around them, so those are lowered at once.
	root := tree.Root()
	f.AddNow(&driver.Unit{Span: text.Span{End: len(source.Text)}, Lower: func() []*ir.Function {
		return e.lowerUnit(root, nil, func() { e.dialect.Lower(root) })
	}})
	f.functions = outermost(f.functions)
	return f, nil
}

// outermost sorts spans and drops those within others, as a lambda is that gives a parameter its default.
func outermost(spans []text.Span) (outer []text.Span) {
	slices.SortFunc(spans, func(a, b text.Span) int { return a.Start - b.Start })
	for _, span := range spans {
		if len(outer) == 0 || outer[len(outer)-1].End <= span.Start {
			outer = append(outer, span)
		}
	}
	return outer
}

func spansOf(gaps []treesitter.Gap) (spans driver.Gaps) {
	for _, gap := range gaps {
		spans = append(spans, gap.Span)
	}
	return spans
}

// A unit is what the conditions of one unit of the driver need to know of it later.
type unit struct {
	span        text.Span
	resolved    map[Node]*Binding // the declaration of each name that has been lowered
	tested      map[Node]bool     // the names of which only the truth is used
	overwritten map[Node]bool     // the names that are only assigned
	hidden      map[string]bool   // the words in its gaps
	blurred     map[*Binding]*Binding
	spelled     map[Node]bool     // the nodes that a reading has taken apart
	needTypes   map[string][]Node // the mentions of each name that may depend on a narrowed type
}

// lowerUnit emits an outermost function or the file around those.
func (e *Emitter) lowerUnit(n Node, within *scope, emit func()) []*ir.Function {
	e.unit = &unit{
		span:        n.Span(),
		needTypes:   map[string][]Node{},
		resolved:    map[Node]*Binding{},
		tested:      map[Node]bool{},
		overwritten: map[Node]bool{},
		blurred:     map[*Binding]*Binding{},
		spelled:     map[Node]bool{},
	}
	e.frame = frame{Builder: ir.NewBuilder(), scope: &scope{outer: within}, statementStart: n.Span().Start}
	if n != e.Tree.Root() {
		e.function = n
		e.unit.hidden = e.gaps.Words(e.Source.Text, n.Span())
	}
	e.Scope(emit)
	e.sweep(n)
	if deep := e.Tree.Deep; deep != nil && text.Within(*deep, n.Span()) && !e.inOtherUnit(n, *deep) {
		e.file.Refuse(*deep, logic.Excess(logic.MaxDepth+1, 0))
	}
	return e.Finish()
}

func (e *Emitter) inOtherUnit(own Node, span text.Span) bool {
	for other := range e.units {
		if other != own && text.Within(span, other.Span()) {
			return true
		}
	}
	return false
}

// sweep emits the conditions that the dialect has passed over, as it may those in a type or an attribute. Nothing is
// known of their names, but they are not skipped.
func (e *Emitter) sweep(root Node) {
	root.Walk(func(n Node) bool {
		if n != root && e.units[n] {
			return false
		}
		if e.Connective(n) != logic.Leaf && !e.read[n] && e.Compound(n) {
			e.nested(n, func() {
				e.HideOuter()
				e.Value(n)
			})
		}
		return true
	})
}

func (f *file) Functions() []text.Span { return f.functions }

func (f *file) Comments() []text.Span { return f.tree.Comments }

// SyntaxError returns nil: what the grammar refuses may well be a newer form of the language.
func (f *file) SyntaxError() *finding.Note { return nil }

func (f *file) InCode(offset int) bool {
	if driver.Gaps(f.tree.Comments).Touch(text.At(offset)) || f.tree.HasMarkup(text.At(offset)) {
		return false
	}
	inCode := true
	f.tree.Root().Walk(func(n Node) bool {
		holds := n.Span().Start < offset && offset < n.Span().End
		inCode = inCode && (!holds || !strings.Contains(n.Kind(), "string") && !f.language.Documents.Has(n))
		return holds
	})
	return inCode
}
