package baseline

import (
	"maps"
	"path"
	"slices"

	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
)

// A Match pairs the findings of one run with the entries of a baseline. Each entry accepts as many as it counts.
type Match struct {
	baseline *Baseline
	relative func(path string) string
	used     map[key]int
}

// Match starts one. Several may go on at the same time.
func (b *Baseline) Match() *Match { return &Match{b, b.relative(), map[key]int{}} }

// withoutFolder returns the key under which an entry is found once its file has moved.
func (k key) withoutFolder() key { return key{path.Base(k.path), k.rule, k.condition} }

// Accepts reports whether an entry is left for a finding, and uses that up.
func (m *Match) Accepts(f report.Finding) bool {
	own := Entry{m.relative(f.Path), f.Rule, f.Condition, 1}.key()
	for _, k := range append([]key{own}, m.baseline.moved[own.withoutFolder()]...) {
		if m.used[k] < m.baseline.entries[k].Count {
			m.used[k]++
			return true
		}
	}
	return false
}

// Stale returns the entries that are left over for some checked files, each with the count that is left. With gone, it
// also returns those for files that no longer exist.
func (m *Match) Stale(checked []string, gone bool) []Entry {
	seen := keyPaths(checked, m.relative)
	left := maps.Clone(m.baseline.entries)
	for k, e := range left {
		e.Count -= m.used[k]
		left[k] = e
	}
	return slices.DeleteFunc(inOrder(left), func(e Entry) bool {
		return e.Count == 0 || !seen[e.key().path] && (!gone || !m.baseline.gone[e.Path])
	})
}
