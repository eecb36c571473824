package golang

import (
	"bytes"
	"cmp"
	"errors"
	"go/parser"
	"go/scanner"
	"go/token"
	"math"
	"slices"
	"sort"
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

// parseRepaired parses what it can of a file. It returns the spans that it left out, and the first error.
func parseRepaired(path, source string) (*gotypes.Source, []text.Span, *finding.Note) {
	parsed, err := gotypes.Parse(token.NewFileSet(), path, source, parser.ParseComments)
	var list scanner.ErrorList
	if !errors.As(err, &list) {
		return parsed, nil, nil
	}
	first := &finding.Note{Span: text.At(min(list[0].Pos.Offset, len(source))), Message: list[0].Msg}
	r := repairer{text: []byte(source)}
	starts := declarationStarts(r.text)
	// A brace that is missing shows only in the next declaration.
	faulty := max(0, min(sort.SearchInts(starts, first.Span.Start+1), len(starts)-1)-2)
	// Most files have one error, so the declarations after it are looked at only if there is more.
	for _, some := range [][]int{starts[faulty:min(faulty+3, len(starts))], starts} {
		for i, start := range some[:len(some)-1] {
			r.mend(text.Span{Start: start, End: some[i+1]})
		}
		parsed, err = gotypes.Parse(token.NewFileSet(), path, string(r.text), parser.ParseComments)
		if err == nil {
			break
		}
	}
	slices.SortFunc(r.blanked, func(a, b text.Span) int { return a.Start - b.Start })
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
	if decl.Start == 0 {
		return r.errorAfter("", decl)
	}
	return r.errorAfter("package p\n", decl)
}

// errorAfter is errorIn for code that goes on from a head.
func (r *repairer) errorAfter(head string, code text.Span) int {
	r.work += code.End - code.Start
	_, err := gotypes.Parse(token.NewFileSet(), "", head+string(r.text[code.Start:code.End]), 0)
	if list := (scanner.ErrorList{}); errors.As(err, &list) {
		return min(code.End, code.Start+max(0, list[0].Pos.Offset-len(head)))
	}
	return -1
}

// showsError reports whether the error at an offset is there in just the lines from the statement that holds an
// earlier line. That statement is told by its indentation.
func (r *repairer) showsError(at int, decl, earlier text.Span) bool {
	lineStart := func(offset int) int { return bytes.LastIndexByte(r.text[:offset], '\n') + 1 }
	start, least := lineStart(at), math.MaxInt
	for ; start > decl.Start; start = lineStart(start - 1) {
		code := bytes.TrimLeft(r.text[start:at], " \t")
		indent := at - start - len(code)
		if bytes.HasPrefix(code, []byte("\n")) || bytes.HasPrefix(code, []byte("\r")) || indent > least {
			continue
		}
		least = indent
		if start <= earlier.Start && !bytes.HasPrefix(code, []byte("}")) {
			head := inFunction
			if bytes.HasPrefix(code, []byte("case ")) || bytes.HasPrefix(code, []byte("default:")) {
				head += "switch {\n"
			}
			end := at + bytes.IndexByte(r.text[at:decl.End], '\n') + 1
			return at < end && r.errorAfter(head, text.Span{Start: start, End: end}) == at
		}
	}
	return false
}

// try returns the offset of the first error with a patch, or -1. Most patches leave the error at an offset as it is,
// and a few lines are enough to see that.
func (r *repairer) try(p patch, decl text.Span, at int) int {
	shown := r.showsError(at, decl, p.line)
	saved := bytes.Clone(r.text[p.line.Start:p.line.End])
	defer func() { copy(r.text[p.line.Start:], saved) }()
	r.apply(p)
	if shown && r.showsError(at, decl, p.line) {
		return at
	}
	return r.errorIn(decl)
}

// A patch writes blanks over a line, apart from the few tokens that keep the lines around it in their blocks.
type patch struct {
	line    text.Span
	standIn string
}

func (r *repairer) apply(p patch) {
	for i := p.line.Start; i < p.line.End; i++ {
		if r.text[i] != '\n' {
			r.text[i] = ' '
		}
	}
	copy(r.text[p.line.Start:p.line.End], p.standIn)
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

// mend patches a declaration until it parses.
func (r *repairer) mend(decl text.Span) {
	at := r.errorIn(decl)
	if at >= decl.Start+len(bytes.TrimRight(r.text[decl.Start:decl.End], "\r\n")) && r.closes(decl) {
		return
	}
	for repairs := 0; at >= 0; repairs++ {
		best, furthest := patch{line: decl}, at
		for _, p := range r.patches(decl, at) {
			if repairs == maxRepairs || r.work > maxRepairWork {
				break
			}
			next := r.try(p, decl, at)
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
		for _, standIn := range standIns(strings.TrimSpace(string(line))) {
			if len(standIn) <= span.End-span.Start {
				patches = append(patches, patch{span, standIn})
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

// standIns returns what may take the place of a line, from the last resort to the first.
func standIns(line string) (all []string) {
	// This one keeps the line's ties to an `else`, and to the other lines of its condition.
	tied := "_"
	if strings.HasPrefix(line, "} else if") {
		tied = "}else if _"
	} else if strings.HasPrefix(line, "if") {
		tied = "if _"
	}
	code, _, _ := strings.Cut(line, " //")
	if strings.HasSuffix(code, "&&") || strings.HasSuffix(code, "||") {
		tied += "&&"
	} else if strings.HasSuffix(code, "{") {
		tied += "{"
	}
	if tied != "_" || strings.Contains(code, "&&") || strings.Contains(code, "||") {
		all = append(all, tied)
	}
	if strings.HasPrefix(line, "}") {
		all = append(all, "}else{", "}")
	}
	if strings.HasPrefix(line, "case") {
		all = append(all, "case 0:")
	}
	if strings.Contains(line, "{") || strings.HasPrefix(line, "if") || strings.HasPrefix(line, "for") {
		all = append(all, "{")
	}
	return append(all, "")
}
