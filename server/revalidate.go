package server

import (
	"context"
	"maps"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
)

// The answers about a document rest on more than its text: on its settings and, in Go, on other files. When those
// change, the document is renewed: it gets a new snapshot with the same version, and is checked from scratch.
//
// A timer looks for such changes, so that diagnostics follow them. But an edit must not be stale even for a moment,
// so a request looks too, before it takes its snapshot.

// A basis is what a snapshot rests on beside its text. Work on one snapshot can serve another with an equal basis.
type basis struct {
	config analysis.Config
	// brokenSettings says that the config is only the last good one.
	brokenSettings bool
	// renewals counts the times that the document was renewed.
	renewals int
}

// hasOverlay reports whether other files may depend on the document.
func (id *identity) hasOverlay() bool { return id.language == analysis.Go && id.path != "" }

// mayChangeOnSave reports whether the server may give edits that a client applies unseen. While the settings have an
// error it may not, since the broken text could exclude the document or turn a rule off.
func (d *document) mayChangeOnSave() bool { return !d.brokenSettings && !d.excluded() }

// fromSave reports whether a request for code actions is one that a client makes to apply some kinds of them on save.
func fromSave(request protocol.CodeActionContext) bool {
	return request.TriggerKind == protocol.CodeActionTriggerKindAutomatic && len(request.Only) > 0
}

// upToDate returns the document at a URI from a message, renewed if need be, or nil if it is not open.
func (s *server) upToDate(u uri.URI) *document {
	d := s.current(u)
	if d == nil {
		return nil
	}
	s.revalidate(d)
	return s.current(u)
}

// outdated reports whether something that a document has used of other files has changed since it was made.
func (s *server) outdated(d *document) bool {
	return d.hasOverlay() && s.workspace.Outdated(d.path, d.revision)
}

// revalidateAll renews each document that needs it, and looks at the files of settings.
func (s *server) revalidateAll() {
	s.changing.Lock()
	s.checkSettingsFiles()
	s.changing.Unlock()
	s.mu.Lock()
	documents := slices.Collect(maps.Values(s.documents))
	s.mu.Unlock()
	s.revalidate(documents...)
}

// revalidate renews those of some documents that need it, and then has the client ask again.
func (s *server) revalidate(documents ...*document) {
	if slices.ContainsFunc(documents, (*document).hasOverlay) {
		s.workspace.Rescan()
	}
	folders := folderSettings{}
	renewed := false
	for _, d := range documents {
		// This may look at many files, so edits do not wait for it.
		outdated := s.outdated(d)
		renewed = s.renew(d, outdated, folders) || renewed
	}
	if renewed {
		s.refresh()
	}
}

// renew replaces a document if it is outdated or its settings have changed, and reports whether it did.
func (s *server) renew(d *document, outdated bool, folders folderSettings) bool {
	s.changing.Lock()
	defer s.changing.Unlock()
	latest := s.documentAt(d.uri)
	if latest == nil {
		return false
	}
	if latest != d {
		// That one is made from what has been noticed meanwhile, but its settings still need a look.
		d, outdated = latest, false
	}
	next := d.basis
	next.config, next.brokenSettings = s.settingsAmong(folders, d.identity)
	if next == d.basis && !outdated {
		return false
	}
	// The shared look may be older than what another goroutine has stored since, so a change gets a look of its own.
	next.config, next.brokenSettings = s.settingsOf(d.identity)
	if next == d.basis && !outdated {
		return false
	}
	next.renewals++
	s.store(d.identity, d.version, d.mapper, next)
	return true
}

// refresh has the client ask again for all that it pulls. No request waits for the answer to another.
func (s *server) refresh() {
	ask := func(supported bool, request func(context.Context) error) {
		if supported {
			s.background(func() error { return request(s.ctx) })
		}
	}
	ask(s.can.pulls && s.can.refreshesPulls, s.client.DiagnosticRefresh)
	ask(s.can.refreshesInlays, s.client.InlayHintRefresh)
	ask(s.can.refreshesLenses, s.client.CodeLensRefresh)
}
