package main

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
)

// bundle is the folder of what the extension ships beside its sources. An archive takes its program from there.
const bundle = extension + "/dist"

const noticesFile = "NOTICES.txt"

// packageExtension builds the program and the extension around it, given the parts that the program links.
func packageExtension(p platform, linked []part, out string) error {
	out, err := filepath.Abs(out)
	if err := errors.Join(err, os.RemoveAll(bundle), os.MkdirAll(filepath.Dir(out), 0o755)); err != nil {
		return err
	}
	if err := p.build(bundle); err != nil {
		return err
	}
	if _, err := run(extension, nil, "npm", "run", "--silent", "bundle"); err != nil {
		return err
	}
	bundled, err := bundledParts()
	if err != nil {
		return err
	}
	err = errors.Join(
		os.WriteFile(filepath.Join(bundle, noticesFile), notices(slices.Concat(linked, bundled)), 0o644),
		copyFile("LICENSE", filepath.Join(extension, "LICENSE")),
	)
	if err != nil {
		return err
	}
	_, err = run(extension, nil, "npm", "run", "--silent", "package", "--", "--target", p.String(), "--out", out)
	return err
}

func copyFile(from, to string) error {
	content, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return os.WriteFile(to, content, 0o644)
}
