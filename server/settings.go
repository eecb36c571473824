package server

import (
	"bytes"
	"context"
	"path/filepath"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

// name is the server's, and the source of its diagnostics.
const name = "boolsp"

// editorSettings are those that the client sends.
type editorSettings struct {
	object []byte                     // the last that had no error, or nil
	byRoot map[string]analysis.Config // that object, by the folder that its patterns start from
	broken bool                       // a later one had an error
}

// from returns the settings with patterns that start from a folder. It gives the same value until they change.
func (e *editorSettings) from(root string) analysis.Config {
	if e.object == nil {
		return analysis.Config{}
	}
	config, known := e.byRoot[root]
	if !known {
		config, _ = analysis.EditorConfig(e.object, root) // The object has been read before.
		e.byRoot[root] = config
	}
	return config
}

// configure takes the editor's settings. Bad ones are shown to the user, and the last good ones stay.
func (s *server) configure(object protocol.LSPAny) {
	if object.Kind() != '{' {
		return
	}
	s.changing.Lock()
	defer s.changing.Unlock()
	config, err := analysis.EditorConfig(object, ".")
	switch {
	case err != nil:
		s.editorSettings.broken = true
		s.warn("boolsp ignores its settings: " + err.Error())
	case config == analysis.Config{}:
		// The object is for another server.
	case bytes.Equal(object, s.editorSettings.object):
		s.editorSettings.broken = false
	default:
		s.editorSettings = editorSettings{object: bytes.Clone(object), byRoot: map[string]analysis.Config{}}
	}
}

func (s *server) warn(message string) {
	s.background(func() error { return s.tell(s.ctx, protocol.MessageTypeWarning, message) })
}

// settingsOf returns the settings for a document, and whether an error has made them fall back on the last good ones.
// A document that is no file has those of the first folder of the workspace. The caller holds s.changing.
func (s *server) settingsOf(id *identity) (config analysis.Config, broken bool) {
	return s.settingsAmong(folderSettings{}, id)
}

// folderSettings are what one look at the disk has found, by folder. The documents of a folder share that look.
type folderSettings map[string]foundSettings

type foundSettings struct {
	config analysis.Config
	broken bool
}

// settingsAmong is settingsOf for one of several documents. It looks only at a folder that is not known yet.
func (s *server) settingsAmong(known folderSettings, id *identity) (config analysis.Config, broken bool) {
	var folder string
	switch {
	case id.home != "":
		folder = filepath.Dir(id.home)
	case len(s.folders) > 0:
		folder = s.folders[0]
	}
	file, seen := known[folder]
	if !seen && folder != "" {
		file.config, file.broken = s.fileConfig(folder)
		known[folder] = file
	}
	// The editor's settings differ between roots only in what they exclude, so any root that excludes the file wins.
	roots := s.patternRoots(id.home)
	editor := s.editorSettings.from(roots[0])
	for _, root := range roots[1:] {
		if other := s.editorSettings.from(root); other.Excludes(id.home) {
			editor = other
		}
	}
	return file.config.For(id.home).Under(editor), file.broken || s.editorSettings.broken
}

// configOf is settingsOf for a command, which the user has called for and which so may go on despite an error.
func (s *server) configOf(id *identity) analysis.Config {
	config, _ := s.settingsOf(id)
	return config
}

func (s *server) DidChangeConfiguration(_ context.Context, params *protocol.DidChangeConfigurationParams) error {
	s.configure(params.Settings)
	s.revalidateAll()
	return nil
}
