package server

import (
	"context"
	"errors"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/server/internal/position"
)

// A settingsFile is a .boolsp.toml that the server has come across. It stays under watch when the documents below it
// are closed, since the user may well close them before editing it.
type settingsFile struct {
	uri uri.URI
	err *analysis.ConfigError // or nil
}

// settingsFileAt returns the record of a file of settings. The caller holds s.changing.
func (s *server) settingsFileAt(path string) *settingsFile {
	if s.settingsFiles[path] == nil {
		s.settingsFiles[path] = &settingsFile{uri: uri.File(path)}
	}
	return s.settingsFiles[path]
}

// fileConfig returns the last good settings of the file that holds for a folder, and whether there is an error now,
// which it shows. The caller holds s.changing.
func (s *server) fileConfig(folder string) (config analysis.Config, broken bool) {
	config, err := s.workspace.FindConfig(folder)
	if config.Path() != "" {
		s.settingsFileAt(config.Path())
	}
	invalid, _ := errors.AsType[*analysis.ConfigError](err)
	if invalid != nil {
		s.setConfigError(s.settingsFileAt(invalid.Path), invalid)
	}
	// The error is that of the nearest broken file, so the folder's own file has either that error or none.
	own := filepath.Join(folder, analysis.ConfigFile)
	if file := s.settingsFiles[own]; file != nil && (invalid == nil || invalid.Path != own) {
		s.setConfigError(file, nil)
	}
	return config, err != nil
}

// checkSettingsFiles looks for errors in the known files of settings and in those of the workspace's folders.
// The caller holds s.changing.
func (s *server) checkSettingsFiles() {
	for _, folder := range s.folders {
		s.fileConfig(folder)
	}
	for _, path := range slices.Sorted(maps.Keys(s.settingsFiles)) {
		s.fileConfig(filepath.Dir(path))
	}
}

// setConfigError shows or clears the error of a file, if that is news. The caller holds s.changing.
func (s *server) setConfigError(file *settingsFile, invalid *analysis.ConfigError) {
	switch {
	case file.err == nil && invalid == nil:
		return
	case file.err != nil && invalid != nil && file.err.Error() == invalid.Error():
		return
	case file.err == nil:
		// The file need not be open, and the user has to learn why saving does nothing.
		s.warn("boolsp changes nothing on save until this is mended: " + invalid.Error())
	}
	file.err = invalid
	s.background(func() error { return s.publishConfigError(file) })
}

// publishConfigError pushes the diagnostics of a file of settings, even to a client that pulls: that asks only about
// the documents in our languages. It sends the state that it finds, so the last one to run is right.
func (s *server) publishConfigError(file *settingsFile) error {
	s.publishing.Lock()
	defer s.publishing.Unlock()
	s.changing.Lock()
	params := &protocol.PublishDiagnosticsParams{URI: file.uri, Diagnostics: s.configDiagnostics(file.err)}
	s.changing.Unlock()
	return s.client.PublishDiagnostics(s.ctx, params)
}

// configDiagnostics marks an error, which may be nil, from its column to the end of its line.
func (s *server) configDiagnostics(invalid *analysis.ConfigError) []protocol.Diagnostic {
	if invalid == nil {
		return []protocol.Diagnostic{}
	}
	line := strings.TrimRight(invalid.Source, " \t")
	span := analysis.Span{Start: min(max(0, invalid.Column-1), len(line)), End: len(line)}
	where := position.New(line, s.can.encoding).Range(span)
	where.Start.Line = uint32(max(0, invalid.Line-1))
	where.End.Line = where.Start.Line
	return []protocol.Diagnostic{{
		Range:    where,
		Severity: protocol.DiagnosticSeverityError,
		Code:     protocol.String("settings"),
		Source:   protocol.NewOptional(name),
		Message:  protocol.String(invalid.Err.Error()),
	}}
}

// noteSettingsFile puts a file that the client has named under watch, if it is one of settings, and takes over the
// client's spelling of its URI. The caller holds s.changing.
func (s *server) noteSettingsFile(id *identity) {
	if filepath.Base(id.path) != analysis.ConfigFile {
		return
	}
	// A diagnostic that is out has to be cleared under the same spelling.
	if file := s.settingsFileAt(id.path); file.err == nil {
		file.uri = id.uri
	}
}

func (s *server) DidChangeWatchedFiles(_ context.Context, params *protocol.DidChangeWatchedFilesParams) error {
	s.changing.Lock()
	for _, change := range params.Changes {
		s.noteSettingsFile(identify(change.URI, ""))
	}
	s.changing.Unlock()
	s.revalidateAll()
	return nil
}
