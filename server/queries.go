package server

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

// query runs a command that changes nothing.
func (s *server) query(ctx context.Context, params *protocol.ExecuteCommandParams, answer func(
	context.Context, *place,
) (any, error)) (protocol.LSPAny, error) {
	at, err := s.locate(ctx, params)
	if err != nil {
		return nil, err
	}
	result, err := answer(ctx, at)
	if err != nil {
		return nil, failure(ctx, err)
	}
	return protocol.Marshal(result)
}

type wireFix struct {
	Title  string              `json:"title"`
	Safety analysis.Safety     `json:"safety"`
	Edits  []protocol.TextEdit `json:"edits"`
}

func (at *place) wireFix(fix *analysis.Fix) *wireFix {
	if fix == nil {
		return nil
	}
	return &wireFix{fix.Title, fix.Safety, at.mapper.Edits(fix.Edits)}
}

func minimize(ctx context.Context, at *place) (any, error) {
	fix, err := at.file.Minimize(ctx, at.span, at.form)
	return at.wireFix(&fix), err
}

func inspect(ctx context.Context, at *place) (any, error) {
	model, err := at.file.Sheet(ctx, at.span)
	if err != nil {
		return nil, err
	}
	type wireForm struct {
		analysis.SheetForm
		Fix *wireFix `json:"fix,omitzero"`
	}
	result := struct {
		*analysis.Sheet
		Range protocol.Range `json:"range"`
		Forms []wireForm     `json:"forms"`
	}{Sheet: model, Range: at.mapper.Range(model.Span)}
	for _, form := range model.Forms {
		result.Forms = append(result.Forms, wireForm{form, at.wireFix(form.Fix)})
	}
	return result, nil
}

func drawMap(ctx context.Context, at *place) (any, error) {
	text, err := at.file.KMap(ctx, at.span, at.form)
	return map[string]string{"text": text}, err
}

func drawTable(ctx context.Context, at *place) (any, error) {
	text, err := at.file.Table(ctx, at.span)
	return map[string]string{"text": text}, err
}
