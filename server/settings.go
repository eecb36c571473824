package server

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"maps"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// name is the server's, the source of its diagnostics, and the section of its settings.
const name = "boolsp"

// settings are those of the editor, as they are or within their section.
type settings struct {
	Cost    engine.Cost `json:"cost"`
	Section *settings   `json:"boolsp"`
}

// configure takes new settings and reports whether they differ. Bad ones are shown to the user and change nothing.
func (s *server) configure(raw protocol.LSPAny) (changed bool) {
	if raw.Kind() != '{' {
		return false
	}
	var read settings
	if err := json.Unmarshal(raw, &read); err != nil {
		s.background(func() error {
			return s.client.ShowMessage(s.ctx, &protocol.ShowMessageParams{
				Type: protocol.MessageTypeWarning, Message: "boolsp ignores its settings: " + err.Error(),
			})
		})
		return false
	}
	old := s.settings
	s.settings = analysis.Options{Cost: cmp.Or(read.Section, &read).Cost}
	return s.settings != old
}

func (s *server) DidChangeConfiguration(_ context.Context, params *protocol.DidChangeConfigurationParams) error {
	if !s.configure(params.Settings) {
		return nil
	}
	for _, d := range slices.Collect(maps.Values(s.documents)) {
		s.store(d.identity, d.version, d.mapper)
	}
	s.background(func() (err error) {
		if s.can.pulls && s.can.refreshesPulls {
			err = s.client.DiagnosticRefresh(s.ctx)
		}
		if s.can.refreshesInlays {
			err = errors.Join(err, s.client.InlayHintRefresh(s.ctx))
		}
		return err
	})
	return nil
}
