package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing/fstest"
	"time"
)

// writeArchive packs the program that was built last, with the manual and the Neovim plugin. They lie in one folder,
// which is named as the archive is without its extension.
func writeArchive(p platform, linked []part, name string) error {
	files, err := contents(p, linked, filepath.Base(name))
	if err != nil {
		return err
	}
	var packed bytes.Buffer
	if p.system == "windows" {
		archive := zip.NewWriter(&packed)
		err, name = errors.Join(archive.AddFS(files), archive.Close()), name+".zip"
	} else {
		compressed := gzip.NewWriter(&packed)
		archive := tar.NewWriter(compressed)
		err, name = errors.Join(archive.AddFS(files), archive.Close(), compressed.Close()), name+".tar.gz"
	}
	if err != nil {
		return err
	}
	return os.WriteFile(name, packed.Bytes(), 0o644)
}

func contents(p platform, linked []part, folder string) (fs.FS, error) {
	files, now := fstest.MapFS{}, time.Now()
	add := func(name string, content []byte, mode fs.FileMode) {
		name = path.Join(folder, name)
		files[name] = &fstest.MapFile{Data: content, Mode: mode, ModTime: now}
		for name = path.Dir(name); name != "."; name = path.Dir(name) {
			files[name] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: now}
		}
	}
	program, err := os.ReadFile(filepath.Join(bundle, p.program()))
	if err != nil {
		return nil, err
	}
	add(p.program(), program, 0o755)
	add(noticesFile, notices(linked), 0o644)
	for _, root := range []string{"README.md", "LICENSE", "docs", "editors/nvim"} {
		err = errors.Join(err, fs.WalkDir(os.DirFS("."), root, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || strings.Contains(name, "/test/") {
				return err
			}
			content, err := os.ReadFile(name)
			add(name, content, 0o644)
			return err
		}))
	}
	return files, err
}
