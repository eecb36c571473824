package lower

import (
	"cmp"
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A key changes one function. So an editor's text is not parsed again: only that function is, in an abridged text, and
// its nodes take the place of the old ones. That also keeps an open bracket from taking in the rest of the file.

// treeOf parses a source. For a caller who asks about one place, it starts from a recent tree if it can.
func (l *Language) treeOf(ctx context.Context, source lang.Source) (*treesitter.Tree, error) {
	parser := lang.Shared(source.Store, treesitter.NewParser)
	if source.Around == nil {
		return parser.Parse(ctx, source.Path, l.Syntax, source.Text)
	}
	for _, recent := range parser.Recent(source.Path, l.Syntax) {
		tree, err := l.revised(ctx, recent, source.Text)
		if tree != nil || err != nil {
			parser.Remember(source.Path, l.Syntax, cmp.Or(tree, recent))
			return tree, err
		}
	}
	parser.Remember(source.Path, l.Syntax, nil)
	return parser.Parse(ctx, source.Path, l.Syntax, source.Text)
}

// revised returns the tree of another text, or nil if the change does not stay within one function or statement.
func (l *Language) revised(ctx context.Context, old *treesitter.Tree, source string) (*treesitter.Tree, error) {
	if old.Source == source {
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
