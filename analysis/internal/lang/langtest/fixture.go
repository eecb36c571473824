// Package langtest tests a front end with fixtures: source files whose comments say what boolsp must find in them.
//
//	if (a || a && b) // want warning redundant-term "a && b"
//
// A marker gives the severity, the rule, and the marked text as a Go string. Then comes `suspect` if the finding is
// one, and `review` if its first fix is not safe. It stands on the line where the finding starts, or alone on the line
// above. Several findings on one line each have their own `want`. A line without a marker must have no finding.
// Likewise `want unread` marks each line where code starts that boolsp reports as unread.
// Markers are taken out before boolsp reads the file, so one inside a condition does not change its fix.
//
// What `boolsp fix --all` does to NAME is recorded in NAME.diff, which is absent if nothing changes. Running the tests
// with UPDATE=1 rewrites these files.
//
// Each fixture is read alone, even in Go. One that a formatter must leave as it is may have .txt after its extension.
package langtest

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// A Fixture is a source file with the findings that it must have.
type Fixture struct {
	Path     string
	Language analysis.Language
	Source   string // without the markers

	want []mark
	// lineInFile maps each line of Source, from 0, to its number in the file, where markers may take up lines.
	lineInFile []int
}

// A mark is a finding in the words of a marker.
type mark struct {
	line int // of Source, from 0
	text string
}

// unread is the text of a mark for code that boolsp could not read.
const unread = "unread"

// Load reads the fixtures that match a pattern such as "testdata/*". There must be some.
func Load(t testing.TB, pattern string) []Fixture {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no fixtures match %s (error: %v)", pattern, err)
	}
	var fixtures []Fixture
	for _, path := range paths {
		if owner, isDiff := strings.CutSuffix(path, diffSuffix); isDiff {
			if _, err := os.Stat(owner); err != nil {
				t.Errorf("%s has no fixture: %v", path, err)
			}
			continue
		}
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		fixture, err := parse(path, string(content))
		if err != nil {
			t.Fatal(err)
		}
		fixtures = append(fixtures, fixture)
	}
	return fixtures
}

// name is the file name under which boolsp reads the fixture.
func (f Fixture) name() string {
	return strings.TrimSuffix(filepath.Base(f.Path), ".txt")
}

var (
	markerComment = regexp.MustCompile(`[ \t]*(?://|#|<!--) (want .*?)(?: -->)?\n?$`)
	firstMarker   = regexp.MustCompile(
		`^want (\w+ [\w-]+) ("(?:[^"\\]|\\.)*"|` + "`[^`]*`" + `)((?: suspect)?(?: review)?)(?: |$)`)
)

// parse separates the markers of a file from its source.
func parse(path, content string) (Fixture, error) {
	f := Fixture{Path: path}
	language, known := analysis.LanguageOf(f.name())
	if !known {
		return f, fmt.Errorf("%s is in no language that boolsp reads", path)
	}
	f.Language = language

	var source strings.Builder
	for i, line := range strings.SplitAfter(content, "\n") {
		if comment := markerComment.FindStringSubmatch(line); comment != nil {
			marks, err := parseMarkers(comment[1], len(f.lineInFile))
			if err != nil {
				return f, fmt.Errorf("%s:%d: %w", path, i+1, err)
			}
			f.want = append(f.want, marks...)
			line = strings.TrimSuffix(line, comment[0]) + "\n"
			if line == "\n" {
				continue
			}
		}
		source.WriteString(line)
		f.lineInFile = append(f.lineInFile, i+1)
	}
	f.Source = source.String()
	return f, nil
}

// parseMarkers reads the markers of one comment, which are about the given line of the source.
func parseMarkers(comment string, line int) ([]mark, error) {
	var marks []mark
	for comment != "" {
		if rest, found := strings.CutPrefix(comment, "want "+unread); found {
			marks = append(marks, mark{line, unread})
			comment = strings.TrimPrefix(rest, " ")
			continue
		}
		parts := firstMarker.FindStringSubmatch(comment)
		if parts == nil {
			return nil, fmt.Errorf(`%q is not of the form: want SEVERITY RULE "TEXT" [suspect] [review]`, comment)
		}
		kind, quoted, flags := parts[1], parts[2], parts[3]
		marked, err := strconv.Unquote(quoted)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", quoted, err)
		}
		marks = append(marks, mark{line, fmt.Sprintf("%s %q%s", kind, marked, flags)})
		comment = comment[len(parts[0]):]
	}
	return marks, nil
}
