package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A part is code of others that goes into a package, with the terms that they give it under.
type part struct{ name, terms string }

func notices(parts []part) []byte {
	text := []byte("boolsp is under the MIT licence: see the file LICENSE. It contains these works of others.\n")
	for _, p := range parts {
		underline := strings.Repeat("=", len(p.name))
		text = fmt.Appendf(text, "\n\n%s\n%s\n\n%s\n", p.name, underline, strings.TrimSpace(p.terms))
	}
	return text
}

var termsFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|copyright|notice|patents)\b`)

// partIn reads the terms in the folder of a part. It is an error if there are none.
func partIn(name, folder string) (part, error) {
	p := part{name: name}
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if termsFile.MatchString(entry.Name()) && !entry.IsDir() && err == nil {
			var content []byte
			content, err = os.ReadFile(filepath.Join(folder, entry.Name()))
			p.terms += string(content) + "\n"
		}
	}
	if err == nil && p.terms == "" {
		err = fmt.Errorf("%s has no licence in %s", name, folder)
	}
	return p, err
}

// partsIn is partIn for some folders, by the names of their parts.
func partsIn(folders map[string]string) (parts []part, err error) {
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		p, err := partIn(name, folders[name])
		if err != nil {
			return nil, err
		}
		parts = append(parts, p)
	}
	return parts, nil
}

// linkedParts returns those of the program for a platform.
func linkedParts(p platform) ([]part, error) {
	const format = `{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}{{"\t"}}{{.Dir}}{{end}}{{end}}`
	modules, err := run("", p.environment(), "go", "list", "-deps", "-f", format, "./cmd/boolsp")
	if err != nil {
		return nil, err
	}
	folders := map[string]string{}
	for line := range strings.Lines(modules) {
		if name, folder, found := strings.Cut(strings.TrimSpace(line), "\t"); found {
			folders[name] = folder
		}
	}
	if err := addRuntimes(p, folders); err != nil {
		return nil, err
	}
	parts, err := partsIn(folders)
	if err != nil {
		return nil, err
	}
	copied, err := copiedParts(p)
	return append(parts, copied...), err
}

// addRuntimes adds the folders of what the compilers link in, and of what tree-sitter has of ICU.
func addRuntimes(p platform, folders map[string]string) (err error) {
	folders["The Go standard library"], err = run("", nil, "go", "env", "GOROOT")
	if err != nil {
		return err
	}
	// The binding that is linked has these headers without their licence, and this one has both.
	const binding = "github.com/tree-sitter/go-tree-sitter"
	var downloaded struct{ Dir string }
	description, err := run("", nil, "go", "mod", "download", "-json", binding)
	if err == nil {
		err = json.Unmarshal([]byte(description), &downloaded)
	}
	folders["ICU, in tree-sitter"] = filepath.Join(downloaded.Dir, "src", "unicode")
	library := map[string]string{"linux": "musl", "windows": "mingw"}[p.system]
	if err != nil || p.zig == "" || library == "" {
		return err
	}
	description, err = run("", nil, p.zig, "env")
	if found := regexp.MustCompile(`lib_dir"?(?: =|:) "(.*)"`).FindStringSubmatch(description); found != nil {
		folders["The C library "+library] = filepath.Join(found[1], "libc", library)
		return nil
	}
	return fmt.Errorf("zig does not say where its libraries are: %w", err)
}

// copiedParts returns those that are linked, but whose own licence is nowhere on disk. Each is under the MIT licence.
func copiedParts(p platform) (parts []part, err error) {
	holders := [][2]string{
		{"tree-sitter", "2018 Max Brunsfeld"},
		{"tree-sitter-c", "2014 Max Brunsfeld"},
		{"tree-sitter-c-sharp", "2014-2023 Max Brunsfeld, Damien Guard, Amaan Qureshi, and contributors."},
		{"tree-sitter-javascript", "2014 Max Brunsfeld"},
		{"tree-sitter-rust", "2017 Maxim Sokolov"},
	}
	if p.zig != "" {
		holders = append(holders, [2]string{"The runtime of Zig", "Zig contributors"})
	}
	own, err := os.ReadFile("LICENSE")
	_, permission, _ := strings.Cut(string(own), "The boolsp authors")
	for _, h := range holders {
		parts = append(parts, part{h[0], "MIT License\n\nCopyright (c) " + h[1] + permission})
	}
	return parts, err
}

var packageFolder = regexp.MustCompile(`^.*node_modules/((?:@[^/]+/)?[^/]+)`)

// bundledParts returns those of the extension's scripts, from the lists of inputs that esbuild has left. It removes
// the lists.
func bundledParts() ([]part, error) {
	folders := map[string]string{}
	for _, name := range []string{"extension", "panel"} {
		list := filepath.Join(bundle, name+".meta.json")
		var meta struct{ Inputs map[string]any }
		content, err := os.ReadFile(list)
		if err := errors.Join(err, json.Unmarshal(content, &meta), os.Remove(list)); err != nil {
			return nil, err
		}
		for input := range meta.Inputs {
			if found := packageFolder.FindStringSubmatch(input); found != nil {
				addPackage(folders, found[1], filepath.Join(extension, found[0]))
			}
		}
	}
	return partsIn(folders)
}

// addPackage adds one of npm with those that it depends on, since it may come with those bundled already.
func addPackage(folders map[string]string, name, folder string) {
	var manifest struct {
		Version      string
		Dependencies map[string]string
	}
	// Without a manifest the licence is still looked for.
	content, _ := os.ReadFile(filepath.Join(folder, "package.json"))
	_ = json.Unmarshal(content, &manifest)
	name += " " + manifest.Version + ", from npm"
	if folders[name] != "" {
		return
	}
	folders[name] = folder
	for needed := range manifest.Dependencies {
		// Node takes the nearest copy.
		for above := folder; above != "."; above = filepath.Dir(above) {
			found := filepath.Join(above, "node_modules", needed)
			if _, missing := os.Stat(found); missing == nil {
				addPackage(folders, needed, found)
				break
			}
		}
	}
}
