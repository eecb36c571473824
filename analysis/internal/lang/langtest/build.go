package langtest

import (
	"os"
	"os/exec"
	"path"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/boolsp/boolsp/analysis"
)

// checkGoBuilds compiles each Go fixture as a package of its own, after even the unsafe fixes.
func checkGoBuilds(t *testing.T, fixtures []Fixture) {
	module := fstest.MapFS{}
	for _, f := range fixtures {
		if f.Language == analysis.Go {
			fixed := fix(t, f.open(t, f.Source), analysis.FixOptions{All: true, Unsafe: true})
			module[path.Join(strings.TrimSuffix(f.name(), ".go"), f.name())] = &fstest.MapFile{Data: []byte(fixed)}
		}
	}
	if len(module) == 0 {
		return
	}
	module["go.mod"] = &fstest.MapFile{Data: []byte("module example.test\n\ngo 1.26\n")}
	t.Run("build", func(t *testing.T) {
		build := exec.CommandContext(t.Context(), "go", "build", "./...")
		build.Dir = t.TempDir()
		if err := os.CopyFS(build.Dir, module); err != nil {
			t.Fatal(err)
		}
		if out, err := build.CombinedOutput(); err != nil {
			t.Errorf("after `fix --all --unsafe`: %v\n%s", err, out)
		}
	})
}
