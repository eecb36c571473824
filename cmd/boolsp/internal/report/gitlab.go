package report

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"
)

// An Issue is a finding in a Code Quality report of GitLab, which is a JSON list of them.
type Issue struct {
	Description string `json:"description"`
	CheckName   string `json:"check_name"`
	Fingerprint string `json:"fingerprint"`
	Severity    string `json:"severity"`
	Location    struct {
		Path  string `json:"path"`
		Lines struct {
			Begin int `json:"begin"`
			End   int `json:"end"`
		} `json:"lines"`
	} `json:"location"`
}

var gitLabSeverities = map[string]string{"hint": "info", "info": "minor", "warning": "major", "error": "critical"}

// GitLab returns the issues for some findings. Their paths start from the folder root, that of the repository.
func GitLab(findings []Finding, root, workingFolder string) (issues []Issue) {
	for _, f := range findings {
		path := f.Path
		if !filepath.IsAbs(path) {
			path = filepath.Join(workingFolder, path)
		}
		if below, err := filepath.Rel(root, path); err == nil {
			path = filepath.ToSlash(below)
		}
		// GitLab tells new issues from old ones by this, so it leaves out the line.
		identity := sha256.Sum256(fmt.Appendf(nil, "%q %q %q %d", path, f.Rule, Bare(f.Condition), f.Ordinal))
		issue := Issue{
			Description: f.Message, CheckName: f.Rule, Fingerprint: fmt.Sprintf("%.16x", identity),
			Severity: gitLabSeverities[f.Severity],
		}
		issue.Location.Path, issue.Location.Lines.Begin, issue.Location.Lines.End = path, f.Line, f.EndLine
		issues = append(issues, issue)
	}
	return issues
}
