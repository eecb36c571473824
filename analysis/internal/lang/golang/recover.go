package golang

import (
	"bytes"
	"cmp"
	"errors"
	"go/parser"
	"go/scanner"
	"go/token"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// After a syntax error go/parser often skips or misreads the rest of a function, or of the file. So the lines at fault
// are blanked out, one declaration at a time, until it parses. Offsets stay as they are.

const (
	// maxRepairs is the most lines of one declaration that are blanked before all of it is.
	maxRepairs = 4
	// maxRepairWork is the most bytes that are parsed in the search for the lines at fault in one file.
	maxRepairWork = 8 << 20
	// nearPatches is the number of repairs that count as equally near. Each takes a parse of the declaration.
	nearPatches = 8
)

// parseAround parses what it can of a file. It returns the spans that it left out, and the first error.
func parseAround(path, source string) (*gotypes.Source, []text.Span, *finding.Note) {
	parsed, err := gotypes.Parse(token.NewFileSet(), path, source, parser.ParseComments)
	var list scanner.ErrorList
	if !errors.As(err, &list) {
		return parsed, nil, nil
	}
	first := &finding.Note{Span: text.At(min(list[0].Pos.Offset, len(source))), Message: list[0].Msg}
	r := repairer{text: []byte(source)}
	starts := declarationStarts(r.text)
	for i, start := range starts[:len(starts)-1] {
		r.mend(text.Span{Start: start, End: starts[i+1]})
	}
	parsed, err = gotypes.Parse(token.NewFileSet(), path, string(r.text), parser.ParseComments)
	if err != nil {
		parsed.File.Decls = nil
	}
	return parsed, r.blanked, first
}

// declarationStarts returns 0, the offset of each keyword that opens a declaration at the start of a line, and the end.
func declarationStarts(source []byte) []int {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(source))
	s.Init(file, source, nil, 0)
	starts := []int{0}
	for {
		pos, tok, _ := s.Scan()
		switch at := file.Offset(pos); tok {
		case token.EOF:
			return append(starts, len(source))
		case token.FUNC, token.TYPE, token.VAR, token.CONST, token.IMPORT:
			if at > 0 && source[at-1] == '\n' {
				starts = append(starts, at)
			}
		}
	}
}

type repairer struct {
	text    []byte
	blanked []text.Span
	work    int
}

// errorIn returns the offset of the first error in a declaration, or -1.
func (r *repairer) errorIn(decl text.Span) int {
	head := "package p\n"
	if decl.Start == 0 {
		head = ""
	}
	r.work += decl.End - decl.Start
	_, err := gotypes.Parse(token.NewFileSet(), "", head+string(r.text[decl.Start:decl.End]), 0)
	if list := (scanner.ErrorList{}); errors.As(err, &list) {
		return min(decl.End, decl.Start+max(0, list[0].Pos.Offset-len(head)))
	}
	return -1
}

// A patch writes blanks over a line, apart from the braces that keep the lines around it in their blocks.
type patch struct {
	line   text.Span
	braces string
}

func (r *repairer) apply(p patch) {
	for i := p.line.Start; i < p.line.End; i++ {
		if r.text[i] != '\n' {
			r.text[i] = ' '
		}
	}
	copy(r.text[p.line.Start:p.line.End], p.braces)
}

// closes tries the repair that hides nothing: a brace in place of a spare line break at the end of the declaration.
func (r *repairer) closes(decl text.Span) bool {
	at := decl.Start + len(bytes.TrimRight(r.text[decl.Start:decl.End], "\r\n"))
	if at == decl.End || at+1 == decl.End && decl.End < len(r.text) {
		return false
	}
	saved := r.text[at]
	r.text[at] = '}'
	if r.errorIn(decl) < 0 {
		return true
	}
	r.text[at] = saved
	return false
}

func (r *repairer) mend(decl text.Span) {
	at := r.errorIn(decl)
	if at >= 0 && r.closes(decl) {
		return
	}
	for repairs := 0; at >= 0; repairs++ {
		best, furthest := patch{line: decl}, at
		for _, p := range r.patches(decl, at) {
			if repairs == maxRepairs || r.work > maxRepairWork {
				break
			}
			saved := bytes.Clone(r.text[p.line.Start:p.line.End])
			r.apply(p)
			next := r.errorIn(decl)
			copy(r.text[p.line.Start:], saved)
			// An error that only moves to the end comes from a brace that the patch has left open.
			if next < 0 || next > furthest && next > p.line.End && next < decl.End-1 {
				best, furthest = p, next
			}
			if next < 0 {
				break
			}
		}
		r.apply(best)
		r.blanked, at = append(r.blanked, best.line), furthest
		if best.line == decl {
			return
		}
	}
}

// patches returns the repairs to try for an error, which shows on the line at fault or later. Near lines come first,
// but among them those with a whole condition come last, since another patch may do as well and hide nothing.
func (r *repairer) patches(decl text.Span, at int) (patches []patch) {
	end := decl.Start
	for line := range bytes.Lines(r.text[decl.Start:decl.End]) {
		span := text.Span{Start: end, End: end + len(bytes.TrimRight(line, "\r\n"))}
		end += len(line)
		if span.Start > at {
			break
		}
		if len(bytes.TrimSpace(line)) == 0 {
			continue
		}
		for _, braces := range []string{"}else{", "}", "case 0:", "{", ""} {
			if len(braces) <= span.End-span.Start && fits(braces, strings.TrimSpace(string(line))) {
				patches = append(patches, patch{span, braces})
			}
		}
	}
	slices.Reverse(patches)
	hides := func(p patch) int {
		line := strings.TrimSpace(string(r.text[p.line.Start:p.line.End]))
		continues := strings.HasSuffix(line, "&&") || strings.HasSuffix(line, "||")
		if !continues && (strings.Contains(line, "&&") || strings.Contains(line, "||")) {
			return 1
		}
		return 0
	}
	for near := range slices.Chunk(patches, nearPatches) {
		slices.SortStableFunc(near, func(p, q patch) int { return cmp.Compare(hides(p), hides(q)) })
	}
	return patches
}

// fits reports whether braces may stand in for a line.
func fits(braces, line string) bool {
	switch braces {
	case "}else{", "}":
		return strings.HasPrefix(line, "}")
	case "case 0:":
		return strings.HasPrefix(line, "case")
	case "{":
		return strings.Contains(line, "{") || strings.HasPrefix(line, "if") || strings.HasPrefix(line, "for")
	}
	return true
}
