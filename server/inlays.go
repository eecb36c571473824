package server

import (
	"context"

	"go.lsp.dev/protocol"
)

func (s *server) InlayHint(ctx context.Context, params *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	hints := []protocol.InlayHint{}
	d, file, err := s.snapshot(ctx, params.TextDocument.URI)
	if file == nil || d.excluded() {
		return hints, err
	}
	verdicts := s.verdicts(ctx, d, file, d.mapper.Span(params.Range))
	file, follow := s.promptly(d, file, &d.inlays, s.can.refreshesInlays, s.client.InlayHintRefresh)
	defer follow()
	inlays, err := file.Inlays(ctx, d.mapper.Span(params.Range))
	for _, inlay := range inlays {
		hint := protocol.InlayHint{
			Position:    d.mapper.Position(inlay.Offset),
			Label:       protocol.String("≡ " + inlay.Text),
			PaddingLeft: new(true),
		}
		if inlay.Fix.Edits != nil {
			hint.Tooltip = protocol.String(inlay.Fix.Title)
			hint.TextEdits = d.mapper.Edits(inlay.Fix.Edits)
		}
		hints = append(hints, hint)
	}
	return append(hints, verdicts...), err
}
