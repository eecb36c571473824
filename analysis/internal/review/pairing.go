package review

import (
	"cmp"
	"context"
	"slices"
	"strings"

	udiff "github.com/aymanbagabas/go-udiff"

	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A hunk is lines of the old text with those that have taken their place.
type hunk struct{ old, now text.Span }

func hunksOf(old, now string) (hunks []hunk) {
	shift := 0
	for _, edit := range udiff.Lines(old, now) {
		h := hunk{text.Span{Start: edit.Start, End: edit.End}, text.At(edit.Start + shift)}
		h.now.End += len(edit.New)
		shift += len(edit.New) - (edit.End - edit.Start)
		if last := len(hunks) - 1; last >= 0 && hunks[last].old.End == h.old.Start {
			hunks[last].old.End, hunks[last].now.End = h.old.End, h.now.End
		} else {
			hunks = append(hunks, h)
		}
	}
	return hunks
}

// A side is one version of a file, with the guards that an edit may have touched.
type side struct {
	*document.Document
	entries []*entry
}

// An entry is a guard with what helps to find its counterpart.
type entry struct {
	*guard
	hunk     int
	function string // the first line of the one that holds it
	frame    string // the text around it on its lines
	// then and otherwise are the code that runs if it holds and if it does not, as far as that is plain.
	then, otherwise string
	// akin is set if it shares a name with a guard of the other side in its hunk.
	akin   bool
	paired bool
}

// sideOf finds the guards on some lines. An `if` counts as touched if its branches are, since they may have changed
// places.
func sideOf(ctx context.Context, d *document.Document, changed []text.Span) *side {
	s := &side{Document: d}
	guards := s.statementGuards(ctx, changed)
	for i, span := range changed {
		for _, c := range conditionsAt(ctx, d, span) {
			g := guards[c]
			if g == nil {
				g = guardOf(c)
				guards[c] = g
			}
			if overlaps(c.Root.Span, span) {
				s.add(g, i)
			}
		}
	}
	for _, g := range guards {
		if g.statement != nil {
			s.add(g, slices.IndexFunc(changed, func(span text.Span) bool { return text.Touch(g.extent(), span) }))
		}
	}
	slices.SortFunc(s.entries, func(a, b *entry) int {
		return cmp.Or(a.first().Root.Span.Start-b.first().Root.Span.Start,
			b.first().Root.Span.End-a.first().Root.Span.End)
	})
	return s
}

func overlaps(a, b text.Span) bool { return a.Start < b.End && b.Start < a.End }

func (g *guard) extent() text.Span { return text.To(g.first().Root.Span, g.statement.Span) }

func (s *side) add(g *guard, hunk int) {
	if hunk < 0 || slices.ContainsFunc(s.entries, func(e *entry) bool { return e.guard == g }) {
		return
	}
	at := g.first().Root.Span
	e := &entry{guard: g, hunk: hunk}
	before, after := s.Text[text.LineStart(s.Text, at.Start):at.Start], s.Text[at.End:text.LineEnd(s.Text, at.End)]
	e.frame = squeezed(strings.TrimRight(before, "( ") + "…" + strings.TrimLeft(after, ") "))
	for _, f := range s.File.Functions() {
		if text.Within(at, f) {
			head, _, _ := strings.Cut(text.Of(s.Text, f), "(")
			if strings.TrimSpace(head) == "func" || len(head) > maxHead {
				head = s.Text[f.Start:text.LineEnd(s.Text, f.Start)]
			}
			if strings.TrimSpace(head) == "" {
				// It may have a name to its left, as in `const f = (x) => …`.
				head = s.Text[text.LineStart(s.Text, f.Start):f.Start]
			}
			e.function = squeezed(head)
		}
	}
	if g.statement != nil {
		e.then, e.otherwise = s.branchesOf(g.statement)
	}
	s.entries = append(s.entries, e)
}

// maxHead is the longest text before the parameters that tells a function from the others.
const maxHead = 400

// branchesOf returns the code of the branches. Leaving at once is the same as an empty branch at the end of a body.
func (s *side) branchesOf(statement *lang.If) (then, otherwise string) {
	bare := func(span text.Span) string { return strings.Trim(squeezed(text.Of(s.Text, span)), "{}; ") }
	then, otherwise = bare(statement.Then), bare(statement.Else)
	if (then == "return" || then == "continue") && !statement.HasElse() && statement.Following != (text.Span{}) {
		return "", bare(statement.Following)
	}
	if statement.Ends != lang.EndsNothing && !statement.HasElse() && len(statement.Body) > 0 {
		return bare(statement.Body[0]), ""
	}
	if !statement.HasElse() {
		return then, "…"
	}
	return then, otherwise
}

// statementGuards returns the guard of each test of the `if` statements on some lines. Those that could be one
// statement have one guard.
func (s *side) statementGuards(ctx context.Context, changed []text.Span) map[*logic.Condition]*guard {
	guards := map[*logic.Condition]*guard{}
	program := lang.ProgramOf(s.File)
	if program == nil || len(changed) == 0 {
		return guards
	}
	for _, statement := range program.Outline(ctx, text.To(changed[0], changed[len(changed)-1])).Ifs {
		if !slices.ContainsFunc(changed, func(span text.Span) bool { return text.Touch(statement.Span, span) }) {
			continue
		}
		if test := TestOf(ctx, program, statement); test != nil && guards[test] == nil {
			g := merged(ctx, program, s.Text, statement)
			for _, c := range g.conditions {
				guards[c] = g
			}
		}
	}
	return guards
}

// merged returns the guard of an `if` together with those that it could be merged with.
func merged(ctx context.Context, program lang.Program, source string, s *lang.If) *guard {
	test := TestOf(ctx, program, s)
	g := guardOf(test)
	g.statement = s
	partner, op := Mergeable(ctx, program, source, s)
	if partner == nil {
		return g
	}
	rest := merged(ctx, program, source, partner)
	if op == logic.Or && squeezed(text.Of(source, rest.statement.Then)) != squeezed(text.Of(source, s.Then)) {
		return g
	}
	operator := test.Style.And
	if op == logic.Or {
		operator = test.Style.Or
	}
	rest.code = rest.bracketed()
	return &guard{append(g.conditions, rest.conditions...), g.bracketed() + operator + rest.code, rest.statement}
}

func (g *guard) bracketed() string {
	if root := g.first().Root; len(g.conditions) == 1 && root.Literal() && root.Size() == 1 &&
		root.Atoms()[0].Precedence != logic.BelowOr {
		return g.code
	}
	return "(" + g.code + ")"
}

// Mergeable returns the `if` whose test could join that of another, and by which operator. It is nil if there is none.
func Mergeable(ctx context.Context, program lang.Program, source string, s *lang.If) (*lang.If, logic.Op) {
	readable := func(other *lang.If) bool { return other != nil && other.Plain && TestOf(ctx, program, other) != nil }
	sameBody := func(other *lang.If) bool {
		return readable(other) && squeezed(text.Of(source, other.Then)) == squeezed(text.Of(source, s.Then))
	}
	switch {
	case !readable(s):
	case sameBody(s.ElseIf):
		return s.ElseIf, logic.Or
	case s.HasElse():
	case sameBody(s.Next) && program.OnlyIfFalse(TestOf(ctx, program, s), TestOf(ctx, program, s.Next)):
		return s.Next, logic.Or
	case readable(s.Inner) && !s.Inner.HasElse():
		return s.Inner, logic.And
	}
	return nil, 0
}

// A match is an old guard with the new one that has taken its place.
type match struct {
	old, now *entry
	score    float64
}

// exchanged reports whether the branches have changed places.
func (m match) exchanged() bool {
	return m.old.then != m.old.otherwise && m.old.then == m.now.otherwise && m.old.otherwise == m.now.then
}

func (m match) sameText() bool { return squeezed(m.old.shown()) == squeezed(m.now.shown()) }

// rate returns how sure it is that two guards are counterparts, or 0 if that is too doubtful to say.
func (m match) rate() float64 {
	sameHunk, sameFunction := m.old.hunk == m.now.hunk, m.old.function == m.now.function
	sameFrame := m.old.frame == m.now.frame
	sameBranch := m.old.then != "" && m.old.then == m.now.then || m.exchanged()
	score, names := similarity(m.old.code, m.now.code)
	// One name in common is often chance, as in `isLink(target)` and `target`, unless it has the same role.
	alike := names > 1 || m.sharesPart()
	// The place alone tells nothing of a guard that seems to have moved.
	stayed := len(m.old.frame) > telling && (score > 0 || !m.old.akin && !m.now.akin)
	sure := sameHunk && sameFunction && sameFrame && sameBranch ||
		(sameHunk || sameFunction) && sameBranch && score > 0 ||
		sameHunk && sameFunction && sameFrame && (alike && score >= 0.3 || stayed) ||
		sameHunk && sameFunction && alike && score >= 0.5 && (m.old.statement == nil) == (m.now.statement == nil) ||
		sameFunction && sameFrame && score >= 0.75
	switch {
	case m.sameText():
		score += 10
	case !sure:
		return 0
	}
	for _, agrees := range []bool{sameHunk, sameFunction, sameFrame, sameBranch} {
		if agrees {
			score++
		}
	}
	return score
}

// telling is the length from which the text around a condition is more than `if (…) {`.
const telling = 16

// sharesPart reports whether the guards have an atom in common, or an operand of a comparison.
func (m match) sharesPart() bool {
	for _, was := range m.old.atoms() {
		for _, is := range m.now.atoms() {
			if was.Text == is.Text || was.Sides != nil && is.Sides != nil &&
				(was.Sides.Left == is.Sides.Left || was.Sides.Right == is.Sides.Right) {
				return true
			}
		}
	}
	return false
}

// similarity returns the share of their names and numbers that two conditions have in common, and how many those are.
func similarity(one, other string) (share float64, shared int) {
	sides := map[string]int{}
	for i, code := range []string{one, other} {
		for word := range strings.FieldsFuncSeq(code,
			func(c rune) bool { return c < 128 && !text.InIdentifier(byte(c)) }) {
			sides[word] |= 1 << i
		}
	}
	for _, in := range sides {
		shared += in / 3
	}
	return float64(shared) / float64(max(1, len(sides))), shared
}

// maxRated is the most pairs of guards that are rated across hunks.
const maxRated = 250_000

// pair returns the counterparts, in the order of the new text. The surest are taken first.
func pair(old, now *side) (matches []match) {
	for _, was := range old.entries {
		for _, is := range now.entries {
			if was.hunk != is.hunk || was.akin && is.akin {
				continue
			}
			if _, shared := similarity(was.code, is.code); shared > 0 {
				was.akin, is.akin = true, true
			}
		}
	}
	var rated []match
	for _, was := range old.entries {
		for _, is := range now.entries {
			if m := (match{old: was, now: is}); was.function == is.function ||
				len(old.entries)*len(now.entries) < maxRated {
				m.score = m.rate()
				if m.score > 0 {
					rated = append(rated, m)
				}
			}
		}
	}
	// Among equals the order of the text decides, so that the first goes with the first.
	slices.SortStableFunc(rated, func(a, b match) int { return cmp.Compare(b.score, a.score) })
	for _, m := range rated {
		if !m.old.paired && !m.now.paired {
			m.old.paired, m.now.paired = true, true
			matches = append(matches, m)
		}
	}
	slices.SortFunc(matches, func(a, b match) int {
		return a.now.first().Root.Span.Start - b.now.first().Root.Span.Start
	})
	return matches
}
