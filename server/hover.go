package server

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

func (s *server) Hover(ctx context.Context, params *protocol.HoverParams) (*protocol.Hover, error) {
	d := s.current(params.TextDocument.URI)
	release(ctx)
	if d == nil {
		return nil, nil
	}
	summary, err := s.summary(ctx, d, d.mapper.Offset(params.Position))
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

// summary does not parse a whole document for one condition, if the document has a draft.
func (s *server) summary(ctx context.Context, d *document, offset int) (*analysis.Summary, error) {
	last := d.drafted.Load()
	if s.parsed.get(d) == nil && last != nil && last.basis == d.basis && last.text == d.mapper.Text() {
		return last.Summary(ctx, offset)
	}
	file, err := s.analyzed(ctx, d)
	if unchecked(err) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	return file.Summary(ctx, offset)
}
