package server_test

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"
	"time"
)

// The benchmarks here drive the built binary over its standard input and output.

var pace = flag.Duration("pace", 0, "the time between an answer and the next key")

const pushing = `{"textDocument": {"hover": {"contentFormat": ["markdown"]}, "codeAction": ` + resolving + `,
	"publishDiagnostics": {"relatedInformation": true, "tagSupport": {"valueSet": [1]}}}}`

func buildBinary(b *testing.B) string {
	binary := filepath.Join(b.TempDir(), "boolsp")
	out, err := exec.CommandContext(b.Context(), "go", "build", "-o", binary, "../cmd/boolsp").CombinedOutput()
	if err != nil {
		b.Fatalf("%v\n%s", err, out)
	}
	return binary
}

func launch(b *testing.B, binary string) (*client, *exec.Cmd) {
	cmd := exec.CommandContext(b.Context(), binary, "lsp")
	cmd.Stderr = os.Stderr
	in, _ := cmd.StdinPipe()
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { _ = cmd.Wait() })
	c := newClient(b, in, out)
	c.call("initialize", `{"capabilities": %s}`, pushing)
	c.notify("initialized", `{}`)
	return c, cmd
}

// eachSample runs a benchmark on a .bool file of 1,000 lines, also with a hard function at its top, on programs of
// 5,000, and on the real files.
func eachSample(b *testing.B, run func(b *testing.B, binary, uri string, s sample)) {
	binary := buildBinary(b)
	hard := boolSample(999, 1)
	hard.text = hardFunction("hard", 1) + hard.text
	for _, c := range []struct {
		name string
		sample
	}{
		{"bool", boolSample(1000, 1)}, {"bool-hard", hard}, {"go", programSample("go", 5000, 0)},
		{"typescript", programSample("typescript", 5000, 0)},
		{"python", programSample("python", 5000, 0)}, {"c", programSample("c", 5000, 0)},
	} {
		b.Run(c.name, func(b *testing.B) { run(b, binary, save(b, b.TempDir(), c.sample.name, c.text), c.sample) })
	}
	for _, name := range realFiles {
		b.Run(name, func(b *testing.B) {
			uri, s := realSample(b, name)
			run(b, binary, uri, s)
		})
	}
}

type timings []time.Duration

func (t timings) report(b *testing.B) {
	slices.Sort(t)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(t[len(t)/2].Seconds()*1000, "median-ms")
	b.ReportMetric(t[len(t)*99/100].Seconds()*1000, "p99-ms")
}

// BenchmarkEdit times each key up to the diagnostics of its version.
func BenchmarkEdit(b *testing.B) {
	eachSample(b, func(b *testing.B, binary, uri string, s sample) {
		c, _ := launch(b, binary)
		t := c.typist(uri, s)
		t.published()
		time.Sleep(time.Second) // for the check of the whole file
		timeKeys(b, t)
	})
}

func timeKeys(b *testing.B, t *typist) {
	var all timings
	for b.Loop() {
		time.Sleep(*pace)
		start := time.Now()
		t.key()
		all = append(all, t.published().at.Sub(start))
	}
	all.report(b)
}

// timeActions times the list of code actions at some places, as when the user calls for it.
func timeActions(b *testing.B, t *typist) {
	var all timings
	for b.Loop() {
		time.Sleep(*pace)
		at := t.places[t.random.IntN(len(t.places))]
		start := time.Now()
		m := t.call("textDocument/codeAction",
			`{"textDocument": {"uri": %q}, "range": %s, "context": {"diagnostics": [], "triggerKind": 1}}`,
			t.uri, onLine(at[0], at[1], at[1]))
		all = append(all, m.at.Sub(start))
		if !bytes.Contains(m.Result, []byte("refactor.rewrite")) {
			b.Fatalf("the list has no rewrite: %.200s", m.Result)
		}
	}
	all.report(b)
}

