package server

import (
	"context"
	"fmt"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

// editor takes the snapshot of a request that only .bool files answer. The editor is nil for any other.
func (s *server) editor(ctx context.Context, id protocol.TextDocumentIdentifier) (*document, analysis.Editor, error) {
	if d := s.current(id.URI); d == nil || d.language != analysis.Bool {
		return nil, nil, nil
	}
	d, file, err := s.snapshot(ctx, id.URI)
	if file == nil {
		return nil, nil, err
	}
	return d, file.Editor(), nil
}

var completionKinds = map[analysis.TokenKind]protocol.CompletionItemKind{
	"function": protocol.CompletionItemKindFunction, "keyword": protocol.CompletionItemKindKeyword,
	"parameter": protocol.CompletionItemKindVariable, "variable": protocol.CompletionItemKindVariable,
}

// Completion answers with a list that is marked incomplete. That has the client ask again after each key, so the
// suggestions close as soon as the word is finished, and Enter breaks the line.
func (s *server) Completion(ctx context.Context, params *protocol.CompletionParams) (protocol.CompletionResult, error) {
	d, editor, err := s.editor(ctx, params.TextDocument)
	if editor == nil {
		return protocol.CompletionItemSlice{}, err
	}
	items := []protocol.CompletionItem{}
	for i, c := range editor.Completions(d.mapper.Offset(params.Position)) {
		item := protocol.CompletionItem{
			Label: c.Name, Kind: completionKinds[c.Kind], SortText: protocol.NewOptional(fmt.Sprintf("%05d", i)),
			TextEdit: &protocol.TextEdit{Range: d.mapper.Range(c.Span), NewText: c.Name},
		}
		if c.Detail != "" {
			item.Detail = protocol.NewOptional(c.Detail)
		}
		items = append(items, item)
	}
	return &protocol.CompletionList{IsIncomplete: true, Items: items}, nil
}

func (s *server) Definition(ctx context.Context, params *protocol.DefinitionParams) (protocol.DefinitionResult, error) {
	places := protocol.LocationSlice{}
	d, editor, err := s.editor(ctx, params.TextDocument)
	if editor == nil {
		return places, err
	}
	if span, ok := editor.Declaration(d.mapper.Offset(params.Position)); ok {
		places = append(places, d.location(span))
	}
	return places, nil
}

func (d *document) location(span analysis.Span) protocol.Location {
	return protocol.Location{URI: d.uri, Range: d.mapper.Range(span)}
}

func (s *server) occurrences(
	ctx context.Context, at protocol.TextDocumentPositionParams,
) (*document, []analysis.Occurrence, error) {
	d, editor, err := s.editor(ctx, at.TextDocument)
	if editor == nil {
		return nil, nil, err
	}
	return d, editor.Occurrences(d.mapper.Offset(at.Position)), nil
}

func (s *server) References(ctx context.Context, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	places := []protocol.Location{}
	d, all, err := s.occurrences(ctx, params.TextDocumentPositionParams)
	for _, o := range all {
		if !o.Declares || params.Context.IncludeDeclaration {
			places = append(places, d.location(o.Span))
		}
	}
	return places, err
}

func (s *server) DocumentHighlight(
	ctx context.Context, params *protocol.DocumentHighlightParams,
) ([]protocol.DocumentHighlight, error) {
	highlights := []protocol.DocumentHighlight{}
	d, all, err := s.occurrences(ctx, params.TextDocumentPositionParams)
	for _, o := range all {
		kind := protocol.DocumentHighlightKindRead
		if o.Declares {
			kind = protocol.DocumentHighlightKindWrite
		}
		highlights = append(highlights, protocol.DocumentHighlight{Range: d.mapper.Range(o.Span), Kind: kind})
	}
	return highlights, err
}

func (s *server) PrepareRename(
	ctx context.Context, params *protocol.PrepareRenameParams,
) (protocol.PrepareRenameResult, error) {
	d, all, err := s.occurrences(ctx, params.TextDocumentPositionParams)
	for _, o := range all {
		if o.Here {
			return new(d.mapper.Range(o.Span)), nil
		}
	}
	return nil, err
}

func (s *server) Rename(ctx context.Context, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	d, editor, err := s.editor(ctx, params.TextDocument)
	if editor == nil {
		return nil, err
	}
	edits, err := editor.Rename(ctx, d.mapper.Offset(params.Position), params.NewName)
	if err != nil {
		return nil, failure(ctx, err)
	}
	return s.workspaceEdit(d, edits), nil
}
