package boolfile

import (
	"regexp"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Here `#` opens a comment. In CUPL and ABEL it is OR, and on a datasheet it ends the name of an active-low signal.
// Half of a pasted `y = a & b # c & d;` or `y = CS# + RD#` would vanish as a comment, so such comments are looked at.

var (
	// cuplTerms matches a comment that is the rest of a CUPL or ABEL equation. Its group is the closing semicolon.
	cuplTerms = regexp.MustCompile(
		`^#(?:[\s!(]*[\w.]+[\s)]*[&#$])*(?:[\s!(]*[\w.]+[\s)]*)?(;)?\s*(?:(?://|/\*|").*)?$`)
	// afterOperand matches a comment that goes on as a formula would after a name.
	afterOperand = regexp.MustCompile(`^#\s*(?:$|[-+*·.&|^'’);∧∨⊕]|(?i:and|or|xor)\s)`)
)

// suspectComments are the comments in and below a statement that may be a part of its formula.
type suspectComments struct {
	activeLow *text.Span  // the `#` that touches a name
	terms     []text.Span // those that read as CUPL
	closed    bool        // the last of the terms ends in a semicolon
}

// suspectCommentsOf looks at the comments from the start of a statement up to the next one.
func (f *File) suspectCommentsOf(s *statement) (suspects suspectComments) {
	if len(f.comments) == 0 {
		return suspects
	}
	region := text.Span{Start: s.span.Start, End: len(f.source)}
	if s.index+1 < len(f.statements) {
		region.End = f.statements[s.index+1].span.Start
	}
	if s.tokens[len(s.tokens)-1].kind == tSemicolon {
		region.End = s.span.End
	}
	reach := s.span.End // of the lines that hang together with the statement
	for _, comment := range text.Inside(f.comments, region) {
		written := text.Of(f.source, comment)
		below := comment.Start > reach && strings.ContainsAny(f.source[reach:comment.Start], "\r\n")
		if suspects.closed || below && text.LineStart(f.source, comment.Start) > text.NextLine(f.source, reach) {
			break
		}
		if endsInWord(f.source[:comment.Start]) && afterOperand.MatchString(written) {
			suspects.activeLow = &text.Span{Start: comment.Start, End: comment.Start + len("#")}
			break
		}
		match := cuplTerms.FindStringSubmatch(written)
		if below && (match == nil || written == "#") {
			break
		}
		if match != nil {
			suspects.terms = append(suspects.terms, comment)
			suspects.closed = match[1] != ""
			reach = max(reach, comment.End)
		}
	}
	return suspects
}

// checkComments refuses a statement whose comment is surely a part of its formula, and warns where it may be.
func (s *statement) checkComments() {
	if hash := s.suspects.activeLow; hash != nil {
		s.fail(finding.Syntax, *hash, "`#` opens a comment, so it cannot end the name of an active-low signal; "+
			"write a name such as `CS_n`, or put a blank before the comment")
	}
	if len(s.suspects.terms) == 0 || slices.ContainsFunc(s.body, s.isNotCUPL) {
		return
	}
	first := s.suspects.terms[0]
	var asOr, asComments []text.Edit
	hasOperator := false
	for _, comment := range s.suspects.terms {
		written := text.Of(s.file.source, comment)
		hasOperator = hasOperator || strings.ContainsAny(written, "&!")
		asOr = append(asOr, text.Edit{Span: comment, Text: strings.ReplaceAll(written, "#", "|")})
		asComments = append(asComments, text.Edit{Span: comment, Text: "//" + written[len("#"):]})
	}
	const message = "`#` opens a comment here, but is OR in CUPL and ABEL; write `|` for OR, or `//` for a comment"
	fixes := []finding.Fix{fix("Read `#` as OR", asOr...), fix("Keep it as a comment", asComments...)}
	hash := text.Span{Start: first.Start, End: first.Start + len("#")}
	if s.suspects.closed {
		s.failWith(finding.Syntax, hash, message, fixes...)
	}
	// One word is a common remark, as in `y = a & b  # carry`. One letter, or nothing, is not.
	remark := strings.TrimSpace(text.Of(s.file.source, first)[len("#"):])
	trails := first.Start < text.LineEnd(s.file.source, s.span.End)
	if hasOperator || trails && (isSingleLetter(remark) || remark == "" && s.programming) {
		s.warn(doubt{rule: finding.Syntax, span: hash, message: message, assumes: "`#` opens a comment", fixes: fixes})
	}
}

func (s *statement) isNotCUPL(t token) bool {
	switch t.kind {
	case tWord, tNumber, tOpen, tClose:
		return false
	}
	return s.text(t) != "&" && s.text(t) != "!"
}