// BenchmarkCrowded times a key and a code action in 50,000 lines with 20,000 findings or more.
func BenchmarkCrowded(b *testing.B) {
	binary := buildBinary(b)
	for _, language := range []string{"bool", "go", "typescript", "python"} {
		b.Run(language, func(b *testing.B) {
			s := crowdedSample(language, 50_000)
			c, _ := launch(b, binary)
			t := c.typist(save(b, b.TempDir(), s.name, s.text), s)
			c.await(func(m message) bool { return bytes.Count(m.Params, []byte(`"severity"`)) >= 20_000 })
			b.Run("action", func(b *testing.B) { timeActions(b, t) })
			b.Run("key", func(b *testing.B) { timeKeys(b, t) })
		})
	}
}

// BenchmarkHardTable times the list of code actions on a random table of 12 inputs, and on a hard formula.
func BenchmarkHardTable(b *testing.B) {
	binary := buildBinary(b)
	formula := sample{"bool", "hard.bool", hardFunction("hard", 1), "", ""}
	for _, s := range []sample{hardTable("bool", 12), hardTable("pla", 12), formula} {
		b.Run(s.name, func(b *testing.B) {
			c, _ := launch(b, binary)
			t := c.typist(save(b, b.TempDir(), s.name, s.text), s)
			t.places = [][2]int{{0, 7}}
			t.published()
			timeActions(b, t)
		})
	}
}

// BenchmarkHover times a hover on a random condition, each just after an edit.
func BenchmarkHover(b *testing.B) {
	eachSample(b, func(b *testing.B, binary, uri string, s sample) {
		c, _ := launch(b, binary)
		t := c.typist(uri, s)
		var all timings
		answered := 0
		for b.Loop() {
			t.key()
			t.published()
			at := t.places[t.random.IntN(len(t.places))]
			start := time.Now()
			m := c.call("textDocument/hover",
				`{"textDocument": {"uri": %q}, "position": {"line": %d, "character": %d}}`, uri, at[0], at[1]+1)
			all = append(all, m.at.Sub(start))
			if string(m.Result) != "null" {
				answered++
			}
		}
		all.report(b)
		if 2*answered < len(all) {
			b.Errorf("only %d of %d hovers had an answer", answered, len(all))
		}
	})
}

// BenchmarkStart times the way from starting the process to the first diagnostics.
func BenchmarkStart(b *testing.B) {
	eachSample(b, func(b *testing.B, binary, uri string, s sample) {
		var all timings
		for b.Loop() {
			start := time.Now()
			c, cmd := launch(b, binary)
			all = append(all, c.typist(uri, s).published().at.Sub(start))
			_ = cmd.Process.Kill()
		}
		all.report(b)
	})
}

// megabytes returns a field of a process's status under Linux.
func megabytes(b *testing.B, cmd *exec.Cmd, field string) float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", cmd.Process.Pid))
	if err != nil {
		b.Skip(err)
	}
	kilobytes, _ := strconv.ParseFloat(string(regexp.MustCompile(field + `:\s*(\d+)`).FindSubmatch(status)[1]), 64)
	return kilobytes * 1024 / 1e6
}

// BenchmarkMemory opens 100 files of 1,000 lines in five languages, and then makes 100,000 edits in them.
func BenchmarkMemory(b *testing.B) {
	binary := buildBinary(b)
	folder := b.TempDir()
	for b.Loop() {
		c, cmd := launch(b, binary)
		var typists []*typist
		for i := range 100 {
			s := boolSample(1000, uint64(i))
			if i%5 > 0 {
				s = programSample([]string{"go", "typescript", "python", "c"}[i%5-1], 1000, 1000*i)
			}
			typists = append(typists, c.typist(save(b, folder, fmt.Sprint(i, s.name), s.text), s))
		}
		for range typists {
			c.receive("textDocument/publishDiagnostics")
		}
		b.ReportMetric(megabytes(b, cmd, "VmRSS"), "open-MB")
		for edit := 1; edit <= 100_000; edit++ {
			t := typists[edit/50%len(typists)]
			t.key()
			t.published()
			if edit == 10_000 || edit%50_000 == 0 {
				b.ReportMetric(megabytes(b, cmd, "VmRSS"), fmt.Sprint("MB@", edit))
			}
		}
		b.ReportMetric(megabytes(b, cmd, "VmHWM"), "peak-MB")
	}
}
