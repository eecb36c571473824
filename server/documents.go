package server

import (
	"context"
	"errors"
	"sync"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/server/internal/position"
)

// An identity is what all versions of an open document share.
type identity struct {
	uri      uri.URI
	language analysis.Language
	// turn lets one version at a time be diagnosed, so that in a burst of edits the stale ones are skipped.
	turn sync.Mutex
}

// A document is one version of an open file: the snapshot that a request works on.
type document struct {
	*identity
	version  int32
	mapper   *position.Mapper
	settings analysis.Options
	retire   context.CancelFunc // stops the background work on this version

	open func(context.Context) (*analysis.File, error)
	mu   sync.Mutex
	file *analysis.File
}

// analyzed parses the document on first use.
func (d *document) analyzed(ctx context.Context) (file *analysis.File, err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.file == nil {
		d.file, err = d.open(ctx)
	}
	return d.file, err
}

func (s *server) current(u uri.URI) *document {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.documents[u]
}

// replace makes d the current version at a URI, or closes the document if d is nil.
func (s *server) replace(u uri.URI, d *document) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if old := s.documents[u]; old != nil {
		old.retire()
	}
	if s.documents[u] = d; d == nil {
		delete(s.documents, u)
	}
}

// newDocument returns a document under the current settings.
func (s *server) newDocument(id *identity, mapper *position.Mapper) *document {
	d, path := &document{identity: id, mapper: mapper, settings: s.settings}, ""
	if id.uri.IsFile() {
		path = id.uri.FsPath()
	}
	d.open = func(ctx context.Context) (*analysis.File, error) {
		return s.workspace.Open(ctx, path, id.language, mapper.Text(), d.settings)
	}
	return d
}

// store records a new version and starts on its diagnostics.
func (s *server) store(id *identity, version int32, mapper *position.Mapper) {
	ctx, retire := context.WithCancel(s.ctx)
	d := s.newDocument(id, mapper)
	d.version, d.retire = version, retire
	s.replace(id.uri, d)
	if !s.can.pulls {
		s.background(func() error { return s.push(ctx, d) })
	}
}

// snapshot returns the document as it is at this point among the messages, and lets the next message be read. The file is
// nil if the document is not open or too large.
func (s *server) snapshot(ctx context.Context, u uri.URI) (*document, *analysis.File, error) {
	d := s.current(u)
	release(ctx)
	if d == nil {
		return nil, nil, nil
	}
	file, err := d.analyzed(ctx)
	if unchecked(err) {
		err = nil
	}
	return d, file, err
}

// unchecked reports whether an error only says that a document is beyond this server, which one diagnostic tells the user.
func unchecked(err error) bool {
	return errors.Is(err, analysis.ErrTooLarge) || errors.Is(err, analysis.ErrNoGrammars)
}

func (s *server) DidOpen(_ context.Context, params *protocol.DidOpenTextDocumentParams) error {
	item := params.TextDocument
	if id := identify(item.URI, string(item.LanguageID)); id.language.Known() {
		s.store(id, item.Version, position.New(item.Text, s.can.encoding))
	}
	return nil
}

// identify takes the client's word for the language, unless only the name tells of one that boolsp reads.
func identify(u uri.URI, languageID string) *identity {
	id := &identity{uri: u, language: analysis.Language(languageID)}
	if byName, ok := analysis.LanguageOf(u.Path()); ok && !id.language.Known() {
		id.language = byName
	}
	return id
}

func (s *server) DidChange(_ context.Context, params *protocol.DidChangeTextDocumentParams) error {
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
	s.store(d.identity, params.TextDocument.Version, mapper)
	return nil
}

func (s *server) DidClose(_ context.Context, params *protocol.DidCloseTextDocumentParams) error {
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
