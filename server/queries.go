package server

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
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
		Range  protocol.Range `json:"range"`
		Forms  []wireForm     `json:"forms"`
		AsList *wireFix       `json:"asList,omitzero"`
	}{Sheet: model, Range: at.mapper.Range(model.Span), AsList: at.wireFix(model.AsList)}
	for _, form := range model.Forms {
		result.Forms = append(result.Forms, wireForm{form, at.wireFix(form.Fix)})
	}
	return result, nil
}

func drawMap(ctx context.Context, at *place) (any, error) {
	return at.file.KMapView(ctx, at.span, at.form)
}

func setCell(ctx context.Context, at *place) (any, error) {
	fix, err := at.file.SetCell(ctx, at.span, at.Output, at.Point, at.Value)
	return at.wireFix(&fix), err
}

// derive answers with a derivation. One that the method has refused says why, so that a view can offer another.
func derive(ctx context.Context, at *place) (any, error) {
	markup := analysis.Markdown
	if at.Format == "latex" {
		markup = analysis.LaTeX
	}
	derivation, err := at.file.Derive(ctx, at.span, engine.Method(at.Method), at.form, markup)
	if derivation == nil {
		return nil, err
	}
	return struct {
		*analysis.Derivation
		Range protocol.Range `json:"range"`
	}{derivation, at.mapper.Range(derivation.Span)}, nil
}

func export(ctx context.Context, at *place) (any, error) {
	if at.isBool && at.Range.Start == at.Range.End {
		at.span = analysis.Span{End: len(at.mapper.Text())}
	}
	module := "circuit"
	if file := pathOf(at.URI); file != "" {
		module = strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	}
	text, err := at.file.Export(ctx, at.span, module, at.Format, analysis.Form(cmp.Or(at.Form, "sop")))
	return map[string]string{"text": text, "name": module}, err
}

func drawTable(ctx context.Context, at *place) (any, error) {
	text, err := at.file.Table(ctx, at.span)
	return map[string]string{"text": text}, err
}
