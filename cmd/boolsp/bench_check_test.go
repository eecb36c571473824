package main

import (
	"flag"
	"fmt"
	"go/build"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"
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

// BenchmarkTenfold tells how much longer `check` takes on ten times the input, in one file or in ten times as many.
func BenchmarkTenfold(b *testing.B) {
	const units, goUnit = 1000, "func f<i>(a, b bool) bool {\n\tif a {\n\t\treturn b\n\t}\n\treturn b || b && a\n}"
	for name, files := range map[string]func(n int) map[string]string{
		"bool": func(n int) map[string]string {
			return map[string]string{"a.bool": series(n, "\n", "f<i> = ab + a'c + bc\nassert f<i> + a == a + c")}
		},
		"go": func(n int) map[string]string {
			return map[string]string{"a.go": "package p\n" + series(n, "\n", goUnit)}
		},
		"python": func(n int) map[string]string {
			return map[string]string{"a.py": series(n, "\n", "def f<i>(a, b):\n  if b or b and a: g()")}
		},
		"one-line": func(n int) map[string]string {
			return map[string]string{"a.ts": series(n, " ", "function f<i>(a, b) { if (b || b && a) g(); }")}
		},
		"go-files": func(n int) map[string]string {
			files := map[string]string{}
			for i := range n / 5 {
				files[fmt.Sprintf("p%d/f%d.go", i/10, i)] = "package p\n" +
					series(5, "\n", strings.Replace(goUnit, "<i>", fmt.Sprint(i, "_<i>"), 1))
			}
			return files
		},
	} {
		b.Run(name, func(b *testing.B) {
			small := newProject(b, files(units))
			large := newProject(b, files(10*units))
			var once, tenfold float64
			for b.Loop() {
				once += small.seconds("boolsp check")
				tenfold += large.seconds("boolsp check")
			}
			b.ReportMetric(tenfold/once, "times")
		})
	}
}
