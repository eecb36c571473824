// Package release names the version of boolsp.
package release

import (
	"runtime/debug"
	"strings"

	"golang.org/x/mod/module"
	"golang.org/x/mod/semver"
)

// Number is that of the release which the source belongs to. The VS Code extension has the same.
const Number = "0.1.0"

// Version returns that of the running program.
func Version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		return Of(info.Main.Version)
	}
	return Number
}

// Of returns the version for what the go command has stamped into a binary. A commit without a tag is named after the
// number, as in "0.1.0+1a2b3c4d5e6f".
func Of(stamp string) string {
	commit, err := module.PseudoVersionRev(stamp)
	switch {
	case err == nil && semver.Build(stamp) != "":
		return Number + "+" + commit + "." + semver.Build(stamp)[1:]
	case err == nil:
		return Number + "+" + commit
	case semver.IsValid(stamp):
		return strings.TrimPrefix(stamp, "v")
	}
	return Number
}
