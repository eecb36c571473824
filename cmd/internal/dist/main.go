// Command dist builds the packages of a release. The Makefile runs it from the root of a checkout:
//
//	dist -zig PATH [PLATFORM...]    an archive and a .vsix for each platform in dist/, with their checksums
//	dist -vsix FILE                 only the .vsix for this machine, with its own C compiler
//
// The grammars are C, so a build for another system needs a C compiler for that. Zig is one for all of them.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/cmd/internal/release"
)

const (
	outFolder = "dist"
	extension = "editors/vscode"
)

func main() {
	zig := flag.String("zig", "", "the `path` of zig")
	vsix := flag.String("vsix", "", "build only the extension for this machine, as this `file`")
	flag.Parse()
	log.SetFlags(0)
	var err error
	switch {
	case *vsix != "":
		err = packageForThisMachine(*vsix)
	case *zig != "":
		err = packageAll(*zig, flag.Args())
	default:
		err = errors.New("it takes -zig or -vsix")
	}
	if err != nil {
		log.Fatal("dist: ", err)
	}
}

func packageForThisMachine(vsix string) error {
	p := thisPlatform()
	linked, err := linkedParts(p)
	if err != nil {
		return err
	}
	return packageExtension(p, linked, vsix)
}

// packageAll builds for the named platforms, or for all if there is no name.
func packageAll(zig string, names []string) error {
	chosen, err := platformsNamed(names)
	if err != nil {
		return err
	}
	if err := errors.Join(os.RemoveAll(outFolder), os.Mkdir(outFolder, 0o755)); err != nil {
		return err
	}
	for _, p := range chosen {
		log.Print("building for ", p)
		p.zig = zig
		name := filepath.Join(outFolder, fmt.Sprintf("boolsp-%s-%s", release.Number, p))
		linked, err := linkedParts(p)
		if err != nil {
			return err
		}
		if err := packageExtension(p, linked, name+".vsix"); err != nil {
			return err
		}
		if err := writeArchive(p, linked, name); err != nil {
			return err
		}
	}
	return writeChecksums()
}

func platformsNamed(names []string) (chosen []platform, err error) {
	for _, name := range names {
		i := slices.IndexFunc(platforms, func(p platform) bool { return p.String() == name })
		if i < 0 {
			return nil, fmt.Errorf("%s is none of the platforms %v", name, platforms)
		}
		chosen = append(chosen, platforms[i])
	}
	if chosen == nil {
		return platforms, nil
	}
	return chosen, nil
}

// writeChecksums lists the packages as sha256sum does.
func writeChecksums() error {
	packages, err := os.ReadDir(outFolder)
	if err != nil {
		return err
	}
	var list []byte
	for _, entry := range packages {
		content, err := os.ReadFile(filepath.Join(outFolder, entry.Name()))
		if err != nil {
			return err
		}
		list = fmt.Appendf(list, "%x  %s\n", sha256.Sum256(content), entry.Name())
	}
	return os.WriteFile(filepath.Join(outFolder, "SHA256SUMS"), list, 0o644)
}

// run returns the output of a command that is run in a folder, with some more variables in its environment.
func run(folder string, environment []string, words ...string) (string, error) {
	command := exec.Command(words[0], words[1:]...)
	command.Dir, command.Env, command.Stderr = folder, append(os.Environ(), environment...), os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", strings.Join(words, " "), err, out)
	}
	return strings.TrimSpace(string(out)), nil
}
