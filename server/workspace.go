package server

import (
	"context"
	"path/filepath"
	"slices"

	"go.lsp.dev/protocol"
)

// foldersOf returns the folders of the workspace that a client starts with.
func foldersOf(params *protocol.InitializeParams) []string {
	folders, _ := params.WorkspaceFolders.Get()
	if len(folders) == 0 {
		//nolint:staticcheck // Some clients send nothing else.
		folders = []protocol.WorkspaceFolder{{URI: given(params.RootURI)}}
	}
	return pathsOf(folders)
}

func pathsOf(folders []protocol.WorkspaceFolder) (paths []string) {
	for _, f := range folders {
		if path := pathOf(f.URI); path != "" {
			paths = append(paths, filepath.Clean(path))
		}
	}
	return paths
}

func (s *server) DidChangeWorkspaceFolders(_ context.Context, params *protocol.DidChangeWorkspaceFoldersParams) error {
	removed := pathsOf(params.Event.Removed)
	s.changing.Lock()
	s.folders = slices.DeleteFunc(s.folders, func(path string) bool { return slices.Contains(removed, path) })
	s.folders = append(s.folders, pathsOf(params.Event.Added)...)
	s.changing.Unlock()
	s.revalidateAll()
	return nil
}

// patternRoots returns the folders that the editor's patterns start from for a file: each folder of the workspace that
// holds it. For a file outside those it is the file's own folder, and without a workspace also the working folder.
// The caller holds s.changing.
func (s *server) patternRoots(path string) []string {
	var roots []string
	for _, folder := range s.folders {
		if below, err := filepath.Rel(folder, path); err == nil && filepath.IsLocal(below) {
			roots = append(roots, folder)
		}
	}
	if len(roots) == 0 {
		roots = append(roots, filepath.Dir(path))
	}
	if len(s.folders) == 0 {
		roots = append(roots, ".")
	}
	return roots
}
