package server

import (
	"cmp"
	"context"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/server/internal/position"
	"github.com/boolsp/boolsp/server/internal/verbatim"
)

func (s *server) DidOpen(_ context.Context, params *protocol.DidOpenTextDocumentParams) error {
	s.changing.Lock()
	defer s.changing.Unlock()
	item := params.TextDocument
	// A decoded string may be a part of its message, and would keep all of that in memory.
	id := identify(uri.URI(strings.Clone(string(item.URI))), strings.Clone(string(item.LanguageID)))
	s.noteSettingsFile(id)
	if !id.language.Known() {
		return nil
	}
	s.workspace.Rescan()
	var b basis
	b.config, b.brokenSettings = s.settingsOf(id)
	id.saved.Store(&savedText{text: item.Text})
	s.store(id, item.Version, position.New(item.Text, s.can.encoding), b)
	return nil
}

// identify takes the client's word for the language, unless only the name tells of one that boolsp reads.
func identify(received uri.URI, languageID string) *identity {
	id := &identity{uri: verbatim.Unwrap(received), path: pathOf(received), language: analysis.Language(languageID)}
	id.home = cmp.Or(id.path, notebookOf(id.uri))
	if byName, ok := analysis.LanguageOf(id.uri.Path()); ok && !id.language.Known() {
		id.language = byName
	}
	return id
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
			text := mapper.Text()
			span := mapper.Span(change.Range)
			mapper = position.New(text[:span.Start]+change.Text+text[span.End:], s.can.encoding)
		}
	}
	s.store(d.identity, params.TextDocument.Version, mapper, d.basis).justEdited.Store(true)
	return nil
}

func (s *server) DidClose(_ context.Context, params *protocol.DidCloseTextDocumentParams) error {
	s.changing.Lock()
	defer s.changing.Unlock()
	d := s.current(params.TextDocument.URI)
	if d == nil {
		return nil
	}
	s.replace(d.uri, nil)
	if d.hasOverlay() {
		s.workspace.RemoveOverlay(d.path)
	}
	if !s.can.pulls {
		s.background(func() error {
			return s.publish(nil, &protocol.PublishDiagnosticsParams{URI: d.uri, Diagnostics: []protocol.Diagnostic{}})
		})
	}
	return nil
}
