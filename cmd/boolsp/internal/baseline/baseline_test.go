package baseline_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/cmd/boolsp/internal/baseline"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
)

func TestAPathMatchesHoweverItsAccentsAreComposed(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "baseline.json")
	const saved = `{"version": 1, "findings": [{"path": "e\u0301.go", "rule": "limit", "count": 1}]}`
	if err := os.WriteFile(path, []byte(saved), 0o600); err != nil {
		t.Fatal(err)
	}
	b, err := baseline.Open(path, false)
	if err != nil {
		t.Fatal(err)
	}
	if !b.Match().Accepts(report.Finding{Path: filepath.Join(dir, "\u00E9.go"), Rule: "limit"}) {
		t.Error("the finding is new")
	}
}

// FuzzBaseline holds that a file is refused with its name, or takes a finding and has it when it is read again.
func FuzzBaseline(f *testing.F) {
	f.Add(`{"version": 1, "findings": [{"path": "a.go", "rule": "limit", "condition": "a || \u0061", "count": 2}]}`,
		"a || \"<b>\"")
	f.Add("\uFEFF{\"version\": 1, \"findings\": [7]}", "")
	dir := f.TempDir()
	path := filepath.Join(dir, "baseline.json")
	checked := filepath.Join(dir, "a.go")
	f.Fuzz(func(t *testing.T, content, condition string) {
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		b, err := baseline.Open(path, true)
		if err != nil {
			if !strings.HasPrefix(err.Error(), path+":") {
				t.Fatal(err)
			}
			return
		}
		one := report.Finding{Path: checked, Rule: "limit", Condition: strings.ToValidUTF8(condition, "")}
		err = b.Update([]string{checked}, []report.Finding{one})
		if err == nil {
			b, err = baseline.Open(path, false)
		}
		if err != nil {
			t.Fatal(err)
		}
		if match := b.Match(); !match.Accepts(one) || match.Accepts(one) {
			t.Fatal("of two findings, not just one is new")
		}
	})
}
