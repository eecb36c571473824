package pla

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A phase has a 1 for each output that is plain, and a 0 for each that is inverted. Espresso has it in two places.
//
// `.phase 10` in a question asks for a cover of the complement of the second output. The rows mean what they always do.
// `#.phase 10` in an answer says that this was done, so the rows of that output are its zeros.

const (
	phaseMark = "#.phase"
	// phaseNote stands above the mark that boolsp writes. It tells that from a `.phase` that was commented out.
	phaseNote = "# An output with a 0 below is the complement of its rows."
)

func phaseLines(inverted []bool) string {
	var digits []byte
	for _, one := range inverted {
		digits = append(digits, map[bool]byte{false: '1', true: '0'}[one])
	}
	return phaseNote + "\n" + phaseMark + " " + string(digits) + "\n"
}

// parsePhase returns which outputs some words invert, or nil if they are no phase.
func (r *reader) parsePhase(words []string) (inverted []bool) {
	digits := strings.Join(words, "")
	if len(digits) != r.outputs || strings.Trim(digits, "01") != "" {
		return nil
	}
	for _, digit := range digits {
		inverted = append(inverted, digit == '0')
	}
	return inverted
}

// readPhase reads the arguments of `.phase`.
func (r *reader) readPhase(args []text.Span) {
	var words []string
	for _, arg := range args {
		words = append(words, r.text(arg))
	}
	if len(words) == 1 && strings.Trim(words[0], "1") == "" {
		return
	}
	r.Phase = r.parsePhase(words)
	if r.Phase == nil {
		r.fail(r.line, "`.phase` comes after `.o`, and has a 1 or a 0 for each output")
	}
}

// readComment looks for the mark of an answer above the rows.
func (r *reader) readComment() {
	if len(r.Starts) > 0 || !strings.HasPrefix(r.text(r.line), phaseMark) {
		return
	}
	inverted := r.parsePhase(strings.Fields(r.text(r.line))[1:])
	if !slices.Contains(inverted, true) {
		return
	}
	r.Phase, r.Complemented = inverted, inverted
	if !strings.Contains(r.source[:r.line.Start], phaseNote) {
		r.warn(r.line, "this is read as Espresso's mark that each output with a 0 is the complement of its rows; "+
			"to make it a mere comment, put a blank after `#`")
	}
}
