package server

import (
	"context"
	"errors"
	"maps"
	"path/filepath"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

// name is the server's, and the source of its diagnostics.
const name = "boolsp"

// configs are the settings beside those in files, and what is wrong with those.
type configs struct {
	editor   analysis.Config
	asSent   string
	mistakes map[string]string // that the user was last told of, by the folder whose settings have them
}

// configure takes the editor's settings. Bad ones are shown to the user and change nothing.
func (s *server) configure(raw protocol.LSPAny) {
	if raw.Kind() != '{' || string(raw) == s.configs.asSent {
		return
	}
	s.changing.Lock()
	defer s.changing.Unlock()
	editor, err := analysis.EditorConfig(raw, s.root)
	if err != nil {
		s.warn("boolsp ignores its settings: " + err.Error())
		return
	}
	if editor != (analysis.Config{}) {
		s.configs.editor, s.configs.asSent = editor, string(raw)
	}
}

func (s *server) warn(message string) {
	s.background(func() error { return s.tell(s.ctx, protocol.MessageTypeWarning, message) })
}

// configOf returns the settings for a document. One that is no file has those of the workspace. The caller holds s.changing.
func (s *server) configOf(id *identity) analysis.Config {
	folder := s.folderOf(id)
	config, err := s.fileConfig(folder)
	if err == nil {
		delete(s.configs.mistakes, folder)
	} else {
		if !slices.Contains(slices.Collect(maps.Values(s.configs.mistakes)), err.Error()) {
			s.warn("boolsp ignores a file of settings: " + err.Error())
		}
		s.configs.mistakes[folder] = err.Error()
	}
	return config.Under(s.configs.editor)
}

func (s *server) folderOf(id *identity) string {
	if id.path == "" {
		return s.root
	}
	return filepath.Dir(id.path)
}

func (s *server) fileConfig(folder string) (analysis.Config, error) {
	if folder == "" {
		return analysis.Config{}, nil
	}
	return s.workspace.FindConfig(folder)
}

// reconfigure checks the documents again whose settings have changed.
func (s *server) reconfigure() {
	s.changing.Lock()
	defer s.changing.Unlock()
	s.mu.Lock()
	documents := slices.Collect(maps.Values(s.documents))
	s.mu.Unlock()
	changed, byFolder := false, map[string]analysis.Config{}
	for _, d := range documents {
		config, known := byFolder[s.folderOf(d.identity)]
		if !known {
			config = s.configOf(d.identity)
			byFolder[s.folderOf(d.identity)] = config
		}
		if config != d.config {
			changed = true
			s.store(d.identity, d.version, d.mapper, config)
		}
	}
	if changed {
		s.background(s.refresh)
	}
}

func (s *server) refresh() (err error) {
	if s.can.pulls && s.can.refreshesPulls {
		err = s.client.DiagnosticRefresh(s.ctx)
	}
	if s.can.refreshesInlays {
		err = errors.Join(err, s.client.InlayHintRefresh(s.ctx))
	}
	if s.can.refreshesLenses {
		err = errors.Join(err, s.client.CodeLensRefresh(s.ctx))
	}
	return err
}

func (s *server) DidChangeConfiguration(_ context.Context, params *protocol.DidChangeConfigurationParams) error {
	s.configure(params.Settings)
	s.reconfigure()
	return nil
}

func (s *server) DidChangeWatchedFiles(context.Context, *protocol.DidChangeWatchedFilesParams) error {
	s.reconfigure()
	return nil
}
