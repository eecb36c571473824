package server

import (
	"context"

	"go.lsp.dev/protocol"
)

func (s *server) CodeLens(ctx context.Context, params *protocol.CodeLensParams) ([]protocol.CodeLens, error) {
	lenses := []protocol.CodeLens{}
	d, file, err := s.snapshot(ctx, params.TextDocument.URI)
	if file == nil || d.excluded() {
		return lenses, err
	}
	file, follow := s.promptly(d, file, &d.lenses, s.can.refreshesLenses, s.client.CodeLensRefresh)
	defer follow()
	costs, err := file.Lenses(ctx)
	for _, cost := range costs {
		command, err := d.explainCommand(cost.Message, cost.Span, cost.Form)
		if err != nil {
			return nil, err
		}
		lenses = append(lenses, protocol.CodeLens{Range: d.mapper.Range(cost.Span), Command: command})
	}
	return lenses, err
}
