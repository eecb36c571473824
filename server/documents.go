package server

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"

	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/internal/heap"
	"github.com/boolsp/boolsp/server/internal/position"
)

// An identity is what all versions of an open document share.
type identity struct {
	uri      uri.URI // as the client spells it
	path     string  // or "" if it is no file
	home     string  // the path whose settings hold for it: its own, or that of its notebook
	language analysis.Language
	// turn lets one version at a time get its first draft, so that in a burst of edits the outdated ones are skipped.
	turn sync.Mutex
	// drafted is the last version that has a draft.
	drafted atomic.Pointer[drafted]
	opened  atomic.Bool // some version has been checked, or is being so
	saved   atomic.Pointer[savedText]
}

// A document is one version of an open file: the snapshot that a request works on.
type document struct {
	*identity
	version int32
	mapper  *position.Mapper
	basis
	revision analysis.Revision // of the workspace when this was made, if it has an overlay
	ctx      context.Context   // of the background work on this version
	retire   context.CancelFunc

	justEdited atomic.Bool // it comes from an edit, and its diagnostics have not been pulled

	parsing        sync.Mutex
	report         report
	inlays, lenses sequel
}

// analyzed returns the parsed document.
func (s *server) analyzed(ctx context.Context, d *document) (*analysis.File, error) {
	noteSource(ctx, d)
	d.parsing.Lock()
	defer d.parsing.Unlock()
	if file := s.parsed.get(d); file != nil {
		return file, nil
	}
	file, err := s.open(s.workspace, ctx, d.path, d.language, d.mapper.Text(), d.config.Options())
	s.mu.Lock()
	defer s.mu.Unlock()
	if file != nil && s.documents[d.uri] == d {
		s.parsed.add(d, file)
	}
	return file, err
}

// excluded reports whether the settings keep a document from being checked.
func (d *document) excluded() bool { return d.home != "" && d.config.Excludes(d.home) }

func (s *server) isOpen(id *identity) bool {
	d := s.documentAt(id.uri)
	return d != nil && d.identity == id
}

// documentAt returns the document whose URI has exactly these bytes, or nil.
func (s *server) documentAt(u uri.URI) *document {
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
		s.parsed.remove(old)
	}
	s.documents[u] = d
	if d == nil {
		delete(s.documents, u)
	}
}

// store records a new version and starts on its diagnostics. The caller holds s.changing.
func (s *server) store(id *identity, version int32, mapper *position.Mapper, b basis) *document {
	heap.Typing(len(mapper.Text()))
	d := &document{identity: id, version: version, mapper: mapper, basis: b}
	if id.hasOverlay() {
		d.revision = s.workspace.SetOverlay(id.path, mapper.Text())
	}
	d.ctx, d.retire = context.WithCancel(s.working)
	s.replace(id.uri, d)
	if !s.can.pulls {
		s.background(func() error { return s.push(d) })
	}
	return d
}

// snapshot returns the document as it is at this point among the messages, and lets the next message be read. The file
// is nil if the document is not open or too large.
func (s *server) snapshot(ctx context.Context, u uri.URI) (*document, *analysis.File, error) {
	d := s.upToDate(u)
	release(ctx)
	if d == nil {
		return nil, nil, nil
	}
	file, err := s.analyzed(ctx, d)
	if unchecked(err) {
		err = nil
	}
	return d, file, err
}

// unchecked reports whether an error only says that a document is beyond this server, which one diagnostic tells the
// user.
func unchecked(err error) bool {
	return errors.Is(err, analysis.ErrTooLarge) || errors.Is(err, analysis.ErrNoGrammars)
}
