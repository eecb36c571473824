package main

import (
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
)

func (p project) sarifRun(line string) *sarif.Run {
	log, _ := p.run(line + " --format sarif 2>/dev/null")
	var report sarif.Report
	if err := json.Unmarshal([]byte(log), &report); err != nil {
		p.Fatalf("%v in %s", err, log)
	}
	return report.Runs[0]
}

func lineHashesOf(run *sarif.Run) (hashes []string) {
	for _, result := range run.Results {
		hashes = append(hashes, result.PartialFingerprints["primaryLocationLineHash"])
	}
	return hashes
}

func TestSARIFHasTheLineHashesOfGitHub(t *testing.T) {
	t.Parallel()
	text := strings.Repeat("if (a || a && b) f('é😀');\n", 8) + "\tif (c || c && d) g(e || e && h ? 1 : 2);\n"
	// These are what the action upload-sarif works out for the nine lines. The last has two findings.
	want := []string{
		"68f85691e2c4fc2b:1", "68f85691e2c4fc2b:2", "68f85691e2c4fc2b:3", "68f85691e2c4fc2b:4",
		"1faff2ea8e7deb66:1", "6db23e765287b4e8:1", "2edc00c2f0c8c074:1", "8c816afdcb400cf0:1",
		"3a234c89fb88b51c:1", "3a234c89fb88b51c:1.2",
	}
	for name, variant := range map[string]string{
		"as it is":        text,
		"moved down":      "// A new line.\n\n" + text,
		"with CRLF":       strings.ReplaceAll(text, "\n", "\r\n"),
		"with more space": strings.ReplaceAll(text, " ", " \t"),
	} {
		run := newProject(t, map[string]string{"a.js": variant}).sarifRun("boolsp check")
		if got := lineHashesOf(run); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestSARIFLinksEachRelatedLocationFromTheMessage(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{"a.bool": "ab + a'c + bc\n", "b.js": "if (m[0] || m[0] && b) f();\n"})
	results := p.sarifRun("boolsp check").Results
	for _, result := range results {
		if len(result.RelatedLocations) == 0 {
			t.Errorf("%s has no related location", *result.Message.Text)
		}
		for _, related := range result.RelatedLocations {
			if link := fmt.Sprintf("](%d)", related.ID); !strings.Contains(*result.Message.Text, link) {
				t.Errorf("%s lacks %s", *result.Message.Text, link)
			}
		}
	}
	const want = "`m[0] && b` is redundant: `m[0]` already covers it. Related: [this makes `m\\[0\\] && b` redundant](1)"
	if got := *results[1].Message.Text; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestSARIFLocationsResolveToTheirFiles(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{"my root/src/a#1.bool": "a + ab\n", "outside.bool": "b + bc\n"})
	run := p.sarifRun("cd 'my root' && boolsp check ./src ../outside.bool")
	if len(run.Results) != 2 {
		t.Fatalf("got %d results", len(run.Results))
	}
	for _, result := range run.Results {
		artifact := result.Locations[0].PhysicalLocation.ArtifactLocation
		location := must(url.Parse(*artifact.URI))
		if artifact.URIBaseID != nil {
			location = must(url.Parse(*run.OriginalUriBaseIds[*artifact.URIBaseID].URI)).ResolveReference(location)
		}
		_, err := os.Stat(location.Path)
		if err != nil || location.Scheme != "file" || strings.Contains(*artifact.URI, "..") {
			t.Errorf("%s leads to %s: %v", *artifact.URI, location, err)
		}
	}
}
