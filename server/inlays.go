package server

import (
	"context"

	"go.lsp.dev/protocol"
)

func (s *server) InlayHint(ctx context.Context, params *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	hints := []protocol.InlayHint{}
	d, file, err := s.snapshot(ctx, params.TextDocument.URI)
	if file == nil {
		return hints, err
	}
	inlays, err := file.Inlays(ctx, d.mapper.Span(params.Range))
	for _, inlay := range inlays {
		hints = append(hints, protocol.InlayHint{
			Position: d.mapper.Position(inlay.Offset), Label: protocol.String("≡ " + inlay.Text), PaddingLeft: new(true),
			Tooltip: protocol.String(inlay.Fix.Title), TextEdits: d.mapper.Edits(inlay.Fix.Edits),
		})
	}
	return hints, err
}
