package server

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/natefinch/atomic"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
)

// A configuration is the argument of the command that creates or changes a file of settings.
type configuration struct {
	URI uri.URI `json:"uri,omitzero"` // of a document in the project; by default that is the first folder
	Off string  `json:"off,omitzero"` // a rule to turn off
}

// configureProject makes sure that a project has a file of settings, may turn a rule off in it, and returns its URI.
// It writes to the disk, since an edit in the editor would not count until it was saved.
func (s *server) configureProject(ctx context.Context, params *protocol.ExecuteCommandParams) (protocol.LSPAny, error) {
	var asked configuration
	if err := readArguments(params, &asked); err != nil {
		return nil, err
	}
	s.changing.Lock()
	path := s.settingsPathFor(identify(asked.URI, ""))
	s.changing.Unlock()
	if path == "" {
		return nil, failure(ctx, errors.New("settings belong to a folder; open one, or save this file"))
	}
	if err := createSettings(path); err != nil {
		return nil, failure(ctx, err)
	}
	if asked.Off != "" {
		if err := turnOff(path, asked.Off); err != nil {
			return nil, failure(ctx, fmt.Errorf("cannot turn %s off in %s: %w", asked.Off, path, err))
		}
		message := fmt.Sprintf("boolsp has turned %s off in %s", asked.Off, path)
		s.background(func() error { return s.tell(s.ctx, protocol.MessageTypeInfo, message) })
	}
	s.revalidateAll()
	return protocol.Marshal(map[string]uri.URI{"uri": uri.File(path)})
}

// settingsPathFor returns the file of settings that holds for a document, or else the place for one at the top of its
// project. It returns "" if there is no folder at all. The caller holds s.changing.
func (s *server) settingsPathFor(id *identity) string {
	var folder, top string
	switch {
	case id.home != "":
		folder = filepath.Dir(id.home)
		top = s.patternRoots(id.home)[0]
	case len(s.folders) > 0:
		folder, top = s.folders[0], s.folders[0]
	default:
		return ""
	}
	config, err := s.workspace.FindConfig(folder)
	if invalid, broken := errors.AsType[*analysis.ConfigError](err); broken && config.Path() == "" {
		return invalid.Path
	}
	return cmp.Or(config.Path(), filepath.Join(top, analysis.ConfigFile))
}

// createSettings writes a new file of settings, unless there is one.
func createSettings(path string) error {
	//nolint:gosec // The team and its CI read this file too.
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if errors.Is(err, fs.ErrExist) {
		return nil
	}
	if err != nil {
		return err
	}
	_, err = file.WriteString(analysis.ConfigTemplate())
	return errors.Join(err, file.Close())
}

// turnOff replaces a file of settings by one in which a rule is off.
func turnOff(path, rule string) error {
	// Renaming over a link would replace the link and not the file.
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	// To rename needs only the right to write the folder, so opening it for writing is what honours a read-only file.
	file, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		return err
	}
	old, err := io.ReadAll(file)
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	changed, err := analysis.WithRuleOff(string(old), rule)
	if err != nil {
		return err
	}
	return atomic.WriteFile(path, strings.NewReader(changed))
}
