package files

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// Replace saves a new text in the file's place, with its encoding and its mode. The file is either whole and old or whole
// and new at every moment. It refuses a file that is read-only, or has changed since it was read.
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
	draft, err := os.CreateTemp(filepath.Dir(target), ".boolsp-*.tmp")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }()
	_, err = draft.Write(f.encode(text))
	keepOwner(draft, info)
	for _, err := range []error{err, draft.Chmod(info.Mode()), draft.Sync(), draft.Close()} {
		if err != nil {
			return err
		}
	}
	now, err := os.ReadFile(target)
	if err != nil {
		return err
	}
	if !bytes.Equal(now, f.encode(f.Text)) {
		return errors.New("the file changed while it was being fixed")
	}
	return os.Rename(draft.Name(), target)
}
