package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Here `#` opens a comment. In CUPL and ABEL it is OR, and on a datasheet it ends the name of an active-low signal.
// Half of a pasted `y = a & b # c & d;` or `y = CS# + RD#` would vanish as a comment, so such comments are looked at.

var (
	// cuplTerms matches a comment that is the rest of a CUPL or ABEL equation. Its group is the closing semicolon.
	cuplTerms = text.Pattern(
		`^#(?:[\s!(]*[\w.]+[\s)]*[&#$])*(?:[\s!(]*[\w.]+[\s)]*)?(;)?\s*(?:(?://|/\*|").*)?$`)
	// afterOperand matches a comment that goes on as a formula would after a name.
	afterOperand = text.Pattern(`^#\s*(?:$|[-+*·.&|^'’);∧∨⊕]|(?i:and|or|xor)\s)`)
)

// suspectComments are the comments in and below a statement that may be a part of its formula.
type suspectComments struct {
	touching string      // the one that touches the end of the statement, or ""
	terms    []text.Span // those that read as CUPL
	trailing bool        // the first of the terms follows code on its line
	closed   bool        // the last of the terms ends in a semicolon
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
		if comment.Start == s.span.End {
			suspects.touching = written
		}
		match := cuplTerms().FindStringSubmatch(written)
		if below && (match == nil || written == "#") {
			break
		}
		if match != nil {
			suspects.terms = append(suspects.terms, comment)
			suspects.trailing = suspects.trailing || !below
			suspects.closed = match[1] != ""
			reach = max(reach, comment.End)
		}
	}
	return suspects
}

// checkActiveLow refuses a `#` that ends a name, where the formula goes on after it.
func (s *statement) checkActiveLow() {
	for _, t := range s.body {
		if t.kind != tWord {
			continue
		}
		comment := s.suspects.touching
		if t.span.End < s.span.End {
			if s.source[t.span.End] != '#' {
				continue
			}
			comment = s.source[t.span.End:text.LineEnd(s.source, t.span.End)]
		}
		if afterOperand().MatchString(comment) {
			s.fail(finding.Syntax, text.Span{Start: t.span.End, End: t.span.End + len("#")},
				"`#` opens a comment, so it cannot end the name of an active-low signal; "+
					"write a name such as `CS_n`, or put a blank before the comment")
		}
	}
}

// checkCUPL refuses a statement whose comment is surely a part of its formula, and warns where it may be.
func (s *statement) checkCUPL() {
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
	if hasOperator || s.suspects.trailing && (isSingleLetter(remark) || remark == "" && s.programming) {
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
