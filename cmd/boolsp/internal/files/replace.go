package files

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Replace saves a new text in the file's place, with its encoding and its mode. The file is either whole and old or
// whole and new at every moment. It refuses a file that is read-only, has hard links, or has changed since it was read.
func (f *File) Replace(text string) error {
	if err := f.replace(text); err != nil {
		return fmt.Errorf("%w; it is left as it was", named(f.Path, err))
	}
	return nil
}

func (f *File) replace(text string) error {
	// Renaming over a link would replace the link and not the file.
	target, err := filepath.EvalSymlinks(f.Path)
	if err != nil {
		return err
	}
	info, err := os.Stat(target)
	if err != nil {
		return err
	}
	if !info.Mode().IsRegular() || info.Mode().Perm()&0o222 == 0 {
		return errors.New("the file is read-only")
	}
	// To rename needs only the right to write the folder.
	probe, err := os.OpenFile(target, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	links, err := hardLinks(probe)
	_ = probe.Close()
	if err != nil {
		return err
	}
	// The rename would leave the other names with the old text, and writing in place is not atomic.
	if links > 1 {
		return fmt.Errorf("the file has %d hard links, which replacing it would split", links)
	}
	return write(target, f.encode(text), info, func() error {
		now, err := os.ReadFile(target)
		if err == nil && !bytes.Equal(now, f.encode(f.Text)) {
			return errors.New("the file changed while it was being fixed")
		}
		return err
	})
}

// Create saves a file that is not there yet, whole or not at all.
func Create(path, text string) error {
	if err := write(path, []byte(text), nil, func() error { return nil }); err != nil {
		return named(path, err)
	}
	return nil
}

// write saves a draft beside a path, like the old file if there is one, and renames it if a last check allows.
func write(path string, data []byte, old fs.FileInfo, check func() error) error {
	draft, err := os.CreateTemp(filepath.Dir(path), ".boolsp-*.tmp")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }()
	_, err = draft.Write(data)
	mode := fs.FileMode(0o644)
	if old != nil {
		mode = old.Mode()
		keepOwner(draft, old)
	}
	if err := cmp.Or(err, draft.Chmod(mode), draft.Sync(), draft.Close(), check()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}

// Save gives a file a text, whether or not it is there, whole or not at all. A device or a pipe is just written to.
func Save(path, text string) error {
	old, missing := os.Stat(path)
	if missing != nil {
		return Create(path, text)
	}
	target, err := filepath.EvalSymlinks(path)
	if old.Mode().IsRegular() && err == nil {
		err = write(target, []byte(text), old, func() error { return nil })
	} else {
		err = os.WriteFile(path, []byte(text), old.Mode())
	}
	if err != nil {
		return named(path, err)
	}
	return nil
}
