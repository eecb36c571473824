package main

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/boolsp/boolsp/analysis"
)

var (
	plaFolder = flag.String("pla", "", "the folder of PLA files for BenchmarkPLA")
	peer      = flag.String("peer", "", "the Espresso binary that BenchmarkPLA runs beside boolsp")
)

// runLimit is the time that either program gets for one file.
const runLimit = 10 * time.Second

// An outcome is the result of one program on one file, or a sum of them.
type outcome struct {
	terms, literals, proven int
	cpu                     time.Duration
}

func (o *outcome) add(p outcome) {
	o.terms += p.terms
	o.literals += p.literals
	o.proven += p.proven
	o.cpu += p.cpu
}

// BenchmarkPLA runs boolsp, and the peer if there is one, as programs on each file of a folder. The totals that compare
// the two are over the files that the peer finishes. With -v it logs each file.
func BenchmarkPLA(b *testing.B) {
	paths, _ := filepath.Glob(filepath.Join(*plaFolder, "*.pla"))
	if *plaFolder == "" {
		b.Skip("it needs -pla FOLDER")
	} else if len(paths) == 0 {
		b.Fatalf("%s has no .pla file", *plaFolder)
	}
	binary := filepath.Join(b.TempDir(), "boolsp")
	if said, err := exec.Command("go", "build", "-o", binary, ".").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, said)
	}
	for _, method := range []string{"heuristic", "exact"} {
		b.Run(method, func(b *testing.B) {
			for b.Loop() {
				compareOnFiles(b, binary, method, paths)
			}
		})
	}
}

func compareOnFiles(b *testing.B, binary, method string, paths []string) {
	var ours, theirs outcome
	proven, compared, worse := 0, 0, 0
	for _, path := range paths {
		our, line := runOurs(b, binary, method, path), ""
		their, finished := runPeer(b, method, path)
		proven += our.proven
		if finished {
			line = fmt.Sprintf("; peer %d terms, %v", their.terms, their.cpu)
		}
		if finished || *peer == "" {
			ours.add(our)
			theirs.add(their)
			compared++
		}
		if finished && our.terms > their.terms {
			worse++
		}
		if testing.Verbose() {
			b.Logf("%s: %d terms, proven %v, %v%s", filepath.Base(path), our.terms, our.proven == 1, our.cpu, line)
		}
	}
	if compared == 0 {
		b.Fatalf("%s has finished no file", *peer)
	}
	b.ReportMetric(0, "ns/op")
	metrics := map[string]float64{
		"proven": float64(proven), "compared": float64(compared), "terms": float64(ours.terms),
		"literals": float64(ours.literals), "cpu-s": ours.cpu.Seconds(),
	}
	if *peer != "" {
		metrics["peer-terms"] = float64(theirs.terms)
		metrics["peer-literals"] = float64(theirs.literals)
		metrics["peer-cpu-s"] = theirs.cpu.Seconds()
		metrics["worse"] = float64(worse)
	}
	for unit, value := range metrics {
		b.ReportMetric(value, unit)
	}
}

func cpuOf(cmd *exec.Cmd) time.Duration {
	return cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
}

func runOurs(b *testing.B, binary, method, path string) outcome {
	cmd := exec.Command(binary, "min", path, "--method", method, "--timeout", runLimit.String(), "--format", "json")
	var answer struct{ Results []analysis.CircuitJSON }
	if printed, err := cmd.Output(); err != nil || json.Unmarshal(printed, &answer) != nil {
		b.Fatalf("%s: %v", path, err)
	}
	r := answer.Results[0]
	o := outcome{terms: r.Terms, literals: r.Literals, cpu: cpuOf(cmd)}
	if strings.HasPrefix(string(r.Proof), "minimal") {
		o.proven = 1
	}
	return o
}

// runPeer returns the peer's result, for exact that of the faster of its two exact modes. It gets the file without
// labels, since it misreads a list of them that is too short.
func runPeer(b *testing.B, method, path string) (best outcome, finished bool) {
	if *peer == "" {
		return best, false
	}
	source, err := os.ReadFile(path)
	if err != nil {
		b.Fatal(err)
	}
	source = regexp.MustCompile(`(?m)^\.(ilb|ob)\b.*`).ReplaceAll(source, nil)
	limit := runLimit
	for _, mode := range map[string][]string{"heuristic": {""}, "exact": {"-Dsignature", "-Dexact"}}[method] {
		ctx, cancel := context.WithTimeout(b.Context(), limit)
		cmd := exec.CommandContext(ctx, *peer, strings.Fields(mode)...)
		cmd.Stdin = bytes.NewReader(source)
		printed, err := cmd.Output()
		cancel()
		if cmd.ProcessState == nil {
			b.Fatal(err)
		}
		if err != nil || finished && cpuOf(cmd) >= best.cpu {
			continue
		}
		best = outcome{cpu: cpuOf(cmd)}
		finished = true
		limit = min(runLimit, 2*best.cpu+time.Second/10)
		for _, row := range regexp.MustCompile(`(?m)^[01-]+ `).FindAll(printed, -1) {
			best.terms++
			best.literals += len(row) - 1 - bytes.Count(row, []byte("-"))
		}
	}
	return best, finished
}
