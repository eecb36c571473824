package main

import (
	"flag"
	"io"
	"maps"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

var sourceFolder = flag.String("source", "", "the folder of source code for BenchmarkCheck")

// BenchmarkCheck runs `check` on the files of each language in a folder. It counts only the bytes of those that `check` would not skip.
func BenchmarkCheck(b *testing.B) {
	if *sourceFolder == "" {
		b.Skip("it needs -source FOLDER")
	}
	search := files.Find(analysis.NewWorkspace(), []string{*sourceFolder})
	found, problems := search.Found, search.Problems
	if problems != nil || found == nil {
		b.Fatalf("%s has no files to check: %v", *sourceFolder, problems)
	}
	paths, sizes := map[analysis.Language][]string{}, map[analysis.Language]int64{}
	for _, f := range found {
		if file, err := files.Read(f.Path); err == nil && !file.Generated() {
			paths[f.Language], sizes[f.Language] = append(paths[f.Language], f.Path), sizes[f.Language]+int64(len(file.Text))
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
