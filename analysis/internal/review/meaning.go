package review

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Meaning says in a few lines when a condition of a program holds.
type Meaning struct {
	Head  string
	Lines []Prose
	// Known has what is known where it stands, and Depends which atoms matter only in some cases.
	Known, Depends []Prose
}

// maxLines is the most terms of a form that is spelled out, and maxRemarks the most lines of each other kind.
const maxLines, maxRemarks = 10, 3

// MeaningOf returns that of a condition, or nil if it is in no program or has no short two-level form.
func MeaningOf(ctx context.Context, c *logic.Condition) *Meaning {
	if !c.InProgram() || c.Style.Calls || len(c.Inputs) > maxInputs {
		return nil
	}
	p := newProblem(c.Root, c.Inputs, c.Style, Informed(c).Excluded())
	terms, isProduct, found := p.shortestForm(ctx)
	if !found {
		return nil
	}
	m := &Meaning{Known: knownAt(c)}
	if len(terms) == 1 {
		// One term reads better as a list of its literals, which is the other form.
		terms, isProduct = slices.Collect(slices.Chunk(terms[0], 1)), !isProduct
	}
	m.Lines, m.Depends = p.lines(terms, isProduct), p.dependencies(terms, isProduct)
	switch {
	case len(terms) == 0 && isProduct:
		m.Head = "Always true"
	case len(terms) == 0:
		m.Head = "Never true"
	case len(m.Lines) == 1:
		m.Head = "True when"
	case isProduct:
		m.Head = "True when all of"
	default:
		m.Head = "True when any of"
	}
	return m
}

// shortestForm returns the terms of the SOP, or the clauses of the POS if that has fewer literals.
func (p *problem) shortestForm(ctx context.Context) (terms [][]logic.Literal, isProduct, found bool) {
	f, err := logic.Lower(p.Condition).Function(p.Root)
	if err != nil {
		return nil, false, false
	}
	var best engine.Cover
	for _, form := range []engine.Form{engine.SOP, engine.POS} {
		result, err := f.Minimize(ctx, engine.Options{Form: form, Budget: config.RuleWork})
		if err == nil && (!found || result.Forms[0].Literals() < best.Literals()) {
			best, isProduct, found = result.Forms[0], form == engine.POS, true
		}
	}
	for _, cube := range best {
		term := literalsOf(cube)
		for i := 0; isProduct && i < len(term); i++ {
			// The cube of a clause is where it is false.
			term[i] = term[i].Not()
		}
		terms = append(terms, term)
	}
	slices.SortFunc(terms, byVariables)
	return terms, isProduct, found && len(p.lines(terms, isProduct)) <= maxLines
}

// constantOf returns the comparison of a literal that says whether a subject equals a constant, or nil.
func (p *problem) constantOf(l logic.Literal, equal bool) *comparison {
	c := comparisonOf(p.Inputs[l.Var])
	if c == nil || c.Relation.Ordering() || !c.withConstant() || c.equates(l.Value) != equal {
		return nil
	}
	return c
}

// A choice is literals that list constants for one subject, or else a single literal.
type choice []logic.Literal

// joins reports whether a literal goes on with the list.
func (p *problem) joins(list choice, l logic.Literal, equal bool) bool {
	first, next := p.constantOf(list[0], equal), p.constantOf(l, equal)
	return first != nil && next != nil &&
		subjectOf(p.Inputs[list[0].Var], first.Left) == subjectOf(p.Inputs[l.Var], next.Left)
}

// lines returns one for each term. Terms that differ only in the constant of one subject share theirs.
func (p *problem) lines(terms [][]logic.Literal, isProduct bool) (lines []Prose) {
	var all [][]choice
	for _, term := range terms {
		var own []choice
		for _, l := range term {
			if i := slices.IndexFunc(own, func(list choice) bool { return p.joins(list, l, isProduct) }); i >= 0 {
				own[i] = append(own[i], l)
			} else {
				own = append(own, choice{l})
			}
		}
		if !slices.ContainsFunc(all, func(earlier []choice) bool { return p.absorbs(earlier, own, !isProduct) }) {
			all = append(all, own)
		}
	}
	for _, own := range all {
		var parts []Prose
		for _, list := range own {
			part := p.phrase(list)
			if len(list) > 1 && len(own) > 1 {
				part = words("(").then(part, words(")"))
			}
			parts = append(parts, part)
		}
		lines = append(lines, joinProse(parts, map[bool]string{false: " and ", true: " or "}[isProduct]))
	}
	return lines
}

