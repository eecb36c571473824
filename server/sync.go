package server

import (
	"context"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/server/internal/position"
)

func (s *server) DidOpen(_ context.Context, params *protocol.DidOpenTextDocumentParams) error {
	s.changing.Lock()
	defer s.changing.Unlock()
	item := params.TextDocument
	if id := identify(item.URI, string(item.LanguageID)); id.language.Known() {
		s.store(id, item.Version, position.New(item.Text, s.can.encoding), s.configOf(id))
	}
	return nil
}

// identify takes the client's word for the language, unless only the name tells of one that boolsp reads.
func identify(u uri.URI, languageID string) *identity {
	id := &identity{uri: u, path: pathOf(u), language: analysis.Language(languageID)}
	if byName, ok := analysis.LanguageOf(u.Path()); ok && !id.language.Known() {
		id.language = byName
	}
	return id
}

func pathOf(u uri.URI) string {
	if !u.IsFile() {
		return ""
	}
	return u.FsPath()
}

func (s *server) DidChange(_ context.Context, params *protocol.DidChangeTextDocumentParams) error {
	s.changing.Lock()
	defer s.changing.Unlock()
	d := s.current(params.TextDocument.URI)
	if d == nil {
		return nil
	}
	mapper := d.mapper
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			mapper = position.New(change.Text, s.can.encoding)
		case *protocol.TextDocumentContentChangePartial:
			text, span := mapper.Text(), mapper.Span(change.Range)
			mapper = position.New(text[:span.Start]+change.Text+text[span.End:], s.can.encoding)
		}
	}
	s.store(d.identity, params.TextDocument.Version, mapper, d.config)
	return nil
}

func (s *server) DidClose(_ context.Context, params *protocol.DidCloseTextDocumentParams) error {
	s.changing.Lock()
	defer s.changing.Unlock()
	u := params.TextDocument.URI
	if s.current(u) == nil {
		return nil
	}
	s.replace(u, nil)
	if !s.can.pulls {
		s.background(func() error {
			return s.publish(nil, &protocol.PublishDiagnosticsParams{URI: u, Diagnostics: []protocol.Diagnostic{}})
		})
	}
	return nil
}
