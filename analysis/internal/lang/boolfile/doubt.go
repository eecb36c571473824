package boolfile

import (
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A doubt is a place that has a plausible reading in this language, and another in a notation that people paste from.
// `AB·CD` is probably a product of four letters, but on a datasheet it is a product of two names.
//
// The statement keeps the first reading and gets a warning. Where that reading is hardly ever meant, the statement
// fails instead.
type doubt struct {
	rule    string
	span    text.Span
	message string
	// afterLine, if it is set, follows the message and the number of the line of the first related note.
	afterLine string
	assumes   string // the reading that is taken, as in "`AB` is a product"
	fixes     []finding.Fix
	related   []finding.Note
}

// warn reports the first doubt of a statement. Every rewrite of the statement then needs review, since it would erase
// the text that shows the other reading.
func (s *statement) warn(d doubt) {
	if s.doubtful() {
		return
	}
	s.caveat = "assumes that " + d.assumes
	f := finding.Finding{
		Rule: d.rule, Severity: finding.Warning, Span: d.span, Message: d.message,
		Fixes: forReview(d.fixes), Related: d.related,
	}
	if d.afterLine != "" {
		f.CiteLine()
		f.Message += d.afterLine
	}
	s.report(f)
}

func (s *statement) doubtful() bool { return s.caveat != "" }

// addsDoubt reports whether an edited statement is in doubt although the original was not.
func (s *statement) addsDoubt(edited *statement) bool { return edited.doubtful() && !s.doubtful() }

// forReview grades fixes that each pick one meaning. Only the author can choose among them.
func forReview(fixes []finding.Fix) []finding.Fix {
	for i := range fixes {
		fixes[i].Safety = finding.Review
		fixes[i].Edits = text.Tidy(fixes[i].Edits)
	}
	return fixes
}
