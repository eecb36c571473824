package main

import (
	"flag"
	"go/build"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

var sourceFolder = flag.String("code", "", "the folder of source code for BenchmarkCheck")

// BenchmarkCheck runs `check` on the files of each language in a folder. It counts only the bytes of those that `check`
// would not skip.
func BenchmarkCheck(b *testing.B) {
	if *sourceFolder == "" {
		b.Skip("it needs -code FOLDER")
	}
	search := files.Find(analysis.NewWorkspace(), []string{*sourceFolder})
	found, problems := search.Found, search.Problems
	if problems != nil || found == nil {
		b.Fatalf("%s has no files to check: %v", *sourceFolder, problems)
	}
	paths := map[analysis.Language][]string{}
	sizes := map[analysis.Language]int64{}
	for _, f := range found {
		if file, err := files.Read(f.Path); err == nil && !file.Generated() {
			paths[f.Language] = append(paths[f.Language], f.Path)
			sizes[f.Language] += int64(len(file.Text))
		}
	}
	for _, language := range slices.Sorted(maps.Keys(paths)) {
		b.Run(string(language), func(b *testing.B) {
			b.SetBytes(sizes[language])
			for b.Loop() {
				check := newCheck()
				check.SetArgs(append([]string{"--severity", "hint"}, paths[language]...))
				check.SetOut(io.Discard)
				check.SetErr(io.Discard)
				// Findings, and files that a language's own tools would refuse, end it with an error.
				_ = check.ExecuteContext(b.Context())
			}
			b.ReportMetric(float64(sizes[language])/1e6, "MB")
		})
	}
}

func (p project) seconds(line string) float64 {
	start := time.Now()
	p.run(line + " >/dev/null 2>&1")
	return time.Since(start).Seconds()
}

// BenchmarkBesideGofmt runs `gofmt -l` and `check` in turn on the source of Go.
func BenchmarkBesideGofmt(b *testing.B) {
	p := project{b, filepath.Join(build.Default.GOROOT, "src")}
	var theirs, ours float64
	for b.Loop() {
		theirs += p.seconds("../bin/gofmt -l .")
		ours += p.seconds("boolsp check")
	}
	b.ReportMetric(theirs/float64(b.N), "gofmt-s")
	b.ReportMetric(ours/float64(b.N), "check-s")
}
