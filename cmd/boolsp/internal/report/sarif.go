package report

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/boolsp/boolsp/analysis"
)

type object = map[string]any

var levels = map[string]string{"hint": "note", "info": "note", "warning": "warning", "error": "error"}

// SARIF returns the value whose JSON is a log of SARIF 2.1.0. The input errors are those that kept some files from
// being checked. Relative paths start from the folder root.
func SARIF(findings []Finding, unread []Unread, inputErrors []error, version, root string) any {
	rules, indexes := []object{}, map[string]int{}
	for i, r := range analysis.Rules() {
		help := r.Help()
		indexes[r.Name] = i
		rules = append(rules, object{
			"id":                   r.Name,
			"shortDescription":     message(r.Summary),
			"fullDescription":      message(r.Reason),
			"help":                 object{"text": literal(help), "markdown": literal(help)},
			"defaultConfiguration": object{"level": levels[r.Severity.String()]},
		})
	}
	results := []object{}
	for _, f := range findings {
		result := sarifResult(f, root)
		result["ruleIndex"] = indexes[f.Rule]
		condition := sha256.Sum256([]byte(f.Rule + " " + Bare(f.Condition)))
		result["partialFingerprints"] = object{
			"condition/v1":            fmt.Sprintf("%.8x:%d", condition, f.Ordinal),
			"primaryLocationLineHash": f.lineHash,
		}
		results = append(results, result)
	}
	notifications := []object{}
	for _, err := range inputErrors {
		notifications = append(notifications, object{"level": "error", "message": message(err.Error())})
	}
	for _, u := range unread {
		notifications = append(notifications, unreadNotification(u, root))
	}
	return object{
		"$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
		"version": "2.1.0",
		"runs": []object{{
			"tool": object{"driver": object{"name": "boolsp", "version": version, "rules": rules}},
			"invocations": []object{{
				"executionSuccessful":        inputErrors == nil,
				"toolExecutionNotifications": notifications,
			}},
			"columnKind": "unicodeCodePoints", "newlineSequences": []string{"\r\n", "\n", "\r"}, "results": results,
			"originalUriBaseIds": object{sourceRoot: object{
				"uri":         strings.TrimSuffix(fileURI(root), "/") + "/",
				"description": message("The folder in which boolsp was run."),
			}},
		}},
	}
}

func unreadNotification(u Unread, root string) object {
	location := object{
		"artifactLocation": artifactAt(u.Path, root),
		"region":           object{"startLine": u.Line, "endLine": u.EndLine},
	}
	return object{
		"level":     "warning",
		"message":   message("unread: " + u.Reason),
		"locations": []object{{"physicalLocation": location}},
	}
}

func sarifResult(f Finding, root string) object {
	artifact := artifactAt(f.Path, root)
	at := func(r region) object { return object{"artifactLocation": artifact, "region": r.sarif()} }
	notes, fixes := []object{}, []object{}
	for i, note := range f.Related {
		notes = append(notes, object{
			"id":               i + 1,
			"physicalLocation": at(note.region),
			"message":          message(note.Message),
		})
	}
	for _, fix := range f.Fixes {
		var replacements []object
		for _, e := range fix.Edits {
			replacements = append(replacements, object{
				"deletedRegion":   e.region.sarif(),
				"insertedContent": object{"text": e.Text},
			})
		}
		fixes = append(fixes, object{
			"description": message(fix.Title), "properties": object{"safety": fix.Safety},
			"artifactChanges": []object{{"artifactLocation": artifact, "replacements": replacements}},
		})
	}
	return object{
		"ruleId": f.Rule, "level": levels[f.Severity], "message": linkedMessage(f),
		"locations":        []object{{"physicalLocation": at(f.region)}},
		"relatedLocations": notes, "fixes": fixes, "properties": object{"severity": f.Severity, "suspect": f.Suspect},
	}
}

func (r region) sarif() object {
	return object{"startLine": r.Line, "startColumn": r.Column, "endLine": r.EndLine, "endColumn": r.EndColumn}
}

// sourceRoot is the name of the folder that relative URIs start from.
const sourceRoot = "%SRCROOT%"

// artifactAt returns the location of a file. SARIF allows no ".." in a URI, so a path that leaves the root is absolute.
func artifactAt(path, root string) object {
	if filepath.IsLocal(path) {
		reference := url.URL{Path: filepath.ToSlash(filepath.Clean(path))}
		return object{"uri": reference.String(), "uriBaseId": sourceRoot}
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(root, path)
	}
	return object{"uri": fileURI(path)}
}

func fileURI(absolute string) string {
	path := filepath.ToSlash(filepath.Clean(absolute))
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(path, "/")}).String()
}

// linkedMessage returns the message of a finding with a link to each related location. GitHub shows no others.
func linkedMessage(f Finding) object {
	var links []string
	for i, note := range f.Related {
		links = append(links, fmt.Sprintf("[%s](%d)", braces.Replace(brackets.Replace(note.Message)), i+1))
	}
	if len(links) == 0 {
		return message(f.Message)
	}
	return object{"text": literal(f.Message) + ". Related: " + strings.Join(links, "; ")}
}

var (
	braces   = strings.NewReplacer("{", "{{", "}", "}}")
	brackets = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`)
)

// literal keeps a text from being read as placeholders or, where it could be, as links.
func literal(s string) string {
	if strings.Contains(s, "](") {
		s = brackets.Replace(s)
	}
	return braces.Replace(s)
}

func message(s string) object { return object{"text": literal(s)} }
