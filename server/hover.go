package server

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

func (s *server) Hover(ctx context.Context, params *protocol.HoverParams) (*protocol.Hover, error) {
	d, file, err := s.snapshot(ctx, params.TextDocument.URI)
	if file == nil {
		return nil, err
	}
	summary, err := file.Summary(ctx, d.mapper.Offset(params.Position))
	if summary == nil || err != nil {
		return nil, err
	}
	kind, markup := protocol.MarkupKindPlainText, analysis.Plain
	if s.can.markdown {
		kind, markup = protocol.MarkupKindMarkdown, analysis.Markdown
	}
	content := &protocol.MarkupContent{Kind: kind, Value: summary.Page(markup)}
	return &protocol.Hover{Contents: content, Range: new(d.mapper.Range(summary.Span))}, nil
}
