package server

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

var symbolKinds = map[analysis.TokenKind]protocol.SymbolKind{
	"function": protocol.SymbolKindFunction,
	"keyword":  protocol.SymbolKindBoolean,
	"variable": protocol.SymbolKindVariable,
}

func (s *server) DocumentSymbol(
	ctx context.Context, params *protocol.DocumentSymbolParams,
) (protocol.DocumentSymbolResult, error) {
	flat := protocol.SymbolInformationSlice{}
	nested := protocol.DocumentSymbolSlice{}
	d, editor, err := s.editor(ctx, params.TextDocument)
	if editor == nil {
		return flat, err
	}
	for _, y := range editor.Symbols() {
		flat = append(flat, protocol.SymbolInformation{
			BaseSymbolInformation: protocol.BaseSymbolInformation{Name: y.Name, Kind: symbolKinds[y.Kind]},
			Location:              d.location(y.Extent),
		})
		nested = append(nested, protocol.DocumentSymbol{
			Name:           y.Name,
			Detail:         &y.Detail,
			Kind:           symbolKinds[y.Kind],
			Range:          d.mapper.Range(y.Extent),
			SelectionRange: d.mapper.Range(y.Span),
		})
	}
	if s.can.nestedSymbols {
		return nested, nil
	}
	return flat, nil
}

func (s *server) FoldingRanges(
	ctx context.Context, params *protocol.FoldingRangeParams,
) ([]protocol.FoldingRange, error) {
	folds := []protocol.FoldingRange{}
	d, editor, err := s.editor(ctx, params.TextDocument)
	if editor == nil {
		return folds, err
	}
	for _, fold := range editor.Folds() {
		lines := d.mapper.Range(fold.Span)
		folds = append(folds, protocol.FoldingRange{
			StartLine: lines.Start.Line,
			EndLine:   lines.End.Line,
			Kind:      protocol.FoldingRangeKind(fold.Kind),
		})
	}
	return folds, nil
}

func tokenLegend() protocol.SemanticTokensLegend {
	legend := protocol.SemanticTokensLegend{TokenModifiers: []string{"declaration"}}
	for _, kind := range analysis.TokenKinds() {
		legend.TokenTypes = append(legend.TokenTypes, string(kind))
	}
	return legend
}

func (s *server) SemanticTokensFull(
	ctx context.Context, params *protocol.SemanticTokensParams,
) (*protocol.SemanticTokens, error) {
	d, editor, err := s.editor(ctx, params.TextDocument)
	if editor == nil {
		return nil, err
	}
	tokens := &protocol.SemanticTokens{Data: []uint32{}}
	kinds := analysis.TokenKinds()
	walk := d.mapper.Walk()
	var last protocol.Position
	for _, t := range editor.Tokens() {
		start := walk(t.Span.Start)
		modifiers := uint32(0)
		if start.Line > last.Line {
			last.Character = 0
		}
		if t.Declares {
			modifiers = 1
		}
		length := walk(t.Span.End).Character - start.Character
		kind := uint32(slices.Index(kinds, t.Kind))
		tokens.Data = append(tokens.Data, start.Line-last.Line, start.Character-last.Character, length, kind, modifiers)
		last = start
	}
	return tokens, nil
}

func (s *server) Formatting(
	ctx context.Context, params *protocol.DocumentFormattingParams,
) ([]protocol.TextEdit, error) {
	d, editor, err := s.editor(ctx, params.TextDocument)
	// The request does not tell whether it comes from a save.
	if editor == nil || !d.mayChangeOnSave() {
		return []protocol.TextEdit{}, err
	}
	return d.mapper.Edits(d.changesTo(editor.Format())), nil
}
