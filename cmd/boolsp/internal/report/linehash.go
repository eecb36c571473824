package report

import (
	"fmt"
	"strings"
	"unicode/utf16"
)

// GitHub tells the alerts of two runs apart by rule, path and primaryLocationLineHash. Its action upload-sarif works
// that hash out itself, and warns of each result that has another, so this has to be the same function: a polynomial in
// the first 100 UTF-16 code units from the start of the line on, without blanks and with all line ends alike.
const (
	hashedUnits = 100
	hashBase    = 37
	endOfFile   = 0xFFFF // follows the text, and zeros follow that
)

// HashLines gives the findings of one file their line hashes.
func HashLines(text string, findings []Finding) {
	if len(findings) == 0 {
		return
	}
	hashes := lineHashes(text)
	type alert struct {
		rule string
		line int
	}
	seen := map[alert]int{}
	for i, f := range findings {
		findings[i].lineHash = hashes[f.Line-1]
		// GitHub could not tell two findings of one rule on one line apart. A warning is better than a lost alert.
		same := alert{f.Rule, f.Line}
		seen[same]++
		if seen[same] > 1 {
			findings[i].lineHash += fmt.Sprint(".", seen[same])
		}
	}
}

var forHashing = strings.NewReplacer("\r\n", "\n", "\r", "\n", " ", "", "\t", "")

// lineHashes returns the hash of each line, with the number of lines so far that have it, as in "39fa2ee980eb94b0:1".
func lineHashes(text string) (hashes []string) {
	units := append(utf16.Encode([]rune(forHashing.Replace(text))), endOfFile)
	length := len(units)
	units = append(units, make([]uint16, hashedUnits)...)
	counts := map[uint64]int{}
	for start := range length {
		if start > 0 && units[start-1] != '\n' {
			continue
		}
		var hash uint64
		for _, unit := range units[start : start+hashedUnits] {
			hash = hash*hashBase + uint64(unit)
		}
		counts[hash]++
		hashes = append(hashes, fmt.Sprintf("%x:%d", hash, counts[hash]))
	}
	return hashes
}