// absorbs adds a term to an earlier one, if the two differ only in one constant. Only one list of a term grows so.
func (p *problem) absorbs(earlier, term []choice, equal bool) bool {
	has := func(in []choice) func(choice) bool {
		return func(list choice) bool {
			return slices.ContainsFunc(in, func(other choice) bool { return slices.Equal(list, other) })
		}
	}
	added := slices.DeleteFunc(slices.Clone(term), has(earlier))
	if len(earlier) != len(term) || len(added) != 1 || len(added[0]) != 1 {
		return false
	}
	i := slices.IndexFunc(earlier, func(list choice) bool { return !has(term)(list) })
	if !p.joins(earlier[i], added[0][0], equal) {
		return false
	}
	earlier[i] = append(earlier[i], added[0][0])
	return true
}

func (p *problem) phrase(list choice) Prose {
	if len(list) == 1 {
		return code(p.spell(p.leaf(list[0])))
	}
	var constants []Prose
	for _, l := range list {
		constants = append(constants, code(comparisonOf(p.Inputs[l.Var]).Right))
	}
	first := comparisonOf(p.Inputs[list[0].Var])
	verb := map[bool]string{false: " is none of ", true: " is one of "}[first.equates(list[0].Value)]
	return code(first.Left).then(words(verb), joinProse(constants, ", "))
}

// dependencies tells of the atoms that occur only beside some earlier literal. If that literal stands in one line only,
// the line shows it.
func (p *problem) dependencies(terms [][]logic.Literal, isProduct bool) (remarks []Prose) {
	told := map[int]bool{}
	for v := range 2 * len(p.Inputs) {
		key := logic.Literal{Var: v / 2, Value: v%2 == 0}
		beside := slices.DeleteFunc(slices.Clone(terms),
			func(t []logic.Literal) bool { return !slices.Contains(t, key) })
		var dependent []Prose
		for other := key.Var + 1; other < len(p.Inputs) && len(p.lines(beside, isProduct)) > 1; other++ {
			if uses := mentions(terms, other); uses > 0 && uses == mentions(beside, other) && !told[other] {
				told[other], dependent = true, append(dependent, code(p.Inputs[other].Text))
			}
		}
		if isProduct {
			key = key.Not()
		}
		if verb := " matter"; dependent != nil && len(remarks) < maxRemarks {
			if len(dependent) == 1 {
				verb += "s"
			}
			remarks = append(remarks, joinProse(dependent, ", ").then(words(verb+" only if "),
				code(p.spell(p.leaf(key)))))
		}
	}
	return remarks
}

func mentions(terms [][]logic.Literal, v int) (count int) {
	for _, term := range terms {
		if slices.ContainsFunc(term, func(l logic.Literal) bool { return l.Var == v }) {
			count++
		}
	}
	return count
}

// knownAt returns the earlier tests and the reasons that rule out some values of a condition's atoms.
func knownAt(c *logic.Condition) (known []Prose) {
	told := testsBefore(c)
	for _, constraint := range c.Program.Inferred {
		for _, reason := range constraint.Reasons {
			if reason.Message != "" && !slices.Contains(told, reason.Message) {
				told = append(told, reason.Message)
			}
		}
	}
	for _, message := range told[:min(len(told), maxRemarks)] {
		known = append(known, Message(strings.Clone(text.OneLine(message))))
	}
	return known
}

// Page returns the meaning as plain text or as Markdown.
func (m *Meaning) Page(markdown bool) string {
	p := &page.Page{Markdown: markdown}
	list := func(items []Prose) {
		var lines []string
		for _, item := range items {
			lines = append(lines, item.On(p))
		}
		p.List(lines)
	}
	p.Say("%s", p.Bold(m.Head))
	list(m.Lines)
	if m.Known != nil {
		p.Say("%s", p.Bold("Known here"))
		list(m.Known)
	}
	for _, remark := range m.Depends {
		p.Say("%s.", remark.On(p))
	}
	return p.String()
}
