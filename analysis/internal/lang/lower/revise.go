package lower

import (
	"cmp"
	"context"
	"slices"
	"sync/atomic"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A key changes one function. So an editor's text is not parsed again: only that function is, in an abridged text, and
// its nodes take the place of the old ones. That also keeps an open bracket from taking in the rest of the file.

// recentTrees are those of the file that was read last, as a rule the one that is being typed in.
type recentTrees struct {
	path   string
	syntax *treesitter.Syntax
	// revised is the last in which the function at the keys had its shape, and parsed the last that was parsed whole.
	// Either may be nil.
	revised, parsed *treesitter.Tree
}

// treeOf parses a source. For a caller who asks about one place, it starts from a recent tree if it can.
func (l *Language) treeOf(ctx context.Context, source lang.Source) (*treesitter.Tree, error) {
	shared := lang.Shared(source.Store, func() *atomic.Pointer[recentTrees] { return new(atomic.Pointer[recentTrees]) })
	recent := recentTrees{path: source.Path, syntax: l.Syntax}
	last := shared.Load()
	if last != nil && last.path == recent.path && last.syntax == recent.syntax {
		recent = *last
	}
	// A text without a path may be the top of another.
	remember := !source.Trial && (source.Path != "" || last == nil || last.path == "" || source.Around != nil)
	tree, err := recent.update(ctx, l, source)
	if remember && ctx.Err() == nil {
		shared.Store(&recent)
	}
	return tree, err
}

func (r *recentTrees) update(ctx context.Context, l *Language, source lang.Source) (tree *treesitter.Tree, err error) {
	if source.Around != nil {
		for _, old := range []*treesitter.Tree{r.revised, r.parsed} {
			tree, err = l.revised(ctx, old, source.Text)
			if tree != nil || err != nil {
				r.revised = cmp.Or(tree, old)
				return tree, err
			}
		}
		r.revised = nil
	}
	r.parsed, err = lang.Shared(source.Store, treesitter.NewParser).Parse(ctx, source.Path, l.Syntax, source.Text)
	return r.parsed, err
}

// revised returns the tree of another text, or nil if the change does not stay within one function or statement.
func (l *Language) revised(ctx context.Context, old *treesitter.Tree, source string) (*treesitter.Tree, error) {
	if old == nil || old.Source == source {
		return old, nil
	}
	was, is := text.Changed(old.Source, source)
	part := l.partAt(old, was)
	if !part.Exists() || !part.StandsAlone() {
		return nil, nil
	}
	edit := text.Edit{Span: was, Text: text.Of(source, is)}
	abridged, place := applyAround(old.Source, part.Span(), l.bystanders(part, part.Span()), []text.Edit{edit})
	tree, err := l.Syntax.Parse(ctx, abridged)
	if err != nil {
		return nil, err
	}
	now := tree.Root().None()
	tree.Root().Walk(func(n Node) bool {
		if n.Span() == place && n.Kind() == part.Kind() && n.Parent().Kind() == part.Parent().Kind() {
			now = n
		}
		return text.Within(place, n.Span())
	})
	switch {
	case now.Exists() && now.StandsAlone():
		return treesitter.Splice(source, part, now), nil
	case slices.ContainsFunc(tree.Gaps, func(gap treesitter.Gap) bool { return text.Touch(gap.Span, place) }):
		return nil, lang.ErrUnfinished
	}
	return nil, nil
}

// partAt returns the innermost function that holds a span after its start, or else the innermost such statement.
func (l *Language) partAt(tree *treesitter.Tree, span text.Span) Node {
	part := tree.Root().None()
	tree.Root().Walk(func(n Node) bool {
		if lang.Encloses(n.Span(), span) && n.Parent().Exists() &&
			(l.Functions.Has(n) || n.IsStatement() && !l.Functions.Has(part)) {
			part = n
		}
		return text.Within(span, n.Span())
	})
	return part
}
